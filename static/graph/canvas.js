/** A view of a graph on the page, with zoom, pan, hover, and clicks and drags on its vertices. */

import { clamp, el, iconButton } from "../common/dom.js";
import { isolated, num, signed } from "../common/format.js";
import { Surface } from "../common/surface.js";
import { say, strong } from "../common/typeset.js";
import { graphFigure } from "./figure.js";
import { groupRule } from "./groups.js";

const ICONS = {
  in: "M11 5h2v6h6v2h-6v6h-2v-6H5v-2h6z",
  out: "M5 11h14v2H5z",
  fit: "M4 4h6v2H6v4H4zm10 0h6v6h-2V6h-4zM4 14h2v4h4v2H4zm14 0h2v6h-6v-2h4z",
};
export const MIN_ZOOMABLE = 20;
const MAX_ZOOM = 500;

/**
 * @param {GraphData} graph @param {number} vertex @param {View} view
 * @param {string[]} names Those of the whole instance, of which the graph may be a part.
 */
export function describeVertex(graph, vertex, view, names = graph.names) {
  const groups = graph.partial
    ? []
    : graph.groups.filter(({ members }) => members.includes(vertex));
  const slope = view.gradient ? say`, $∂F/∂x$ = ${signed(view.gradient[vertex], 4)}` : "";
  const rules = groups.map((group) => `; ${groupRule(graph, group)}`).join("");
  return say`${strong(isolated(names[vertex]))}: $x$ = ${num(view.x[vertex], 4)}${slope}${rules}`;
}

/** @param {(factor: number) => void} zoom @param {() => void} fit */
export const zoomButtons = (zoom, fit) =>
  el(
    "div",
    { class: "sa-zoom" },
    iconButton(ICONS.in, "Zoom in", () => zoom(1.6)),
    iconButton(ICONS.out, "Zoom out", () => zoom(1 / 1.6)),
    iconButton(ICONS.fit, "Show the whole graph", fit),
  );

/**
 * @typedef {object} Subject
 * @property {string} label
 * @property {number} size How many vertices there are.
 * @property {(box: Box, camera: import("./arrange.js").Camera) => Figure} build
 * @property {(vertex: number, view: View) => Content} describe
 * @property {(vertex: number | null, edge: { edge: number, x: number, y: number } | null) => void} pick
 *   With null for a click beside every vertex, which may be on an edge.
 * @property {() => boolean} [draggable]
 * @property {(vertex: number, x: number, y: number) => void} [drag] By shares of the picture.
 */

export class ZoomCanvas {
  camera = { zoom: 1, x: 0, y: 0 };
  #redrawing = 0;

  /** @param {Subject} subject */
  constructor(subject) {
    const { label, size, build, describe } = subject;
    this.surface = new Surface(label, (box) => build(box, this.camera), describe);
    this.element = el("div", { class: "sa-graph-canvas" }, this.surface.element);
    if (!size) this.element.append(el("p", { class: "sa-empty" }, "No vertices"));
    if (size >= MIN_ZOOMABLE) {
      const zoom = (/** @type {number} */ factor) => {
        const { x, y } = this.surface.focus;
        this.#zoom(factor, x, y);
      };
      this.element.append(zoomButtons(zoom, () => this.fit()));
    }
    this.#listen(subject);
  }

  fit() {
    this.#zoom(0);
  }

  /** @param {Subject} subject */
  #listen({ pick, draggable, drag }) {
    const { element } = this.surface;
    /** @type {{ x: number, y: number, vertex: number | null } | null} */
    let held = null;
    let dragged = false;
    element.addEventListener("pointerdown", (event) => {
      const vertex = draggable?.() ? this.surface.locate(event) : null;
      held = event.button ? null : { x: event.clientX, y: event.clientY, vertex };
      dragged = false;
    });
    // A finger on a vertex drags it, and anywhere else scrolls the page.
    element.addEventListener(
      "touchmove",
      (event) => held && held.vertex !== null && event.preventDefault(),
      { passive: false },
    );
    element.addEventListener("pointermove", (event) => {
      if (!event.buttons) held = null;
      if (!held) return;
      const { left, right, top, bottom, width, height } = element.getBoundingClientRect();
      const [x, y] = [
        clamp(event.clientX, left + 9, right - 9),
        clamp(event.clientY, top + 9, bottom - 9),
      ];
      if (!dragged && Math.hypot(event.clientX - held.x, event.clientY - held.y) < 5) return;
      dragged = true;
      element.setPointerCapture(event.pointerId);
      const { camera } = this;
      if (held.vertex === null)
        this.#moveCamera(camera.zoom, camera.x + x - held.x, camera.y + y - held.y);
      else {
        drag?.(
          held.vertex,
          (x - held.x) / width / camera.zoom,
          (y - held.y) / height / camera.zoom,
        );
        this.#redraw();
      }
      held = { ...held, x, y };
    });
    element.addEventListener("click", (event) => {
      const vertex = this.surface.locate(event);
      if (!dragged) pick(vertex, vertex === null ? this.surface.edgeAt(event) : null);
    });
    element.addEventListener("wheel", (event) => {
      if (!event.ctrlKey) return;
      event.preventDefault();
      const { x, y } = this.surface.pointOf(event);
      const factor = Math.exp(-clamp(event.deltaY, -50, 50) / 150);
      this.#zoom(factor, x - element.clientWidth / 2, y - element.clientHeight / 2);
    });
  }

  /** @param {number} factor The point (x, y), measured from the middle, stays in place. */
  #zoom(factor, x = 0, y = 0) {
    const old = this.camera;
    const zoom = clamp(old.zoom * factor, 1, MAX_ZOOM);
    const grown = zoom / old.zoom;
    this.#moveCamera(zoom, x + (old.x - x) * grown, y + (old.y - y) * grown);
  }

  /** @param {number} zoom @param {number} x @param {number} y The picture stays within reach. */
  #moveCamera(zoom, x, y) {
    const { clientWidth, clientHeight } = this.surface.element;
    const [across, down] = [clientWidth, clientHeight].map((room) => (room * (zoom - 1)) / 2);
    this.camera = { zoom, x: clamp(x, -across, across), y: clamp(y, -down, down) };
    this.element.classList.toggle("sa-zoomed", zoom > 1);
    this.#redraw();
  }

  #redraw() {
    cancelAnimationFrame(this.#redrawing);
    this.#redrawing = requestAnimationFrame(() => this.surface.rebuild());
  }
}

export class GraphCanvas extends ZoomCanvas {
  /** @param {GraphData} graph @param {string} label @param {(vertex: number) => void} pick */
  constructor(graph, label, pick) {
    super({
      label,
      size: graph.names.length,
      build: (box, camera) => graphFigure(graph, box, camera),
      describe: (vertex, view) => describeVertex(graph, vertex, view),
      pick: (vertex) => vertex !== null && pick(vertex),
    });
  }
}
