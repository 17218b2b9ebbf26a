/** The numbers behind the landscape. A set is a number, with one bit for each vertex. */

import { range } from "../common/lists.js";
import { expectedCut } from "./cut.js";

/** @param {GraphData} graph @param {number} set */
export const bitsOf = ({ names }, set) => names.map((_, vertex) => (set >> vertex) & 1);

/** @param {GraphData} graph @param {number} p F(x_p(A)) for every set A. */
export const heightsAt = (graph, p) =>
  range(2 ** graph.names.length).map((set) => {
    const x = graph.names.map((_, vertex) => ((set >> vertex) & 1 ? p : 1 - p));
    return expectedCut(graph, x);
  });

/**
 * For each set, where its steepest flip leads, or −1 at a peak.
 * @param {number[]} heights
 * @param {boolean} acrossTies Whether a level flip counts, if it leads on uphill.
 */
export function uphillFrom(heights, acrossTies = true) {
  const tie = 1e-12 * Math.max(...heights);
  const bits = range(Math.log2(heights.length)).map((vertex) => 1 << vertex);
  const uphill = heights.map((_, set) => {
    let best = set;
    for (const bit of bits) if (heights[set ^ bit] > heights[best] + tie) best = set ^ bit;
    return best === set ? -1 : best;
  });
  const rising = acrossTies ? range(heights.length).filter((set) => uphill[set] >= 0) : [];
  for (const set of rising) {
    for (const other of bits.map((bit) => set ^ bit)) {
      if (uphill[other] >= 0 || Math.abs(heights[other] - heights[set]) > tie) continue;
      uphill[other] = set;
      rising.push(other);
    }
  }
  return uphill;
}

/** @param {number[]} heights */
export const peakCount = (heights) => uphillFrom(heights).filter((next) => next < 0).length;

/** @param {number[]} heights @param {number} start The sets met by always taking the steepest flip. */
export function climbFrom(heights, start) {
  const [uphill, path] = [uphillFrom(heights, false), [start]];
  for (let next = uphill[start]; next >= 0; next = uphill[next]) path.push(next);
  return path;
}

/**
 * An order in which each hill stands apart, the lowest first, with its slopes on both sides.
 * @param {number[]} heights
 */
export function leftToRight(heights) {
  const uphill = uphillFrom(heights);
  const rising = range(heights.length).sort((a, b) => heights[a] - heights[b]);
  /** @param {number} set @param {number} side 1 to put lower sets on its right, −1 on its left. @returns {number[]} */
  function hill(set, side) {
    const order = [set];
    for (const lower of rising.filter((other) => uphill[other] === set).reverse()) {
      const right = side ? side > 0 : 2 * order.indexOf(set) >= order.length - 1;
      if (right) order.push(...hill(lower, 1));
      else order.unshift(...hill(lower, -1));
    }
    return order;
  }
  return rising.filter((set) => uphill[set] < 0).flatMap((peak) => hill(peak, 0));
}
