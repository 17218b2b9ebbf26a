/** The course of each edge in the sides view, where many vertices stand on one line. */

import { clamp } from "../common/dom.js";
import { bestOf, between, centroid, distance, towards } from "./plane.js";
import { pointOn } from "./routes.js";

/**
 * @typedef {import("./plane.js").Point} Point
 * @typedef {import("./routes.js").Route} Route
 * @typedef {object} Standing
 * @property {(vertex: number) => Point} placeOf
 * @property {(edge: number) => number | null} levelOf The height of a junction, if it has its own.
 * @property {ArrayLike<number>} radii
 * @property {ArrayLike<number>} odds
 * @property {number} apart From 0, while all vertices stand together, to 1.
 */

const GOLDEN = 0.618034;

/**
 * An edge within one side bows outwards, which leaves the middle to the edges that cross it.
 * @param {Point} from @param {Point} to
 * @param {number} outward From −1, for the left side, to 1; 0 while the sides are together.
 * @param {Box} box
 */
function bowOf(from, to, outward, { width, font }) {
  const span = distance(from, to) || 1;
  const normal = { x: (from.y - to.y) / span, y: (to.x - from.x) / span };
  const upright = clamp(1 - Math.abs(to.x - from.x) / (font * 8), 0, 1);
  const turn = normal.x * outward < 0 ? 1 - 1.7 * Math.abs(outward) * upright : 1;
  const middle = between(from, to, 0.5);
  const room = 1.9 * (normal.x * turn < 0 ? middle.x : width - middle.x);
  const full = room * (1 - Math.exp(-(span * 0.7 + font * 2) / room));
  const bend = turn * (upright * full + (1 - upright) * font);
  return { x: middle.x + normal.x * bend, y: middle.y + normal.y * bend };
}

/**
 * @param {import("./cut.js").CutFunction} objective @param {number} edge @param {Standing} standing
 * @param {Box} box
 * @returns {Route}
 */
export function routeAcross({ tails, heads, undirected }, edge, standing, box) {
  const { placeOf, radii, odds, apart } = standing;
  const members = [...new Set([...tails.of(edge), ...heads.of(edge)])];
  const inside = members.filter((vertex) => odds[vertex]).length;
  const side = inside === members.length ? 1 : inside ? 0 : -1;
  const arrow = !undirected[edge];
  if (members.length === 2) {
    const forward = tails.of(edge).includes(members[0]) && heads.of(edge).includes(members[1]);
    const [u, v] = forward ? members : members.reverse();
    const [a, b] = [placeOf(u), placeOf(v)];
    const via = bowOf(a, b, side * apart, box);
    const [from, to] = [towards(a, via, radii[u]), towards(b, via, radii[v] * 1.12)];
    return { legs: [{ from, via, to, arrow }], junction: null };
  }
  const places = members.map(placeOf);
  const low = places.reduce((x, place) => Math.min(x, place.x), Infinity);
  const high = places.reduce((x, place) => Math.max(x, place.x), 0);
  // Junctions are staggered, between the sides if there is room and else outside them.
  const stagger = ((edge + 1) * GOLDEN) % 1;
  const way = side && apart ? side : edge % 2 ? 1 : -1;
  const room = Math.min((way > 0 ? box.width - high : low) - box.font, box.font * 13);
  const x =
    high - low > box.font * 6
      ? low + (high - low) * (0.3 + 0.4 * stagger)
      : (way > 0 ? high : low) + way * room * (0.4 + 0.6 * stagger);
  const junction = { x, y: standing.levelOf(edge) ?? centroid(places).y };
  const legs = members.map((vertex, k) => {
    const via = { x: (x + 0.4 * places[k].x) / 1.4, y: places[k].y };
    const to = towards(places[k], via, radii[vertex] * 1.12);
    return { from: junction, via, to, arrow: arrow && heads.of(edge).includes(vertex) };
  });
  return { legs, junction };
}

/**
 * A spot on each route for its weight, clear of the earlier ones.
 * @param {Route[]} routes @param {number} font
 */
export function weightSpots(routes, font) {
  /** @type {Point[]} */
  const taken = routes.flatMap(({ junction }) => junction ?? []);
  const first = taken.length;
  for (const { legs, junction } of routes) {
    const shares = junction ? [0.2, 0.4] : [0.35, 0.5, 0.22, 0.65];
    const leg = legs.find(({ arrow }) => arrow) ?? legs[0];
    const spots = shares.map((share) => pointOn(leg, share));
    taken.push(
      bestOf(spots, (spot) => Math.min(font * 1.3, ...taken.map((other) => distance(spot, other)))),
    );
  }
  return taken.slice(first);
}
