/** Edges and vertices as the network and the sides both paint them. */

import { clamp } from "../common/dom.js";
import { grouped, range } from "../common/lists.js";
import { CHOSEN, COMPLEMENTARY, MOVED } from "../common/marks.js";
import { circle, polyline } from "../common/pen.js";
import { strengthOf } from "./cells.js";
import { edgeGlow, GLOW, paintTag } from "./highlight.js";
import { bearing, polar, towards } from "./plane.js";
import { classColour, STYLES } from "./styles.js";

/**
 * @typedef {import("./plane.js").Point} Point
 * @typedef {import("./routes.js").Route} Route
 */

export const MAX_BOLD_EDGES = 300;
const SHADES = 32;
const STRENGTHS = 12;
const DARKEST = 0.62;

/** @param {number} count @param {number} radius How so many edges look, cut and not. */
export function edgeLooks(count, radius) {
  const dense = count > MAX_BOLD_EDGES;
  const thickness = clamp(radius / 16, 0.6, 1.5);
  // Lines of one device pixel are drawn many times faster than wider ones.
  const hairline = { width: 1 / devicePixelRatio, alpha: clamp(900 / count, 0.08, 0.7) };
  return {
    /** @type {Style} */
    plain: { ...STYLES.edge, ...(dense ? hairline : { width: 1.3 * thickness }) },
    /** @type {Style} */
    cut: dense
      ? { ...STYLES.cut, ...hairline, alpha: clamp(hairline.alpha * 2.2, 0.15, 0.6) }
      : { ...STYLES.cut, width: 3.4 * thickness },
    arrow: dense && radius < 7 ? 0 : clamp(radius * 0.6, 6, 14),
  };
}

/**
 * Where widely spread weights go unlabelled, heavier edges are drawn wider.
 * @param {ArrayLike<number>} weights @param {ReturnType<typeof edgeLooks>} looks
 * @param {boolean} labelled
 * @returns {{ members: number[], looks: ReturnType<typeof edgeLooks> }[]}
 */
export function byWeight(weights, looks, labelled) {
  const all = range(weights.length);
  const listed = labelled || all.length > MAX_BOLD_EDGES ? [] : Array.from(weights);
  const heaviest = Math.max(...listed);
  if (!(heaviest > 4 * Math.min(...listed))) return [{ members: all, looks }];
  const classes = grouped(all, (k) => Math.ceil(4 * Math.sqrt(weights[k] / heaviest)) / 4);
  return [...classes].map(([share, members]) => {
    /** @param {Style} style */
    const scaled = (style) => ({
      ...style,
      width: Math.max((style.width ?? 1) * 2 * share ** 1.3, 0.8),
      alpha: (style.alpha ?? 1) * (0.35 + 0.65 * share),
    });
    const arrow = looks.arrow * (0.5 + share);
    return { members, looks: { plain: scaled(looks.plain), cut: scaled(looks.cut), arrow } };
  });
}

/** @param {Pen} pen @param {Route[]} routes @param {Style} style @param {number} arrow */
export function strokeEdges(pen, routes, style, arrow) {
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

/**
 * The likelier an edge is to be cut, the wider and the stronger its colour.
 * @param {Pen} pen @param {Route[]} routes @param {number[]} chances
 * @param {ReturnType<typeof edgeLooks>} looks
 */
export function paintCut(pen, routes, chances, { cut, arrow }) {
  const levels = grouped(routes.keys(), (k) => Math.ceil(strengthOf(chances[k]) * STRENGTHS));
  for (const [level, members] of levels) {
    if (!level) continue;
    const strength = level / STRENGTHS;
    const width = Math.max((cut.width ?? 1) * strength ** 2, Math.min(cut.width ?? 1, 1.3));
    const style = { ...cut, width, alpha: (cut.alpha ?? 1) * Math.min(1, 0.15 + strength) };
    const chosen = members.map((k) => routes[k]);
    strokeEdges(pen, chosen, style, arrow * (1 + 0.2 * strength));
  }
}

/**
 * @param {Pen} pen @param {number[]} vertices @param {(vertex: number) => Point} placeOf
 * @param {number} radius @param {View} view
 */
export function paintDiscs(pen, vertices, placeOf, radius, view) {
  const tiny = radius < 5;
  /** @param {Style} style @param {number[]} some */
  function discs(style, some, size = radius) {
    const centres = some.map(placeOf);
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
  const marked = (/** @type {number} */ bit) => vertices.filter((v) => view.marks[v] & bit);
  const rim = clamp(radius / 5, 1.6, 4.5);

  if (tiny) {
    discs({ fill: "edge" }, vertices, 2.5);
    discs({ fill: "ink" }, marked(CHOSEN), 3.5);
  }
  const core = tiny ? 1.5 : radius;
  discs({ fill: "paper" }, vertices, core);
  const shades = grouped(vertices, (v) => view.classes?.[v] ?? Math.round(view.x[v] * SHADES));
  for (const [shade, members] of shades) {
    const fill = view.classes ? classColour(shade) : "set";
    const alpha = view.classes ? DARKEST : (shade / SHADES) * (tiny ? 1 : DARKEST);
    discs({ fill, alpha }, members, core);
  }
  if (!tiny) {
    discs({ stroke: "soft" }, vertices);
    discs({ ...STYLES.chosen, width: rim }, marked(CHOSEN));
  }
  const halo = radius + rim * 1.5;
  discs({ ...STYLES.moved, width: rim * 0.8 }, marked(MOVED), tiny ? 7 : halo);
  discs({ ...STYLES.complementary, width: rim * 0.8 }, marked(COMPLEMENTARY), tiny ? 6 : halo);
}

/**
 * The selected vertex and its edges. With an empty name it gets no tag.
 * @param {Pen} pen @param {Point} at @param {number} radius @param {Route[]} routes
 * @param {string} name @param {Box} box
 */
export function paintSelected(pen, at, radius, routes, name, box) {
  strokeEdges(pen, routes, edgeGlow(routes.length), 0);
  const ring = { stroke: /** @type {Colour} */ ("ink"), width: 9, alpha: GLOW.alpha };
  pen.shape(ring, (path) => circle(path, at.x, at.y, radius + 6));
  if (name) paintTag(pen, name, { x: at.x, y: at.y - radius - 8 }, "above", box);
}
