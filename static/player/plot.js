/** The frame that both charts against the temperature share. */

import { clamp } from "../common/dom.js";
import { num } from "../common/format.js";
import { polyline, textWidth } from "../common/pen.js";

/** @param {number} low @param {number} high @param {number} most Round values in between. */
function ticksBetween(low, high, most) {
  const unit = 10 ** Math.floor(Math.log10((high - low) / most));
  const step = unit * ([1, 2, 5].find((factor) => (high - low) / (unit * factor) <= most) ?? 10);
  const first = Math.ceil(low / step);
  return Array.from(
    { length: Math.floor(high / step) - first + 1 },
    (_, k) => (first + k) * step || 0,
  );
}

/** @param {Scene} scene @param {number} low @param {number} high @param {Box} box */
export function plotOf({ lowest, symbol }, low, high, { width, height, font }) {
  const size = font * 0.86;
  const [top, floor] = [4, height - size * 1.5];
  const ticks = ticksBetween(low, high, clamp(floor / (size * 2.4), 2, 7));
  // The least margin lines the two charts up.
  const left = Math.max(...ticks.map((tick) => textWidth(num(tick), { size })), size * 2.6) + 8;
  const right = width - size * 2.4;
  const span = right - left - 4;
  const across = (/** @type {number} */ s) => left + 4 + ((s - lowest) / (1 - lowest)) * span;
  const up = (/** @type {number} */ value) =>
    floor - clamp((value - low) / (high - low), 0, 1) * (floor - top);
  return {
    left,
    right,
    top,
    floor,
    size,
    across,
    up,
    temperatureAt: (/** @type {number} */ x) =>
      lowest + clamp((x - left - 4) / span, 0, 1) * (1 - lowest),
    /** @param {Pen} pen */
    paint(pen) {
      pen.shape({ stroke: "line" }, (path) => {
        for (const tick of ticks) polyline(path, left, up(tick), right, up(tick));
      });
      for (const tick of ticks) {
        const y = Math.max(up(tick), size / 2);
        pen.text(num(tick), left - 5, y, { size, fill: "soft", align: "right" });
      }
      for (let k = 0; k <= 5; k++) {
        const s = lowest + (k * (1 - lowest)) / 5;
        pen.text(num(s), across(s), height - size * 0.55, { size, fill: "soft" });
      }
      pen.text(symbol, width - 4, height - size * 0.65, { size: font, align: "right", bold: true });
    },
  };
}
