/** The vector x as bars, with each partial derivative beneath. */

import { num, shortened, signed } from "../common/format.js";
import { IMPROVING, SATURATED } from "../common/marks.js";
import { polyline, textWidth, triangle } from "../common/pen.js";
import { GLOW } from "../graph/highlight.js";

/** @type {Record<"x" | "slope" | "improving" | "saturated" | "ceiling", Style>} */
export const BAR_STYLES = {
  x: { fill: "set", alpha: 0.8 },
  slope: { fill: "edge" },
  improving: { fill: "move" },
  saturated: { fill: "ink" },
  ceiling: { stroke: "ink", width: 1.2, dash: [4, 3] },
};

/**
 * @param {string[]} names
 * @param {number} steepest The derivative that fills its half of the lower chart.
 * @param {Box} box
 * @returns {Figure}
 */
export function barsFigure(names, steepest, { width, height, font }) {
  const size = font * 0.86;
  const left = font * 2.9;
  const slot = Math.min((width - left - 2) / Math.max(names.length, 1), font * 6);
  const thickness = Math.min(slot * 0.7, font * 2.2);
  /** @param {number} value @param {number} digits */
  const short = (value, digits) => signed(value, Math.abs(value) < 1 ? digits - 1 : digits);
  /** @param {number} digits @param {number} size */
  const room = (digits, size) =>
    [-1 / 3, -steepest].every((value) => slot >= textWidth(short(value, digits), { size }) + 7);
  const digits = room(3, size) ? 3 : 2;
  const numbers = room(digits, size) ? size : size * 0.85;
  const roomy = room(digits, numbers);
  const label = { size: roomy ? size : size * 0.9, bold: roomy };
  const fits = (/** @type {string} */ text) => textWidth(text, label) <= slot - 1;
  // Names cut to one or two letters would tell nothing; the names are still there on hover.
  const named = slot >= size * 1.05 && (fits("abc…") || names.every(fits));
  const nameRoom = named ? size * 1.4 : 6;
  const top = roomy ? size * 1.2 : size * 0.6;
  const floor = top + (height - top - nameRoom) * 0.4;
  const reach = (height - floor - nameRoom) / 2 - 1;
  const zero = floor + nameRoom + reach;
  const middle = (/** @type {number} */ vertex) => left + (vertex + 0.5) * slot;
  const level = (/** @type {number} */ x) => floor - x * (floor - top);
  const right = left + slot * names.length;
  const everyone = names.map((_, vertex) => vertex);

  /** @param {Pen} pen */
  function paintFrame(pen) {
    pen.shape({ stroke: "line" }, (path) => {
      for (const y of [top, floor, zero]) polyline(path, left, y, right, y);
    });
    /** @type {TextStyle} */
    const tick = { size, fill: "soft", align: "right" };
    pen.text("1", left - 4, top, tick);
    pen.text("0", left - 4, floor - 2, tick);
    pen.text("x", 1, (top + floor) / 2, { size: font, fill: "set", align: "left", bold: true });
    pen.text("∂F/∂x", 0, zero, { size, align: "left", bold: true });
    pen.text("+", left - 4, zero - reach * 0.7, tick);
    pen.text("−", left - 4, zero + reach * 0.7, tick);
    for (const vertex of named ? everyone : []) {
      let letters = 20;
      while (letters > 2 && !fits(shortened(names[vertex], letters))) letters--;
      pen.text(shortened(names[vertex], letters), middle(vertex), floor + nameRoom / 2, label);
    }
  }

  /** @param {Pen} pen @param {View} view */
  function paintBars(pen, { x, gradient = [], marks, ceiling, selected }) {
    if (typeof selected === "number")
      pen.boxes(GLOW, [[middle(selected) - slot / 2, 0, slot, height]]);
    /** @param {Style} style @param {number[]} vertices @param {(v: number) => number[]} span */
    const bars = (style, vertices, span) =>
      pen.boxes(
        style,
        vertices.map((vertex) => {
          const [from, to] = span(vertex);
          return [
            middle(vertex) - thickness / 2,
            Math.min(from, to),
            thickness,
            Math.abs(to - from),
          ];
        }),
      );
    /** @param {number} vertex */
    const slopeSpan = (vertex) => {
      const length = Math.min(
        Math.max((Math.abs(gradient[vertex]) / steepest) * reach, 1.5),
        reach,
      );
      return [zero, zero - Math.sign(gradient[vertex]) * length];
    };
    const improving = everyone.filter((vertex) => marks[vertex] & IMPROVING);
    const saturated = everyone.filter((vertex) => marks[vertex] & SATURATED);
    bars(BAR_STYLES.x, everyone, (vertex) => [floor, level(x[vertex])]);
    bars(
      BAR_STYLES.slope,
      everyone.filter((v) => !(marks[v] & IMPROVING)),
      slopeSpan,
    );
    bars(BAR_STYLES.improving, improving, slopeSpan);
    bars(BAR_STYLES.saturated, saturated, (v) => [level(x[v]) - 2, level(x[v]) + 2]);
    pen.shape(BAR_STYLES.improving, (path) => {
      for (const vertex of improving) {
        const way = Math.sign(gradient[vertex]);
        const tip = Math.min(Math.abs(slopeSpan(vertex)[1] - zero) + 7, reach);
        triangle(path, middle(vertex), zero - way * tip, way * Math.min(5, slot / 2));
      }
    });
    if (typeof ceiling === "number") {
      pen.shape(BAR_STYLES.ceiling, (path) =>
        polyline(path, left, level(ceiling), right, level(ceiling)),
      );
    }
    for (const vertex of roomy ? everyone : []) {
      const bold = Boolean(marks[vertex] & IMPROVING);
      const y = zero + (gradient[vertex] < 0 ? -1 : 1) * size * 0.75;
      const slope = short(gradient[vertex], digits);
      pen.text(num(x[vertex], digits), middle(vertex), level(x[vertex]) - size * 0.7, {
        size: numbers,
        fill: "set",
        halo: true,
      });
      pen.text(slope, middle(vertex), y, { size: numbers, bold, fill: bold ? "move" : "ink" });
    }
  }

  return {
    layers: [{ paint: paintFrame }, { key: (view) => view, paint: paintBars }],
    locate: (x) => (x >= left && x < right ? Math.floor((x - left) / slot) : null),
  };
}
