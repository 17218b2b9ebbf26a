/** The panel around the curves: a legend with live values, and a note on what binds. */

import { el, put } from "../common/dom.js";
import { num } from "../common/format.js";
import { legendItem, lineEntry, triangleEntry } from "../common/legend.js";
import { Surface } from "../common/surface.js";
import { say, strong, typeset } from "../common/typeset.js";
import { allSeries, CURVE_STYLES, curvesFigure } from "./curves.js";

/** @typedef {import("./player.js").Player} Player */

/** @param {Series} series @param {number} frame @param {Verdict} verdict */
export function readingOf(series, frame, verdict) {
  const value = series.values[frame];
  if (series.id === "opt" && !verdict.proven) return `${num(verdict.lower)}–${num(verdict.upper)}`;
  return value === null ? "–" : num(value);
}

/** @param {Player} player */
export function boundsNote({ film, scene, verdict }) {
  const share = num(Math.floor(verdict.guarantee * 1000) / 1000);
  const basis = verdict.proven ? "OPT" : "of the best known value";
  const open = verdict.proven ? "" : " OPT is unproven, so both bounds use that value.";
  if (verdict.passedFrame === null)
    return `The worst case binds: no set is above ${share} ${basis}.${open}`;
  const at = film.frames.temperature[verdict.passedFrame].toFixed(film.decimals);
  return `A candidate is above ${share} ${basis} at ${scene.symbol} = ${at}, so the worst case does not bind.${open}`;
}

/** @param {Player} player */
export function chartPanel(player) {
  const { film, scene, head } = player;
  /** @type {{ series: Series, reading: HTMLElement }[]} */
  let rows = [];
  /** @param {number} temperature */
  function describe(temperature) {
    const frame = head.settledAt(temperature);
    const at = film.frames.temperature[frame].toFixed(film.decimals);
    const values = rows.map(({ series }) =>
      el("div", {}, say`${typeset(series.label)} ${readingOf(series, frame, player.verdict)}`),
    );
    return el("div", {}, strong(`${scene.symbol} = ${at}`), ...values);
  }
  const surface = new Surface(
    `Curves against ${scene.symbol}. Their present values follow as a list.`,
    (box) => curvesFigure(film, scene, player.verdict, box),
    describe,
  );
  /** @param {PointerEvent} event */
  function scrub(event) {
    const temperature = surface.locate(event);
    if (temperature === null || event.buttons !== 1) return;
    head.seek(head.settledAt(temperature));
    player.announce("chart");
  }
  surface.element.addEventListener("pointerdown", scrub);
  surface.element.addEventListener("pointermove", scrub);

  const list = el("ul", { class: "sa-legend sa-readings" });
  const note = el("p", { class: "sa-note" });
  return {
    element: el(
      "section",
      { class: "sa-panel sa-chart", "aria-label": "Curves" },
      surface.element,
      list,
      note,
    ),
    judge() {
      rows = allSeries(film, scene, player.verdict).map((series) => ({
        series,
        reading: el("b", { "data-value": series.id }),
      }));
      const marks = scene.events.length
        ? [triangleEntry(scene.eventLabel, CURVE_STYLES.event)]
        : [];
      list.replaceChildren(
        ...rows.map(({ series, reading }) =>
          legendItem(lineEntry(series.label, series.style), reading),
        ),
        ...marks.map((entry) => legendItem(entry)),
      );
      put(note, boundsNote(player));
      surface.rebuild();
    },
    /** @param {View} view */
    show(view) {
      surface.show(view);
      for (const { series, reading } of rows)
        put(reading, readingOf(series, view.frame, player.verdict));
    },
  };
}
