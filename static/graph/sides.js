/** The sides view: each vertex stands at its x_i, so that every cut edge points to the left. */

import { clamp } from "../common/dom.js";
import { commas, num, shortened } from "../common/format.js";
import { range, thinned } from "../common/lists.js";
import { polyline, textWidth } from "../common/pen.js";
import { routeAcross, weightSpots } from "./arcs.js";
import { holds, rulerOf } from "./cells.js";
import { bestOf, distance } from "./plane.js";
import { oddsOf } from "./ranking.js";
import { byWeight, paintCut, paintDiscs, paintSelected, strokeEdges } from "./strokes.js";

/** @typedef {import("./cut.js").CutFunction} CutFunction */

export const MAX_SIDES_EDGES = 900;
const MAX_DOTS = 300;
const MAX_DISCS = 150;
const MAX_WEIGHED = 24;
const MAX_GROUPS = 12;

/**
 * @param {CutFunction} objective @param {ReturnType<typeof import("./lanes.js").lanesOf>} lanes
 * @param {Box} box @param {import("./arrange.js").Camera} camera
 * @returns {Figure}
 */
export function sidesFigure(objective, { heights, crowds, groups, junctions }, box, camera) {
  const { width, height, font } = box;
  const { names } = objective;
  const margin = width * 0.14;
  const floor = height - font * 1.5;
  const down = rulerOf(font * 1.4, floor - font * 1.6, camera.zoom, camera.y, height);
  const across = (/** @type {number} */ x) => margin + x * (width - 2 * margin);
  const radii = new Float64Array(names.length);
  const edges = thinned(range(objective.weights.length), MAX_SIDES_EDGES);
  const ends = new Set(
    edges.flatMap((edge) => [objective.tails.of(edge)[0], objective.heads.of(edge)[0]]),
  );
  const drawn = crowds.map((members) => {
    const gap = (down.length * camera.zoom) / members.length;
    const radius = clamp(gap * 0.4, members.length <= MAX_DISCS ? 5 : 2, font * 1.1);
    for (const vertex of members) radii[vertex] = radius;
    const visible = members.filter((vertex) => holds(down, down.at(heights[vertex])));
    const inner = { size: Math.min(font * 1.05, radius * 1.15), bold: true };
    const named = gap >= font * 0.7;
    const inside =
      named && inner.size >= 9 && visible.every((v) => textWidth(names[v], inner) < radius * 1.8);
    const dots = new Set([...thinned(visible, MAX_DOTS), ...visible.filter((v) => ends.has(v))]);
    return { visible: [...dots], radius, inner, named, inside, gap };
  });
  const lines = edges.reduce(
    (sum, e) => sum + objective.tails.of(e).length + objective.heads.of(e).length - 1,
    0,
  );
  const faint = edges.length > 300 ? 0.25 : edges.length > 40 ? 0.6 : 1;
  const weighed = edges.length <= MAX_WEIGHED && objective.weights.some((weight) => weight !== 1);
  const classes = byWeight(
    edges.map((edge) => objective.weights[edge]),
    Math.min(...drawn.map(({ radius }) => radius)),
    objective.large.length ? lines : edges.length,
  );

  /** @type {ArrayLike<number>} */
  let stand = [];
  const placeOf = (/** @type {number} */ v) => ({ x: across(stand[v]), y: down.at(heights[v]) });

  /** @param {number} edge */
  function levelOf(edge) {
    const place = junctions.get(edge);
    return place === undefined ? null : down.at(place);
  }

  /** @param {Pen} pen */
  function paintAxis(pen) {
    pen.shape({ stroke: "line" }, (path) => {
      for (const x of [0, 0.5, 1]) polyline(path, across(x), down.start, across(x), floor + 4);
    });
    pen.shape({ stroke: "soft" }, (path) => polyline(path, across(0), floor, across(1), floor));
    ["x = 0: out", "1/2", "x = 1: in"].forEach((text, k) => {
      pen.text(text, across(k / 2), height - font * 0.6, { size: font * 0.9, bold: k !== 1 });
    });
    for (const { label, from, to } of groups.length <= MAX_GROUPS ? groups : []) {
      const [top, bottom] = [down.at(from) + 3, down.at(to) - 3];
      pen.boxes({ fill: "line" }, [[0, top, 3, bottom - top]]);
      pen.text(label, 7, top + font / 2, { size: font * 0.86, fill: "soft", align: "left" });
    }
  }

  /** @param {Pen} pen @param {ArrayLike<number>} odds @param {number} left @param {number} right */
  function paintCounts(pen, odds, left, right) {
    let inside = 0;
    for (let v = 0; v < odds.length; v++) if (odds[v]) inside++;
    const [y, style] = [font * 0.6, { size: font * 0.9, bold: true }];
    const room = right - left > font * 9;
    const [out, chosen] = [odds.length - inside, inside].map((count) => commas(count));
    pen.text(`${out} out`, left - (room ? -font : 4), y, { ...style, align: "right" });
    pen.text(`${chosen} in`, right + (room ? -font : 4), y, { ...style, align: "left" });
    if (room) pen.text("← the cut", (left + right) / 2, y, { ...style, fill: "cut" });
  }

  /** @param {Pen} pen @param {number} ceiling */
  function paintWall(pen, ceiling) {
    const x = across(ceiling);
    pen.boxes({ fill: "ink", alpha: 0.06 }, [[x, down.start, across(1) - x, floor - down.start]]);
    pen.shape({ stroke: "ink", width: 2.5 }, (path) => polyline(path, x, down.start, x, floor));
    pen.text(`ceiling ${num(ceiling, 3)}`, x, font * 0.6, { size: font * 0.9, bold: true });
  }

  /** @param {Pen} pen @param {ArrayLike<number>} odds @param {View} view */
  function paintVertices(pen, odds, view) {
    for (const { visible, radius, inner, named, inside, gap } of drawn) {
      paintDiscs(pen, visible, placeOf, radius, view);
      for (const vertex of named ? visible : []) {
        const { x, y } = placeOf(vertex);
        const way = odds[vertex] ? 1 : -1;
        /** @type {TextStyle} */
        const beside = {
          size: Math.min(font * 0.86, gap),
          halo: true,
          align: way > 0 ? "left" : "right",
        };
        if (inside) pen.text(names[vertex], x, y, inner);
        else pen.text(shortened(names[vertex], 11), x + way * (radius + 5), y, beside);
      }
    }
  }

  /** @type {{ vertex: number, edges: number[] } | null} */
  let lit = null;
  /** @param {Pen} pen @param {View} view */
  function paint(pen, view) {
    stand = view.stand ?? view.x;
    const odds = oddsOf(view);
    let [low, high] = [1, 0];
    for (let v = 0; v < stand.length; v++)
      [low, high] = [Math.min(low, stand[v]), Math.max(high, stand[v])];
    const apart = clamp((across(high) - across(low)) / font, 0, 1);
    /** @param {number} edge */
    const routeOf = (edge) =>
      routeAcross(objective, edge, { placeOf, levelOf, radii, odds, apart }, box);
    const [routes, chances] = [
      edges.map(routeOf),
      edges.map((edge) => objective.chance(edge, odds)),
    ];
    if (typeof view.ceiling === "number") paintWall(pen, view.ceiling);
    else if (apart && !view.fractional) paintCounts(pen, odds, across(low), across(high));
    for (const { members, looks } of classes) {
      const uncut = members.flatMap((k) => (chances[k] ? [] : [routes[k]]));
      strokeEdges(
        pen,
        uncut,
        { ...looks.plain, alpha: (looks.plain.alpha ?? 1) * faint },
        looks.arrow,
      );
    }
    for (const { members, looks } of classes) {
      paintCut(
        pen,
        members.map((k) => routes[k]),
        members.map((k) => chances[k]),
        looks,
      );
    }
    const labelled = weighed ? edges.filter((edge) => chances[edge]) : [];
    weightSpots(
      labelled.map((edge) => routes[edge]),
      font,
    ).forEach(({ x, y }, k) => {
      const text = num(objective.weights[labelled[k]], 4);
      pen.text(text, x, y, { size: font * 0.9, bold: true, halo: true, fill: "cut" });
    });
    paintVertices(pen, odds, view);
    const vertex = view.selected;
    if (typeof vertex !== "number") return;
    if (lit?.vertex !== vertex) lit = { vertex, edges: thinned(objective.edgesAt(vertex), 300) };
    const named = drawn.some((crowd) => crowd.named && crowd.visible.includes(vertex));
    const own = lit.edges.map(routeOf);
    paintSelected(pen, placeOf(vertex), radii[vertex], own, named ? "" : names[vertex], box);
  }

  return {
    layers: [{ paint: paintAxis }, { key: (view) => view, paint }],
    focus: ({ selected }) => (typeof selected === "number" ? placeOf(selected) : null),
    locate(x, y) {
      const gap = (/** @type {number} */ v) => distance(placeOf(v), { x, y }) - radii[v];
      const nearest = bestOf(
        drawn.flatMap(({ visible }) => visible),
        (v) => -gap(v),
      );
      return nearest !== undefined && gap(nearest) <= 6 ? nearest : null;
    },
  };
}
