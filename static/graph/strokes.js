/** Edges and vertices as the network and the sides both paint them. */

import { clamp } from "../common/dom.js";
import { grouped, range } from "../common/lists.js";
import { CHOSEN, COMPLEMENTARY, MOVED } from "../common/marks.js";
import { circle, polyline } from "../common/pen.js";
import { strengthOf } from "./cells.js";
import { paintChances } from "./discs.js";
import { edgeGlow, GLOW, paintTag } from "./highlight.js";
import { bearing, polar, towards } from "./plane.js";
import { classColour, edgeWidth, STYLES } from "./styles.js";

/**
 * @typedef {import("./plane.js").Point} Point
 * @typedef {import("./routes.js").Route} Route
 */

export const MAX_BOLD_EDGES = 300;
const SHADES = 32;
const STRENGTHS = 12;
const WIDTHS = 16;

/** @typedef {{ plain: Style, cut: Style, arrow: number }} Looks */

/**
 * The edges in classes that look alike. Width shows weight, until there are too many to tell.
 * @param {number[]} weights @param {number} radius The vertices'.
 * @param {number} count How many lines they make.
 * @returns {{ members: number[], looks: Looks }[]}
 */
export function byWeight(weights, radius, count = weights.length) {
  const [all, arrow] = [range(weights.length), clamp(radius * 0.55, 6, 12)];
  if (count > MAX_BOLD_EDGES) {
    // Lines of one device pixel are drawn many times faster than wider ones.
    const [width, alpha] = [1 / devicePixelRatio, clamp(900 / count, 0.08, 0.7)];
    const plain = { ...STYLES.edge, width, alpha };
    const cut = { ...STYLES.cut, width, alpha: clamp(alpha * 2.2, 0.15, 0.6) };
    return [{ members: all, looks: { plain, cut, arrow: radius < 7 ? 0 : arrow } }];
  }
  const [heaviest, scale] = [Math.max(...weights), clamp(radius / 16, 0.6, 1.3)];
  const alike = weights.every((weight) => weight === heaviest);
  const classes = grouped(all, (k) =>
    alike ? 0.3 : Math.round((WIDTHS * weights[k]) / heaviest) / WIDTHS,
  );
  return Array.from(classes, ([share, members]) => {
    const width = edgeWidth(share) * scale;
    const [plain, cut] = [STYLES.edge, STYLES.cut].map((style) => ({ ...style, width }));
    return { members, looks: { plain, cut, arrow: Math.max(arrow, 2.2 * width + 4) } };
  });
}

/** @param {Pen} pen @param {Route[]} routes @param {Style} style @param {number} arrow */
export function strokeEdges(pen, routes, style, arrow) {
  pen.shape(style, (path) => {
    for (const { legs } of routes) {
      for (const leg of legs) {
        const end = leg.arrow && arrow ? towards(leg.to, leg.via ?? leg.from, arrow * 0.9) : leg.to;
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
 * Colours the edges, each the more strongly the likelier it is to be cut.
 * @param {Pen} pen @param {Route[]} routes @param {number[]} chances @param {Looks} looks
 */
export function paintCut(pen, routes, chances, { cut, arrow }) {
  const levels = grouped(routes.keys(), (k) => Math.ceil(strengthOf(chances[k]) * STRENGTHS));
  for (const [level, members] of levels) {
    const style = { ...cut, alpha: ((cut.alpha ?? 1) * level) / STRENGTHS };
    if (level)
      strokeEdges(
        pen,
        members.map((k) => routes[k]),
        style,
        arrow,
      );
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
    discs({ fill: "paper" }, vertices, 1.5);
    // A dot is too small for a level, and takes a shade.
    for (const [shade, members] of grouped(vertices, (v) => Math.round(view.x[v] * SHADES)))
      discs({ fill: "set", alpha: shade / SHADES }, members, 1.5);
  } else {
    const shareOf = (/** @type {number} */ v) => (view.classes ? 0 : view.x[v]);
    paintChances(
      pen,
      vertices.map((v) => ({ ...placeOf(v), radius, share: shareOf(v) })),
    );
  }
  for (const [index, members] of view.classes
    ? grouped(vertices, (v) => view.classes?.[v] ?? 0)
    : [])
    discs({ fill: classColour(index), alpha: 0.62 }, members, tiny ? 1.5 : radius);
  if (!tiny) discs({ ...STYLES.chosen, width: rim }, marked(CHOSEN));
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
