/** The network view: all edges, the cut edges over them, and the vertices on top. */

import { num } from "../common/format.js";
import { CHOSEN } from "../common/marks.js";
import { circle, polyline, textWidth } from "../common/pen.js";
import { arrange } from "./arrange.js";
import { cutChance, isCut } from "./cut.js";
import { FENCE } from "./groups.js";
import { SPOTLIGHT } from "./highlight.js";
import { distance } from "./plane.js";
import { byWeight, paintCut, paintDiscs, strokeEdges } from "./strokes.js";

/** @typedef {import("./arrange.js").Arrangement} Arrangement */

/**
 * @param {GraphData} graph
 * @param {Box} box
 * @param {import("./arrange.js").Camera} [camera]
 * @returns {Figure}
 */
export const graphFigure = (graph, box, camera = { zoom: 1, x: 0, y: 0 }) =>
  arrangedFigure(graph, arrange(graph, box, camera));

/** @param {View} view */
const setKey = (view) => String.fromCharCode(...Array.from(view.marks, (mark) => mark & CHOSEN));

/** @param {GraphData} graph @param {Arrangement} placed @returns {Figure} */
export function arrangedFigure(graph, placed) {
  const { points, radius, routes } = placed;
  const classes = byWeight(graph.weights, radius);
  const routesOf = (/** @type {number[]} */ edges) => edges.map((edge) => routes[edge]);
  return {
    layers: [
      {
        paint(pen) {
          for (const { members, looks } of classes)
            strokeEdges(pen, routesOf(members), looks.plain, looks.arrow);
          for (const { corners, label, x, y } of placed.fences) {
            const ring = [...corners, ...corners.slice(0, 1)].flatMap((at) => [at.x, at.y]);
            if (ring.length) pen.shape(FENCE, (path) => polyline(path, ...ring));
            pen.text(label, x, y, { ...placed.outer, fill: "soft", align: "left" });
          }
        },
      },
      {
        key: (view) => (view.fractional ? view.x : setKey(view)),
        paint(pen, view) {
          const chances = routes.map((_, edge) =>
            view.fractional
              ? cutChance(graph, edge, view.x)
              : Number(!view.hidesCut && isCut(graph, edge, view.marks)),
          );
          for (const { members, looks } of classes)
            paintCut(
              pen,
              routesOf(members),
              members.map((edge) => chances[edge]),
              looks,
            );
          paintWeights(pen, placed, chances);
        },
      },
      { key: (view) => view, paint: (pen, view) => paintVertices(pen, graph, placed, view) },
    ],
    locate(x, y) {
      const gaps = points.map((point) => distance(point, { x, y }));
      const nearest = Math.min(...gaps);
      return nearest <= radius + 6 ? gaps.indexOf(nearest) : null;
    },
  };
}

/** @param {Pen} pen @param {GraphData} graph @param {Arrangement} placed @param {View} view */
function paintVertices(pen, graph, placed, view) {
  const { points, radius, outer } = placed;
  /** @param {Style} style @param {number[] | undefined} vertices @param {number} size */
  const cover = (style, vertices, size) =>
    pen.shape(style, (path) => {
      for (const vertex of vertices ?? []) circle(path, points[vertex].x, points[vertex].y, size);
    });
  cover(SPOTLIGHT, view.lit, radius * 1.75);
  paintDiscs(pen, [...points.keys()], (vertex) => points[vertex], radius, view);
  for (const vertex of placed.inside) {
    pen.text(graph.names[vertex], points[vertex].x, points[vertex].y, placed.inner);
  }
  for (const { vertex, text, x, y } of placed.labels) {
    const shift = text && placed.valued ? outer.size / 2 : 0;
    if (text) pen.text(text, x, y - shift, outer);
    if (placed.valued && !view.isSet)
      pen.text(num(view.x[vertex], 3), x, y + shift, { ...outer, fill: "set" });
  }
  cover({ fill: "paper", alpha: 0.7 }, view.faded, radius + 2);
}

/** @param {Pen} pen @param {Arrangement} placed @param {number[]} chances */
function paintWeights(pen, { weights, outer }, chances) {
  const labels = weights.map(({ text, x, y }, edge) => {
    const chance = chances[edge];
    /** @type {TextStyle} */
    const style = { ...outer, bold: chance > 0.5, fill: chance ? "cut" : "soft" };
    return { text: chance % 1 ? `${text}×${num(chance, 2)}` : text, x, y, style };
  });
  // With a halo alone, a level edge reads as a minus sign, and makes a decimal point a colon.
  pen.boxes(
    { fill: "paper" },
    labels.map(({ text, x, y, style }) => {
      const [width, height] = [textWidth(text, style) + style.size / 2, style.size * 1.1];
      return [x - width / 2, y - height / 2, width, height];
    }),
  );
  for (const { text, x, y, style } of labels) pen.text(text, x, y, style);
}
