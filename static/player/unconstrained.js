/** Algorithm 1 as a scene: its pseudocode, its sentences and its legends. */

import { counted, num, shortened, signed } from "../common/format.js";
import { boxEntry, ringEntry, triangleEntry } from "../common/legend.js";
import { IN_A } from "../common/marks.js";
import { partial, say, strong } from "../common/typeset.js";
import { EDGE_ENTRIES, SHADE_ENTRY, STYLES } from "../graph/styles.js";
import { BAR_STYLES } from "./bars.js";
import { CURVE_STYLES } from "./curves.js";
import { ratioPhrase } from "./result.js";
import { readTape } from "./tape.js";

const CODE = [
  "$A ← ∅$, or a start set",
  "for $p$ from $1/2$ to $1$, in steps of $δ$:",
  "\twhile some $i$ has $F(x_p(A △ {i})) > F(x_p(A))$:",
  "\t\t$A ← A △ {i}$",
  "return the best $A$ or $Ā$ met",
];

/** @param {UnconstrainedFilm} film @returns {Scene} */
export function unconstrainedScene(film) {
  const { frames } = film;
  const [marksAt, gradientAt] = [readTape(film.tapes.marks), readTape(film.tapes.gradient)];
  const p = (/** @type {number} */ frame) => frames.temperature[frame].toFixed(film.decimals);
  /** @param {number} frame */
  const phase = (frame) =>
    frames.kind[frame] === "cool" && frames.searching[frame] ? "pulled" : frames.kind[frame];

  /** @param {number} frame */
  function resting(frame) {
    const next = frames.kind.indexOf("flip", frame);
    const rest = say`At $p$ = ${p(frame)} no flip would raise $F$, which is now ${strong(num(frames.F[frame]))}`;
    if (film.undirected && film.graph.weights.length) {
      return say`${rest}; in an undirected graph every flip falls on the first step, as in plain local search, and cooling changes only $x$.`;
    }
    if (next < 0) return say`${rest}; $A$ stays as it is to the end.`;
    return say`${rest}; the next derivative crosses zero by $p$ = ${p(next)}.`;
  }

  /** @param {number} frame @param {FlipData} flip */
  function flipped(frame, flip) {
    const name = shortened(flip.name, 30);
    const values = say`now $f(A)$ = ${num(frames.value[frame])} and $f(Ā)$ = ${num(frames.complement[frame])}`;
    const act = say`${strong(name)} ${flip.joined ? "joins" : "leaves"} $A$`;
    if (flip.count > 1)
      return say`After ${flip.count} flips, too many to show singly, ${act}; ${values}.`;
    if (!flip.derivative) {
      return say`Vertex ${act} on a tie: ${partial(name)} = 0, so $F$ stays at ${strong(num(frames.F[frame]))}; ${values}.`;
    }
    const reason = say`${partial(name)} = ${signed(flip.derivative, 4)} is ${flip.joined ? "positive" : "negative"}`;
    return say`Vertex ${act} because ${reason}, which raises $F$ by ${num(flip.gain, 3)} to ${strong(num(frames.F[frame]))}; ${values}.`;
  }

  /** @type {Scene["sentence"]} */
  function sentence(frame, verdict) {
    const flip = frames.flip[frame];
    if (flip) return flipped(frame, flip);
    if (phase(frame) === "cool") return resting(frame);
    if (phase(frame) === "done") {
      return say`The best set met is worth ${strong(num(film.result.value))}, ${ratioPhrase(verdict)}; it was found ${film.result.found}.`;
    }
    if (phase(frame) === "start") {
      if (!film.graph.weights.length && !film.graph.partial) {
        return "This instance has no edges, so every set is worth 0 and nothing will flip.";
      }
      return say`At $p = 1/2$ every vertex is a fair coin, so $F$, the expected cut, is ${strong(num(frames.F[frame]))} whatever $A$ is; press play to cool.`;
    }
    const count = frames.pulled[frame];
    if (!count)
      return say`At $p$ = ${p(frame)} no flip raises $F$, but some leave it the same, and this run takes those ties.`;
    return say`At $p$ = ${p(frame)}, ${strong(counted(count, "vertex", "vertices"))} ${count === 1 ? "has" : "have"} a derivative that points to the other side, so a flip would raise $F$.`;
  }

  return {
    symbol: "p",
    lowest: 0.5,
    sweep: frames.kind.length - 1,
    code: CODE,
    lines: { start: [0], cool: [1], pulled: [2], flip: [3], done: [4] },
    series: [
      {
        id: "value",
        label: "$f(A)$",
        style: CURVE_STYLES.value,
        values: frames.value,
        stepped: true,
      },
      {
        id: "complement",
        label: "$f(Ā)$",
        style: CURVE_STYLES.complement,
        values: frames.complement,
        stepped: true,
      },
    ],
    events: [...new Set(frames.temperature.filter((_, frame) => frames.flip[frame]))],
    eventLabel: "flips",
    graphLegend: [
      ringEntry("in the set", STYLES.chosen),
      ringEntry("just flipped", STYLES.moved),
      SHADE_ENTRY,
      ...EDGE_ENTRIES,
    ],
    barsLegend: [
      boxEntry("stays", BAR_STYLES.slope),
      triangleEntry("wants to flip", BAR_STYLES.pulled),
    ],
    view(frame) {
      const [marks, high] = [marksAt(frame), frames.temperature[frame]];
      const x = marks.map((mark) => (mark & IN_A ? high : 1 - high));
      return { frame, marks, x, gradient: gradientAt(frame) };
    },
    phase,
    isStop: (frame) => phase(frame) !== "cool" || frames.kind[frame + 1] === "done",
    sentence,
    caption: (frame) =>
      frames.kind[frame] === "done"
        ? say`The returned set cuts ${strong(num(film.result.value))}`
        : say`The set $A$ cuts ${strong(num(frames.value[frame]))}`,
    summary(frame) {
      if (!film.graph.partial) return "";
      const [size, high] = [frames.size[frame], frames.temperature[frame]];
      const others = (film.graph.vertexCount - size).toLocaleString("en");
      return `In all, ${counted(size, "vertex has", "vertices have")} x = ${num(high, 4)} and ${others} have ${num(1 - high, 4)}.`;
    },
    counter: (frame) => `flip ${frames.moves[frame]} of ${film.flipCount}`,
    tabs: [],
    tabFor: (frame) => (frames.kind[frame] === "done" ? "result" : null),
  };
}
