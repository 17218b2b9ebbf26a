/** The player: one cursor into a film, and panels that all show the frame under it. */

import { el, put } from "../common/dom.js";
import { num } from "../common/format.js";
import { legend } from "../common/legend.js";
import { PULLED } from "../common/marks.js";
import { Surface } from "../common/surface.js";
import { say, typeset } from "../common/typeset.js";
import { describeVertex, GraphCanvas } from "../graph/canvas.js";
import { barsFigure } from "./bars.js";
import { chartPanel } from "./chart.js";
import { diceTab } from "./dice.js";
import { matroidScene } from "./matroid.js";
import { Playhead } from "./playhead.js";
import { predictTab } from "./predict.js";
import { resultTab } from "./result.js";
import { saveFile, saveMenu } from "./saving.js";
import { Tabs } from "./tabs.js";
import { handleKey, trackClicks, transport } from "./transport.js";
import { tryoutTab } from "./tryout.js";
import { unconstrainedScene } from "./unconstrained.js";

export class Player {
  element = el("div", { class: "sa sa-player" });
  caption = el("h2", { "data-value": "caption" });
  narration = el("p", { class: "sa-narration", "data-value": "sentence" });
  #expected = el("b", { "data-value": "F" });
  #summary = el("p", { class: "sa-note" });
  #listeners = new AbortController();
  #followed = -1;
  #options;
  #graph;
  #bars;
  #chart;
  #code;
  #transport;

  /** @param {Film} film @param {Verdict} verdict @param {PlayerOptions} options */
  constructor(film, verdict, options = {}) {
    this.film = film;
    this.verdict = verdict;
    this.#options = options;
    this.scene = film.kind === "matroid" ? matroidScene(film) : unconstrainedScene(film);
    this.head = new Playhead(film.frames, this.scene, () => this.render());
    this.view = this.scene.view(0);
    this.steepest = this.#steepest();

    const { graph } = film;
    const lessons = !graph.partial && !options.compact;
    this.tryout = lessons && film.kind === "unconstrained" ? tryoutTab(this) : null;
    this.predict = lessons && film.kind === "unconstrained" ? predictTab(this, film) : null;
    const extras = [lessons ? diceTab(this) : null, this.tryout, this.predict];
    const tabs = [...this.scene.tabs, resultTab(this), ...extras.filter((tab) => tab !== null)];
    this.tabs = new Tabs(tabs, () => this.render());

    this.#graph = new GraphCanvas(graph, "The graph, with the present set and its cut", (vertex) =>
      this.tabs.current.pick?.(vertex),
    );
    this.#bars = new Surface(
      "Bars of x, and of each partial derivative",
      (box) => barsFigure(graph.names, this.steepest, box),
      (vertex, view) => describeVertex(graph, vertex, view),
    );
    this.#chart = chartPanel(this);
    this.#code = this.scene.code.map((line) =>
      el("li", { style: `--depth: ${line.lastIndexOf("\t") + 1}` }, typeset(line.trim())),
    );
    this.#transport = transport(this.head, film, this.scene);
    this.#assemble();
    this.#listen();
    if (this.predict && options.predict) {
      this.predict.toggle.checked = true;
      this.tabs.open("predict");
    }
    if (options.place) this.head.frame = this.head.frameOf(options.place);
    this.judge(verdict);
    if (options.play) requestAnimationFrame(() => this.head.toggle());
  }

  /** The scale of the derivative bars. It is fixed, and a few outliers may run off it. */
  #steepest() {
    const frames = Array.from({ length: 9 }, (_, k) => Math.round((k * this.head.last) / 8));
    const slopes = frames.flatMap((frame) =>
      Array.from(this.scene.view(frame).gradient ?? [], Math.abs),
    );
    const sorted = Float64Array.from(slopes).sort();
    return sorted[Math.floor(sorted.length * 0.98)] || sorted.at(-1) || 1;
  }

  #assemble() {
    const { film, scene } = this;
    /** @param {string} kind @param {string} label @param {Content[]} parts */
    const panel = (kind, label, ...parts) =>
      el("section", { class: `sa-panel sa-${kind}`, "aria-label": label }, ...parts);
    const partial = el("p", { class: "sa-note" }, film.graph.partial);
    const title = el("h2", {}, say`$F(x)$ = ${this.#expected}`);
    const barsHeader = el("div", { class: "sa-heading" }, title, legend(scene.barsLegend));
    const gauges = scene.gauges?.element ?? "";
    this.#transport.element.append(this.predict?.switch ?? "", saveMenu(this));
    this.element.classList.toggle("sa-compact", Boolean(this.#options.compact));
    this.element.append(
      el(
        "div",
        { class: "sa-grid" },
        panel(
          "graph",
          "Graph",
          this.caption,
          partial,
          this.#graph.element,
          legend(scene.graphLegend),
        ),
        el(
          "div",
          { class: "sa-numbers" },
          panel("bars", "The vector x", barsHeader, this.#summary, this.#bars.element, gauges),
          this.#chart.element,
        ),
        el(
          "div",
          { class: "sa-side" },
          panel("code", "Pseudocode", el("ol", {}, ...this.#code)),
          this.tabs.element,
        ),
        this.narration,
        this.#transport.element,
      ),
    );
  }

  #listen() {
    trackClicks(this.element);
    const takeKeys = () => {
      for (const other of document.querySelectorAll(".sa-player")) {
        other.toggleAttribute("data-keys", other === this.element);
      }
    };
    this.element.addEventListener("pointerdown", takeKeys);
    this.element.addEventListener("focusin", takeKeys);
    /** @param {KeyboardEvent} event */
    const onKey = (event) => {
      const owner =
        document.querySelector(".sa-player[data-keys]") ?? document.querySelector(".sa-player");
      if (!this.element.isConnected) this.destroy();
      else if (owner === this.element) handleKey(this.head, event);
    };
    document.addEventListener("keydown", onKey, { signal: this.#listeners.signal });
  }

  destroy() {
    this.head.seek(this.head.frame);
    this.#listeners.abort();
    this.element.remove();
  }

  /** @param {Verdict} verdict What is now known of OPT. The cursor stays where it is. */
  judge(verdict) {
    this.verdict = verdict;
    this.#chart.judge();
    this.render();
  }

  /** @param {string} kind */
  save(kind) {
    saveFile(this, kind);
  }

  /** @param {string} name @param {unknown} [detail] Tells the tour what the user did. */
  announce(name, detail) {
    this.element.dispatchEvent(new CustomEvent(`sa-${name}`, { detail }));
  }

  render() {
    const { scene, head, tabs } = this;
    const { frame } = head;
    if (head.playing && !this.element.isConnected) head.toggle();
    this.#follow(frame);
    const view = scene.view(frame);
    const asking = this.predict?.asking() ?? false;
    if (asking) view.marks = Array.from(view.marks, (mark) => mark & ~PULLED);
    tabs.current.show(view);
    const overlay = tabs.current.overlay?.();
    this.view = overlay ? { ...view, ...overlay.view } : view;

    this.#graph.surface.show(this.view);
    this.#bars.show(view);
    this.#chart.show(view);
    scene.gauges?.show(frame);
    this.#transport.show();
    put(this.caption, overlay?.caption ?? scene.caption(frame));
    put(this.#expected, num(this.film.frames.F[frame]));
    put(this.#summary, scene.summary(frame));
    // A screen reader could not keep up with playback, so only steps are read out.
    this.narration.setAttribute("aria-live", head.playing ? "off" : "polite");
    put(this.narration, scene.sentence(frame, this.verdict));
    const lit = scene.lines[scene.phase(frame)];
    for (const [place, line] of this.#code.entries())
      line.setAttribute("aria-current", `${lit.includes(place)}`);
    this.#publish();
    this.announce("frame", frame);
  }

  /** @param {number} frame Opens the tab of the frame's phase, unless the user is busy in another. */
  #follow(frame) {
    const { scene, tabs } = this;
    const phased = tabs.current.id === "result" || scene.tabs.includes(tabs.current);
    // During playback a tab that the user opened stays, until the run turns to its answer.
    const held = this.head.playing && frame < scene.sweep && frame > 3;
    if (this.predict?.asking() && frame !== this.#followed) tabs.open("predict");
    else if (phased && !held && frame !== this.#followed)
      tabs.open(scene.tabFor(frame) ?? tabs.current.id);
    this.#followed = frame;
  }

  /** Share links read the place on display from here, with no call to the server. */
  #publish() {
    const { at, move } = this.head.place;
    const suffix = this.#options.linkSuffix ?? "";
    const link = new URLSearchParams(
      this.head.frame ? { [`at${suffix}`]: `${at}`, [`move${suffix}`]: `${move}` } : {},
    );
    if (this.predict?.toggle.checked) link.set("predict", "1");
    this.element.dataset.link = `${link}`;
    this.element.dataset.phase = this.scene.phase(this.head.frame);
  }
}
