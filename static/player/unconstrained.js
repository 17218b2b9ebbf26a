/** Algorithm 1 as a scene: its pseudocode, its sentences and its legends. */

import { commas, counted, nounsOf, num, shortened } from "../common/format.js";
import { ringEntry } from "../common/legend.js";
import { CHOSEN, IMPROVING, IN_A } from "../common/marks.js";
import { deltaDecoder, gradientReader } from "../common/packed.js";
import { say, strong } from "../common/typeset.js";
import { STYLES } from "../graph/styles.js";
import { CURVE_STYLES } from "./curves.js";
import { listed, verdict } from "./narration.js";
import { flipQuestion } from "./questions.js";

const CODE = [
  "$A ← ∅$, or a start set",
  "for $p$ from $1/2$ to $1$, in steps of $δ$:",
  "\twhile some $i$ has $F(x_p(A △ {i})) > F(x_p(A))$:",
  "\t\t$A ← A △ {i}$",
  "return the best $A$ or $Ā$ met",
];

const MAX_TRAIL = 6;
const MAX_NETWORK = { vertices: 60, edges: 150 };

/**
 * @param {UnconstrainedFilm} film @param {import("../graph/cut.js").CutFunction} objective
 * @returns {Scene}
 */
export function unconstrainedScene(film, objective) {
  const gradientAt = gradientReader(film, objective);
  const [one, many] = nounsOf(film);
  const { frames } = film;
  const capital = one[0].toUpperCase() + one.slice(1);
  const marksAt = deltaDecoder(film.deltas.marks);
  /** @param {number} frame The first step, with most of the flips, must not pass for 1/2. */
  function p(frame) {
    const text = frames.temperature[frame].toFixed(3);
    return text === "0.500" && frames.step[frame] === 1 ? "0.5 + δ" : text;
  }
  /** @param {number} frame */
  const phase = (frame) =>
    frames.kind[frame] === "cool" && frames.searching[frame] ? "improving" : frames.kind[frame];

  /** Why a flip that loses weight, or gains none, is taken all the same. */
  const noisy = film.gradients
    ? "its noisy copies gain on average"
    : "its noisy copies cut more on average";
  const worth = film.gradients ? "the value" : "the cut";

  /** @param {number} frame @param {FlipData} flip */
  function flipped(frame, { vertex, joined, derivative, trapped }) {
    const [before, after] = [frames.value[frame - 1], frames.value[frame]];
    const [from, to] = [num(before, 4), num(after, 4)];
    const act = say`${strong(shortened(objective.names[vertex], 30))} ${joined ? "joins" : "leaves"} the set`;
    if (!derivative)
      return say`${capital} ${act} on a [[tie]]: $F$ stays as it is, and ${worth} goes from ${from} to ${to}.`;
    if (from === to) return say`${capital} ${act}. That leaves ${worth} at ${to}, but ${noisy}.`;
    if (after < before)
      return say`${strong("A step down:")} ${act}, and ${worth} falls from ${from} to ${to}. The run takes it because ${noisy}.`;
    const rise = say`${capital} ${act}, and ${worth} rises from ${from} to ${strong(to)}`;
    if (trapped)
      return say`${rise}. [[Plain local search]] stops here, as no [[flip]] would raise it.`;
    const passed =
      film.localSearch !== null && before <= film.localSearch && after > film.localSearch;
    const why = frames.step[frame] > 1 ? "With less noise, that now raises" : "That raises";
    return passed
      ? say`${rise}, which beats [[plain local search]]. ${why} $F$.`
      : say`${rise}. ${why} $F$, the average over noisy copies.`;
  }

  /** @param {number} from @param {number} to The frames from one up to the other hold many flips. */
  function stretch(from, to) {
    const count = frames.moves[to - 1] - frames.moves[from - 1];
    const when =
      p(from) === p(to - 1)
        ? say`At $p$ = ${p(from)}`
        : say`As the noise fades to $p$ = ${p(to - 1)}`;
    return say`${when}, ${strong(counted(count, "flip"))} each raise $F$, and take ${worth} from ${num(frames.value[from - 1], 4)} to ${num(frames.value[to - 1], 4)}.`;
  }

  function opening() {
    if (!objective.weights.length && !film.gradients)
      return "This instance has no edges, so every set is worth 0 and nothing will flip.";
    const goal = film.gradients ? "" : say`A set [[cuts]] the edges that leave it. `;
    return say`${goal}Annealing judges a set by $F$, the average ${film.gradients ? "value" : "cut"} of its [[noisy copies|noise]]. As the run plays, $p$ rises and the noise fades.`;
  }

  /** @param {number} frame */
  function resting(frame) {
    if (film.sampled)
      return say`No [[flip]] gains more than its sampling error, so the set stays while the noise fades.`;
    if (film.undirected)
      return say`In an undirected graph every [[flip]] falls on the first step, as in plain local search. Cooling changes only $x$.`;
    return frames.moves[frame] === film.flipCount
      ? say`No [[flip]] helps any more. As the noise fades, the copies settle on the set, and $F$ climbs to its value.`
      : say`No [[flip]] raises $F$ for now, so the set stays while the noise fades.`;
  }

  /** @type {Scene["passage"]} */
  function passage(from, to) {
    const first = Math.max(from, 1);
    const count = frames.moves[to - 1] - frames.moves[first - 1];
    if (!count) return from ? resting(from) : opening();
    const frame = frames.kind.indexOf("flip", from);
    const flip = frames.flip[frame];
    return count === 1 && flip ? flipped(frame, flip) : stretch(first, to);
  }

  /** @type {Scene["sentence"]} */
  function sentence(frame, optimum) {
    const flip = frames.flip[frame];
    if (flip) return flip.count > 1 ? stretch(frame, frame + 1) : flipped(frame, flip);
    if (phase(frame) === "start") return opening();
    if (phase(frame) === "cool") return resting(frame);
    if (phase(frame) === "done") {
      const how = film.complementWins ? say` The best set was a [[complement]].` : "";
      return say`${verdict(film, optimum)}${how}`;
    }
    if (film.sampled) return say`The samples show a [[flip]] that would raise $F$.`;
    const eager = Array.from(marksAt(frame), (mark, v) => (mark & IMPROVING ? v : -1)).filter(
      (v) => v >= 0,
    );
    if (!eager.length)
      return say`No flip raises $F$, but some leave it the same, and this run takes those [[ties]].`;
    const any = eager.length > 1 ? "any of " : "";
    return say`At $p$ = ${p(frame)}, a [[flip]] of ${any}${listed(objective.names, eager, many)} would raise $F$.`;
  }

  /** @param {number} frame What each set so far was worth. The chart has no room for flips at one p. */
  function trail(frame) {
    if (film.flipCount > MAX_TRAIL || !frames.moves[frame]) return "";
    const values = frames.value.filter((_, k) => k <= frame && (!k || frames.flip[k]));
    const steps = values
      .slice(1)
      .map((value, k) =>
        value < values[k]
          ? say` ${strong(`↘ ${num(value, 3)}`)}`
          : ` ${value > values[k] ? "↗" : "→"} ${num(value, 3)}`,
      );
    return steps.reduce((all, step) => say`${all}${step}`, `${worth}: ${num(values[0], 3)}`);
  }

  const when = film.foundAfter
    ? `after flip ${commas(film.foundAfter)}, at p = ${p(film.foundFrame)}`
    : "at the start";
  const small =
    objective.names.length <= MAX_NETWORK.vertices && objective.weights.length <= MAX_NETWORK.edges;
  /** @type {Scene} */
  const scene = {
    symbol: "p",
    lowest: 0.5,
    sweep: frames.kind.length - 1,
    code: CODE,
    lines: { start: [0], cool: [1], improving: [2], flip: [3], done: [4] },
    series: [
      {
        id: "value",
        label: "$f(A)$",
        style: CURVE_STYLES.value,
        values: frames.value,
        stepped: true,
        extra: true,
      },
      {
        id: "complement",
        label: "$f(Ā)$",
        style: CURVE_STYLES.complement,
        values: frames.complement,
        stepped: true,
        extra: true,
      },
    ],
    eventLabel: "[[flips]]",
    found: `as ${film.complementWins ? "the complement of A" : "A"} ${when}`,
    whyNote: "Above 0 it pays to be in $A$. A crossing is a [[flip]].",
    firstView: small ? "network" : "matrix",
    rings: () => [ringEntry("just flipped", STYLES.moved)],
    view(frame) {
      const [marks, isSet] = [marksAt(frame), frames.kind[frame] === "done"];
      const [bit, high] = isSet ? [CHOSEN, 1] : [IN_A, frames.temperature[frame]];
      const x = new Float64Array(marks.length);
      for (let v = 0; v < x.length; v++) x[v] = marks[v] & bit ? high : 1 - high;
      return { frame, marks, x, isSet, gradient: gradientAt(frame, x) };
    },
    phase,
    isStop: (frame) => phase(frame) !== "cool" || frames.kind[frame + 1] === "done",
    sentence,
    passage,
    caption: (frame) =>
      frames.kind[frame] === "done"
        ? say`The returned set cuts ${strong(num(film.result.value))}`
        : !frame && !marksAt(0).some(Boolean)
          ? say`The set $A$ starts empty`
          : say`The set $A$ [[cuts|cut]] ${strong(num(frames.value[frame]))}`,
    trail,
    temperatureText: p,
    question: (frame) => flipQuestion(film, scene, frame),
    counter: (frame) => `flip ${frames.moves[frame]} of ${film.flipCount}`,
    reading: p,
    tabFor: () => null,
  };
  return scene;
}
