/** A constraint group is fenced in where that is possible, and otherwise tagged on its members. */

import { shortened } from "../common/format.js";
import { polyline } from "../common/pen.js";
import { hull, polar, side } from "./plane.js";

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
    const margin = radius + font * (nested ? 1.5 : 0.55);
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
  return { fences, tags };
}

/** @param {Pen} pen @param {ReturnType<typeof placeGroups>["fences"]} fences @param {number} font */
export function paintFences(pen, fences, font) {
  for (const { corners, label } of fences) {
    pen.shape(FENCE, (path) => {
      if (corners.length) polyline(path, ...[...corners, corners[0]].flatMap(({ x, y }) => [x, y]));
    });
    const height = (/** @type {Point} */ point) => point.y + point.x / 50;
    const top = corners.reduce((a, b) => (height(b) < height(a) ? b : a), corners[0]);
    const [x, y] = top ? [Math.max(top.x - font * 1.5, 2), top.y - font * 0.6] : [2, font * 0.7];
    const size = font * 0.9;
    pen.text(label, x, Math.max(y, size / 2), { size, fill: "soft", align: "left", halo: true });
  }
}
