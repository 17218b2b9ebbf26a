/** A constraint group is fenced in where that is possible, and otherwise tagged on its members. */

import { shortened } from "../common/format.js";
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
  /** @type {{ corners: Point[], label: string }[]} */
  const fences = [];
  /** @type {string[][]} */
  const tags = points.map(() => []);
  const memberships = graph.groups.map((group) => new Set(group.members));
  graph.groups.forEach((group, place) => {
    const members = memberships[place];
    if (!members.size) return;
    const few = graph.groups.length <= MAX_FENCES;
    const nested = few && memberships.some((m) => m.size < members.size && members.has([...m][0]));
    const margin = radius + font * (nested ? 1.5 : 0.7);
    const rim = (few ? group.members : []).flatMap((member) =>
      Array.from({ length: 24 }, (_, k) => polar(points[member], (k * Math.PI) / 12, margin)),
    );
    const corners = hull(rim);
    /** @param {Point} point */
    const encloses = (point) =>
      corners.every((corner, k) => side(corner, corners[(k + 1) % corners.length], point) > 0);
    if (members.size === points.length && !nested && !graph.exact && graph.groups.length === 1) {
      fences.push({ corners: [], label: `at most ${group.limit} of all the vertices` });
    } else if (few && points.every((point, vertex) => members.has(vertex) || !encloses(point))) {
      fences.push({ corners, label: groupRule(graph, group) });
    } else for (const member of members) tags[member].push(shortened(group.name, 8));
  });
  return { fences: fences.map((fence) => ({ ...fence, ...labelSpot(fence.corners, font) })), tags };
}

/**
 * Above the fence's top left corner, or with no fence, in the picture's own.
 * @param {Point[]} corners @param {number} font
 */
function labelSpot(corners, font) {
  if (!corners.length) return { x: 2, y: font * 0.7 };
  const top = bestOf(corners, ({ x, y }) => -y - x / 50);
  return { x: Math.max(top.x - font * 2.5, 2), y: Math.max(top.y - font * 0.6, font / 2) };
}
