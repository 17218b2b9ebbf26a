/** Algorithm 2 as a scene: its pseudocode, its sentences and its legends. */

import { braced, counted, expectedText, nounsOf, num, shortened } from "../common/format.js";
import { ringEntry } from "../common/legend.js";
import { range } from "../common/lists.js";
import { deltaDecoder, gradientReader } from "../common/packed.js";
import { say, strong } from "../common/typeset.js";
import { STYLES } from "../graph/styles.js";
import { roundingTab } from "./chances.js";
import { CURVE_STYLES } from "./curves.js";
import { gauges, thresholdsTab } from "./matroid_panels.js";
import { listed, verdict } from "./narration.js";
import { moveQuestion } from "./questions.js";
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
 * The view to open on. Only a small network has room for chances, and the sides tangle hyperedges.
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
  function told({ up, down }) {
    if (down < 0) return say`fills ${name(up)}`;
    return up < 0 ? say`empties ${name(down)}` : say`pours ${name(down)} into ${name(up)}`;
  }

  /** @param {number} from @param {number} to Who gains chance between two frames, and who loses. */
  function trend(from, to) {
    const [before, after] = [countsAt(from), countsAt(to)];
    const [rising, falling] = [1, -1].map((sign) =>
      range(names.length).filter((v) => Math.sign(after[v] - before[v]) === sign),
    );
    /** @param {number[]} some @param {string} verb */
    const clause = (some, verb) =>
      say`${some.length === names.length && some.length > 2 ? `all the ${many}` : listed(names, some, many)} ${verb}${some.length > 1 ? "" : "s"} chance`;
    if (rising.length && falling.length)
      return say`${clause(rising, "gain")}, while ${clause(falling, "lose")}`;
    if (rising.length) return clause(rising, "gain");
    return falling.length ? clause(falling, "lose") : null;
  }

  /** @type {Record<string, (frame: number, stage: StageData, optimum: OptimumData) => Content>} */
  const sentences = {
    search(frame, { moves, moveCount }) {
      if (!frames.step[frame])
        return say`Each ${one} gets a chance of being picked, and a [[ceiling]] $t$ holds them all at 0. As the run plays, it lifts, and the chances move to raise $F$.`;
      if (!moveCount)
        return say`No step under the [[ceiling]] raises $F$, so the [[local search]] leaves the chances as they are.`;
      const [{ up, down }] = moves;
      const first =
        down < 0
          ? say`raises ${name(up)}`
          : up < 0
            ? say`lowers ${name(down)}`
            : say`shifts chance from ${name(down)} to ${name(up)}`;
      const rest = moveCount > 1 ? ` and makes ${counted(moveCount - 1, "more move")}` : "";
      return say`The [[local search]] ${first}${rest}, because that raises $F$.`;
    },
    check(frame, { thresholds }) {
      const best = thresholds.find((threshold) => threshold.best) ?? thresholds[0];
      const found = say`${braced(best.solution, names, 5)}, worth ${strong(num(best.value))}`;
      if (!frames.step[frame])
        return say`First the [[check]] runs a [[plain local search]], and keeps its set in reserve: ${found}.`;
      return frames.best[frame] > frames.best[frame - 1]
        ? say`${strong("A better set:")} among the ${many} that the chances neglect, the [[check]] finds ${found}.`
        : say`The [[check]] searches among the ${many} with low chances. Its best is ${found}, which is no gain.`;
    },
    relax(frame, { exchange }) {
      const change = trend(frame - 1, frame);
      if (change) return say`The [[ceiling]] rises a step, and in the [[exchange]] ${change}.`;
      return exchange?.elementCount
        ? say`The [[ceiling]] rises a step, but no [[exchange]] would gain, so the chances stay.`
        : say`The [[ceiling]] rises a step, but no ${one} was at the old one, so the chances stay.`;
    },
    rewind(frame) {
      const peak = say`$F$ was highest at $t$ = ${t(frames.step[frame])}`;
      return film.rounding.length
        ? say`${peak}. [[Rounding]] now turns those chances into one set, with no loss.`
        : say`${peak}. Each chance there is 0 or 1 already, so there is nothing to round.`;
    },
    round(frame) {
      const step = film.rounding[frames.rounded[frame] - 1];
      const [taken, other] = [num(step.value, 4), num(step.rejected, 4)];
      const why =
        taken === other
          ? "The other way would do as well."
          : `That gives ${taken}, and the other way only ${other}.`;
      return say`[[Rounding]] ${told(step)}. ${why}`;
    },
    done(_frame, _stage, optimum) {
      const late = film.checkWins && film.foundFrame > 1;
      const how = late
        ? say` A late [[check]] found it; rounding gave ${num(film.roundedValue)}.`
        : "";
      return say`${verdict(film, optimum)}${how}`;
    },
  };

  /** @type {Scene["passage"]} */
  function passage(from, to, optimum) {
    if (frames.kind[from] === "round" && to > from + 1)
      return say`[[Rounding]] pours chance from one ${one} to another ${counted(to - from, "time")}, and never lowers $F$.`;
    if (!from || frames.kind[from] !== "search") return scene.sentence(from, optimum);
    const change = trend(from - 2, frames.kind.lastIndexOf("search", to - 1));
    return change
      ? say`As the [[ceiling]] lifts to ${num(frames.temperature[to - 1], 2)}, ${change}, because that raises $F$.`
      : say`The [[ceiling]] lifts on, but no ${one} would gain by more chance, so the chances stay.`;
  }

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
    passage,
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
