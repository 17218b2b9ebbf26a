/** A graph on the page, with zoom, pan, hover and clicks on its vertices. */

import { clamp, el, iconButton } from "../common/dom.js";
import { num, signed } from "../common/format.js";
import { Surface } from "../common/surface.js";
import { say, strong } from "../common/typeset.js";
import { graphFigure } from "./figure.js";
import { groupRule } from "./groups.js";

const ICONS = {
  in: "M11 5h2v6h6v2h-6v6h-2v-6H5v-2h6z",
  out: "M5 11h14v2H5z",
  fit: "M4 4h6v2H6v4H4zm10 0h6v6h-2V6h-4zM4 14h2v4h4v2H4zm14 0h2v6h-6v-2h4z",
};
const MIN_ZOOMABLE = 20;

/** @param {GraphData} graph @param {number} vertex @param {View} view */
export function describeVertex(graph, vertex, view) {
  const groups = graph.groups.filter((group) => group.members.includes(vertex));
  const slope = view.gradient ? say`, $∂F/∂x$ = ${signed(view.gradient[vertex], 4)}` : "";
  const rules = groups.map((group) => `; ${groupRule(graph, group)}`).join("");
  return say`${strong(graph.names[vertex])}: $x$ = ${num(view.x[vertex], 4)}${slope}${rules}`;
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

export class GraphCanvas {
  camera = { zoom: 1, x: 0, y: 0 };
  #redrawing = 0;

  /** @param {GraphData} graph @param {string} label @param {(vertex: number) => void} pick */
  constructor(graph, label, pick) {
    this.surface = new Surface(
      label,
      (box) => graphFigure(graph, box, this.camera),
      (vertex, view) => describeVertex(graph, vertex, view),
    );
    this.element = el("div", { class: "sa-graph-canvas" }, this.surface.element);
    if (!graph.names.length) this.element.append(el("p", { class: "sa-empty" }, "No vertices"));
    if (graph.names.length >= MIN_ZOOMABLE) {
      const zoom = (/** @type {number} */ factor) => this.#zoom(factor);
      this.element.append(zoomButtons(zoom, () => zoom(0)));
    }
    this.#listen(pick);
  }

  /** @param {(vertex: number) => void} pick */
  #listen(pick) {
    const { element } = this.surface;
    let dragged = 0;
    element.addEventListener("pointerdown", () => {
      dragged = 0;
    });
    element.addEventListener("pointermove", (event) => {
      if (!event.buttons || this.camera.zoom === 1) return;
      dragged += Math.abs(event.movementX) + Math.abs(event.movementY);
      this.camera.x += event.movementX;
      this.camera.y += event.movementY;
      this.#redraw();
    });
    element.addEventListener("click", (event) => {
      const vertex = this.surface.locate(event);
      if (vertex !== null && dragged < 5) pick(vertex);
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
    const zoom = clamp(old.zoom * factor, 1, 60);
    const grown = zoom / old.zoom;
    const moved = { x: x + (old.x - x) * grown, y: y + (old.y - y) * grown };
    this.camera = { zoom, ...(zoom === 1 ? { x: 0, y: 0 } : moved) };
    this.element.classList.toggle("sa-zoomed", zoom > 1);
    this.#redraw();
  }

  #redraw() {
    cancelAnimationFrame(this.#redrawing);
    this.#redrawing = requestAnimationFrame(() => this.surface.rebuild());
  }
}
