/** The animation of a symmetry or an average: shares leave some vertices and arrive at others. */

import { clamp } from "../common/dom.js";
import { circle } from "../common/pen.js";
import { FILL } from "../graph/discs.js";
import { sum } from "./points.js";

/** @typedef {{ from: number, to: number, amount: number }} Drop */

const MILLISECONDS = 1100;

/** @param {number[]} x @param {number[][]} cycles @returns {Drop[]} */
export const dropsAround = (x, cycles) =>
  cycles.flatMap((cycle) =>
    cycle.map((from, i) => ({ from, to: cycle[(i + 1) % cycle.length], amount: x[from] })),
  );

/**
 * Those above the mean share their surplus among those below it.
 * @param {number[]} x @param {number[]} mean @param {number[][]} classes @returns {Drop[]}
 */
export function dropsToMean(x, mean, classes) {
  return classes.flatMap((members) => {
    const over = members.filter((v) => x[v] > mean[v] + 1e-12);
    const under = members.filter((v) => x[v] < mean[v] - 1e-12);
    const total = sum(over.map((v) => x[v] - mean[v]));
    return over.flatMap((from) =>
      under.map((to) => ({
        from,
        to,
        amount: ((x[from] - mean[from]) * (mean[to] - x[to])) / total,
      })),
    );
  });
}

/** @param {number} progress @param {number} begin @param {number} end */
export function eased(progress, begin, end) {
  const share = clamp((progress - begin) / (end - begin), 0, 1);
  return share * share * (3 - 2 * share);
}

const left = (/** @type {number} */ progress) => eased(progress, 0, 0.25);
const arrived = (/** @type {number} */ progress) => eased(progress, 0.75, 1);

/** @param {number[]} x @param {Drop[]} drops @param {number} progress What is not in the air. */
export function levelsDuring(x, drops, progress) {
  const levels = [...x];
  for (const { from, to, amount } of drops) {
    levels[from] -= amount * left(progress);
    levels[to] += amount * arrived(progress);
  }
  return levels;
}

/**
 * @param {Pen} pen @param {import("./fans.js").Spot[]} spots In the order of a point.
 * @param {Drop[]} drops @param {number} progress
 */
export function paintDrops(pen, spots, drops, progress) {
  const along = eased(progress, 0.05, 0.95);
  for (const { from, to, amount } of drops.filter((drop) => drop.amount > 0)) {
    const [a, b] = [spots[from], spots[to]];
    // Drops that go opposite ways pass above and below each other.
    const lift = Math.sign(b.x - a.x) * Math.min(Math.abs(b.x - a.x) / 2, a.radius * 1.05);
    const y = a.y - lift * Math.sin(Math.PI * along);
    const radius = a.radius * Math.sqrt(amount * (left(progress) - arrived(progress)));
    pen.shape({ ...FILL, stroke: "paper" }, (path) =>
      circle(path, a.x + (b.x - a.x) * along, y, radius),
    );
  }
}

/** @param {(progress: number) => void} frame @returns {() => void} Stops it. */
export function animate(frame) {
  const still = matchMedia("(prefers-reduced-motion: reduce)").matches;
  const began = performance.now();
  let request = 0;
  const next = () => {
    const progress = still ? 1 : Math.min((performance.now() - began) / MILLISECONDS, 1);
    frame(progress);
    if (progress < 1) request = requestAnimationFrame(next);
  };
  next();
  return () => cancelAnimationFrame(request);
}
