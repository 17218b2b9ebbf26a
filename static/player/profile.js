/** x and the derivatives of many vertices, in the matrix's order and binned, in place of bars. */

import { clamp } from "../common/dom.js";
import { commas, num, signed } from "../common/format.js";
import { IMPROVING } from "../common/marks.js";
import { polyline } from "../common/pen.js";
import { GLOW, paintTag } from "../graph/highlight.js";
import { sideNames } from "../graph/matrix.js";
import { rankingOf } from "../graph/ranking.js";
import { BAR_STYLES } from "./bars.js";

/** @param {string[]} names @param {number} steepest @param {Box} box @returns {Figure} */
export function profileFigure(names, steepest, box) {
  const { width, height, font } = box;
  const size = font * 0.86;
  const [left, top] = [Math.round(font * 2.9), size * 0.6];
  const wide = Math.floor(width - left - 2);
  const floor = top + (height - top - size * 1.5) * 0.36;
  const reach = (height - floor - size * 1.5) / 2 - 1;
  const zero = height - 1 - reach;
  const level = (/** @type {number} */ x) => floor - x * (floor - top);
  /** @type {import("../graph/ranking.js").Axis | null} */
  let axis = null;

  /** @param {Pen} pen */
  function paintFrame(pen) {
    pen.shape({ stroke: "line" }, (path) => {
      for (const y of [top, floor, zero]) polyline(path, left, y, left + wide, y);
    });
    /** @type {TextStyle} */
    const tick = { size, fill: "soft", align: "right" };
    pen.text("1", left - 4, top, tick);
    pen.text("0", left - 4, floor - 2, tick);
    pen.text("x", 1, (top + floor) / 2, { size: font, fill: "set", align: "left", bold: true });
    pen.text("∂F/∂x", 0, zero, { size, align: "left", bold: true });
    pen.text(signed(steepest, 2), left - 4, zero - reach + size / 2, tick);
    pen.text(signed(-steepest, 2), left - 4, zero + reach - size / 2, tick);
  }

  /** @param {Pen} pen @param {View} view */
  function paintProfile(pen, view) {
    const { x, gradient = [], marks, ceiling, selected } = view;
    axis = rankingOf(view);
    const { order, from, to, borders, sizes } = axis;
    /** @type {[Rect[], Rect[], Rect[]]} */
    const [chances, slopes, improving] = [[], [], []];
    let reached = 0;
    for (const v of order) {
      const end = Math.round(to[v] * wide);
      // Neighbours in this order are much alike, so one of them can stand for a pixel.
      if (end <= reached) continue;
      const [start, across] = [left + reached, end - reached];
      const rise = clamp(gradient[v] / steepest, -1, 1) * reach;
      const length = Math.max(Math.abs(rise), marks[v] & IMPROVING ? 3 : 0);
      if (x[v]) chances.push([start, level(x[v]), across, floor - level(x[v])]);
      (marks[v] & IMPROVING ? improving : slopes).push([
        start,
        rise > 0 ? zero - length : zero,
        across,
        length,
      ]);
      reached = end;
    }
    pen.boxes(BAR_STYLES.x, chances);
    pen.boxes(BAR_STYLES.slope, slopes);
    pen.boxes(BAR_STYLES.improving, improving);
    const border = left + borders[1] * wide;
    pen.shape({ stroke: "soft" }, (path) => polyline(path, border, top, border, height));
    if (typeof ceiling === "number") {
      pen.shape(BAR_STYLES.ceiling, (path) =>
        polyline(path, left, level(ceiling), left + wide, level(ceiling)),
      );
    }
    sideNames(view).forEach((side, k) => {
      if (!sizes[k]) return;
      const at = view.fractional ? `with ${side}` : `${side}, at ${num(x[order[k * sizes[0]]], 3)}`;
      const middle = left + ((borders[k] + borders[k + 1]) / 2) * wide;
      pen.text(`${commas(sizes[k])} ${at}`, middle, floor + size * 0.8, { size });
    });
    if (typeof selected !== "number") return;
    const middle = left + ((from[selected] + to[selected]) / 2) * wide;
    pen.boxes(GLOW, [[middle - 3, top, 6, height - top]]);
    paintTag(pen, names[selected], { x: middle, y: 0 }, "above", box);
  }

  return {
    layers: [{ paint: paintFrame }, { key: (view) => view, paint: paintProfile }],
    locate: (x) => (x >= left ? (axis?.at((x - left) / wide) ?? null) : null),
  };
}
