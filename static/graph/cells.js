/** The entries of a table: each on its own while there are few, and else binned. */

import { clamp } from "../common/dom.js";
import { num } from "../common/format.js";
import { circle, textWidth } from "../common/pen.js";

/**
 * @typedef {import("./tables.js").Table} Table
 * @typedef {{ start: number, length: number, at(place: number): number }} Ruler Turns a place
 *   from 0 to 1 into pixels. When zoomed in, it may lie off the ruler.
 */

const BIN = 2;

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
export function paintCells(pen, { rows, columns, each }, across, down, font) {
  each((row, column, weight, chance, head) => {
    const [x, y] = [across.at(columns.from[column]), down.at(rows.from[row])];
    const [width, height] = [across.at(columns.to[column]) - x, down.at(rows.to[row]) - y];
    const middle = { x: x + width / 2, y: y + height / 2 };
    if (!holds(across, middle.x) || !holds(down, middle.y)) return;
    const gap = Math.min(width, height) / 14;
    /** @param {Outline} path */
    const outline = (path) =>
      head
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

/** @param {import("./ranking.js").Axis} axis @param {Ruler} ruler The bins that each item covers. */
function binsOf({ from, to }, ruler) {
  const count = Math.max(Math.round(ruler.length / BIN), 1);
  const [first, last] = [new Int32Array(from.length), new Int32Array(from.length)];
  const scale = ((ruler.at(1) - ruler.at(0)) * count) / ruler.length;
  const shift = ((ruler.at(0) - ruler.start) * count) / ruler.length;
  for (let item = 0; item < from.length; item++) {
    const low = Math.floor(shift + from[item] * scale);
    first[item] = Math.max(low, 0);
    last[item] = Math.min(Math.max(Math.floor(shift + to[item] * scale), low + 1), count);
  }
  return { count, first, last };
}

/** @param {Pen} pen @param {Table} table @param {Ruler} across @param {Ruler} down */
export function paintBins(pen, table, across, down) {
  const { count: columns, first: left, last: right } = binsOf(table.columns, across);
  const { count: rows, first: top, last: bottom } = binsOf(table.rows, down);
  const [weights, cuts] = [new Float64Array(columns * rows), new Float64Array(columns * rows)];
  table.each((row, column, weight, chance) => {
    for (let y = top[row]; y < bottom[row]; y++) {
      for (let cell = y * columns + left[column]; cell < y * columns + right[column]; cell++) {
        weights[cell] += weight;
        cuts[cell] += weight * chance;
      }
    }
  });
  let [sum, filled] = [0, 0];
  for (let cell = 0; cell < weights.length; cell++) {
    sum += weights[cell];
    if (weights[cell]) filled++;
  }
  for (let cell = 0; cell < weights.length; cell++) {
    if (!weights[cell]) continue;
    cuts[cell] = strengthOf(cuts[cell] / weights[cell]);
    weights[cell] = clamp(0.25 + 0.55 * Math.sqrt((weights[cell] * filled) / sum), 0, 1);
  }
  pen.raster({ columns, rows, opacity: weights, blend: cuts, colours: ["edge", "cut"] }, [
    across.start,
    down.start,
    across.length,
    down.length,
  ]);
}
