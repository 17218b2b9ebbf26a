/** What the matrix view shows: a graph's adjacency matrix, or a hypergraph's incidence matrix. */

import { Axis, oddsOf, rankingOf } from "./ranking.js";

/**
 * @typedef {import("./whole.js").Whole} Whole
 * @typedef {(row: number, column: number, weight: number, chance: number, head: boolean) => void} Visit
 * @typedef {{ weight: number, cut: number, band: number }} Block Its weight, how much of that is
 *   cut on average, and the band of columns that it lies in.
 * @typedef {object} Table
 * @property {Axis} rows
 * @property {Axis} columns
 * @property {Block[]} blocks From in to in, from in to out, from out to in, and from out to out.
 * @property {(visit: Visit) => void} each
 */

/** @param {number[]} bands */
const emptyBlocks = (bands) => bands.map((band) => ({ weight: 0, cut: 0, band }));

/** @param {Whole} whole @param {View} view @returns {Table} */
export function adjacency({ arcs, undirected }, view) {
  const [odds, axis, { from, to, weight, edge }] = [oddsOf(view), rankingOf(view), arcs];
  const [weights, cuts] = [new Float64Array(4), new Float64Array(4)];
  for (let k = 0; k < from.length; k++) {
    const block = (odds[from[k]] ? 0 : 2) + (odds[to[k]] ? 0 : 1);
    // An undirected edge within one side is in its block twice.
    weights[block] += block % 3 === 0 && undirected[edge[k]] ? weight[k] / 2 : weight[k];
    cuts[block] += weight[k] * odds[from[k]] * (1 - odds[to[k]]);
  }
  return {
    rows: axis,
    columns: axis,
    blocks: [0, 1, 2, 3].map((k) => ({ weight: weights[k], cut: cuts[k], band: k % 2 })),
    each(visit) {
      for (let k = 0; k < from.length; k++) {
        visit(from[k], to[k], weight[k], odds[from[k]] * (1 - odds[to[k]]), false);
      }
    },
  };
}

/** @param {Whole} whole @param {View} view @returns {Table} A column for each edge. */
export function incidence(whole, view) {
  const { tails, heads, weights, undirected } = whole;
  const [odds, rows] = [oddsOf(view), rankingOf(view)];
  const side = odds.map(Math.ceil);
  const [blocks, sizes] = [emptyBlocks([0, 2, 1, 3]), [0, 0, 0, 0]];
  const chances = weights.map((_, edge) => whole.chance(edge, odds));
  const keys = weights.map((weight, edge) => {
    /** @param {boolean} inside */
    const within = (inside) => tails.all(edge, side, inside) && heads.all(edge, side, inside);
    const block = blocks[whole.chance(edge, side) ? 1 : within(true) ? 0 : within(false) ? 3 : 2];
    block.weight += weight;
    block.cut += weight * chances[edge];
    sizes[block.band]++;
    return Math.floor((block.band + rows.from[tails.vertex[tails.start[edge]]]) * 2 ** 20);
  });
  return {
    rows,
    columns: new Axis(keys, sizes),
    blocks,
    each(visit) {
      for (let e = 0; e < weights.length; e++) {
        for (let k = tails.start[e]; k < tails.start[e + 1]; k++)
          visit(tails.vertex[k], e, weights[e], chances[e], false);
        for (let k = heads.start[e]; k < heads.start[e + 1] && !undirected[e]; k++)
          visit(heads.vertex[k], e, weights[e], chances[e], true);
      }
    },
  };
}
