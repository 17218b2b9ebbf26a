/** A chance as a disc that is filled to that share of its area. */

import { range } from "../common/lists.js";
import { circle, polyline } from "../common/pen.js";

/** @typedef {{ x: number, y: number, radius: number }} Disc */

/** @type {Style} Pale enough to write a name on. */
export const FILL = { fill: "set", alpha: 0.55 };

/** @param {number} share Half the angle of the rim that lies under the level. */
function angleOf(share) {
  let [low, high] = [0, Math.PI];
  while (high - low > 1e-3) {
    const half = (low + high) / 2;
    if (half - Math.sin(2 * half) / 2 < Math.PI * share) low = half;
    else high = half;
  }
  return low;
}

/** @param {Disc} disc @param {number} share The height on the screen of that level. */
export const levelOf = ({ y, radius }, share) => y + radius * Math.cos(angleOf(share));

/** @param {Pen} pen @param {(Disc & { share: number })[]} discs */
export function paintChances(pen, discs) {
  /** @param {Outline} path */
  const rims = (path) => {
    for (const { x, y, radius } of discs) circle(path, x, y, radius);
  };
  pen.shape({ fill: "paper" }, rims);
  pen.shape(FILL, (path) => {
    for (const { x, y, radius, share } of discs) {
      if (share >= 1) circle(path, x, y, radius);
      else if (share > 0) {
        const angle = angleOf(share);
        const turns = range(25, -12).map((step) => (angle * step) / 12);
        polyline(
          path,
          ...turns.flatMap((a) => [x + radius * Math.sin(a), y + radius * Math.cos(a)]),
        );
      }
    }
  });
  pen.shape({ stroke: "soft", width: 1.3 }, rims);
}

/** @type {LegendEntry} */
export const CHANCE_ENTRY = {
  label: "[[chance]]",
  swatch: (pen) => paintChances(pen, [{ x: 13, y: 8, radius: 7, share: 0.5 }]),
};
