/** The height at which each vertex stands in the sides view. It never changes during a run. */

import { range } from "../common/lists.js";
import { MAX_TO_SCALE } from "./ranking.js";

/**
 * Few vertices keep the network's order, group by group. Many are sorted by their weight out less
 * their weight in, and those that ever move get the whole height to themselves.
 * @param {import("./whole.js").Whole} whole @param {GraphData} graph
 * @param {(vertex: number) => boolean} moves
 */
export function lanesOf(whole, graph, moves) {
  const everyone = range(whole.names.length);
  let crowds = [everyone];
  if (everyone.length <= MAX_TO_SCALE) {
    const groupOf = (/** @type {number} */ v) =>
      graph.groups.findIndex(
        ({ members }) => members.length < everyone.length && members.includes(v),
      );
    everyone.sort((u, v) => groupOf(u) - groupOf(v) || graph.points[u][1] - graph.points[v][1]);
  } else {
    const balance = whole.gradient(new Float64Array(everyone.length).fill(0.5));
    everyone.sort((u, v) => balance[v] - balance[u]);
    crowds = [everyone.filter((v) => !moves(v)), everyone.filter(moves)];
  }
  const heights = new Float64Array(everyone.length);
  for (const members of crowds) {
    for (const [place, vertex] of members.entries())
      heights[vertex] = (place + 0.5) / members.length;
  }
  return { heights, crowds: crowds.filter((members) => members.length) };
}
