/** Algorithm 2 as a scene: its pseudocode, its sentences and its legends. */

import { braced, counted, expectedText, nounsOf, num, shortened } from "../common/format.js";
import { ringEntry } from "../common/legend.js";
import { deltaDecoder, gradientReader } from "../common/packed.js";
import { say, strong } from "../common/typeset.js";
import { STYLES } from "../graph/styles.js";
import { roundingTab } from "./chances.js";
import { CURVE_STYLES } from "./curves.js";
import { gauges, thresholdsTab } from "./matroid_panels.js";
import { moveQuestion } from "./questions.js";
import { ratioPhrase } from "./result.js";
import { setsTab } from "./sets.js";

const CODE = [
  "$x ← 0$; for $t$ from $0$ to $1$, in steps of $δ = 1/N$:",
  "\twhile a step in $P_t$ raises $F$, take it",
  "\tsearch each $T = {i : x_i ≤ λ}$ for a set $B$",
  "\tmatch [[saturated]] $i$ to sets $I_ℓ$; exchange",
  "round the best $x$ to $S$; return $S$ or the best $B$",
];

/** @type {Record<string, string>} */
const PHASES = {
  search: "local search",
  check: "check",
  relax: "exchange",
  rewind: "rounding",
  round: "rounding",
  done: "result",
};

/** @type {Record<string, string>} */
const TABS = {
  search: "sets",
  check: "thresholds",
  relax: "exchange",
  rewind: "rounding",
  round: "rounding",
  done: "rounding",
};

const MAX_NETWORK_VERTICES = 20;
const MAX_SIDES_VERTICES = 2_000;

/**
 * A small network has room for x and each edge's chance. In the sides, hyperedges are a tangle.
 * @param {import("../graph/cut.js").CutFunction} objective
 * @returns {ViewName}
 */
function firstView({ names, large }) {
  if (names.length <= MAX_NETWORK_VERTICES) return "network";
  return names.length <= MAX_SIDES_VERTICES && !large.length ? "sides" : "matrix";
}

/** @param {MatroidFilm} film @param {import("../graph/cut.js").CutFunction} objective @returns {Scene} */
export function matroidScene(film, objective) {
  const gradientAt = gradientReader(film, objective);
  const [one, many] = nounsOf(film);
  const { frames, total } = film;
  const { names } = objective;
  const [marksAt, countsAt] = [deltaDecoder(film.deltas.marks), deltaDecoder(film.deltas.counts)];
  const t = (/** @type {number} */ step) => num(step / total, total > 1000 ? 4 : 3);
  const name = (/** @type {number} */ vertex) => strong(shortened(names[vertex], 20));

  /** @param {MoveData} move */
  function told({ up, down, units }) {
    const amount = num(units / total, 4);
    if (down < 0) return say`raises ${name(up)} by ${amount}`;
    if (up < 0) return say`lowers ${name(down)} by ${amount}`;
    return say`shifts ${amount} from ${name(down)} to ${name(up)}`;
  }

  /** @type {Record<string, (frame: number, stage: StageData, optimum: OptimumData) => Content>} */
  const sentences = {
    search(frame, { moves, moveCount }) {
      const [step, F] = [frames.step[frame], strong(expectedText(film, frame))];
      if (!step)
        return say`At $t = 0$ the [[ceiling]] holds every $x_i$ at 0, so all $N$ = ${total} sets are empty and $F$ is ${F}; press play to raise it.`;
      if (!moveCount)
        return say`At $t$ = ${t(step)} no step within $P_t$ raises $F$, so $x$ is a [[local optimum]] already, with $F$ = ${F}.`;
      const listed = moves.map(told).reduce((all, move) => say`${all}, ${move}`);
      const rest =
        moveCount > moves.length
          ? ` and makes ${counted(moveCount - moves.length, "more move")}`
          : "";
      return say`At $t$ = ${t(step)} the [[local search]] ${listed}${rest}, which brings $F$ to ${F}.`;
    },
    check(frame, { thresholds, thresholdCount }) {
      const best = thresholds.find((threshold) => threshold.best) ?? thresholds[0];
      return say`Of ${counted(thresholdCount, "threshold set")}, the one with $x_i$ ≤ ${t(best.level)} holds the best local optimum, $B$ = ${braced(best.solution, names, 6)}, worth ${strong(num(best.value))}; the best so far is ${num(frames.best[frame])}.`;
    },
    relax(frame, { exchange }) {
      const rise = say`The [[ceiling]] rises from ${t(frames.step[frame])} to ${t(frames.step[frame] + 1)}`;
      if (!exchange?.elementCount)
        return say`${rise}, but no ${one} was at the old one, so $x$ stays.`;
      const saturated = counted(exchange.elementCount, `saturated ${one}`, `saturated ${many}`);
      if (!exchange.size)
        return say`${rise}, but with ${saturated} no exchange has a positive weight, so $x$ stays.`;
      return say`${rise}, and a [[matching]] of weight ${num(exchange.weight, 4)} puts ${exchange.size} of ${saturated} into one more set each, so $F$ becomes ${strong(expectedText(film, frame))}.`;
    },
    rewind(frame) {
      const peak = say`$F$ was highest, ${strong(expectedText(film, frame))}, at $t$ = ${t(frames.step[frame])}`;
      return film.rounding.length
        ? say`${peak}; [[pipage rounding]] now turns that $x$ into a set, with no loss.`
        : say`${peak}; that $x$ is a set already, so pipage rounding has nothing to move.`;
    },
    round(frame) {
      const step = film.rounding[frames.rounded[frame] - 1];
      return say`Rounding ${told(step)}, which gives $F$ = ${strong(num(step.value))}. The other way would give ${num(step.rejected)}; one of the two ways never loses.`;
    },
    done: (_frame, _stage, optimum) =>
      frames.complement[0] >= film.result.value * (1 - 1e-12) && film.result.value > 0
        ? say`The first [[check]], a plain local search at $t$ = 0, already had the ${strong(num(film.result.value))} that the run returns, ${ratioPhrase(optimum)}. That is usual. The rest of the run insures against inputs that trap such a search, as the sample “A hub and three pairs” does.`
        : say`The rounded set is worth ${num(film.roundedValue)} and the best [[complementary set]] ${num(film.checkedValue)}, so the run returns ${strong(num(film.result.value))}, ${ratioPhrase(optimum)}.`,
  };

  /** @type {Scene} */
  const scene = {
    symbol: "t",
    lowest: 0,
    sweep: frames.kind.indexOf("rewind"),
    code: CODE,
    lines: { search: [1], check: [2], relax: [3], rewind: [4], round: [4], done: [4] },
    series: [
      {
        id: "complement",
        label: "best $f(B)$ at $t$",
        style: CURVE_STYLES.complement,
        values: frames.complement,
        stepped: true,
        extra: true,
      },
    ],
    eventLabel: "[[moves|local search]]",
    found: `by ${film.checkWins ? "the complementary check" : "rounding x"}, at t = ${t(frames.step[film.foundFrame])}`,
    whyNote: "$x$ flows to the highest lines, and out of those below 0.",
    firstView: firstView(objective),
    rings: ({ frame }) => [
      frames.kind[frame] === "check"
        ? ringEntry("in $B$", STYLES.complementary)
        : ringEntry("just moved", STYLES.moved),
    ],
    view(frame) {
      const [counts, isSet] = [countsAt(frame), frames.kind[frame] === "done"];
      const x = new Float64Array(counts).map((count) => count / total);
      const ceiling = frames.ceiling[frame];
      const gradient = gradientAt(frame, x);
      return { frame, marks: marksAt(frame), x, gradient, ceiling, isSet, fractional: !isSet };
    },
    phase: (frame) => frames.kind[frame],
    isStop: () => true,
    sentence: (frame, optimum) =>
      sentences[frames.kind[frame]](frame, film.stages[frames.step[frame]], optimum),
    caption: (frame) =>
      frames.kind[frame] === "done"
        ? say`The returned set cuts ${strong(num(film.result.value))}`
        : say`On average, $x$ [[cuts|expected cut]] ${strong(expectedText(film, frame))}`,
    temperatureText: (frame) => frames.temperature[frame].toFixed(total > 1000 ? 4 : 3),
    question: (frame) => moveQuestion(film, scene, frame),
    counter: (frame) => PHASES[frames.kind[frame]],
    reading: (frame) =>
      frames.kind[frame] === "relax"
        ? `${t(frames.step[frame])} → ${t(frames.step[frame] + 1)}`
        : scene.temperatureText(frame),
    phasePanels: () => [
      setsTab(film, "sets"),
      thresholdsTab(film),
      setsTab(film, "exchange"),
      roundingTab(film),
    ],
    tabFor: (frame) => TABS[frames.kind[frame]],
    gauges: gauges(film),
  };
  return scene;
}
