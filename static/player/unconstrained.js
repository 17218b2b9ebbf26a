/** Algorithm 1 as a scene: its pseudocode, its sentences and its legends. */

import {
  commas,
  counted,
  expectedText,
  nounsOf,
  num,
  shortened,
  signed,
} from "../common/format.js";
import { ringEntry } from "../common/legend.js";
import { CHOSEN, IN_A } from "../common/marks.js";
import { deltaDecoder, gradientReader } from "../common/packed.js";
import { partial, say, strong } from "../common/typeset.js";
import { STYLES } from "../graph/styles.js";
import { CURVE_STYLES } from "./curves.js";
import { flipQuestion } from "./questions.js";
import { ratioPhrase } from "./result.js";

const CODE = [
  "$A ← ∅$, or a start set",
  "for $p$ from $1/2$ to $1$, in steps of $δ$:",
  "\twhile some $i$ has $F(x_p(A △ {i})) > F(x_p(A))$:",
  "\t\t$A ← A △ {i}$",
  "return the best $A$ or $Ā$ met",
];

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

  /** @param {number} frame */
  function resting(frame) {
    const next = frames.kind.indexOf("flip", frame);
    const rest = say`At $p$ = ${p(frame)} no [[flip]] would raise $F$, which is now ${strong(expectedText(film, frame))}`;
    if (film.sampled)
      return say`At $p$ = ${p(frame)} no [[flip]] gains more than its sampling error, and $F$ is ${strong(expectedText(film, frame))}.`;
    if (film.undirected) {
      return say`${rest}; in an undirected graph every flip falls on the first step, as in plain local search, and cooling changes only $x$.`;
    }
    if (next < 0) return say`${rest}; $A$ stays as it is to the end.`;
    const when = p(next) === p(frame) ? "just after" : say`by $p$ = ${p(next)}`;
    return say`${rest}; the next [[derivative]] crosses zero ${when}.`;
  }

  /** @param {number} frame @param {FlipData} flip */
  function flipped(frame, flip) {
    const name = shortened(objective.names[flip.vertex], 30);
    const values = say`now $f(A)$ = ${num(frames.value[frame])} and $f(Ā)$ = ${num(frames.complement[frame])}`;
    const act = say`${strong(name)} ${flip.joined ? "joins" : "leaves"} $A$`;
    if (flip.count > 1)
      return say`After ${flip.count} flips, too many to show singly, ${act}; ${values}.`;
    if (!flip.derivative) {
      return say`${capital} ${act} on a [[tie]]: ${partial(name)} = 0, so $F$ stays at ${strong(expectedText(film, frame))}; ${values}.`;
    }
    const reason = say`${partial(name)} = ${signed(flip.derivative, 4)} is ${flip.joined ? "positive" : "negative"}`;
    return say`${capital} ${act} because ${reason}, which raises $F$ by ${num(flip.gain, 3)} to ${strong(expectedText(film, frame))}; ${values}.`;
  }

  /** @type {Scene["sentence"]} */
  function sentence(frame, optimum) {
    const flip = frames.flip[frame];
    if (flip) return flipped(frame, flip);
    if (phase(frame) === "cool") return resting(frame);
    if (phase(frame) === "done") {
      return say`The best set met is worth ${strong(num(film.result.value))}, ${ratioPhrase(optimum)}; it was found ${scene.found}.`;
    }
    if (phase(frame) === "start") {
      if (!objective.weights.length && !film.gradients) {
        return "This instance has no edges, so every set is worth 0 and nothing will flip.";
      }
      return say`At $p = 1/2$ every ${one} is a fair coin, so $F$, the ${film.gradients ? "expected value" : say`[[expected cut]]`}, is ${strong(expectedText(film, frame))} whatever $A$ is; press play to [[cool]].`;
    }
    const count = frames.improving[frame];
    if (film.sampled)
      return say`At $p$ = ${p(frame)} the samples show a [[flip]] that would raise $F$.`;
    if (!count)
      return say`At $p$ = ${p(frame)} no flip raises $F$, but some leave it the same, and this run takes those ties.`;
    return say`At $p$ = ${p(frame)}, ${strong(counted(count, one, many))} ${count === 1 ? "has" : "have"} a [[derivative]] that points to the other side, so a flip would raise $F$.`;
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
    caption: (frame) =>
      frames.kind[frame] === "done"
        ? say`The returned set cuts ${strong(num(film.result.value))}`
        : say`The set $A$ [[cuts|cut]] ${strong(num(frames.value[frame]))}`,
    temperatureText: p,
    question: (frame) => flipQuestion(film, scene, frame),
    counter: (frame) => `flip ${frames.moves[frame]} of ${film.flipCount}`,
    reading: p,
    tabFor: () => null,
  };
  return scene;
}
