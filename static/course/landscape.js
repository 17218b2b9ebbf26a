/** The landscape of a small graph, with one thing to do: climb, add noise, or change p. */
import { button, el, put } from "../common/dom.js";
import { num } from "../common/format.js";
import { legend } from "../common/legend.js";
import { Surface } from "../common/surface.js";
import { say, strong } from "../common/typeset.js";
import { graphFigure } from "../graph/figure.js";
import { bitsOf, climbFrom, heightsAt, peakCount } from "../graph/heights.js";
import { describeSet, LANDSCAPE_ENTRIES, landscapeFigure, setName } from "../graph/landscape.js";
import { beside, labelledSlider, panel, verticesIn, viewOf } from "./panels.js";

/**
 * @param {{ graph: GraphData }} data
 * @param {"climb" | "roll" | "slider"} task
 * @param {{ p?: number, rolls?: number }} setup
 * @param {ReportAction} report
 * @returns {Lesson}
 */
export function landscapeLesson({ graph }, task, { p = 1, rolls: batch = 0 }, report) {
  const cuts = heightsAt(graph, 1);
  const search = climbFrom(cuts, 0);
  const trap = search[search.length - 1];
  const name = (/** @type {number} */ set) => strong(setName(graph.names, set));
  const noise = labelledSlider("$p$", { min: "0.51", max: "1", step: "0.01" }, () => {
    show();
    report("change", { p: slider.valueAsNumber });
  });
  const slider = noise.input;
  slider.value = "1";
  const rolls = { from: trap, counts: cuts.map(() => 0), mean: 0 };
  let [climbed, rolled, pending, copy] = [0, 0, 0, trap];

  function roll() {
    for (let k = Math.min(pending, Math.ceil((rolled + 1) / 25)); k > 0; k--, pending--) {
      copy = graph.names.reduce((set, _, v) => (Math.random() < p ? set : set ^ (1 << v)), trap);
      rolls.counts[copy] += 1;
      rolls.mean += (cuts[copy] - rolls.mean) / ++rolled;
    }
    show();
    report("roll", { count: rolled });
    if (pending && caption.isConnected) requestAnimationFrame(roll);
  }

  const { uphill, flip, ...entries } = LANDSCAPE_ENTRIES;
  let target = "";
  /** @type {Record<typeof task, { control: HTMLElement, key: LegendEntry[], state: () => { marked: import("../graph/landscape.js").Marked, set: number, told: Content } }>} */
  const tasks = {
    climb: {
      control: button("Climb one step", () => {
        climbed = (climbed + 1) % search.length;
        show();
        report("climb", { left: search.length - 1 - climbed });
      }),
      key: [entries.search, uphill, flip],
      state: () => ({
        marked: { p: 1, search: search.slice(0, climbed + 1) },
        set: search[climbed],
        told: say`Local search holds ${name(search[climbed])}, which cuts ${num(cuts[search[climbed]])}`,
      }),
    },
    roll: {
      control: button(`Make ${batch} noisy copies`, () => {
        pending += batch;
        if (pending === batch) roll();
      }),
      key: [entries.roll, entries.mean, flip],
      state: () => ({
        marked: { p: 1, rolls },
        set: copy,
        told: rolled
          ? say`${rolled} copies cut ${strong(num(rolls.mean, 3))} on average. Exactly, $F$ = ${num(heightsAt(graph, p)[trap], 3)}`
          : say`With no noise, ${name(trap)} cuts ${num(cuts[trap])}`,
      }),
    },
    slider: {
      control: noise.element,
      key: [entries.search, { ...entries.run, label: "its way uphill" }, flip],
      state() {
        const heights = heightsAt(graph, slider.valueAsNumber);
        const path = climbFrom(heights, trap);
        return {
          marked: {
            p: slider.valueAsNumber,
            bare: true,
            search: [trap],
            run: path.length > 1 ? path : [],
          },
          set: path[1] ?? trap,
          told:
            peakCount(heights) > 1
              ? say`${strong("Two peaks.")} From ${name(trap)}, every flip leads down`
              : say`${strong("One peak.")} The way up is ${path.map((set) => setName(graph.names, set)).join(" → ")}`,
        };
      },
    },
  };
  const { control, key, state } = tasks[task];
  const caption = el("h2", { "data-value": "caption" });
  const [setCaption, canvas] = [
    el("h2"),
    new Surface("The graph", (box) => graphFigure(graph, box)),
  ];
  const surface = new Surface(
    "The landscape: every set at its height",
    (box) => landscapeFigure(graph, () => state().marked, box),
    (set) => describeSet(graph, set, state().marked.p),
  );

  function show() {
    const { set, told } = state();
    const view = {
      ...viewOf(bitsOf(graph, set)),
      lit: verticesIn(graph.names, target),
    };
    put(caption, told);
    put(setCaption, say`${rolled ? "The last copy:" : "The set"} ${name(set)}`);
    put(noise.reading, slider.valueAsNumber.toFixed(2));
    surface.show(view);
    canvas.show(view);
  }

  show();
  const aside = panel(setCaption, canvas.element);
  aside.classList.add("sa-aside");
  return {
    figure: beside(panel(caption, surface.element, legend(key)), aside),
    control,
    light(name) {
      target = name;
      show();
    },
    forward: () => (task === "slider" ? noise.move(p) : control.click()),
  };
}
