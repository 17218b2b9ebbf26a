/** What the matrix view shows: a graph's adjacency matrix, or a hypergraph's incidence matrix. */

import { Axis, oddsOf, rankingOf } from "./ranking.js";

/**
 * @typedef {import("./cut.js").CutFunction} CutFunction
 * @typedef {{ weight: number, cut: number, band: number }} Block Its weight, how much of that is
 *   cut on average, and the band of columns that it lies in.
 * @typedef {object} Entries
 * @property {Uint32Array} row
 * @property {Uint32Array} column
 * @property {Float64Array} weight
 * @property {Float64Array} chance Of being cut. The next table writes over it.
 * @property {number} firstHead From here on, the entries are the heads of hyperedges.
 * @typedef {object} Table
 * @property {Axis} rows
 * @property {Axis} columns
 * @property {Block[]} blocks From in to in, from in to out, from out to in, and from out to out.
 * @property {Entries} entries
 */

/** @param {CutFunction} objective @returns {(view: View) => Table} */
export function adjacency({ arcs: { from, to, weight, edge }, undirected }) {
  const chance = new Float64Array(from.length);
  const entries = { row: from, column: to, weight, chance, firstHead: from.length };
  // An undirected edge within one side is in its block twice.
  const once = weight.map((amount, k) => (undirected[edge[k]] ? amount / 2 : amount));
  return (view) => {
    const [odds, axis] = [oddsOf(view), rankingOf(view)];
    const sums = new Float64Array(6);
    for (let k = 0; k < from.length; k++) {
      const tail = odds[from[k]];
      const head = odds[to[k]];
      chance[k] = tail * (1 - head);
      if (tail === 0) {
        if (head === 0) sums[3] += once[k];
        else sums[2] += weight[k];
      } else if (head === 0) {
        sums[1] += weight[k];
        sums[5] += weight[k] * tail;
      } else {
        sums[0] += once[k];
        sums[4] += weight[k] * chance[k];
      }
    }
    const blocks = [0, 1, 2, 3].map((k) => ({
      weight: sums[k],
      cut: sums[k + 4] ?? 0,
      band: k % 2,
    }));
    return { rows: axis, columns: axis, blocks, entries };
  };
}

/** @param {CutFunction} objective @returns {Entries} A tail or a head in each; an undirected edge has only tails. */
function endsOf({ tails, heads, weights, undirected }) {
  const [row, column] = [0, 1].map(() => /** @type {number[]} */ ([]));
  for (const ends of [tails, heads]) {
    for (let edge = 0; edge < weights.length; edge++) {
      for (const vertex of ends === heads && undirected[edge] ? [] : ends.of(edge)) {
        row.push(vertex);
        column.push(edge);
      }
    }
  }
  return {
    row: new Uint32Array(row),
    column: new Uint32Array(column),
    weight: new Float64Array(column.map((edge) => weights[edge])),
    chance: new Float64Array(row.length),
    firstHead: tails.vertex.length,
  };
}

/** @param {CutFunction} objective @returns {(view: View) => Table} With a column for each edge. */
export function incidence(objective) {
  const { tails, heads, weights } = objective;
  const entries = endsOf(objective);
  return (view) => {
    const [odds, rows] = [oddsOf(view), rankingOf(view)];
    const side = odds.map(Math.ceil);
    const blocks = [0, 2, 1, 3].map((band) => ({ weight: 0, cut: 0, band }));
    const sizes = [0, 0, 0, 0];
    const chances = weights.map((_, edge) => objective.chance(edge, odds));
    /** @param {number} edge @param {boolean} inside */
    const within = (edge, inside) => tails.all(edge, side, inside) && heads.all(edge, side, inside);
    const keys = weights.map((weight, edge) => {
      const across = view.fractional ? objective.chance(edge, side) : chances[edge];
      const block = blocks[across ? 1 : within(edge, true) ? 0 : within(edge, false) ? 3 : 2];
      block.weight += weight;
      block.cut += weight * chances[edge];
      sizes[block.band]++;
      return Math.floor((block.band + rows.from[tails.vertex[tails.start[edge]]]) * 2 ** 20);
    });
    const { column, chance } = entries;
    for (let k = 0; k < column.length; k++) chance[k] = chances[column[k]];
    return { rows, columns: new Axis(keys, sizes), blocks, entries };
  };
}
