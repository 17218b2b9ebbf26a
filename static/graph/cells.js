/** The entries of a table: each on its own while there are few, and else binned. */

import { clamp } from "../common/dom.js";
import { num } from "../common/format.js";
import { circle, textWidth } from "../common/pen.js";
import { cellOf } from "../common/raster.js";

/**
 * @typedef {import("./tables.js").Table} Table
 * @typedef {{ start: number, length: number, at(place: number): number }} Ruler Turns a place
 *   from 0 to 1 into pixels. When zoomed in, it may lie off the ruler.
 */

/** Beyond so many entries a bin is 3 pixels wide instead of 2, which halves a frame's work. */
const MAX_FINE_ENTRIES = 50_000;
/** Each bin's weight, and then how much of it is cut. All frames share it. */
let sums = new Float32Array(0);

/**
 * @param {number} start @param {number} length @param {number} zoom
 * @param {number} shift The camera's, along this ruler. @param {number} room The box's.
 * @returns {Ruler}
 */
export function rulerOf(start, length, zoom, shift, room) {
  const origin = clamp(
    room / 2 + shift + (start - room / 2) * zoom,
    start - length * (zoom - 1),
    start,
  );
  return { start, length, at: (place) => origin + place * zoom * length };
}

/** @param {number} chance Small chances still show. */
export const strengthOf = (chance) => Math.sqrt(chance);

/**
 * @param {Pen} pen @param {Table} table @param {Ruler} across @param {Ruler} down
 * @param {number} font
 */
export function paintCells(pen, { rows, columns, entries }, across, down, font) {
  entries.row.forEach((row, k) => {
    const [column, weight, chance] = [entries.column[k], entries.weight[k], entries.chance[k]];
    const [x, y] = [across.at(columns.from[column]), down.at(rows.from[row])];
    const [width, height] = [across.at(columns.to[column]) - x, down.at(rows.to[row]) - y];
    const middle = { x: x + width / 2, y: y + height / 2 };
    if (!holds(across, middle.x) || !holds(down, middle.y)) return;
    const gap = Math.min(width, height) / 14;
    /** @param {Outline} path */
    const outline = (path) =>
      k >= entries.firstHead
        ? circle(path, middle.x, middle.y, Math.min(width, height) / 2 - gap)
        : path.rect(x + gap, y + gap, width - 2 * gap, height - 2 * gap);
    const strength = strengthOf(chance);
    if (chance) pen.shape({ fill: "cut", alpha: 0.1 + 0.9 * strength }, outline);
    else pen.shape({ fill: "edge", alpha: 0.5 }, outline);
    /** @type {TextStyle} */
    const style = { size: Math.min(font, height * 0.7), fill: strength > 0.75 ? "paper" : "ink" };
    const text = num(weight, 3);
    if (style.size >= 10 && textWidth(text, style) < width - 2 * gap)
      pen.text(text, middle.x, middle.y, { ...style, bold: chance > 0 });
  });
}

/** @param {Ruler} ruler @param {number} pixel */
export const holds = ({ start, length }, pixel) => pixel >= start && pixel <= start + length;

/** @param {import("./ranking.js").Axis} axis @param {Ruler} ruler @param {number} bin */
function binsOf({ from, to, even }, ruler, bin) {
  const objective = even && ruler.at(1) - ruler.at(0) < ruler.length + 1;
  const count = Math.min(
    Math.max(Math.round(ruler.length / bin), 1),
    objective ? from.length || 1 : Infinity,
  );
  const [first, last] = [new Int32Array(from.length), new Int32Array(from.length)];
  const scale = ((ruler.at(1) - ruler.at(0)) * count) / ruler.length;
  const shift = 1e-6 + ((ruler.at(0) - ruler.start) * count) / ruler.length;
  for (let item = 0; item < from.length; item++) {
    const low = Math.floor(shift + from[item] * scale);
    first[item] = Math.max(low, 0);
    last[item] = Math.min(Math.max(Math.floor(shift + to[item] * scale), low + 1), count);
  }
  return { count, first, last };
}

/** @param {Pen} pen @param {Table} table @param {Ruler} across @param {Ruler} down */
export function paintBins(pen, table, across, down) {
  const size = table.entries.row.length > MAX_FINE_ENTRIES ? 3 : 2;
  const { count: columns, first: left, last: right } = binsOf(table.columns, across, size);
  const { count: rows, first: top, last: bottom } = binsOf(table.rows, down, size);
  const cells = new Uint8Array(columns * rows);
  if (sums.length < 2 * cells.length) sums = new Float32Array(2 * cells.length);
  const bins = sums.fill(0, 0, 2 * cells.length);
  const { row, column, weight, chance } = table.entries;
  // Single precision is quicker, and holds any weight as a share of the total.
  const unit = 1 / table.blocks.reduce((sum, block) => sum + block.weight, 0);
  let total = 0;
  for (let k = 0; k < row.length; k++) {
    const share = weight[k] * unit;
    const cut = share * chance[k];
    const from = left[column[k]];
    const to = right[column[k]];
    for (let y = top[row[k]], end = bottom[row[k]]; y < end; y++) {
      for (let x = from; x < to; x++) {
        const bin = 2 * (y * columns + x);
        bins[bin] += share;
        bins[bin + 1] += cut;
        total += share;
      }
    }
  }
  let filled = 0;
  for (let cell = 0; cell < cells.length; cell++) filled += bins[2 * cell] > 0 ? 1 : 0;
  const perUsual = filled / total;
  for (let cell = 0; cell < cells.length; cell++) {
    const sum = bins[2 * cell];
    if (sum === 0) continue;
    const cut = bins[2 * cell + 1];
    const opacity = Math.min(0.25 + 0.55 * Math.sqrt(sum * perUsual), 1);
    cells[cell] = cellOf(opacity, cut === 0 ? 0 : cut === sum ? 1 : strengthOf(cut / sum));
  }
  /** @type {Rect} */
  const area = [across.start, down.start, across.length, down.length];
  pen.raster({ columns, rows, cells, colours: ["edge", "cut"] }, area);
}
