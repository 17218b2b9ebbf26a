/** What Predict asks. The paper allows any improving move, so each of them is a right answer. */

import { num, shortened, signed } from "../common/format.js";
import { IMPROVING, IN_A } from "../common/marks.js";
import { partial, say, strong } from "../common/typeset.js";

/** @param {Film} film @param {number} vertex */
const nameOf = (film, vertex) => shortened(film.objective.names[vertex], 20);

/** @param {Film} film @param {number} vertex @param {View} view */
const slopeOf = (film, vertex, { gradient = [] }) =>
  say`${partial(nameOf(film, vertex))} = ${signed(gradient[vertex])}`;

/**
 * @param {UnconstrainedFilm} film @param {Scene} scene @param {number} frame
 * @returns {(() => Question) | null} Nothing unless the next frame is one strict flip.
 */
export function flipQuestion(film, scene, frame) {
  const flip = film.frames.flip[frame + 1];
  if (flip?.count !== 1 || !flip.derivative) return null;
  // Where most vertices would do, a guess shows nothing.
  if (2 * film.frames.improving[frame] > film.objective.names.length) return null;
  return () => ({
    text: say`Which vertex wants to [[flip]]?`,
    check(guess) {
      const view = scene.view(frame);
      /** @param {number} vertex */
      const reason = (vertex) =>
        say`${strong(nameOf(film, vertex))} was ${view.marks[vertex] & IN_A ? "in" : "outside"} $A$ with ${slopeOf(film, vertex, view)}`;
      if (!(view.marks[guess] & IMPROVING)) {
        const text = say`${reason(guess)}, so moving it would not raise $F$. Instead, ${reason(flip.vertex)}.`;
        return { right: false, text };
      }
      const taken = guess === flip.vertex ? "it" : strong(nameOf(film, flip.vertex));
      const text = say`${reason(guess)}, so moving it raises $F$. The [[rule]] takes ${taken} first.`;
      return { right: true, text };
    },
  });
}

/**
 * Whether some step of δ that moves this vertex stays in P_t and raises F.
 * @param {MatroidFilm} film @param {number} vertex @param {View} view
 */
function canImprove({ graph, total }, vertex, { x, gradient = [], ceiling }) {
  const units = (/** @type {number} */ share) => Math.round(share * total);
  const full = graph.groups
    .filter(
      ({ members, limit }) => members.reduce((sum, v) => sum + units(x[v]), 0) >= limit * total,
    )
    .map(({ members }) => new Set(members));
  /** @param {number} up @param {number} down Either may be −1, for nothing. */
  const improves = (up, down) =>
    (gradient[up] ?? 0) > (gradient[down] ?? 0) &&
    (down < 0 || x[down] > 0) &&
    (up < 0 || units(x[up]) < units(ceiling ?? 1)) &&
    full.every((members) => !members.has(up) || members.has(down));
  return [-1, ...graph.names.keys()].some(
    (other) => improves(vertex, other) || improves(other, vertex),
  );
}

/**
 * Asks before each move of the search, and before a rounding step that is not a tie.
 * @param {MatroidFilm} film @param {Scene} scene @param {number} frame
 * @returns {(() => Question) | null}
 */
export function moveQuestion(film, scene, frame) {
  const { kind, step, rounded } = film.frames;
  const next = frame + 1;
  const stage = film.stages[step[next]];
  const name = (/** @type {number} */ vertex) => strong(nameOf(film, vertex));
  /** @param {Content} text @param {(guess: number, view: View) => [boolean, Content]} explain */
  const ask = (text, explain) => () => ({
    text,
    /** @param {number} guess */
    check(guess) {
      const [right, text] = explain(guess, scene.view(frame));
      return { right, text };
    },
  });
  /** @param {MoveData} move */
  const made = ({ up, down }) =>
    up < 0
      ? say`lowers ${name(down)}`
      : say`raises ${name(up)}${down < 0 ? "" : say` and lowers ${name(down)}`}`;

  if (
    kind[next] === "search" &&
    step[next] === step[frame] + 1 &&
    stage.moveCount &&
    film.graph.groups.length
  ) {
    const { names } = film.graph;
    const movable = (/** @type {number} */ vertex) => canImprove(film, vertex, scene.view(frame));
    if (names.length <= 12 && 2 * names.filter((_, v) => movable(v)).length > names.length)
      return null;
    return ask(say`A step now raises $F$. Which vertex can it move?`, (guess, view) => {
      const [first] = stage.moves;
      const right = guess === first.up || guess === first.down || canImprove(film, guess, view);
      const reason = right
        ? say`a step in $P_t$ that moves it raises $F$`
        : say`the derivatives favour no step in $P_t$ that moves it`;
      return [
        right,
        say`${slopeOf(film, guess, view)}, and ${reason}. The search first ${made(first)}.`,
      ];
    });
  }
  const move = kind[next] === "round" ? film.rounding[rounded[next] - 1] : null;
  if (!move || move.up < 0 || move.down < 0) return null;
  if (move.rejected >= move.value * (1 - 1e-12)) return null;
  const [one, other] = [Math.min(move.up, move.down), Math.max(move.up, move.down)];
  return ask(
    say`[[Rounding]] trades ${name(one)} against ${name(other)}. Which goes up?`,
    (guess) => {
      const ends = say`Raising ${name(move.up)} gives $F$ = ${num(move.value)}, and raising ${name(move.down)} gives ${num(move.rejected)}`;
      return [guess === move.up, say`${ends}. The run ${made(move)}.`];
    },
  );
}
