/** A few noisy copies of the set A, as small pictures. They settle on A as p rises. */

import { num } from "../common/format.js";
import { range } from "../common/lists.js";
import { CHOSEN, IN_A } from "../common/marks.js";
import { circle, polyline } from "../common/pen.js";
import { randomNumbers, shuffled } from "../common/random.js";
import { project } from "../graph/arrange.js";
import { cutValue, isCut } from "../graph/cut.js";
import { paintChances } from "../graph/discs.js";
import { centroid } from "../graph/plane.js";
import { edgeWidth, STYLES } from "../graph/styles.js";

const COPIES = 5;
const MAX_SIZE = { vertices: 16, edges: 40 };

/** @type {Style} */
export const NOISE = { stroke: "move", width: 2 };

/** @param {Film} film */
export const showsNoise = ({ kind, graph }) =>
  kind === "unconstrained" &&
  graph.weights.length > 0 &&
  graph.weights.length <= MAX_SIZE.edges &&
  graph.vertexCount <= MAX_SIZE.vertices &&
  !matchMedia("(prefers-reduced-motion: reduce)").matches;

/**
 * For each copy and vertex, the p below which the noise has that vertex on the other side. Each is
 * uniform, so each copy is a fair draw at every p; and as they stay fixed, nothing flickers.
 * @param {number} count
 */
function noiseLevels(count) {
  const random = randomNumbers(3);
  const orders = range(count).map(() => shuffled(COPIES, random));
  return range(COPIES).map((copy) => orders.map((order) => (order[copy] + random()) / COPIES));
}

/** @param {Film} film @param {Box} box @returns {Figure} */
export function noiseFigure({ graph, frames }, { width, height, font }) {
  const levels = noiseLevels(graph.names.length);
  const [slot, tall] = [width / COPIES, height - font * 1.2];
  const radius = Math.min(slot, tall * 1.3) / (10 + graph.names.length);
  const inner = { width: slot - font, height: tall, font: radius / 2 };
  const places = project(graph, inner, { zoom: 1, x: 0, y: 0 }, Infinity);
  const heaviest = Math.max(...graph.weights);
  /** @param {View} view */
  const copiesOf = ({ frame, marks }) =>
    levels.map((level) => {
      const moved = level.map((below) => frames.temperature[frame] < below);
      const set = moved.map((away, v) => (away === !(marks[v] & IN_A) ? CHOSEN : 0));
      return { moved, set, cut: cutValue(graph, set) };
    });

  /** @param {Pen} pen @param {View} view */
  function paint(pen, view) {
    copiesOf(view).forEach(({ moved, set, cut }, copy) => {
      const points = places.map(({ x, y }) => ({ x: x + copy * slot + font / 2, y }));
      const all = range(graph.weights.length);
      for (const edge of all.sort((a, b) => +isCut(graph, a, set) - +isCut(graph, b, set))) {
        const ends = [...graph.tails[edge], ...graph.heads[edge]].map((v) => points[v]);
        const [middle, style] = [
          centroid(ends),
          isCut(graph, edge, set) ? STYLES.cut : STYLES.edge,
        ];
        pen.shape({ ...style, width: edgeWidth(graph.weights[edge] / heaviest) / 1.8 }, (path) => {
          for (const { x, y } of ends) polyline(path, middle.x, middle.y, x, y);
        });
      }
      paintChances(
        pen,
        points.map((point, v) => ({ ...point, radius, share: set[v] })),
      );
      pen.shape(NOISE, (path) => {
        for (const { x, y } of points.filter((_, v) => moved[v])) circle(path, x, y, radius + 1);
      });
      const style = /** @type {const} */ ({ size: font * 0.9, fill: "cut" });
      pen.text(`cuts ${num(cut, 3)}`, (copy + 0.5) * slot, height - font * 0.55, style);
    });
  }

  return {
    layers: [{ key: (view) => JSON.stringify(copiesOf(view)), paint }],
    summary: (view) =>
      `They cut ${copiesOf(view)
        .map(({ cut }) => num(cut, 3))
        .join(", ")}`,
  };
}
