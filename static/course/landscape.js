/** The landscape of a small graph, with one thing to do: climb, add noise, or change p. */
import { button, el, put } from "../common/dom.js";
import { num } from "../common/format.js";
import { legend } from "../common/legend.js";
import { Surface } from "../common/surface.js";
import { say, strong } from "../common/typeset.js";
import { GraphCanvas } from "../graph/canvas.js";
import { climbFrom, heightsAt, peakCount } from "../graph/heights.js";
import { describeSet, LANDSCAPE_ENTRIES, landscapeFigure, setName } from "../graph/landscape.js";
import { lesson, panel, setView } from "./layout.js";

/**
 * @param {{ graph: GraphData }} data
 * @param {"climb" | "roll" | "slider"} task
 * @param {{ p?: number, rolls?: number }} setup
 * @param {import("./figures.js").Report} report
 */
export function landscapeExhibit({ graph }, task, { p = 1, rolls: batch = 0 }, report) {
  const cuts = heightsAt(graph, 1);
  const search = climbFrom(cuts, 0);
  const trap = search[search.length - 1];
  const name = (/** @type {number} */ set) => strong(setName(graph.names, set));
  const slider = el("input", { type: "range", min: "0.51", max: "1", step: "0.01" });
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
  const reading = el("b", { class: "sa-reading", "data-value": "temperature" });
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
      control: el("label", { class: "sa-slider" }, el("span", {}, say`$p$ = ${reading}`), slider),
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
  const [setCaption, canvas] = [el("h2"), new GraphCanvas(graph, "The graph", () => {})];
  const surface = new Surface(
    "The landscape: every set at its height",
    (box) => landscapeFigure(graph, () => state().marked, box),
    (set) => describeSet(graph, set, state().marked.p),
  );

  function show() {
    const { set, told } = state();
    const view = setView(graph.names.map((_, vertex) => (set >> vertex) & 1));
    put(caption, told);
    put(setCaption, say`${rolled ? "The last copy:" : "The set"} ${name(set)}`);
    put(reading, slider.valueAsNumber.toFixed(2));
    surface.show(view);
    canvas.surface.show(view);
  }

  slider.addEventListener("input", () => {
    show();
    report("change", { p: slider.valueAsNumber });
  });
  show();
  const aside = panel(setCaption, canvas.element);
  aside.classList.add("sa-aside");
  return lesson([aside, panel(caption, surface.element, legend(key))], control);
}
