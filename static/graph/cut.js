/** Which edges a set cuts. A set is an array with the CHOSEN bit on its members. */

import { CHOSEN } from "../common/marks.js";

/**
 * @param {Pick<GraphData, "tails" | "heads">} graph
 * @param {number} edge
 * @param {ArrayLike<number>} marks
 */
export const isCut = (graph, edge, marks) =>
  graph.tails[edge].some((tail) => marks[tail] & CHOSEN) &&
  graph.heads[edge].some((head) => !(marks[head] & CHOSEN));

/**
 * f of a set that the user made or drew at random. A run's own numbers all come from its film.
 * @param {Pick<GraphData, "tails" | "heads" | "weights">} graph
 * @param {ArrayLike<number>} marks
 */
export const cutValue = (graph, marks) =>
  graph.weights.reduce((sum, weight, edge) => (isCut(graph, edge, marks) ? sum + weight : sum), 0);

/** @param {Pick<GraphData, "tails" | "heads">} graph @param {number} edge */
export const isUndirected = ({ tails, heads }, edge) =>
  tails[edge].length === heads[edge].length && tails[edge].every((v, k) => v === heads[edge][k]);

/**
 * The chance that a random set drawn from x cuts the edge.
 * @param {Pick<GraphData, "tails" | "heads">} graph @param {number} edge
 * @param {ArrayLike<number>} x
 */
export function cutChance(graph, edge, x) {
  const [tails, heads] = [graph.tails[edge], graph.heads[edge]];
  const a = tails.reduce((product, tail) => product * (1 - x[tail]), 1);
  const b = heads.reduce((product, head) => product * x[head], 1);
  return tails.some((tail) => heads.includes(tail)) ? Math.max(1 - a - b, 0) : (1 - a) * (1 - b);
}
