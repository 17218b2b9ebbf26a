/** The experiment behind Theorem 5.1: queries to a blown-up gadget land near x̄. */

import { range } from "../common/lists.js";
import { randomNumbers } from "../common/random.js";
import { bestSymmetric, fanTotal } from "./model.js";
import { asymmetry, orbitsOf, valueAt } from "./points.js";

const QUERIES = 40;

/**
 * Takes `count` random copies from an orbit, and returns each vertex's share of its own.
 * @param {number} vertices @param {number} copies @param {number} count @param {() => number} random
 */
function drawn(vertices, copies, count, random) {
  const held = range(vertices).fill(0);
  for (let missing = count; missing > 0; ) {
    const copy = Math.floor(random() * vertices * copies);
    const vertex = copy % vertices;
    // The copies are alike, so those taken already may as well be the first ones.
    if (copy / vertices >= held[vertex]) {
      held[vertex]++;
      missing--;
    }
  }
  return held.map((taken) => taken / copies);
}

/**
 * While its answers come from the flat zone, an algorithm cannot learn which vertex of an orbit a
 * copy belongs to. It chooses only how many copies to take from each orbit, here
 * as near the best x̄ as whole numbers allow.
 * @param {GadgetShape} shape @param {number} copies @param {number} seed
 */
export function queriesTo(shape, copies, seed) {
  const random = randomNumbers(seed * 7919 + copies);
  const all = shape.ell * copies;
  const heads = Math.round(bestSymmetric(shape).q * all);
  const counts = [heads, Math.round(fanTotal(shape, heads / all) * all)];
  return range(QUERIES).map(() => {
    const x = orbitsOf(shape).flatMap(({ length }, i) => drawn(length, copies, counts[i], random));
    return { x, value: valueAt(shape, x), distance: asymmetry(shape, x) };
  });
}
