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
