/** The largest panel: one of three views of the graph, with an optimal set beside it on request. */

import { button, el, put } from "../common/dom.js";
import { num } from "../common/format.js";
import { legend } from "../common/legend.js";
import { range, thinned } from "../common/lists.js";
import { unpack } from "../common/packed.js";
import { say, strong } from "../common/typeset.js";
import { describeVertex, ZoomCanvas } from "../graph/canvas.js";
import { lanesOf } from "../graph/lanes.js";
import { matrixFigure } from "../graph/matrix.js";
import { networkFigure } from "../graph/network.js";
import { sidesFigure } from "../graph/sides.js";
import { Glide } from "./glide.js";
import { legendOf, noteOn, VIEWS } from "./views.js";

/** @typedef {import("./player.js").Player} Player */

const MAX_GLIDING_EDGES = 150;

export class Stage {
  caption = el("h2", { "data-value": "caption" });
  beside = false;
  #player;
  #canvas;
  #buttons;
  #glide;
  #legend = el("div", { class: "sa-key" });
  #described = "";
  #twinCaption = el("h2", { "data-value": "beside" });
  /** @type {{ canvas: ZoomCanvas, element: HTMLElement, view: View | null } | null} */ #twin =
    null;
  /** @type {ReturnType<typeof lanesOf> | null} */ #lanes = null;

  /** @param {Player} player @param {PlayerOptions} options */
  constructor(player, options) {
    this.#player = player;
    this.name = options.view ?? player.scene.firstView;
    this.nudges = options.nudges ?? new Map();
    this.#canvas = this.#newCanvas();
    this.#glide = new Glide((view) => this.#canvas.surface.show(view));
    this.#buttons = VIEWS.map(({ name, label, hint }, place) =>
      button(label, () => this.choose(name), { title: `${hint} (${place + 1})` }),
    );
    const choice = { class: "sa-segments", role: "group", "aria-label": "View" };
    this.element = el(
      "section",
      { class: "sa-panel sa-graph", "aria-label": "Graph" },
      el("div", choice, ...this.#buttons),
      el("div", { class: "sa-pair" }, el("div", {}, this.caption, this.#canvas.element)),
      this.#legend,
    );
    this.#relabel();
    this.setBeside(Boolean(options.beside));
  }

  /** @param {Box} box @returns {Figure} The present view's. */
  figure(box, camera = this.#canvas.camera) {
    const { film, objective, scene } = this.#player;
    if (this.name === "matrix") return matrixFigure(objective, box, camera);
    if (this.name === "network") {
      const network = { graph: film.graph, shown: objective.shown, nudges: this.nudges };
      return networkFigure({ ...network, showsX: film.kind === "matroid" }, box, camera);
    }
    if (!this.#lanes) {
      const frames = [...thinned(range(scene.sweep), 12), scene.sweep, film.frames.F.length - 1];
      const points = frames.map((frame) => scene.view(frame).x);
      this.#lanes = lanesOf(objective, film.graph, (vertex) => points.some((x) => x[vertex] > 0));
    }
    return sidesFigure(objective, this.#lanes, box, camera);
  }

  /** @returns {ZoomCanvas} */
  #newCanvas() {
    const player = this.#player;
    const { film, objective } = player;
    return new ZoomCanvas({
      label: "",
      size: objective.names.length,
      build: (box, camera) => this.figure(box, camera),
      describe: (vertex, view) => describeVertex(film.graph, vertex, view, objective.names),
      pick: (vertex) => player.pick(vertex),
      draggable: () => this.name === "network",
      drag: (vertex, x, y) => {
        const old = this.nudges.get(vertex) ?? { x: 0, y: 0 };
        this.nudges.set(vertex, { x: old.x + x, y: old.y + y });
        if (this.beside) for (const canvas of this.#canvases) canvas.surface.rebuild();
      },
    });
  }

  get #canvases() {
    return this.#twin ? [this.#canvas, this.#twin.canvas] : [this.#canvas];
  }

  #relabel() {
    VIEWS.forEach(({ name, hint }, place) => {
      this.#buttons[place].setAttribute("aria-pressed", `${name === this.name}`);
      if (name === this.name) for (const { surface } of this.#canvases) surface.label = hint;
    });
    this.element.dataset.view = this.name;
  }

  /** @param {ViewName} name */
  choose(name) {
    if (name === this.name) return;
    this.name = name;
    this.#relabel();
    for (const canvas of this.#canvases) canvas.fit();
    this.#player.render();
    this.#player.announce("view", name);
  }

  /** @param {boolean} beside */
  setBeside(beside) {
    this.beside = beside;
    this.element.classList.toggle("sa-paired", beside);
    if (beside && !this.#twin) {
      const canvas = this.#newCanvas();
      this.#twin = {
        canvas,
        element: el("div", {}, this.#twinCaption, canvas.element),
        view: null,
      };
      this.#canvas.element.parentElement?.after(this.#twin.element);
      this.#relabel();
    }
    if (this.#twin) this.#twin.element.hidden = !beside;
  }

  /** OPT is known better now, and so perhaps is an optimal set. */
  refresh() {
    if (this.#twin) this.#twin.view = null;
  }

  /** The optimal set as a view with its caption, while it is on show. */
  get optimal() {
    if (!this.beside || !this.#twin) return null;
    const { optimum, objective, selected } = this.#player;
    if (!this.#twin.view || this.#twin.view.selected !== selected) {
      const x = unpack(optimum.optimal);
      this.#twin.view = {
        frame: 0,
        x,
        marks: x,
        gradient: objective.gradient(x),
        isSet: true,
        selected,
      };
    }
    const which = optimum.proven ? say`An [[optimal set]]` : "The best known set";
    return { view: this.#twin.view, caption: say`${which} cuts ${strong(num(optimum.lower))}` };
  }

  /** @param {View} view */
  show(view) {
    const player = this.#player;
    this.#glide.show(
      view,
      this.name === "sides" && player.objective.weights.length <= MAX_GLIDING_EDGES,
    );
    const { optimal } = this;
    if (optimal) {
      put(this.#twinCaption, optimal.caption);
      this.#twin?.canvas.surface.show(optimal.view);
    }
    const [entries, note] = [legendOf(player, view), noteOn(player)];
    const described = [this.name, note, ...entries.map(({ label }) => label)].join();
    if (described === this.#described) return;
    this.#described = described;
    this.#legend.replaceChildren(legend(entries), el("p", { class: "sa-note" }, note));
  }
}
