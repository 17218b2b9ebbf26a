/** The editor's canvas: a camera on the graph, with the selection and the drag painted over it. */

import { clamp, el } from "../common/dom.js";
import { saveMenu } from "../common/menu.js";
import { circle, polyline } from "../common/pen.js";
import { Surface } from "../common/surface.js";
import { arrangeAt } from "../graph/arrange.js";
import { zoomButtons } from "../graph/canvas.js";
import { arrangedFigure } from "../graph/figure.js";
import { distance, towards } from "../graph/plane.js";
import { distanceToLeg, pointOn } from "../graph/routes.js";
import { strokeEdges } from "../graph/strokes.js";
import { STYLES } from "../graph/styles.js";

/**
 * @typedef {import("../graph/plane.js").Point} Point
 * @typedef {{ vertices: number[], edge: number | null }} Selection
 * @typedef {{ vertices: number[], from: Point, to: Point, target: number | null }} Drag
 *   With no vertices it is a box that selects.
 */

const CLOSEST_FIT = 1.8;
const REACH = 9;

export class Board {
  /** @type {Selection} */ selection = { vertices: [], edge: null };
  /** @type {Drag | null} */ drag = null;
  /** @type {import("../graph/arrange.js").Arrangement | null} */ #placed = null;
  /** @type {{ x: number, y: number, zoom: number } | null} Null until it is fitted. */
  #camera = null;
  /** @type {View} */ #view = { frame: 0, x: [], marks: [] };
  #redrawing = 0;
  #graph;

  /** @param {GraphData} graph */
  constructor(graph) {
    this.#graph = graph;
    this.surface = new Surface("The drawing. The text beside it holds the same graph.", (box) =>
      this.#figure(box),
    );
    const zoom = zoomButtons(
      (factor) => this.zoom(factor),
      () => this.fit(),
    );
    this.element = el("div", { class: "sa-graph-canvas" }, this.surface.element, zoom);
    this.element.append(
      saveMenu(
        () => "graph",
        () => this.element,
      ),
    );
  }

  /** @param {GraphData} graph @param {ArrayLike<number>} marks */
  show(graph, marks) {
    const changed = graph !== this.#graph;
    this.#graph = graph;
    this.#view = { frame: 0, x: marks, marks, isSet: true };
    if (changed) this.surface.rebuild(this.#view);
    else this.repaint();
  }

  repaint() {
    this.surface.show(this.#view);
  }

  get #middle() {
    const { clientWidth, clientHeight } = this.surface.element;
    return { x: clientWidth / 2, y: clientHeight / 2 };
  }

  /** @param {Point} onScreen */
  toGraph({ x, y }) {
    const camera = this.#camera ?? { x: 0, y: 0, zoom: 1 };
    return {
      x: camera.x + (x - this.#middle.x) / camera.zoom,
      y: camera.y + (y - this.#middle.y) / camera.zoom,
    };
  }

  fit() {
    this.#camera = null;
    this.surface.rebuild();
  }

  /** @param {number} factor The point `still` stays where it is on the screen. */
  zoom(factor, still = this.#middle) {
    if (!this.#camera) return;
    const before = this.toGraph(still);
    this.#camera.zoom = clamp(this.#camera.zoom * factor, 0.01, 8);
    const after = this.toGraph(still);
    this.#camera.x += before.x - after.x;
    this.#camera.y += before.y - after.y;
    this.#redrawSoon();
  }

  /** @param {Point} from @param {Point} to */
  pan(from, to) {
    if (!this.#camera) return;
    this.#camera.x -= (to.x - from.x) / this.#camera.zoom;
    this.#camera.y -= (to.y - from.y) / this.#camera.zoom;
    this.#redrawSoon();
  }

  #redrawSoon() {
    cancelAnimationFrame(this.#redrawing);
    this.#redrawing = requestAnimationFrame(() => this.surface.rebuild());
  }

  /** @param {Point} a @param {Point} b Opposite corners of a box on the screen. */
  verticesWithin(a, b) {
    return (this.#placed?.points ?? []).flatMap(({ x, y }, vertex) =>
      (x - a.x) * (x - b.x) <= 0 && (y - a.y) * (y - b.y) <= 0 ? [vertex] : [],
    );
  }

  get showsAll() {
    const far = { x: 2 * this.#middle.x, y: 2 * this.#middle.y };
    return this.verticesWithin({ x: 0, y: 0 }, far).length === this.#graph.names.length;
  }

  /** @param {Point} at */
  edgeAt(at) {
    const gaps = (this.#placed?.routes ?? []).map(({ legs }) =>
      Math.min(...legs.map((leg) => distanceToLeg(at, leg))),
    );
    const nearest = gaps.reduce((least, gap) => Math.min(least, gap), REACH);
    return nearest < REACH ? gaps.indexOf(nearest) : null;
  }

  /** Where the one selected vertex or edge is on the screen. */
  get anchor() {
    const { vertices, edge } = this.selection;
    if (!this.#placed) return this.#middle;
    if (edge === null) return this.#placed.points[vertices[0]];
    const { legs, junction } = this.#placed.routes[edge];
    return this.#placed.weights[edge] ?? junction ?? pointOn(legs[0], 0.5);
  }

  /** @param {Box} box @returns {Figure} */
  #figure(box) {
    this.#camera ??= fitted(this.#graph, box);
    const { x, y, zoom } = this.#camera;
    const points = this.#graph.points.map((point) => ({
      x: box.width / 2 + (point[0] - x) * zoom,
      y: box.height / 2 + (point[1] - y) * zoom,
    }));
    const placed = arrangeAt(this.#graph, box, points, false);
    this.#placed = placed;
    const figure = arrangedFigure(this.#graph, placed);
    /** @type {Layer} */
    const overlay = {
      key: () => Symbol("always"),
      paint: (pen) => {
        paintSelection(pen, placed, this.selection);
        if (this.drag) paintDrag(pen, placed, this.drag);
      },
    };
    return { ...figure, layers: [...figure.layers, overlay] };
  }
}

/** @param {GraphData} graph @param {Box} box */
function fitted({ points }, box) {
  if (!points.length) return { x: 0, y: 0, zoom: 1 };
  const [across, down] = [box.width, box.height].map((room, axis) => {
    const halves = points.map((point) => point[axis] / 2);
    const [low, high] = [Math.min(...halves), Math.max(...halves)];
    return { middle: low + high, zoom: Math.max(room / 2 - 3.4 * box.font, 1) / (high - low) };
  });
  return { x: across.middle, y: down.middle, zoom: Math.min(across.zoom, down.zoom, CLOSEST_FIT) };
}

/** @typedef {import("../graph/arrange.js").Arrangement} Arrangement */

/** @param {Pen} pen @param {Point[]} centres @param {number} radius */
function paintRings(pen, centres, radius) {
  pen.shape(STYLES.moved, (path) => {
    for (const { x, y } of centres) circle(path, x, y, radius);
  });
}

/** @param {Pen} pen @param {Arrangement} placed @param {Selection} selection */
function paintSelection(pen, { points, routes, radius }, { vertices, edge }) {
  const centres = vertices.map((vertex) => points[vertex]);
  paintRings(pen, centres, radius + 5);
  if (edge !== null) strokeEdges(pen, [routes[edge]], { ...STYLES.moved, width: 4 }, 14);
}

/** @param {Pen} pen @param {Arrangement} placed @param {Drag} drag */
function paintDrag(pen, { points, radius }, { vertices, from, to, target }) {
  const starts = vertices.map((vertex) => points[vertex]);
  if (!vertices.length) {
    pen.shape(STYLES.moved, (path) => path.rect(from.x, from.y, to.x - from.x, to.y - from.y));
  } else if (target === null) {
    const ends = starts.map(({ x, y }) => ({ x: x + to.x - from.x, y: y + to.y - from.y }));
    paintRings(pen, ends, radius);
    pen.shape({ ...STYLES.moved, width: 1.2 }, (path) => {
      starts.forEach((start, k) => {
        if (distance(start, ends[k]) <= 2 * radius) return;
        const [a, b] = [towards(start, ends[k], radius), towards(ends[k], start, radius)];
        polyline(path, a.x, a.y, b.x, b.y);
      });
    });
  } else {
    const head = points[target];
    const legs = starts.map((tail) => ({
      from: towards(tail, head, radius),
      via: null,
      to: towards(head, tail, radius),
      arrow: true,
    }));
    strokeEdges(pen, [{ legs, junction: null }], { stroke: "move", width: 3 }, 14);
  }
}
