/** The height at which each vertex stands in the sides view. It never changes during a run. */

import { range } from "../common/lists.js";
import { groupRule } from "./groups.js";
import { MAX_TO_SCALE } from "./ranking.js";

/**
 * Few vertices keep the network's order, group by group. Many are sorted by their weight out less
 * their weight in, and those that ever move get the whole height to themselves.
 * @param {import("./cut.js").CutFunction} objective @param {GraphData} graph
 * @param {(vertex: number) => boolean} moves
 */
export function lanesOf(objective, graph, moves) {
  const everyone = range(objective.names.length);
  let crowds = [everyone];
  if (everyone.length <= MAX_TO_SCALE) {
    const groupOf = (/** @type {number} */ v) =>
      graph.groups.findIndex(
        ({ members }) => members.length < everyone.length && members.includes(v),
      );
    everyone.sort((u, v) => groupOf(u) - groupOf(v) || graph.points[u][1] - graph.points[v][1]);
  } else {
    const balance = objective.gradient(new Float64Array(everyone.length).fill(0.5));
    everyone.sort((u, v) => balance[v] - balance[u]);
    crowds = [everyone.filter((v) => !moves(v)), everyone.filter(moves)];
  }
  const heights = new Float64Array(everyone.length);
  for (const members of crowds) {
    for (const [place, vertex] of members.entries())
      heights[vertex] = (place + 0.5) / members.length;
  }
  // A few junctions get a height each, or hyperedges would seem to meet.
  /** @param {number} edge */
  const middle = (edge) => {
    const ends = [...objective.tails.of(edge), ...objective.heads.of(edge)];
    return ends.reduce((sum, vertex) => sum + heights[vertex], 0) / ends.length;
  };
  const few = objective.large.length <= MAX_TO_SCALE ? [...objective.large] : [];
  few.sort((a, b) => middle(a) - middle(b));
  const junctions = new Map(few.map((edge, k) => [edge, (k + 1) / (few.length + 1)]));
  const half = 0.5 / everyone.length;
  const groups = (everyone.length <= MAX_TO_SCALE ? graph.groups : []).flatMap((group) => {
    const levels = group.members.map((vertex) => heights[vertex]);
    const [from, to] = [Math.min(...levels) - half, Math.max(...levels) + half];
    const together = Math.round((to - from) * everyone.length) === levels.length;
    return together && levels.length < everyone.length
      ? [{ label: groupRule(graph, group), from, to }]
      : [];
  });
  // The bracket of a group within another would lie on that one's.
  const outermost = groups.filter(
    (a, k) => !groups.some((b, j) => j !== k && b.from <= a.from && b.to >= a.to),
  );
  return {
    heights,
    crowds: crowds.filter((members) => members.length),
    groups: outermost,
    junctions,
  };
}
