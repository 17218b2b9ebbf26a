/** The picture of a graph: all edges, the cut edges over them, and the vertices on top. */

import { clamp } from "../common/dom.js";
import { num } from "../common/format.js";
import { grouped } from "../common/lists.js";
import { CHOSEN, COMPLEMENTARY, MOVED } from "../common/marks.js";
import { circle, polyline } from "../common/pen.js";
import { arrange } from "./arrange.js";
import { isCut } from "./cut.js";
import { FENCE } from "./groups.js";
import { bearing, distance, polar, towards } from "./plane.js";
import { classColour, STYLES } from "./styles.js";

/**
 * @typedef {import("./arrange.js").Arrangement} Arrangement
 * @typedef {import("./routes.js").Route} Route
 */

const MAX_BOLD_EDGES = 300;
const SHADES = 32;
const DARKEST = 0.62;

/**
 * @param {GraphData} graph
 * @param {Box} box
 * @param {import("./arrange.js").Camera} [camera]
 * @returns {Figure}
 */
export const graphFigure = (graph, box, camera = { zoom: 1, x: 0, y: 0 }) =>
  arrangedFigure(graph, arrange(graph, box, camera));

/** @param {GraphData} graph @param {Arrangement} placed @returns {Figure} */
export function arrangedFigure(graph, placed) {
  const { points, radius, routes } = placed;
  const dense = routes.length > MAX_BOLD_EDGES;
  const thickness = clamp(radius / 16, 0.6, 1.5);
  // Lines of one device pixel are drawn many times faster than wider ones.
  const hairline = { width: 1 / devicePixelRatio, alpha: clamp(900 / routes.length, 0.08, 0.7) };
  const plain = { ...STYLES.edge, ...(dense ? hairline : { width: 1.3 * thickness }) };
  const cut = dense
    ? { ...STYLES.cut, ...hairline, alpha: clamp(hairline.alpha * 2.2, 0.15, 1) }
    : { ...STYLES.cut, width: 3.4 * thickness };
  const arrow = dense && radius < 7 ? 0 : clamp(radius * 0.6, 6, 14);
  /** @param {View} view */
  const setKey = (view) => String.fromCharCode(...Array.from(view.marks, (mark) => mark & CHOSEN));
  return {
    layers: [
      {
        paint(pen) {
          paintEdges(pen, routes, plain, arrow);
          for (const { corners, label, x, y } of placed.fences) {
            const ring = [...corners, ...corners.slice(0, 1)].flatMap((at) => [at.x, at.y]);
            if (ring.length) pen.shape(FENCE, (path) => polyline(path, ...ring));
            pen.text(label, x, y, { ...placed.outer, fill: "soft", align: "left" });
          }
        },
      },
      {
        key: setKey,
        paint(pen, view) {
          const severed = routes.filter((_, edge) => isCut(graph, edge, view.marks));
          paintEdges(pen, severed, cut, arrow * 1.2);
          placed.weights.forEach(({ text, x, y }, edge) => {
            const bold = isCut(graph, edge, view.marks);
            pen.text(text, x, y, { ...placed.outer, bold, fill: bold ? "cut" : "soft" });
          });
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

/** @param {Pen} pen @param {Route[]} routes @param {Style} style @param {number} arrow */
export function paintEdges(pen, routes, style, arrow) {
  pen.shape(style, (path) => {
    for (const { legs } of routes) {
      for (const leg of legs) {
        const end = leg.arrow && arrow ? towards(leg.to, leg.via ?? leg.from, arrow * 0.8) : leg.to;
        path.moveTo(leg.from.x, leg.from.y);
        if (leg.via) path.quadraticCurveTo(leg.via.x, leg.via.y, end.x, end.y);
        else path.lineTo(end.x, end.y);
      }
    }
  });
  if (!arrow) return;
  pen.shape({ fill: style.stroke, alpha: style.alpha }, (path) => {
    for (const { legs, junction } of routes) {
      if (junction) circle(path, junction.x, junction.y, arrow * 0.42);
      for (const { from, via, to } of legs.filter((leg) => leg.arrow)) {
        const [a, b] = [-0.4, 0.4].map((turn) => polar(to, bearing(to, via ?? from) + turn, arrow));
        polyline(path, to.x, to.y, a.x, a.y, b.x, b.y);
        path.closePath();
      }
    }
  });
}

/** @param {Pen} pen @param {GraphData} graph @param {Arrangement} placed @param {View} view */
function paintVertices(pen, graph, placed, view) {
  const { points, radius, outer } = placed;
  const everyone = points.map((_, vertex) => vertex);
  const tiny = radius < 5;
  /** @param {Style} style @param {number[]} vertices */
  function discs(style, vertices, size = radius) {
    const centres = vertices.map((vertex) => points[vertex]);
    if (tiny && style.fill) {
      // At this size a square looks the same, and thousands of them paint far sooner.
      const corner = (/** @type {number} */ middle) => Math.round(middle - size);
      pen.boxes(
        style,
        centres.map(({ x, y }) => [corner(x), corner(y), 2 * size, 2 * size]),
      );
      return;
    }
    pen.shape(style, (path) => {
      for (const { x, y } of centres) circle(path, x, y, size);
    });
  }
  const marked = (/** @type {number} */ bit) => everyone.filter((v) => view.marks[v] & bit);
  const rim = clamp(radius / 5, 1.6, 4.5);

  if (tiny) {
    discs({ fill: "edge" }, everyone, 2.5);
    discs({ fill: "ink" }, marked(CHOSEN), 3.5);
  }
  const core = tiny ? 1.5 : radius;
  discs({ fill: "paper" }, everyone, core);
  const shades = grouped(everyone, (v) => view.classes?.[v] ?? Math.round(view.x[v] * SHADES));
  for (const [shade, vertices] of shades) {
    const fill = view.classes ? classColour(shade) : "set";
    const alpha = view.classes ? DARKEST : (shade / SHADES) * (tiny ? 1 : DARKEST);
    discs({ fill, alpha }, vertices, core);
  }
  if (!tiny) {
    discs({ stroke: "soft" }, everyone);
    discs({ ...STYLES.chosen, width: rim }, marked(CHOSEN));
  }
  const halo = radius + rim * 1.5;
  discs({ ...STYLES.moved, width: rim * 0.8 }, marked(MOVED), tiny ? 7 : halo);
  discs({ ...STYLES.complementary, width: rim * 0.8 }, marked(COMPLEMENTARY), tiny ? 6 : halo);

  for (const vertex of placed.inside) {
    pen.text(graph.names[vertex], points[vertex].x, points[vertex].y, placed.inner);
  }
  for (const { vertex, text, x, y } of placed.labels) {
    const shift = text && placed.valued ? outer.size / 2 : 0;
    if (text) pen.text(text, x, y - shift, outer);
    if (placed.valued && !view.isSet)
      pen.text(num(view.x[vertex], 3), x, y + shift, { ...outer, fill: "set" });
  }
}
