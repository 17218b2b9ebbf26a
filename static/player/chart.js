/** The panel around the curves: F, the result, a legend that switches curves, and a note. */

import { button, el, put } from "../common/dom.js";
import { expectedText, num, roundedDown } from "../common/format.js";
import { legendItem, lineEntry } from "../common/legend.js";
import { range } from "../common/lists.js";
import { Surface } from "../common/surface.js";
import { say, strong, typeset } from "../common/typeset.js";
import { allSeries, CURVE_STYLES, curvesFigure } from "./curves.js";
import { whatIfNote } from "./whatif.js";

/** @typedef {import("./playback.js").Playback} Playback */

/** @param {Series} series @param {number} frame @param {OptimumData} optimum */
function readingOf(series, frame, optimum) {
  const value = series.values[frame];
  if (series.id === "opt" && !optimum.proven) return `${num(optimum.lower)}–${num(optimum.upper)}`;
  return value === null ? "–" : num(value, series.stepped || series.level ? 5 : 4);
}

/** @param {Playback} playback */
function worstCaseNote({ scene, optimum }) {
  const share = `${roundedDown(optimum.guarantee ?? 0)} ${optimum.proven ? "$OPT$" : "of the best known value"}`;
  if (optimum.passedFrame === null)
    return `The worst case [[binds|bind]]: no set is above ${share}.`;
  const at = `$${scene.symbol}$ = ${scene.temperatureText(optimum.passedFrame)}`;
  return `A set is above ${share} at ${at}, so the worst case [[does not bind]].`;
}

export class Chart {
  /** @type {Series[]} */ #series = [];
  /** @type {Map<string, HTMLElement>} */ #readings = new Map();
  /** @type {Set<string>} The curves that are not as they were at first. */ #switched;
  #unfolded;
  #bare;
  #expected = el("b", { "data-value": "F" });
  #answer = el("p", { "data-value": "answer" });
  #trail = el("span", { "data-value": "trail" });
  #list = el("ul", { class: "sa-legend sa-readings" });
  #note = el("p", { class: "sa-note", "data-value": "note" });
  #playback;
  #surface;

  /** @param {Playback} playback @param {ViewState & PanelOptions} options */
  constructor(playback, { curves, bare = false }) {
    this.#bare = bare;
    const { scene, head } = playback;
    this.#playback = playback;
    this.#switched = new Set(curves);
    this.#switched.delete("best"); // Older links switch this curve off, as it now is at first.
    this.#unfolded = this.#switched.size > 0;
    this.#surface = new Surface(
      `Curves against ${scene.symbol}. Their present values follow as a list.`,
      (box) => curvesFigure(playback, this.shown, box),
      (temperature) => this.#describe(head.settledAt(temperature)),
    );
    /** @param {PointerEvent} event */
    const scrub = (event) => {
      const temperature = this.#surface.locate(event);
      if (temperature === null || event.buttons !== 1) return;
      head.seek(head.settledAt(temperature));
    };
    this.#surface.element.addEventListener("pointerdown", scrub);
    this.#surface.element.addEventListener("pointermove", scrub);
    const title = el("h2", {}, say`$F$ = ${this.#expected}`);
    this.element = el(
      "section",
      { class: "sa-panel sa-chart", "aria-label": "Curves" },
      el(
        "div",
        { class: "sa-heading" },
        title,
        bare ? "" : el("div", {}, this.#answer, this.#trail),
      ),
      this.#surface.element,
      this.#list,
      this.#note,
      whatIfNote(playback),
    );
  }

  get switched() {
    return [...this.#switched];
  }

  get shown() {
    return this.#series.filter(({ id, extra = false }) => extra === this.#switched.has(id));
  }

  /** What the reader must know before trusting the curves on show, as the product's own text. */
  get note() {
    const { optimum } = this.#playback;
    if (optimum.caveat) return optimum.caveat;
    const worst = this.shown.some(({ id }) => id === "worst") ? worstCaseNote(this.#playback) : "";
    const open = optimum.proven ? "" : "$OPT$ is unproven, so the bounds use the best known value.";
    return `${worst} ${open}`.trim();
  }

  /** @param {number} frame */
  #describe(frame) {
    const { scene, head, optimum, showsAhead } = this.#playback;
    const values = (showsAhead || frame <= head.frame ? this.shown : []).map((series) =>
      el("div", {}, say`${typeset(series.label)} ${readingOf(series, frame, optimum)}`),
    );
    return el("div", {}, strong(`${scene.symbol} = ${scene.temperatureText(frame)}`), ...values);
  }

  /** @param {Series} series */
  #switchFor(series) {
    const reading = el("b", { "data-value": series.id });
    // With room for its longest value, the legend does not wrap anew as the run plays.
    const { optimum, head } = this.#playback;
    const lengths = range(9).map(
      (k) => readingOf(series, Math.round((k * head.last) / 8), optimum).length,
    );
    reading.style.minWidth = `${Math.max(...lengths) - 0.5}ch`;
    this.#readings.set(series.id, reading);
    // The heading gives F, so its entry needs no number.
    reading.hidden = series.id === "phi";
    const item = legendItem(lineEntry(series.label, series.style), reading);
    if (!this.#unfolded) {
      item.hidden = !this.shown.includes(series);
      return item;
    }
    const mark = () => control.setAttribute("aria-checked", `${this.shown.includes(series)}`);
    const flip = () => {
      if (!this.#switched.delete(series.id)) this.#switched.add(series.id);
      mark();
      this.#redraw();
      this.#playback.render();
    };
    const control = button("", flip, { role: "switch" });
    control.append(...item.childNodes);
    mark();
    return el("li", {}, control);
  }

  #redraw() {
    put(this.#note, typeset(this.note));
    this.#surface.rebuild();
  }

  refresh() {
    const { whatIf } = this.#playback;
    this.#series = allSeries(this.#playback).filter(({ extra }) => !(extra && this.#bare));
    const toggle = () => {
      this.#unfolded = !this.#unfolded;
      if (!this.#unfolded) this.#switched.clear();
      this.refresh();
      this.#playback.render();
      this.#list.querySelector("li:last-child")?.querySelector("button")?.focus();
    };
    const attributes = {
      class: "sa-link sa-screen-only",
      title: "More curves",
      "aria-expanded": `${this.#unfolded}`,
    };
    this.#list.replaceChildren(
      ...this.#series.map((series) => this.#switchFor(series)),
      whatIf ? legendItem(lineEntry("before", CURVE_STYLES.before)) : "",
      this.#bare
        ? ""
        : el("li", {}, button(this.#unfolded ? "fewer" : "more…", toggle, attributes)),
    );
    this.#redraw();
  }

  /** @param {View} view */
  show(view) {
    this.#surface.show(view);
  }

  /** @param {number} frame */
  write(frame) {
    const { film, optimum, revealed } = this.#playback;
    put(this.#expected, expectedText(film, frame));
    for (const series of this.#series) {
      const reading = this.#readings.get(series.id);
      if (reading) put(reading, readingOf(series, frame, optimum));
    }
    const share = optimum.proven
      ? optimum.ratio === "1"
        ? "which is"
        : `${optimum.ratio} of`
      : `at least ${roundedDown(film.result.value / optimum.upper)} of`;
    put(this.#trail, revealed ? "" : (this.#playback.scene.trail?.(frame) ?? ""));
    put(
      this.#answer,
      revealed ? say`Returns ${strong(num(film.result.value))}, ${share} $OPT$` : "",
    );
  }
}
