/** The matrix view: rows and columns sorted by side, so that the cut is one block. */

import { clamp } from "../common/dom.js";
import { commas, num, shortened } from "../common/format.js";
import { MOVED } from "../common/marks.js";
import { polyline, textWidth } from "../common/pen.js";
import { MIN_ZOOMABLE } from "./canvas.js";
import { holds, paintBins, paintCells, rulerOf } from "./cells.js";
import { GLOW, paintTag } from "./highlight.js";
import { MAX_TO_SCALE, perView } from "./ranking.js";
import { adjacency, incidence } from "./tables.js";

/**
 * @typedef {import("./cells.js").Ruler} Ruler
 * @typedef {import("./tables.js").Table} Table
 */

const MAX_SINGLE_ENDS = 500;

/** @param {View} view */
export const sideNames = (view) => (view.fractional ? ["x > 0", "x = 0"] : ["in", "out"]);

/** @param {Table} table @param {View} view @param {boolean} hyper */
function blockLabels({ blocks }, view, hyper) {
  const kinds = hyper
    ? ["all in", "across", "other", "all out"]
    : ["in → in", "in → out", "out → in", "out → out"];
  return blocks.map(({ weight, cut }, k) => {
    if (!view.fractional) return `${k === 1 ? "the cut" : kinds[k]}: ${num(weight)}`;
    return `${kinds[k]}: ${cut ? `${num(cut, 4)} cut of ` : ""}${num(weight)}`;
  });
}

/**
 * @param {import("./cut.js").CutFunction} objective @param {Box} box
 * @param {import("./arrange.js").Camera} camera
 * @returns {Figure}
 */
export function matrixFigure(objective, { width, height, font }, camera) {
  const { names } = objective;
  const hyper = objective.large.length > 0;
  const single = names.length <= MAX_TO_SCALE && objective.tails.vertex.length <= MAX_SINGLE_ENDS;
  const tableOf = perView((hyper ? incidence : adjacency)(objective));
  const small = { size: font * 0.86 };
  const legible = (height * camera.zoom) / names.length > font * 0.7;
  const sample = names.slice(0, 200).map((name) => textWidth(shortened(name, 12), small));
  const nameRoom = legible || camera.zoom > 1 ? Math.max(0, ...sample) + 8 : 0;
  const top = font * (legible && !hyper ? 2.7 : 1.6);
  const tall = height - top - font * 1.6;
  const margin = font * 3.6 + nameRoom;
  const end = width - (names.length >= MIN_ZOOMABLE && width > font * 30 ? font * 2.2 : 2);
  const wide = Math.min(end - margin, tall * (single && !hyper ? 1.25 : 1.6));
  const left = clamp((width - wide) / 2, margin, end - wide);
  const across = rulerOf(left, wide, camera.zoom, camera.x, width);
  const down = rulerOf(top, tall, camera.zoom, camera.y, height);
  /** @param {Ruler} ruler @param {number} place */
  const cropped = (ruler, place) => clamp(ruler.at(place), ruler.start, ruler.start + ruler.length);
  /** @param {number} x0 @param {number} x1 @param {number} y0 @param {number} y1 @returns {Rect} */
  function area(x0, x1, y0, y1) {
    const [x, y] = [cropped(across, x0), cropped(down, y0)];
    return [x, y, cropped(across, x1) - x, cropped(down, y1) - y];
  }

  /** @param {Pen} pen @param {Table} table @param {View} view */
  function paintBlocks(pen, { rows, columns, blocks }, view) {
    const { band } = blocks[1];
    const [from, to] = columns.borders.slice(band);
    const cut = area(from, to, 0, hyper ? 1 : rows.borders[1]);
    pen.shape({ stroke: "soft" }, (path) => {
      path.rect(...area(0, 1, 0, 1));
      const y = cropped(down, rows.borders[1]);
      polyline(path, cropped(across, 0), y, cropped(across, 1), y);
      for (const x of columns.borders.map((border) => cropped(across, border)))
        polyline(path, x, top, x, top + tall);
    });
    if (cut[2] && cut[3]) {
      pen.shape({ stroke: "cut", width: view.fractional ? 1.5 : 2.5 }, (path) => path.rect(...cut));
    }
    sideNames(view).forEach((side, k) => {
      const [, y, , room] = area(0, 1, rows.borders[k], rows.borders[k + 1]);
      if (!room) return;
      const [x, middle] = [left - nameRoom - font * 0.6, y + room / 2];
      const counted = names.length > MAX_TO_SCALE;
      pen.boxes({ fill: k ? "line" : "set" }, [[x + 3, y + 1, 4, room - 2]]);
      pen.text(side, x, middle - (counted ? font / 2 : 0), {
        size: font,
        bold: true,
        align: "right",
      });
      const count = commas(rows.sizes[k]);
      const widened = rows.borders[k + 1] - rows.borders[k] > (1.05 * rows.sizes[k]) / names.length;
      (counted ? [count, widened ? "widened" : ""] : []).forEach((text, line) => {
        const size = font * (line ? 0.72 : 0.86);
        pen.text(text, x, middle + font * (line + 0.5), { size, fill: "soft", align: "right" });
      });
    });
  }

  /** @param {Pen} pen @param {Table} table @param {View} view Two above, and two below. */
  function paintWeights(pen, table, view) {
    const { blocks, columns } = table;
    const labels = blockLabels(table, view, hyper);
    for (const first of [0, 2]) {
      /** @type {TextStyle[]} */
      const styles = [first, first + 1].map((k) => {
        const cut = k === 1 || blocks[k].cut > 0;
        const size = Math.min(k === 1 ? font * 1.1 : font * 0.9, width / 28);
        return { size, bold: k === 1, fill: cut ? "cut" : "soft" };
      });
      const [a, b] = styles.map((style, k) => textWidth(labels[first + k], style) / 2 + 8);
      const [wantA, wantB] = [first, first + 1].map((k) => {
        const [x, , room] = area(
          columns.borders[blocks[k].band],
          columns.borders[blocks[k].band + 1],
          0,
          1,
        );
        return x + room / 2;
      });
      const second = Math.min(Math.max(wantB, left + a + b, 2 * a + b), end - b);
      const y = first ? height - font * 0.7 : font * 0.75;
      [Math.min(Math.max(wantA, a), second - a - b), second].forEach((x, k) => {
        if (first + k === 1 || blocks[first + k].weight)
          pen.text(labels[first + k], x, y, styles[k]);
      });
    }
  }

  /** @param {Pen} pen @param {Table} table @param {View} view */
  function paintNames(pen, { rows }, view) {
    for (let vertex = 0; vertex < names.length; vertex++) {
      const moved = view.marks[vertex] & MOVED;
      const share = (rows.to[vertex] - rows.from[vertex]) * camera.zoom;
      const named = nameRoom && share * tall >= 9;
      if (!moved && !named) continue;
      const middle = (rows.from[vertex] + rows.to[vertex]) / 2;
      const [x, y] = [across.at(middle), down.at(middle)];
      /** @type {TextStyle} */
      const style = { size: Math.min(small.size, share * tall), fill: moved ? "move" : "ink" };
      const name = shortened(names[vertex], 12);
      if (holds(down, y)) {
        const thick = Math.max(share * tall * 0.8, 2);
        if (moved) pen.boxes({ fill: "move" }, [[left - 4, y - thick / 2, 4, thick]]);
        if (named) pen.text(name, left - 6, y, { ...style, align: "right", bold: moved > 0 });
      }
      if (legible && !hyper && holds(across, x) && nameRoom - 8 < share * wide)
        pen.text(name, x, top - font * 0.6, style);
    }
  }

  /** @type {Table | null} */
  let shown = null;
  /** @param {Pen} pen @param {View} view */
  function paint(pen, view) {
    const table = tableOf(view);
    const { rows } = table;
    shown = table;
    if (single) paintCells(pen, table, across, down, font);
    else paintBins(pen, table, across, down);
    paintBlocks(pen, table, view);
    paintWeights(pen, table, view);
    paintNames(pen, table, view);
    if (typeof view.selected !== "number") return;
    const pad = Math.max(
      0,
      2.5 / tall / camera.zoom - (rows.to[view.selected] - rows.from[view.selected]) / 2,
    );
    const [from, to] = [rows.from[view.selected] - pad, rows.to[view.selected] + pad];
    pen.boxes(GLOW, [area(0, 1, from, to), ...(hyper ? [] : [area(from, to, 0, 1)])]);
    const at = { x: left - 2, y: cropped(down, (from + to) / 2) };
    paintTag(pen, names[view.selected], at, "left", { width, height, font });
  }

  return {
    layers: [{ key: (view) => view, paint }],
    summary: (view) => blockLabels(tableOf(view), view, hyper).join("; "),
    // The heaviest part of the cut is at the top right.
    focus(view) {
      const { from, to } = tableOf(view).rows;
      const { selected: row = null } = view;
      return { x: across.at(1), y: down.at(row === null ? 0 : (from[row] + to[row]) / 2) };
    },
    locate(x, y) {
      /** @param {Ruler} ruler @param {number} pixel */
      const item = (ruler, pixel) =>
        shown?.rows.at((pixel - ruler.at(0)) / (ruler.at(1) - ruler.at(0))) ?? null;
      if (holds(down, y)) return x > left - margin && x < left + wide ? item(down, y) : null;
      return !hyper && y < top && holds(across, x) ? item(across, x) : null;
    },
  };
}
