/** The sides view: each vertex stands at its x_i, so that every cut edge points to the left. */

import { clamp } from "../common/dom.js";
import { num, shortened } from "../common/format.js";
import { range, thinned } from "../common/lists.js";
import { polyline, textWidth } from "../common/pen.js";
import { holds } from "./cells.js";
import { panOf, rulerOf } from "./matrix.js";
import { bestOf, between, centroid, distance, towards } from "./plane.js";
import { oddsOf } from "./ranking.js";
import { edgeLooks, paintCut, paintDiscs, paintSelected, strokeEdges } from "./strokes.js";

/**
 * @typedef {import("./plane.js").Point} Point
 * @typedef {import("./routes.js").Route} Route
 * @typedef {import("./whole.js").Whole} Whole
 */

export const MAX_SIDES_EDGES = 900;
const MAX_DOTS = 600;
const MAX_WEIGHED = 24;
/** @type {Style} */
export const WALL = { stroke: "ink", width: 2.5 };

/**
 * An edge within one side bows outwards, which leaves the middle to the edges that cross it.
 * @param {Point} from @param {Point} to @param {number} length
 * @param {number} outward From −1, for the left side, to 1; 0 while the sides are together.
 * @param {Box} box
 */
function bowOf(from, to, length, outward, { width, font }) {
  const span = distance(from, to);
  const normal = span ? { x: (from.y - to.y) / span, y: (to.x - from.x) / span } : { x: 1, y: 0 };
  const upright = clamp(1 - Math.abs(to.x - from.x) / (font * 8), 0, 1);
  const turn = normal.x * outward < 0 ? 1 - 1.7 * Math.abs(outward) * upright : 1;
  const middle = between(from, to, 0.5);
  const room = 1.9 * (normal.x * turn < 0 ? middle.x : width - middle.x);
  const full = room * (1 - Math.exp(-(length * 0.6 + font * 2) / room));
  const bend = turn * (upright * full + (1 - upright) * font);
  return { x: middle.x + normal.x * bend, y: middle.y + normal.y * bend };
}

/**
 * @param {Whole} whole @param {ReturnType<typeof import("./lanes.js").lanesOf>} lanes
 * @param {Box} box @param {import("./arrange.js").Camera} camera
 * @returns {Figure}
 */
export function sidesFigure(whole, { heights, crowds }, box, camera) {
  const { width, height, font } = box;
  const { names, tails, heads } = whole;
  const margin = width * 0.14;
  const floor = height - font * 1.5;
  const down = rulerOf(
    font * 1.4,
    floor - font * 1.6,
    camera.zoom,
    panOf(camera.y, height, camera.zoom),
  );
  const across = (/** @type {number} */ x) => margin + x * (width - 2 * margin);
  const radii = new Float64Array(names.length);
  const drawn = crowds.map((members) => {
    const gap = (down.length * camera.zoom) / members.length;
    const radius = clamp(gap * 0.4, 2, font * 1.1);
    for (const vertex of members) radii[vertex] = radius;
    const visible = members.filter((vertex) => holds(down, down.at(heights[vertex])));
    const inner = { size: Math.min(font * 1.05, radius * 1.15), bold: true };
    const named = gap >= font * 0.7;
    const inside =
      named && inner.size >= 9 && visible.every((v) => textWidth(names[v], inner) < radius * 1.8);
    return { visible: thinned(visible, MAX_DOTS), radius, inner, named, inside, gap };
  });
  const edges = thinned(range(whole.weights.length), MAX_SIDES_EDGES);
  const looks = edgeLooks(edges.length, Math.min(...drawn.map(({ radius }) => radius)));
  const faint = {
    ...looks.plain,
    alpha: (looks.plain.alpha ?? 1) * (edges.length > 40 ? 0.45 : 0.8),
  };
  const weighed = edges.length <= MAX_WEIGHED && whole.weights.some((weight) => weight !== 1);

  /** @type {ArrayLike<number>} */
  let stand = [];
  const placeOf = (/** @type {number} */ v) => ({ x: across(stand[v]), y: down.at(heights[v]) });

  /** @param {number} edge @param {ArrayLike<number>} odds @param {number} apart @returns {Route} */
  function routeOf(edge, odds, apart) {
    const members = [...new Set([...tails.of(edge), ...heads.of(edge)])];
    const inside = members.filter((vertex) => odds[vertex]).length;
    const outward = apart * (inside === members.length ? 1 : inside ? 0 : -1);
    const arrow = !whole.undirected[edge];
    if (members.length === 2) {
      const [u, v] = heads.of(edge).includes(members[1]) ? members : members.reverse();
      const [a, b] = [placeOf(u), placeOf(v)];
      const via = bowOf(a, b, distance(a, b), outward, box);
      const [from, to] = [towards(a, via, radii[u]), towards(b, via, radii[v] * 1.12)];
      return { legs: [{ from, via, to, arrow }], junction: null };
    }
    const [a, b] = [tails, heads].map((ends) => centroid(Array.from(ends.of(edge), placeOf)));
    const levels = members.map((vertex) => placeOf(vertex).y);
    const reach = levels.reduce((far, y) => Math.max(far, Math.abs(y - levels[0])), 0);
    const spread = members.some((v) => Math.abs(placeOf(v).x - a.x) > font * 3);
    const middle = between(a, b, 0.5);
    const junction = spread ? middle : between(middle, bowOf(a, b, reach, outward, box), 0.5);
    const legs = members.map((vertex) => {
      const to = towards(placeOf(vertex), junction, radii[vertex] * 1.12);
      return { from: junction, via: null, to, arrow: arrow && heads.of(edge).includes(vertex) };
    });
    return { legs, junction };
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
  }

  /** @param {Pen} pen @param {number} ceiling */
  function paintWall(pen, ceiling) {
    const x = across(ceiling);
    pen.boxes({ fill: "ink", alpha: 0.06 }, [[x, down.start, across(1) - x, floor - down.start]]);
    pen.shape(WALL, (path) => polyline(path, x, down.start, x, floor));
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
    const routes = edges.map((edge) => routeOf(edge, odds, apart));
    const chances = edges.map((edge) => whole.chance(edge, odds));
    if (typeof view.ceiling === "number") paintWall(pen, view.ceiling);
    const uncut = routes.filter((_, k) => !chances[k]);
    strokeEdges(pen, uncut, faint, looks.arrow);
    paintCut(pen, routes, chances, looks);
    routes.forEach(({ legs: [{ from, via, to }], junction }, k) => {
      if (!weighed || !chances[k]) return;
      const { x, y } =
        junction ?? between(between(from, via ?? to, 0.3), between(via ?? from, to, 0.3), 0.3);
      const style = { size: font * 0.9, bold: true, halo: true };
      pen.text(num(whole.weights[k], 4), x, y - (junction ? font * 0.8 : 0), {
        ...style,
        fill: "cut",
      });
    });
    paintVertices(pen, odds, view);
    const vertex = view.selected;
    if (typeof vertex !== "number") return;
    if (lit?.vertex !== vertex) lit = { vertex, edges: thinned(whole.edgesAt(vertex), 300) };
    const named = drawn.some((crowd) => crowd.named && crowd.visible.includes(vertex));
    const own = lit.edges.map((edge) => routeOf(edge, odds, apart));
    paintSelected(pen, placeOf(vertex), radii[vertex], own, named ? "" : names[vertex], box);
  }

  return {
    layers: [{ paint: paintAxis }, { key: (view) => view, paint }],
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
