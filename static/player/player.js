/** The player: a playback with all of its panels, its keys and its menu. */

import { button, el, iconButton } from "../common/dom.js";
import { shortened } from "../common/format.js";
import { IMPROVING } from "../common/marks.js";
import { chancesTab } from "./chances.js";
import { Chart } from "./chart.js";
import { codeTabs } from "./code.js";
import { diceTab } from "./dice.js";
import { GraphPanel } from "./graph_panel.js";
import { inspectorTab } from "./inspector.js";
import { keyboard } from "./keys.js";
import { linkOf } from "./link.js";
import { narration } from "./narration.js";
import { Playback } from "./playback.js";
import { predictor } from "./predict.js";
import { resultTab } from "./result.js";
import { moreMenu, saveFile } from "./saving.js";
import { storyTab } from "./story.js";
import { Tabs } from "./tabs.js";
import { transport } from "./transport.js";
import { tryoutTab } from "./tryout.js";
import { whyTab } from "./why.js";

const WORDS_MS = 80;
const ENLARGE_ICON =
  "M14 4h6v6h-2V7.4l-4.3 4.3-1.4-1.4L16.6 6H14zM4 14h2v2.6l4.3-4.3 1.4 1.4L7.4 18H10v2H4z";

export class Player extends Playback {
  element = el("div", { class: "sa sa-player" });
  #narration = narration(this);
  /** @type {HTMLElement | null} The panel that fills the player. */ enlarged = null;
  #grid = el("div", { class: "sa-grid" });
  #listeners = new AbortController();
  /** Whether the end of the run opened the result, which then closes when the run goes back. */
  #showsResult = false;
  #followed = -1;
  #written = 0;
  #writing = 0;
  #result;
  #firstTab;
  #transport;

  /** @param {Film} film @param {OptimumData} optimum @param {PlayerOptions} options */
  constructor(film, optimum, options = {}) {
    super(film, optimum, options);
    this.view = this.scene.view(0);

    const lessons = !film.graph.partial && !options.compact && !film.gradients;
    this.tryout = lessons ? tryoutTab(this) : null;
    this.predict = lessons ? predictor(this) : null;
    this.#result = resultTab(this);
    const { story } = options;
    const tabs = [
      story ? storyTab(this, story) : chancesTab(this),
      whyTab(this),
      ...codeTabs(this),
      this.#result,
      ...(story ? [{ ...chancesTab(this), unlisted: true }] : []),
      ...(film.gradients ? [] : [inspectorTab(this)]),
      ...(this.tryout ? [diceTab(this), this.tryout] : []),
    ];
    this.#firstTab = tabs[0];
    this.tabs = new Tabs(tabs, (id) => this.openTab(id));
    this.graphPanel = new GraphPanel(this, options);
    this.chart = new Chart(this, options);
    this.#transport = transport(this);
    this.#assemble();

    this.onChange((view) => this.#show(view));
    this.tabs.open(options.tab ?? "");
    this.setOptimum(optimum);
    if (options.play) requestAnimationFrame(() => this.head.toggle());
  }

  #assemble() {
    const keys = keyboard(this, this.#listeners.signal);
    const find = this.film.gradients ? "" : button("Find a vertex…", () => this.findVertex());
    const menu = moreMenu(this, this.predict?.switch ?? "", find, keys.open);
    this.#transport.element.append(menu, keys.list, keys.hint);
    this.element.classList.toggle("sa-compact", Boolean(this.options.compact));
    this.element.classList.toggle("sa-told", Boolean(this.options.story));
    this.element.classList.toggle("sa-no-graph", Boolean(this.film.gradients));
    const details = el(
      "section",
      { class: "sa-panel sa-tabs", "aria-label": "Details" },
      this.tabs.element,
    );
    for (const panel of [this.graphPanel.element, this.chart.element, details]) {
      const label = `Enlarge: ${panel.getAttribute("aria-label")}`;
      const control = iconButton(ENLARGE_ICON, label, () =>
        this.enlarge(this.enlarged ? null : panel),
      );
      control.classList.add("sa-enlarge");
      panel.append(control);
    }
    this.element.append(this.#grid);
    this.#grid.append(
      this.film.gradients ? "" : this.graphPanel.element,
      el("div", { class: "sa-telling" }, this.predict?.element ?? "", this.#narration.element),
      this.chart.element,
      details,
      this.#transport.element,
    );
  }

  /** @returns {ViewState} What differs from how the player opens. */
  get viewState() {
    const { head, graphPanel, scene } = this;
    const tab = this.tabs.current;
    return {
      place: head.frame ? head.place : null,
      view: graphPanel.name === scene.firstView ? null : graphPanel.name,
      vertex: this.objective.names[this.selected ?? -1] ?? null,
      tab: tab === this.#firstTab || this.#showsResult ? null : tab.id,
      curves: this.chart.switched.length ? this.chart.switched : null,
      beside: graphPanel.beside || null,
      predict: this.predicting || null,
    };
  }

  /** What a saved picture shows. Its title gives the temperature, as the slider is left out. */
  get subject() {
    const { film, scene, head } = this;
    const heading = [shortened(film.title, 60), `${scene.symbol} = ${scene.reading(head.frame)}`];
    return { root: this.#grid, title: heading.filter(Boolean).join("  ·  ") };
  }

  destroy() {
    if (this.head.playing) this.head.toggle();
    this.#listeners.abort();
    this.element.remove();
  }

  /** @param {OptimumData} optimum What is now known of OPT. The cursor stays where it is. */
  setOptimum(optimum) {
    this.optimum = optimum;
    this.graphPanel.refresh();
    this.chart.refresh();
    this.#result.show(this.view);
    this.render();
  }

  /**
   * A click on a vertex, or beside all. It answers a question if one is open.
   * @param {number | null} vertex @param {boolean} inspect Whether the vertex's tab should open.
   */
  pick(vertex, inspect = true) {
    const { tabs, predict } = this;
    const taker = predict?.asking() ? predict.pick : tabs.current.pick;
    if (taker) return vertex === null ? undefined : taker(vertex);
    if (vertex === null && tabs.current.id === "vertex") tabs.open(tabs.lastListed.id);
    if (vertex !== null && inspect && tabs.current.id !== "why") {
      tabs.open("vertex");
      this.#showsResult = false;
    }
    this.select(vertex);
  }

  /** @param {string} id */
  openTab(id) {
    this.tabs.open(id);
    this.#showsResult = false;
    this.render();
  }

  findVertex() {
    this.openTab("vertex");
    this.tabs.current.element.querySelector("input")?.select();
  }

  /** @param {HTMLElement | null} panel It fills the room of all three, until null is given. */
  enlarge(panel) {
    this.enlarged?.classList.remove("sa-enlarged");
    this.enlarged = panel;
    panel?.classList.add("sa-enlarged");
    for (const control of this.element.querySelectorAll(".sa-enlarge"))
      control.setAttribute("aria-expanded", `${control.parentElement === panel}`);
  }

  /** @param {string} kind */
  save(kind) {
    saveFile(this, kind);
  }

  /** @param {View} view */
  #show(view) {
    const { scene, head, tabs } = this;
    const { frame } = view;
    if (head.playing && !this.element.isConnected) head.toggle();
    this.#follow(frame);
    if (this.predict?.asking()) view.marks = Array.from(view.marks, (mark) => mark & ~IMPROVING);
    tabs.current.show(view);
    const overlay = tabs.current.overlay?.();
    this.view = overlay ? { ...view, ...overlay.view } : view;

    this.graphPanel.show(this.view);
    this.chart.show(view);
    this.#transport.slide();
    this.element.dataset.phase = scene.phase(frame);
    this.element.dataset.frame = `${frame}`;
    this.#narration.show();
    this.#writeSoon(() => this.#write(frame, overlay?.caption));
    this.element.dispatchEvent(new CustomEvent("sa-frame", { detail: frame }));
  }

  /** @param {() => void} write In playback, numbers change no faster than they can be made out. */
  #writeSoon(write) {
    clearTimeout(this.#writing);
    const wait = this.head.playing ? this.#written + WORDS_MS - performance.now() : 0;
    if (wait > 0) this.#writing = setTimeout(write, wait);
    else write();
  }

  /** @param {number} frame @param {Content} [caption] */
  #write(frame, caption) {
    this.#written = performance.now();
    this.graphPanel.write(frame, caption);
    this.chart.write(frame);
    this.#transport.write();
    this.predict?.show();
    this.#narration.element.hidden = this.predict?.element.hidden === false;
    this.element.dataset.link = linkOf(this);
  }

  /** @param {number} frame The end shows the result, unless the user is busy in another tab. */
  #follow(frame) {
    if (frame === this.#followed) return;
    this.#followed = frame;
    const { tabs, head } = this;
    if (frame === head.last && tabs.current.id === "x") this.#showsResult = tabs.open("result");
    else if (this.#showsResult) {
      if (tabs.current === this.#result) tabs.open("x");
      this.#showsResult = false;
    }
  }
}

/**
 * A player, or else a message in its place, so that a failure never leaves half a picture.
 * @param {HTMLElement} host @param {() => Player} make
 */
export function mount(host, make) {
  host.querySelector(".sa-failure")?.remove();
  try {
    const player = make();
    host.append(player.element);
    return player;
  } catch (error) {
    const text = `The player could not start (${error}). It needs a browser from late 2023 or newer: try another, or reload the page.`;
    host.append(el("p", { class: "sa sa-failure", role: "alert" }, text));
    return null;
  }
}
