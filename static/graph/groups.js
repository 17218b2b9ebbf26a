/** Constraint groups get an outline if none would enclose a non-member, and otherwise tags. */

import { shortened } from "../common/format.js";
import { textWidth } from "../common/pen.js";
import { bestOf, hull, polar, side } from "./plane.js";

/** @typedef {import("./plane.js").Point} Point */

/** @type {Style} */
export const FENCE = { stroke: "soft", width: 1.2, dash: [6, 4] };
const MAX_FENCES = 12;

/** @param {GraphData} graph @param {GraphData["groups"][number]} group */
export const groupRule = (graph, group) =>
  `${shortened(group.name, 16)} ${graph.exact ? "=" : "≤"} ${group.limit}`;

/** @param {GraphData} graph @param {Point[]} points @param {number} radius @param {number} font */
export function placeGroups(graph, points, radius, font) {
  const groups = graph.groups.filter(({ members }) => members.length);
  /** @type {string[][]} */
  const tags = points.map(() => []);
  if (groups.length === 1 && groups[0].members.length === points.length) {
    const label = `${graph.exact ? "exactly" : "at most"} ${groups[0].limit} of all the vertices`;
    return { fences: [{ corners: [], label, ...topSpot(label, points, radius, font) }], tags };
  }
  const fences = (groups.length <= MAX_FENCES ? groups : []).flatMap((group) => {
    const members = new Set(group.members);
    const outer = groups.some((g) => g.members.length < members.size && members.has(g.members[0]));
    const corners = fenceAround(
      group.members.map((v) => points[v]),
      radius + font * (outer ? 1.6 : 0.7),
    );
    const clear = points.every((point, vertex) => members.has(vertex) || !encloses(corners, point));
    return clear ? [{ corners, label: groupRule(graph, group), ...labelSpot(corners, font) }] : [];
  });
  if (fences.length === groups.length) return { fences, tags };
  for (const { name, members } of groups) {
    for (const member of members) tags[member].push(shortened(name, 8));
  }
  return { fences: [], tags };
}

/** @param {Point[]} members @param {number} margin */
const fenceAround = (members, margin) =>
  hull(
    members.flatMap((at) =>
      Array.from({ length: 24 }, (_, k) => polar(at, (k * Math.PI) / 12, margin)),
    ),
  );

/** @param {Point[]} corners @param {Point} point */
const encloses = (corners, point) =>
  corners.every((corner, k) => side(corner, corners[(k + 1) % corners.length], point) > 0);

/**
 * The place for a fence's label, above its top left corner.
 * @param {Point[]} corners @param {number} font
 */
function labelSpot(corners, font) {
  const top = bestOf(corners, ({ x, y }) => -y - x / 50);
  return { x: Math.max(top.x - font * 2.5, 2), y: Math.max(top.y - font * 0.6, font / 2) };
}

/**
 * The first place along the picture's top that no vertex reaches, or else its left corner.
 * @param {string} label @param {Point[]} points @param {number} radius @param {number} font
 */
function topSpot(label, points, radius, font) {
  const [width, reach] = [textWidth(label, { size: font }), radius * 1.5];
  const high = points.filter(({ y }) => y - reach < font * 1.2).map(({ x }) => x);
  const isFree = (/** @type {number} */ left) =>
    high.every((x) => x + reach <= left || x - reach >= left + width);
  const gaps = high.map((x) => x + reach).sort((a, b) => a - b);
  return { x: [2, ...gaps.slice(0, -1)].find(isFree) ?? 2, y: font * 0.7 };
}
