/** Vertices sorted by side and then by derivative, so that the cut becomes one block. */

import { clamp } from "../common/dom.js";
import { CHOSEN } from "../common/marks.js";

export const MAX_TO_SCALE = 40;
const MIN_SHARE = 0.25;
const [ITEMS, LEVELS] = [2 ** 21, 2 ** 18];

/**
 * Items in order along a line from 0 to 1, in bands. Among many items a small band is widened,
 * or ten chosen vertices out of thousands could not be seen.
 */
export class Axis {
  /**
   * @param {Float64Array} keys CutFunction numbers below 2³², which sort the items band by band.
   * @param {number[]} sizes How many items each band has.
   */
  constructor(keys, sizes) {
    const count = keys.length;
    // Numbers sort many times faster than items with a comparison do.
    const sorted = new Float64Array(count);
    for (let item = 0; item < count; item++) sorted[item] = keys[item] * ITEMS + item;
    sorted.sort();
    const least = count > MAX_TO_SCALE ? (2 * MIN_SHARE * count) / sizes.length : 0;
    const rooms = sizes.map((size) => size && Math.max(size, least));
    const total = rooms.reduce((sum, room) => sum + room, 0) || 1;
    this.sizes = sizes;
    /** Whether no band is widened. */
    this.even = total === count;
    this.order = new Uint32Array(count);
    /** Where each band begins, and the last one ends. */
    this.borders = [0];
    /** Where each item begins and ends. */
    this.from = new Float64Array(count);
    this.to = new Float64Array(count);
    let rank = 0;
    sizes.forEach((size, band) => {
      const [start, room] = [this.borders[band], rooms[band] / total];
      for (let k = 0; k < size; k++, rank++) {
        const item = sorted[rank] - Math.floor(sorted[rank] / ITEMS) * ITEMS;
        this.order[rank] = item;
        this.from[item] = start + (room * k) / size;
        this.to[item] = start + (room * (k + 1)) / size;
      }
      this.borders.push(start + room);
    });
  }

  /** @param {number} place The item there, or the nearest. */
  at(place) {
    return this.order.find((item) => this.to[item] > place) ?? this.order.at(-1) ?? null;
  }
}

/** @template T @param {(view: View) => T} work Done once for each view. */
export function perView(work) {
  /** @type {WeakMap<View, T>} */
  const done = new WeakMap();
  return (/** @type {View} */ view) => {
    if (!done.has(view)) done.set(view, work(view));
    return /** @type {T} */ (done.get(view));
  };
}

/** Each vertex's chance of being in the set whose cut is shown: x itself, or else 0 and 1. */
export const oddsOf = perView(({ fractional, x, marks }) => {
  const odds = new Float64Array(x.length);
  for (let v = 0; v < x.length; v++) odds[v] = fractional ? x[v] : marks[v] & CHOSEN;
  return odds;
});

/** The first band holds the vertices that can be in the set. */
export const rankingOf = perView((view) => {
  const [odds, { gradient = [] }] = [oddsOf(view), view];
  let steepest = Number.MIN_VALUE;
  let inside = 0;
  for (let v = 0; v < odds.length; v++) {
    steepest = Math.max(steepest, Math.abs(gradient[v] ?? 0));
    if (odds[v]) inside++;
  }
  const keys = odds.map((chance, v) => {
    const fall = clamp(0.5 - (gradient[v] ?? 0) / steepest / 2, 0, 1);
    return (4096 - Math.ceil(chance * 4096)) * LEVELS + Math.round(fall * (LEVELS - 1));
  });
  return new Axis(keys, [inside, odds.length - inside]);
});
