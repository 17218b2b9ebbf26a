/** The course of each edge on the screen. */

import { isUndirected } from "./cut.js";
import {
  bearing,
  bestOf,
  between,
  centroid,
  distance,
  distanceToSegment,
  polar,
  side,
  towards,
} from "./plane.js";

/**
 * @typedef {import("./plane.js").Point} Point
 * @typedef {{ from: Point, via: Point | null, to: Point, arrow: boolean }} Leg
 * @typedef {{ legs: Leg[], junction: Point | null }} Route
 */

const MAX_CAREFUL_EDGES = 150;

/** @param {Leg} leg @param {number} share */
export const pointOn = ({ from, via, to }, share) =>
  via
    ? between(between(from, via, share), between(via, to, share), share)
    : between(from, to, share);

/**
 * @param {GraphData} graph
 * @param {Point[]} points
 * @param {number} radius
 * @returns {Route[]}
 */
export function routeEdges(graph, points, radius) {
  const careful = graph.weights.length <= MAX_CAREFUL_EDGES;
  const obstacles = careful ? [...points] : [];
  const members = graph.tails.map((tails, edge) => [...new Set([...tails, ...graph.heads[edge]])]);
  /** @type {Map<number, number[]>} */
  const parallel = new Map();
  /** @param {number[]} pair */
  const keyOf = ([u, v]) => Math.min(u, v) * points.length + Math.max(u, v);
  members.forEach((pair, edge) => {
    if (pair.length === 2) parallel.set(keyOf(pair), [...(parallel.get(keyOf(pair)) ?? []), edge]);
  });

  /** @param {number} edge @returns {Route} */
  function pairRoute(edge) {
    const [tails, heads] = [graph.tails[edge], graph.heads[edge]];
    const [u, v] = members[edge];
    const [tail, head] = tails.includes(u) && heads.includes(v) ? [u, v] : [v, u];
    const [low, high] = [points[Math.min(u, v)], points[Math.max(u, v)]];
    const twins = parallel.get(keyOf(members[edge])) ?? [];
    const spread = Math.min(distance(low, high) * 0.36, radius * 3.4);
    let bend = (twins.indexOf(edge) - (twins.length - 1) / 2) * spread;
    const inTheWay = (careful ? points : []).find(
      (point) =>
        point !== low && point !== high && distanceToSegment(point, low, high) < radius * 1.3,
    );
    if (inTheWay) bend += (side(low, high, inTheWay) > 0 ? -1 : 1) * radius * 3.6;
    const via = bend
      ? polar(between(low, high, 0.5), bearing(low, high) + Math.PI / 2, bend)
      : null;
    const from = towards(points[tail], via ?? points[head], radius);
    const to = towards(points[head], via ?? points[tail], radius * 1.12);
    return { legs: [{ from, via, to, arrow: !isUndirected(graph, edge) }], junction: null };
  }

  /** @param {number} edge @returns {Route} */
  function junctionRoute(edge) {
    const [tails, heads] = [graph.tails[edge], graph.heads[edge]];
    const [source, target] = [tails, heads].map((ends) => centroid(ends.map((v) => points[v])));
    const wanted = between(source, target, 0.5);
    const ends = members[edge].map((vertex) => points[vertex]);
    const junction = careful ? clearSpot(wanted, ends, obstacles, lines, radius) : wanted;
    if (careful) obstacles.push(junction);
    const legs = members[edge].map((vertex) => {
      const arrow = !isUndirected(graph, edge) && heads.includes(vertex);
      const to = towards(points[vertex], junction, radius * (arrow ? 1.12 : 1));
      return { from: junction, via: null, to, arrow };
    });
    if (careful) lines.push(...legs);
    return { legs, junction };
  }

  const pairs = members.map((ends, edge) => (ends.length === 2 ? pairRoute(edge) : null));
  /** What a junction must keep off, or it would seem to belong there. */
  const lines = careful ? pairs.flatMap((route) => route?.legs ?? []) : [];
  return pairs.map((route, edge) => route ?? junctionRoute(edge));
}

/** @param {Point} point @param {Leg} leg */
export function distanceToLeg(point, leg) {
  const pieces = leg.via ? 8 : 1;
  const gaps = Array.from({ length: pieces }, (_, k) =>
    distanceToSegment(point, pointOn(leg, k / pieces), pointOn(leg, (k + 1) / pieces)),
  );
  return Math.min(...gaps);
}

/**
 * The nearest spot that is clear of vertices, junctions and lines, and whose own legs pass no
 * stranger closely.
 * @param {Point} wanted @param {Point[]} ends @param {Point[]} obstacles @param {Leg[]} lines
 * @param {number} radius
 */
function clearSpot(wanted, ends, obstacles, lines, radius) {
  const around = Array.from({ length: 48 }, (_, k) =>
    polar(wanted, (k * Math.PI) / 6, radius * (1 + Math.floor(k / 12)) * 0.9),
  );
  const strangers = obstacles.filter((obstacle) => !ends.includes(obstacle));
  return bestOf([wanted, ...around], (spot) => {
    let room = radius * 2.6;
    for (const obstacle of obstacles) room = Math.min(room, distance(spot, obstacle));
    for (const line of lines) room = Math.min(room, 3 * distanceToLeg(spot, line));
    for (const end of ends) {
      for (const other of strangers)
        room = Math.min(room, 2.2 * distanceToSegment(other, spot, end));
    }
    return room;
  });
}
