/** x for many vertices: in the matrix's order, and binned. */

import { commas, num } from "../common/format.js";
import { polyline } from "../common/pen.js";
import { FILL } from "../graph/discs.js";
import { GLOW, paintTag } from "../graph/highlight.js";
import { sideNames } from "../graph/matrix.js";
import { rankingOf } from "../graph/ranking.js";
import { STYLES } from "../graph/styles.js";

/** @param {string[]} names @param {Box} box @returns {Figure} */
export function profileFigure(names, box) {
  const { width, height, font } = box;
  const size = font * 0.86;
  const [left, top, floor] = [Math.round(font * 1.4), size * 0.6, height - size * 1.5];
  const wide = Math.floor(width - left - 2);
  const level = (/** @type {number} */ x) => floor - x * (floor - top);
  /** @type {import("../graph/ranking.js").Axis | null} */
  let axis = null;

  /** @param {Pen} pen */
  function paintFrame(pen) {
    for (const x of [0, 1]) {
      pen.shape({ stroke: "line" }, (path) =>
        polyline(path, left, level(x), left + wide, level(x)),
      );
      pen.text(`${x}`, left - 4, level(x), { size, fill: "soft", align: "right" });
    }
  }

  /** @param {Pen} pen @param {View} view */
  function paintProfile(pen, view) {
    const { x, ceiling, selected } = view;
    axis = rankingOf(view);
    const { order, from, to, borders, sizes } = axis;
    /** @type {Rect[]} */
    const chances = [];
    let reached = 0;
    for (const v of order) {
      const end = Math.round(to[v] * wide);
      // Neighbours in this order are much alike, so one of them can stand for a pixel.
      if (end <= reached) continue;
      if (x[v]) chances.push([left + reached, level(x[v]), end - reached, floor - level(x[v])]);
      reached = end;
    }
    pen.boxes(FILL, chances);
    const border = left + borders[1] * wide;
    pen.shape({ stroke: "soft" }, (path) => polyline(path, border, top, border, floor));
    if (typeof ceiling === "number")
      pen.shape(STYLES.ceiling, (path) =>
        polyline(path, left, level(ceiling), left + wide, level(ceiling)),
      );
    sideNames(view).forEach((side, k) => {
      if (!sizes[k]) return;
      const at = view.fractional ? `with ${side}` : `${side}, at ${num(x[order[k * sizes[0]]], 3)}`;
      const middle = left + ((borders[k] + borders[k + 1]) / 2) * wide;
      pen.text(`${commas(sizes[k])} ${at}`, middle, floor + size * 0.8, { size });
    });
    if (typeof selected !== "number") return;
    const middle = left + ((from[selected] + to[selected]) / 2) * wide;
    pen.boxes(GLOW, [[middle - 3, top, 6, floor - top]]);
    paintTag(pen, names[selected], { x: middle, y: 0 }, "above", box);
  }

  return {
    layers: [{ paint: paintFrame }, { key: (view) => view, paint: paintProfile }],
    locate: (x) => (x >= left ? (axis?.at((x - left) / wide) ?? null) : null),
  };
}
