/** The network view of a run: the part that has a layout, as the user has rearranged it. */

import { arrangeAt, project } from "./arrange.js";
import { arrangedFigure } from "./figure.js";
import { distance } from "./plane.js";
import { perView } from "./ranking.js";
import { distanceToLeg } from "./routes.js";
import { MAX_BOLD_EDGES, paintSelected } from "./strokes.js";

/**
 * @typedef {object} Network
 * @property {GraphData} graph
 * @property {number[]} shown Each drawn vertex's number in the instance.
 * @property {Map<number, import("./plane.js").Point>} nudges How far the user has dragged a
 *   vertex, as shares of the box.
 * @property {boolean} showsX
 * @property {boolean} editable Whether a click can pick an edge.
 */

/**
 * @param {Network} network @param {Box} box @param {import("./arrange.js").Camera} camera
 * @returns {Figure}
 */
export function networkFigure({ graph, shown, nudges, showsX, editable }, box, camera) {
  const homes = project(graph, box, camera);
  const points = homes.map(({ x, y }, k) => {
    const nudge = nudges.get(shown[k]) ?? { x: 0, y: 0 };
    return { x: x + nudge.x * box.width * camera.zoom, y: y + nudge.y * box.height * camera.zoom };
  });
  const placed = arrangeAt(graph, box, points, showsX, homes);
  const figure = arrangedFigure(graph, placed);
  const partOf = perView((view) => {
    if (shown.length === view.x.length) return view;
    return { ...view, x: shown.map((v) => view.x[v]), marks: shown.map((v) => view.marks[v]) };
  });

  /** @param {Pen} pen @param {View} view */
  function paintSelection(pen, { selected }) {
    const k = shown.indexOf(selected ?? -1);
    if (k < 0) return;
    const routes = placed.routes.filter(
      (_, edge) => graph.tails[edge].includes(k) || graph.heads[edge].includes(k),
    );
    const named = placed.inside.includes(k) || placed.labels.some((l) => l.vertex === k && l.named);
    paintSelected(pen, points[k], placed.radius, routes, named ? "" : graph.names[k], box);
  }

  /** @type {Figure["edgeAt"]} */
  const edgeAt = (x, y) => {
    const point = { x, y };
    const label = placed.weights.findIndex((spot) => distance(spot, point) < box.font);
    const near = placed.routes.findIndex(({ legs }) =>
      legs.some((leg) => distanceToLeg(point, leg) < 6),
    );
    const edge = label >= 0 ? label : near;
    return edge < 0 ? null : { edge, ...point, ...placed.weights[edge] };
  };

  const [edges, cut, vertices] = figure.layers.map(
    ({ key, paint }) =>
      /** @type {Layer} */ ({
        key: key && ((view) => key(partOf(view))),
        paint: (pen, view) => paint(pen, partOf(view)),
      }),
  );
  /** @type {Layer} */
  const selectedCut = {
    key: (view) => (view.fractional ? view : `${view.selected} ${cut.key?.(view)}`),
    paint(pen, view) {
      if (placed.radius >= 5) paintSelection(pen, view);
      cut.paint(pen, view);
    },
  };
  /** @type {Layer} */
  const top = {
    key: vertices.key,
    paint(pen, view) {
      vertices.paint(pen, view);
      // Among dots, the selection would be lost underneath them.
      if (placed.radius < 5) paintSelection(pen, view);
    },
  };
  return {
    layers: [edges, selectedCut, top],
    edgeAt: editable && placed.routes.length <= MAX_BOLD_EDGES ? edgeAt : undefined,
    focus: ({ selected }) => points[shown.indexOf(selected ?? -1)] ?? null,
    locate: (x, y) => shown[figure.locate?.(x, y) ?? -1] ?? null,
  };
}
