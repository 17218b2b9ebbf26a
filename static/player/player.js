/** The player: one cursor into a film, and panels that all show the frame under it. */

import { button, el, iconButton, put } from "../common/dom.js";
import { IMPROVING } from "../common/marks.js";
import { unpack } from "../common/packed.js";
import { CutFunction } from "../graph/cut.js";
import { chancesTab } from "./chances.js";
import { Chart } from "./chart.js";
import { codeTabs } from "./code.js";
import { diceTab } from "./dice.js";
import { Stage } from "./graph_panel.js";
import { inspectorTab } from "./inspector.js";
import { keyboard } from "./keys.js";
import { linkOf } from "./link.js";
import { matroidScene } from "./matroid.js";
import { Playhead } from "./playhead.js";
import { predictor } from "./predict.js";
import { resultTab } from "./result.js";
import { moreMenu, saveFile } from "./saving.js";
import { storyTab } from "./story.js";
import { Tabs } from "./tabs.js";
import { transport } from "./transport.js";
import { tryoutTab } from "./tryout.js";
import { unconstrainedScene } from "./unconstrained.js";
import { whyTab } from "./why.js";

const WORDS_MS = 80;
const ENLARGE_ICON =
  "M14 4h6v6h-2V7.4l-4.3 4.3-1.4-1.4L16.6 6H14zM4 14h2v2.6l4.3-4.3 1.4 1.4L7.4 18H10v2H4z";

export class Player {
  element = el("div", { class: "sa sa-player" });
  narration = el("p", { class: "sa-narration", "data-value": "sentence" });
  /** @type {number | null} */ selected = null;
  /** @type {HTMLElement | null} The panel that fills the player. */ enlarged = null;
  #listeners = new AbortController();
  /** Whether the end of the run opened the result, which then closes when the run goes back. */
  #turned = false;
  #followed = -1;
  #written = 0;
  #writing = 0;
  #result;
  #firstTab;
  #transport;

  /** @param {Film} film @param {OptimumData} optimum @param {PlayerOptions} options */
  constructor(film, optimum, options = {}) {
    this.film = film;
    this.optimum = optimum;
    this.options = options;
    this.trial = options.trial ?? null;
    this.revealed = !options.secret;
    const objective = new CutFunction(film.objective);
    this.objective = objective;
    this.moves = { vertex: unpack(film.moves.vertex), frame: unpack(film.moves.frame) };
    this.scene =
      film.kind === "matroid" ? matroidScene(film, objective) : unconstrainedScene(film, objective);
    this.head = new Playhead(film.frames, this.scene, () => this.render());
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
    this.stage = new Stage(this, options);
    this.chart = new Chart(this, options.curves ?? []);
    this.#transport = transport(this);
    this.#assemble();

    if (this.predict) this.predict.toggle.checked = Boolean(options.predict);
    if (options.place) this.head.frame = this.head.frameOf(options.place);
    const named = typeof options.vertex === "string" ? objective.names.indexOf(options.vertex) : -1;
    if (named >= 0) this.selected = named;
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
    for (const panel of [this.stage.element, this.chart.element, details]) {
      const label = `Enlarge: ${panel.getAttribute("aria-label")}`;
      const control = iconButton(ENLARGE_ICON, label, () =>
        this.enlarge(this.enlarged ? null : panel),
      );
      control.classList.add("sa-enlarge");
      panel.append(control);
    }
    this.element.append(
      el(
        "div",
        { class: "sa-grid" },
        this.film.gradients ? "" : this.stage.element,
        el("div", { class: "sa-telling" }, this.predict?.element ?? "", this.narration),
        this.chart.element,
        details,
        this.#transport.element,
      ),
    );
  }

  /** Whether the charts may show what lies ahead of the cursor. */
  get showsAhead() {
    return this.revealed && !this.predict?.toggle.checked;
  }

  /** @returns {Look} What differs from how the player opens. */
  get look() {
    const { head, stage, scene } = this;
    const tab = this.tabs.current;
    return {
      place: head.frame ? head.place : null,
      view: stage.name === scene.firstView ? null : stage.name,
      vertex: this.objective.names[this.selected ?? -1] ?? null,
      tab: tab === this.#firstTab || this.#turned ? null : tab.id,
      curves: this.chart.switched.length ? this.chart.switched : null,
      beside: stage.beside || null,
      predict: this.predict?.toggle.checked || null,
    };
  }

  destroy() {
    if (this.head.playing) this.head.toggle();
    this.#listeners.abort();
    this.element.remove();
  }

  /** @param {OptimumData} optimum What is now known of OPT. The cursor stays where it is. */
  setOptimum(optimum) {
    this.optimum = optimum;
    this.stage.refresh();
    this.chart.refresh();
    this.#result.show(this.view);
    this.render();
  }

  reveal() {
    this.revealed = true;
    this.render();
  }

  /** @param {number | null} vertex It lights up in every figure. */
  select(vertex) {
    this.selected = vertex;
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
      this.#turned = false;
    }
    this.select(vertex);
  }

  /** @param {string} id */
  openTab(id) {
    this.tabs.open(id);
    this.#turned = false;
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

  /** @param {string} name @param {unknown} [detail] Tells the tour what the user did. */
  announce(name, detail) {
    this.element.dispatchEvent(new CustomEvent(`sa-${name}`, { detail }));
  }

  render() {
    const { scene, head, tabs } = this;
    const { frame } = head;
    if (head.playing && !this.element.isConnected) head.toggle();
    this.#follow(frame);
    const view = { ...scene.view(frame), selected: this.selected };
    if (this.predict?.asking()) view.marks = Array.from(view.marks, (mark) => mark & ~IMPROVING);
    tabs.current.show(view);
    const overlay = tabs.current.overlay?.();
    this.view = overlay ? { ...view, ...overlay.view } : view;

    this.stage.show(this.view);
    this.chart.show(view);
    this.#transport.slide();
    this.element.dataset.phase = scene.phase(frame);
    this.element.dataset.frame = `${frame}`;
    this.#writeSoon(() => this.#write(frame, overlay?.caption));
    this.announce("frame", frame);
  }

  /** @param {() => void} write In playback, words change no faster than they can be made out. */
  #writeSoon(write) {
    clearTimeout(this.#writing);
    const wait = this.head.playing ? this.#written + WORDS_MS - performance.now() : 0;
    if (wait > 0) this.#writing = setTimeout(write, wait);
    else write();
  }

  /** @param {number} frame @param {Content} [caption] */
  #write(frame, caption) {
    const { scene, head } = this;
    this.#written = performance.now();
    put(this.stage.caption, caption ?? this.stage.landscapeCaption(frame) ?? scene.caption(frame));
    this.chart.write(frame);
    this.#transport.write();
    this.predict?.show();
    this.narration.hidden = this.predict?.element.hidden === false;
    // A screen reader could not keep up with playback, so only steps are read out.
    this.narration.setAttribute("aria-live", head.playing ? "off" : "polite");
    put(this.narration, scene.sentence(frame, this.optimum));
    this.element.dataset.link = linkOf(this);
  }

  /** @param {number} frame The end shows the result, unless the user is busy in another tab. */
  #follow(frame) {
    if (frame === this.#followed) return;
    this.#followed = frame;
    const { tabs, head } = this;
    if (frame === head.last) this.revealed = true;
    if (frame === head.last && tabs.current.id === "x") this.#turned = tabs.open("result");
    else if (this.#turned) {
      if (tabs.current === this.#result) tabs.open("x");
      this.#turned = false;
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
