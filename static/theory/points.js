/** Points of a small gadget, and its symmetries. A point lists the heads, and then fan by fan. */

import { range } from "../common/lists.js";
import { isOptimal } from "./model.js";

/** @param {number[]} values */
export const sum = (values) => values.reduce((total, value) => total + value, 0);

/** @param {GadgetShape} shape @param {number} fan @param {number} tail 0 is the head. */
export const placeOf = ({ k, ell }, fan, tail) => (tail ? ell + fan * k + tail - 1 : fan);

/** @param {GadgetShape} shape @param {number} fan @param {number} tail As in figures.py. */
export function nameOf({ ell }, fan, tail) {
  if (ell > 26) return `h${fan + 1}${tail ? `_${tail}` : ""}`;
  return `${String.fromCharCode(97 + fan)}${tail || ""}`;
}

/**
 * @template T
 * @param {GadgetShape} shape @param {(shape: GadgetShape, fan: number, tail: number) => T} of
 */
export const eachVertex = (shape, of) => [
  ...range(shape.ell).map((fan) => of(shape, fan, 0)),
  ...range(shape.ell).flatMap((fan) => range(shape.k, 1).map((tail) => of(shape, fan, tail))),
];

/** @param {GadgetShape} shape */
export const optimalPoint = (shape) => eachVertex(shape, isOptimal).map(Number);

/** @param {GadgetShape} shape The heads, and the tails. */
export const orbitsOf = ({ k, ell }) => (k ? [range(ell), range(ell * k, ell)] : [range(ell)]);

/** @param {GadgetShape} shape @param {number} fan */
const tailsOf = (shape, fan) => range(shape.k, placeOf(shape, fan, 1));

/** @param {GadgetShape} shape The symmetries of Lemma 5.4, from which all others follow. */
export function generatorsOf(shape) {
  const { k, ell } = shape;
  const action =
    ell === 2 ? "swaps the two hyperedges, with their heads and tails" : "rotates the hyperedges";
  const exchange = {
    label: "σ₁",
    action: k ? action : "swaps a and b",
    cycles: range(k + 1).map((tail) => range(ell).map((fan) => placeOf(shape, fan, tail))),
  };
  const rotation = {
    label: "σ₂",
    action: "moves each tail of a one place along",
    cycles: [tailsOf(shape, 0)],
  };
  return k > 1 ? [exchange, rotation] : [exchange];
}

/** @param {GadgetShape} shape @param {number[]} x @returns {CutChances} */
export const chancesAt = (shape, x) => ({
  fan: (fan) => (1 - x[fan]) * (1 - tailsOf(shape, fan).reduce((none, v) => none * (1 - x[v]), 1)),
  edge: x[0] * (1 - x[1]) + x[1] * (1 - x[0]),
});

/** @param {GadgetShape} shape @param {number[]} x F(x). */
export function valueAt(shape, x) {
  const { fan, edge } = chancesAt(shape, x);
  return shape.alpha * sum(range(shape.ell).map(fan)) + (1 - shape.alpha) * edge;
}

/** @param {number[]} x @param {number[][]} cycles Each vertex hands its value to the next. */
export function permuted(x, cycles) {
  const moved = [...x];
  for (const cycle of cycles) {
    for (const [i, vertex] of cycle.entries()) moved[cycle[(i + 1) % cycle.length]] = x[vertex];
  }
  return moved;
}

/** @param {number[]} x @param {number[][]} classes Each value becomes the mean of its class. */
export function averaged(x, classes) {
  const mixed = [...x];
  for (const members of classes) {
    const mean = sum(members.map((vertex) => x[vertex])) / members.length;
    for (const vertex of members) mixed[vertex] = mean;
  }
  return mixed;
}

/** @param {GadgetShape} shape @param {number[]} x The Euclidean distance from x to x̄. */
export const asymmetry = (shape, x) =>
  Math.hypot(...averaged(x, orbitsOf(shape)).map((mean, vertex) => x[vertex] - mean));

/** @param {GadgetShape} shape Each limit is on the heads (orbit 0), the tails (1), or both. */
export function limitsOf({ name, ell }) {
  if (name === "edge") return [];
  const rule = name === "bases" ? "exactly" : "at most";
  if (name === "cardinality") return [{ of: "vertices", orbits: [0, 1], rule, limit: 2 }];
  return [
    { of: "heads", orbits: [0], rule, limit: ell - 1 },
    { of: "tails", orbits: [1], rule, limit: 1 },
  ];
}

/** @param {GadgetShape} shape @param {number[]} x The first limit that x breaks, if any. */
export function brokenLimit(shape, x) {
  const held = orbitsOf(shape).map((orbit) => sum(orbit.map((vertex) => x[vertex])));
  return limitsOf(shape)
    .map((limit) => ({ ...limit, held: sum(limit.orbits.map((orbit) => held[orbit])) }))
    .find(
      ({ held, limit, rule }) => held > limit + 1e-9 || (rule === "exactly" && held < limit - 1e-9),
    );
}
