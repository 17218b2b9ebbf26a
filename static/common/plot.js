/** Axes and lines for the charts of the player and the exhibits. */

import { clamp } from "./dom.js";
import { num } from "./format.js";
import { range } from "./lists.js";
import { circle, polyline, textWidth } from "./pen.js";

/** @type {Record<"value" | "limit" | "opt" | "now" | "best" | "band", Style>} */
export const MARKS = {
  value: { stroke: "ink", width: 2.4 },
  limit: { stroke: "soft", width: 1.6, dash: [6, 4] },
  opt: { stroke: "opt", width: 2, dash: [9, 4] },
  now: { fill: "ink", stroke: "paper", width: 1.5 },
  best: { fill: "paper", stroke: "ink", width: 1.6 },
  band: { fill: "edge", alpha: 0.2 },
};

/** @param {Style} style @param {boolean} lit Whether a lesson's text is pointing at the line. */
export const litIf = (style, lit) =>
  lit ? { ...style, width: (style.width ?? 1) + 4, alpha: 1 } : style;

/** In ems. theory.css gives a slider under a chart the same margins. */
const MARGIN = { left: 2.9, right: 1.1, top: 0.6, bottom: 1.3 };

/** @typedef {{ low: number, high: number, ticks?: [number, string][], leastStep?: number, name?: string }} Axis */

/** @param {Axis} axis @param {number} most @returns {[number, string][]} */
function ticksOf({ low, high, ticks, leastStep = 0 }, most) {
  if (ticks) return ticks;
  const least = Math.max((high - low) / Math.max(most, 3), leastStep);
  const unit = 10 ** Math.floor(Math.log10(least));
  const step = unit * ([1, 2, 5].find((times) => times * unit >= least) ?? 10);
  const first = Math.ceil(low / step - 1e-9);
  const count = Math.floor(high / step + 1e-9) - first + 1;
  if (count < 2 && !leastStep) return ticksOf({ low, high }, Math.max(most, 3) * 1.5);
  return range(count, first).map((times) => [times * step, num(times * step || 0)]);
}

/** @param {(at: number) => number} curve @param {number} low @param {number} high */
export const sampled = (curve, low, high, steps = 80) =>
  range(steps + 1)
    .map((step) => low + ((high - low) * step) / steps)
    .map((at) => [at, curve(at)]);

/**
 * The scales of a chart in the given area, and a function that paints its grid and its numbers.
 * @param {{ left: number, right: number, top: number, bottom: number }} area
 * @param {Axis} across @param {Axis} up @param {number} font
 */
export function axes({ left, right, top, bottom }, across, up, font) {
  /** @param {number} at */
  const x = (at) => left + ((at - across.low) / (across.high - across.low)) * (right - left);
  /** @param {number} value */
  const y = (value) => bottom - ((value - up.low) / (up.high - up.low)) * (bottom - top);
  /** @type {TextStyle} */
  const small = { size: font * 0.85, fill: "soft" };
  /** @param {Pen} pen */
  function paint(pen, ruled = true) {
    for (const [value, label] of ticksOf(up, (bottom - top) / (font * 1.7))) {
      const end = ruled ? right : left - 4;
      pen.shape({ stroke: "line" }, (path) => polyline(path, left, y(value), end, y(value)));
      const middle = Math.max(y(value), small.size / 2);
      pen.text(label, left - font * 0.5, middle, { ...small, align: "right" });
    }
    for (const [at, label] of ticksOf(across, (right - left) / (font * 3))) {
      pen.text(label, x(at), bottom + font * 0.75, small);
    }
  }
  return { x, y, small, paint };
}

/**
 * A chart against the temperature. Values beyond its range are drawn at its edge.
 * @param {Scene} scene @param {number} low @param {number} high @param {Box} box
 */
export function temperaturePlot({ lowest, symbol }, low, high, { width, height, font }) {
  const size = font * 0.86;
  const [top, floor] = [4, height - size * 1.5];
  const ticks = ticksOf({ low, high }, Math.min(floor / (size * 2.2), 7));
  // The least margin lines the player's two charts up.
  const left = Math.max(...ticks.map(([, label]) => textWidth(label, { size })), size * 2.6) + 10;
  const right = width - size * 2.4;
  const across = { low: lowest, high: 1, ticks: ticksOf({ low: lowest, high: 1 }, 5.5) };
  const { x, y, paint } = axes(
    { left, right, top, bottom: floor },
    across,
    { low, high, ticks },
    font,
  );
  return {
    left,
    right,
    top,
    floor,
    size,
    across: x,
    up: (/** @type {number} */ value) => y(clamp(value, low, high)),
    temperatureAt: (/** @type {number} */ at) =>
      lowest + clamp((at - left) / (right - left), 0, 1) * (1 - lowest),
    /** @param {Pen} pen */
    paint(pen) {
      paint(pen);
      pen.text(symbol, width - 4, height - size * 0.65, { size: font, align: "right", bold: true });
    },
  };
}

/**
 * Paints the axes of an exhibit's chart, and returns the means to draw on them.
 * @param {Pen} pen @param {Box} box @param {Axis} across @param {Axis} up
 */
export function plot(pen, { width, height, font }, across, up) {
  const [left, right] = [MARGIN.left * font, width - MARGIN.right * font];
  const top = (MARGIN.top + (up.name ? 1.2 : 0)) * font;
  const bottom = height - (MARGIN.bottom + (across.name ? 1.2 : 0)) * font;
  const { x, y, small, paint } = axes({ left, right, top, bottom }, across, up, font);
  paint(pen);
  pen.shape({ stroke: "edge" }, (path) => polyline(path, left, bottom, right, bottom));
  const named = { size: font * 0.95, bold: true };
  if (up.name) pen.text(up.name, 0, font * 0.6, { ...named, align: "left" });
  if (across.name) pen.text(across.name, (left + right) / 2, height - font * 0.55, named);
  return {
    x,
    y,
    /** @param {Style} style @param {number[][]} points The line stops at the top of the chart. */
    line(style, points) {
      pen.shape(style, (path) => {
        points.forEach(([at, value], place) => {
          const [lastAt, last] = points[Math.max(place - 1, 0)];
          const crossing = x(lastAt + ((at - lastAt) * (up.high - last)) / (value - last));
          if (value > up.high) {
            if (last <= up.high) path.lineTo(crossing, top);
          } else if (!place) path.moveTo(x(at), y(value));
          else if (last > up.high) polyline(path, crossing, top, x(at), y(value));
          else path.lineTo(x(at), y(value));
        });
      });
    },
    /** @param {Style} style @param {number} value */
    level: (style, value) =>
      pen.shape(style, (path) => polyline(path, left, y(value), right, y(value))),
    /** @param {Style} style @param {number[][]} points @param {number} radius In ems. */
    dots(style, points, radius = 0.38) {
      pen.shape(style, (path) => {
        for (const [at, value] of points) circle(path, x(at), y(value), radius * font);
      });
    },
    /** @param {number} from @param {number} to @param {string} label */
    band(from, to, label) {
      pen.shape(MARKS.band, (path) => path.rect(x(from), top, x(to) - x(from), bottom - top));
      pen.text(label, x((from + to) / 2), bottom - font * 0.8, small);
    },
  };
}
