/** The paper's 2×2 box: vertices sorted by the run's set A and by an optimal set C. */

import { num, signed } from "../common/format.js";
import { range } from "../common/lists.js";
import { circle } from "../common/pen.js";
import { paintChances } from "../graph/discs.js";
import { SPOTLIGHT } from "../graph/highlight.js";
import { between, towards } from "../graph/plane.js";
import { byWeight, strokeEdges } from "../graph/strokes.js";

/**
 * @typedef {object} BoxContent
 * @property {GraphData} graph
 * @property {boolean[]} held
 * @property {boolean[]} optimum
 * @property {[label: string, chance: number][]} [chances] For each cell, row by row. Without
 *   them the box shows A itself, and the arcs.
 * @property {{ step: number, gain?: number }[]} [moves] For each vertex, how its chance changes.
 * @property {number[]} [lit]
 */

/** @type {Record<"pays" | "costs" | "made", Style>} */
export const ARROWS = {
  pays: { stroke: "bound", width: 4 },
  costs: { stroke: "move", width: 4, dash: [7, 3] },
  made: { stroke: "soft", width: 4 },
};

/** @param {Pick<BoxContent, "held" | "optimum">} content @param {number} vertex */
export const cellOf = ({ held, optimum }, vertex) =>
  (held[vertex] ? 0 : 2) + (optimum[vertex] ? 0 : 1);

/** @param {import("../graph/plane.js").Point} from @param {import("../graph/plane.js").Point} to */
const arrow = (from, to) => ({ legs: [{ from, via: null, to, arrow: true }], junction: null });

/** @param {Pen} pen @param {Rect} area @param {number} font @param {BoxContent} content */
export function paintBox(pen, [x, y, width, height], font, content) {
  const { graph, held, chances, moves, lit = [] } = content;
  const size = Math.min(font, width / 14);
  const [left, top] = [x + size * 2.3, y + size * 1.4];
  const [wide, tall] = [(x + width - left - 1) / 2, (y + height - top - 1) / 2];
  for (const k of [0, 1]) {
    pen.text(k ? "outside C" : "in C", left + (k + 0.5) * wide, y + size * 0.6, { size });
    pen.text(k ? "in Ā" : "in A", left - size * 0.3, top + (k + 0.5) * tall, {
      size,
      align: "right",
    });
  }
  const cells = range(4).map((cell) => {
    const [cellX, cellY] = [left + (cell % 2) * wide, top + (cell >> 1) * tall];
    pen.shape({ stroke: "edge", width: 1.3 }, (path) => path.rect(cellX, cellY, wide, tall));
    const style = /** @type {const} */ ({ size: size * 0.9, fill: "set", align: "left" });
    if (chances) pen.text(chances[cell][0], cellX + size * 0.3, cellY + size * 0.7, style);
    return { cellX, cellY, members: range(held.length).filter((v) => cellOf(content, v) === cell) };
  });
  const radius = Math.min(
    font * 1.5,
    tall / 4,
    wide / 2.6 / Math.max(...cells.map(({ members }) => members.length), 1.4),
  );
  const discs = held.map((inside, vertex) => {
    const { cellX, cellY, members } = cells[cellOf(content, vertex)];
    const along = (members.indexOf(vertex) + 0.5) / members.length;
    const share = chances?.[cellOf(content, vertex)][1] ?? Number(inside);
    const lift = chances ? 0 : (along - 0.5) * tall * 0.7;
    return {
      x: cellX + along * wide - (moves ? radius * 0.5 : 0),
      y: cellY + tall * 0.55 + lift,
      radius,
      share,
    };
  });
  for (const { members, looks } of chances ? [] : byWeight(graph.weights, radius)) {
    for (const edge of members) {
      const [tail, head] = [discs[graph.tails[edge][0]], discs[graph.heads[edge][0]]];
      strokeEdges(
        pen,
        [arrow(towards(tail, head, radius), towards(head, tail, radius + 2))],
        held[graph.tails[edge][0]] && !held[graph.heads[edge][0]] ? looks.cut : looks.plain,
        looks.arrow,
      );
      const at = between(tail, head, 0.36);
      pen.text(num(graph.weights[edge]), at.x, at.y, { size, halo: true });
    }
  }
  pen.shape(SPOTLIGHT, (path) => {
    for (const vertex of lit) circle(path, discs[vertex].x, discs[vertex].y, radius * 1.7);
  });
  paintChances(pen, discs);
  discs.forEach((disc, vertex) => {
    pen.text(graph.names[vertex], disc.x, disc.y, { size: radius * 1.05, bold: true });
    const { step, gain } = moves?.[vertex] ?? { step: 0 };
    if (!step) return;
    const style = gain === undefined ? ARROWS.made : gain < 0 ? ARROWS.costs : ARROWS.pays;
    const [beside, half] = [
      disc.x + radius + size * 0.7,
      Math.sign(step) * (8 + Math.abs(step) * tall * 0.36),
    ];
    strokeEdges(
      pen,
      [arrow({ x: beside, y: disc.y + half }, { x: beside, y: disc.y - half })],
      style,
      13,
    );
    if (gain !== undefined)
      pen.text(signed(Number(gain.toFixed(2))), beside + size * 0.7, disc.y, {
        size,
        fill: style.stroke,
        bold: true,
        align: "left",
        halo: true,
      });
  });
}
