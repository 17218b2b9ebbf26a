/** Fits a graph into a box: where each vertex, edge and label goes. */

import { clamp } from "../common/dom.js";
import { num, shortened } from "../common/format.js";
import { textWidth } from "../common/pen.js";
import { placeGroups } from "./groups.js";
import { LabelPlacer } from "./labels.js";
import { distance } from "./plane.js";
import { routeEdges } from "./routes.js";

/**
 * @typedef {import("./plane.js").Point} Point
 * @typedef {{ zoom: number, x: number, y: number }} Camera
 * @typedef {ReturnType<typeof arrange>} Arrangement
 */

const MAX_NAMED = 70;
const MAX_TAGGED = 200;
const MAX_VALUED = 16;
const MAX_WEIGHED = 45;
const MAX_STRETCH = 1.35;

/**
 * @param {GraphData} graph @param {Box} box @param {Camera} camera
 * @param {number} most The largest scale, which keeps a few vertices from filling a large box.
 * @returns {Point[]}
 */
export function project(graph, box, camera, most = box.font / 6) {
  const roomy = clamp(Math.min(box.width, box.height) / 9, box.font * 1.8, box.font * 2.7);
  const margin = graph.names.length > MAX_NAMED ? box.font : roomy;
  const [across, down] = [box.width, box.height].map((room, axis) => {
    const values = graph.points.map((point) => point[axis] / 2);
    const [low, high] = [Math.min(...values), Math.max(...values)];
    const scale = Math.min(Math.max(room - 2 * margin, 1) / (2 * (high - low)), most);
    return { middle: low + high, scale };
  });
  const cap = Math.min(across.scale, down.scale) * MAX_STRETCH;
  const [wide, tall] = [across, down].map(({ scale }) => Math.min(scale, cap) * camera.zoom);
  return graph.points.map(([x, y]) => ({
    x: box.width / 2 + camera.x + (x - across.middle) * wide,
    y: box.height / 2 + camera.y + (y - down.middle) * tall,
  }));
}

/** @param {Point[]} points @param {number} font */
function radiusFor(points, font) {
  const stride = Math.ceil(points.length / 100);
  const gaps = points
    .filter((_, k) => k % stride === 0)
    .map((a) => points.reduce((gap, b) => (a === b ? gap : Math.min(gap, distance(a, b))), 1e9))
    .sort((a, b) => a - b);
  const usual = gaps[Math.floor(gaps.length / 3)] ?? 1e9;
  return clamp(Math.max(usual * 0.22, Math.min(usual * 0.42, font * 0.8)), font / 5, font * 1.25);
}

/** @param {GraphData} graph @param {Box} box @param {Camera} camera */
export const arrange = (graph, box, camera) =>
  arrangeAt(graph, box, project(graph, box, camera), true);

/**
 * @param {GraphData} graph @param {Box} box @param {Point[]} points
 * @param {boolean} showsX Whether the labels leave room for each x_i.
 * @param {Point[]} homes Where the vertices were before any was dragged, which fixes their size.
 */
export function arrangeAt(graph, box, points, showsX, homes = points) {
  const radius = radiusFor(homes, box.font);
  const routes = routeEdges(graph, points, radius);
  const { fences, tags } = placeGroups(graph, points, radius, box.font);
  const inSight = (/** @type {Point} */ { x, y }) =>
    x > 0 && y > 0 && x < box.width && y < box.height;
  const visible = points.flatMap((point, vertex) => (inSight(point) ? [vertex] : []));
  const placer = new LabelPlacer(points, radius, routes.length <= 200 ? routes : [], box);

  /** @type {TextStyle} */
  const inner = { size: Math.min(box.font * 1.1, radius * 1.15), bold: true };
  /** @type {TextStyle} */
  const outer = { size: box.font * (visible.length > MAX_VALUED ? 0.8 : 0.92), halo: true };
  const named = visible.length <= MAX_NAMED;
  const namesFit =
    named &&
    inner.size >= 8 &&
    visible.every((v) => textWidth(graph.names[v], inner) < radius * 1.8);
  const valued = showsX && visible.length <= MAX_VALUED;

  for (const { label, x, y } of fences) {
    const width = textWidth(label, outer);
    placer.reserve({ x: x + width / 2, y, width, height: outer.size });
  }
  const weighed = routes.length <= MAX_WEIGHED && graph.weights.some((weight) => weight !== 1);
  // Weights that must be rounded anyway are kept short.
  const digits = weighed && graph.weights.some((w) => Number(w.toPrecision(4)) !== w) ? 3 : 4;
  const weights = (weighed ? routes : []).map((route, edge) => {
    const text = num(graph.weights[edge], digits);
    // Under a constraint, the chance of being cut follows the weight.
    const widest = showsX && graph.groups.length ? `${text}×0.00` : text;
    return { text, ...placer.along(route, edge, textWidth(widest, outer) + 4, outer.size) };
  });
  const labels = (visible.length <= MAX_TAGGED ? visible : []).flatMap((vertex) => {
    const name = named && !namesFit ? shortened(graph.names[vertex], 16) : "";
    const tag = tags[vertex].length ? `group ${tags[vertex].join(", ")}` : "";
    const text = [name, tag].filter(Boolean).join(" ");
    const lines = Number(text !== "") + Number(valued);
    if (!lines) return [];
    const width = Math.max(textWidth(text, outer), valued ? textWidth("0.000", outer) : 0);
    const spot = placer.beside(points[vertex], width, lines * outer.size);
    return [{ vertex, text, named: name !== "", ...spot }];
  });
  const inside = namesFit ? visible : [];
  return { points, radius, routes, fences, weights, labels, inside, valued, inner, outer };
}
