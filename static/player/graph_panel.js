/** The largest panel: one view of the graph, with an optimal set beside it on request. */

import { button, el, put } from "../common/dom.js";
import { counted, num } from "../common/format.js";
import { legend } from "../common/legend.js";
import { range, thinned } from "../common/lists.js";
import { IN_A } from "../common/marks.js";
import { unpack } from "../common/packed.js";
import { say, strong } from "../common/typeset.js";
import { describeVertex, ZoomCanvas } from "../graph/canvas.js";
import { climbFrom, heightsAt, peakCount } from "../graph/heights.js";
import { describeSet, landscapeFigure } from "../graph/landscape.js";
import { lanesOf } from "../graph/lanes.js";
import { matrixFigure } from "../graph/matrix.js";
import { networkFigure } from "../graph/network.js";
import { sidesFigure } from "../graph/sides.js";
import { Glide } from "./glide.js";
import { legendOf, noteOn, viewsOf } from "./views.js";
import { editWeight } from "./whatif.js";

/** @typedef {import("./playback.js").Playback} Playback */

const MAX_GLIDING_EDGES = 150;

export class GraphPanel {
  caption = el("h2", { "data-value": "caption" });
  beside = false;
  #playback;
  #canvas;
  #buttons;
  #glide;
  #legend = el("div", { class: "sa-key" });
  #described = "";
  #twinCaption = el("h2", { "data-value": "beside" });
  /** @type {{ canvas: ZoomCanvas, element: HTMLElement, view: View | null } | null} */ #twin =
    null;
  /** @type {ReturnType<typeof lanesOf> | null} */ #lanes = null;

  /** @param {Playback} playback @param {PlayerOptions & PanelOptions} options */
  constructor(playback, options) {
    this.bare = Boolean(options.bare);
    this.#playback = playback;
    this.views = viewsOf(playback.film);
    this.name =
      this.views.find(({ name }) => name === options.view)?.name ?? playback.scene.firstView;
    this.nudges = options.nudges ?? new Map();
    this.#canvas = this.#newCanvas();
    this.#glide = new Glide((view) => this.#canvas.surface.show(view));
    this.#buttons = this.views.map(({ name, label, hint }, place) =>
      button(label, () => this.choose(name), { title: `${hint} (${place + 1})` }),
    );
    const choice = { class: "sa-segments sa-screen-only", role: "group", "aria-label": "View" };
    this.element = el(
      "section",
      { class: "sa-panel sa-graph", "aria-label": "Graph" },
      this.bare ? "" : el("div", choice, ...this.#buttons),
      el("div", { class: "sa-pair" }, el("div", {}, this.caption, this.#canvas.element)),
      this.#legend,
    );
    this.#relabel();
    this.setBeside(Boolean(options.beside));
  }

  /**
   * @param {Box} box @param {import("../graph/arrange.js").Camera} camera @param {boolean} isTwin
   * @returns {Figure}
   */
  #figure(box, camera, isTwin) {
    const { film, objective, scene } = this.#playback;
    if (this.name === "landscape" && !isTwin) return this.#landscape(box);
    if (this.name === "matrix") return matrixFigure(objective, box, camera);
    if (this.name !== "sides") {
      const network = {
        graph: film.graph,
        shown: objective.shown,
        nudges: this.nudges,
        editable: this.#editable,
      };
      return networkFigure({ ...network, showsX: film.kind === "matroid" }, box, camera);
    }
    if (!this.#lanes) {
      const frames = [...thinned(range(scene.sweep), 12), scene.sweep, film.frames.F.length - 1];
      const points = frames.map((frame) => scene.view(frame).x);
      this.#lanes = lanesOf(objective, film.graph, (vertex) => points.some((x) => x[vertex] > 0));
    }
    return sidesFigure(objective, this.#lanes, box, camera);
  }

  /** @param {Box} box */
  #landscape(box) {
    const { film, scene, moves } = this.#playback;
    const start = Array.from(scene.view(0).marks);
    const held = [start.reduce((set, mark, v) => set | (mark & IN_A ? 1 << v : 0), 0)];
    for (const vertex of moves.vertex) held.push(held[held.length - 1] ^ (1 << vertex));
    const search = climbFrom(heightsAt(film.graph, 1), held[0]);
    return landscapeFigure(
      film.graph,
      ({ frame }) => ({
        p: film.frames.temperature[frame],
        run: held.slice(0, 1 + moves.frame.filter((made) => made <= frame).length),
        search,
      }),
      box,
    );
  }

  /** @param {number} frame @param {Content} [caption] In place of the frame's own. */
  write(frame, caption) {
    put(
      this.caption,
      caption ?? this.#landscapeCaption(frame) ?? this.#playback.scene.caption(frame),
    );
  }

  /** @param {number} frame The caption of the landscape, if that is on show. */
  #landscapeCaption(frame) {
    if (this.name !== "landscape") return null;
    const { graph, frames } = this.#playback.film;
    const peaks = peakCount(heightsAt(graph, frames.temperature[frame]));
    const count = frames.step[frame] ? counted(peaks, "peak") : "all level";
    return say`$p$ = ${this.#playback.scene.temperatureText(frame)}: ${strong(count)}`;
  }

  /** @returns {ZoomCanvas} */
  #newCanvas(isTwin = false) {
    const playback = this.#playback;
    const { film, objective } = playback;
    const showsSets = () => this.name === "landscape" && !isTwin;
    return new ZoomCanvas({
      label: "",
      size: objective.names.length,
      build: (box, camera) => this.#figure(box, camera, isTwin),
      describe: (item, view) =>
        showsSets()
          ? describeSet(film.graph, item, film.frames.temperature[view.frame])
          : this.bare
            ? objective.names[item]
            : describeVertex(film.graph, item, view, objective.names),
      pick: (vertex, spot) => {
        if (spot) editWeight(playback, (isTwin ? this.#twin?.canvas : null) ?? this.#canvas, spot);
        else if (!showsSets()) playback.pick(vertex);
      },
      draggable: () => this.name === "network",
      drag: (vertex, x, y) => {
        const old = this.nudges.get(vertex) ?? { x: 0, y: 0 };
        this.nudges.set(vertex, { x: old.x + x, y: old.y + y });
        if (this.beside) for (const canvas of this.#canvases) canvas.surface.rebuild();
      },
    });
  }

  get #editable() {
    const { options, film } = this.#playback;
    return Boolean(options.askWhatIf) && !film.graph.partial && film.graph.weights.length > 0;
  }

  get #canvases() {
    return this.#twin ? [this.#canvas, this.#twin.canvas] : [this.#canvas];
  }

  #relabel() {
    this.views.forEach(({ name, hint }, place) => {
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
    this.#playback.render();
  }

  /** @param {boolean} beside */
  setBeside(beside) {
    this.beside = beside;
    this.element.classList.toggle("sa-paired", beside);
    if (beside && !this.#twin) {
      const canvas = this.#newCanvas(true);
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

  /** Forgets the optimal set on show, since a better one may be known now. */
  refresh() {
    if (this.#twin) this.#twin.view = null;
  }

  /** The optimal set as a view with its caption, while it is on show. */
  get optimal() {
    if (!this.beside || !this.#twin) return null;
    const { optimum, objective, selected } = this.#playback;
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
    const playback = this.#playback;
    this.#glide.show(
      view,
      this.name === "sides" && playback.objective.weights.length <= MAX_GLIDING_EDGES,
    );
    const { optimal } = this;
    if (optimal) {
      put(this.#twinCaption, optimal.caption);
      this.#twin?.canvas.surface.show(optimal.view);
    }
    const [entries, note] = [legendOf(playback, this.name, view), noteOn(playback, this.name)];
    const described = [this.name, note, ...entries.map(({ label }) => label)].join();
    if (described === this.#described) return;
    this.#described = described;
    const editable = this.name === "network" && this.#editable;
    const hint = editable ? "Click a weight to change it." : "";
    this.#legend.replaceChildren(
      legend(entries),
      el("p", { class: "sa-note" }, note),
      el("p", { class: "sa-note sa-screen-only" }, hint),
    );
  }
}
