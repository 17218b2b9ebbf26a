import { range } from "./lists.js";

/** @param {number} seed Gives numbers from 0 to 1. It scrambles a counter, as MurmurHash3 finishes a hash. */
export function randomNumbers(seed) {
  let state = Math.imul(seed, 0x2c9277b5);
  return () => {
    state = (state + 0x9e3779b9) | 0;
    const mixed = Math.imul(state ^ (state >>> 16), 0x85ebca6b);
    const again = Math.imul(mixed ^ (mixed >>> 13), 0xc2b2ae35);
    return ((again ^ (again >>> 16)) >>> 0) / 2 ** 32;
  };
}

/** @param {number} count @param {() => number} random The numbers below `count`, shuffled. */
export function shuffled(count, random) {
  const keys = range(count).map(random);
  return range(count).sort((a, b) => keys[a] - keys[b]);
}
