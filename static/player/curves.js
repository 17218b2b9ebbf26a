/** The curves of a run against the temperature, faint ahead of the cursor and solid behind it. */

import { clamp } from "../common/dom.js";
import { num } from "../common/format.js";
import { circle, polyline, textWidth, triangle } from "../common/pen.js";

/** @type {Record<string, Style>} */
export const CURVE_STYLES = {
  phi: { stroke: "ink", width: 3 },
  bound: { stroke: "bound", width: 2.4, dash: [7, 3] },
  worst: { stroke: "soft", width: 2, dash: [2, 3] },
  value: { stroke: "set", width: 1.8 },
  complement: { stroke: "complement", width: 2, dash: [8, 2, 2, 2] },
  opt: { stroke: "opt", width: 1.8, dash: [14, 4] },
  event: { fill: "move" },
};

/**
 * The scene's own curves, and those that depend on OPT.
 * @param {Film} film @param {Scene} scene @param {Verdict} verdict
 * @returns {Series[]}
 */
export function allSeries(film, scene, verdict) {
  const { phi, kind } = film.frames;
  const opt = kind.map(() => verdict.lower);
  return [
    { id: "phi", label: "Φ", style: CURVE_STYLES.phi, values: phi },
    { id: "bound", label: "this run’s bound", style: CURVE_STYLES.bound, values: verdict.bound },
    { id: "worst", label: "proof’s worst case", style: CURVE_STYLES.worst, values: verdict.worst },
    ...scene.series,
    { id: "opt", label: "OPT", style: CURVE_STYLES.opt, values: opt },
  ];
}

/** @param {number} top @param {number} most Round values from 0 to the top. */
function ticksUpTo(top, most) {
  const unit = 10 ** Math.floor(Math.log10(top / most));
  const step = unit * ([1, 2, 5].find((factor) => top / (unit * factor) <= most) ?? 10);
  return Array.from({ length: Math.floor(top / step) + 1 }, (_, k) => k * step);
}

/**
 * @param {Film} film @param {Scene} scene @param {Verdict} verdict @param {Box} box
 * @returns {Figure}
 */
export function curvesFigure(film, scene, verdict, { width, height, font }) {
  const { temperature, F } = film.frames;
  const size = font * 0.86;
  const top = verdict.upper > 1e-300 ? verdict.upper * 1.05 : 1;
  const floor = height - size * 1.7;
  const ticks = ticksUpTo(top, clamp(floor / (size * 2.4), 2, 7));
  const left = Math.max(...ticks.map((tick) => textWidth(num(tick), { size })), size) + 8;
  const right = width - size * 1.6;
  const across = (/** @type {number} */ s) =>
    left + 4 + ((s - scene.lowest) / (1 - scene.lowest)) * (right - left - 4);
  const up = (/** @type {number} */ value) => floor - clamp(value / top, 0, 1) * (floor - 4);

  const lines = allSeries(film, scene, verdict)
    .reverse()
    .map((series) => {
      /** @type {{ frame: number, x: number, y: number }[]} */
      const corners = [];
      for (let frame = 0; frame < scene.sweep; frame++) {
        const value = series.values[frame];
        if (value === null || value < -top / 1e6) continue;
        const [x, y, last] = [across(temperature[frame]), up(value), corners.at(-1)];
        if (last && Math.abs(x - last.x) + Math.abs(y - last.y) < 1) continue;
        if (last && series.stepped && y !== last.y) corners.push({ frame, x, y: last.y });
        corners.push({ frame, x, y });
      }
      return { series, corners };
    });

  /** @param {Pen} pen @param {number} until @param {number} alpha */
  function paintLines(pen, until, alpha) {
    for (const { series, corners } of lines) {
      const limit = series.id === "opt" ? scene.sweep : until;
      const drawn = corners.filter(({ frame }) => frame <= limit).flatMap(({ x, y }) => [x, y]);
      if (drawn.length) pen.shape({ ...series.style, alpha }, (path) => polyline(path, ...drawn));
    }
  }

  /** @param {Pen} pen */
  function paintFrame(pen) {
    pen.shape({ stroke: "line" }, (path) => {
      for (const tick of ticks) polyline(path, left, up(tick), right, up(tick));
    });
    for (const tick of ticks) {
      pen.text(num(tick), left - 5, Math.max(up(tick), size / 2), {
        size,
        fill: "soft",
        align: "right",
      });
    }
    for (let k = 0; k <= 5; k++) {
      const s = scene.lowest + (k * (1 - scene.lowest)) / 5;
      pen.text(num(s), across(s), height - size * 0.55, { size, fill: "soft" });
    }
    pen.text(scene.symbol, width - 2, floor, { size: font, align: "right", bold: true });
    pen.shape({ fill: "opt", alpha: 0.16 }, (path) =>
      path.rect(left, up(verdict.upper), right - left, up(verdict.lower) - up(verdict.upper)),
    );
    paintLines(pen, scene.sweep, 0.28);
    pen.shape(CURVE_STYLES.event, (path) => {
      for (const x of new Set(scene.events.map((s) => Math.round(across(s))))) {
        triangle(path, x, floor - 3, scene.events.length > 30 ? 3 : 5);
      }
    });
  }

  /** @param {Pen} pen @param {View} view */
  function paintCursor(pen, { frame }) {
    const x = across(temperature[frame]);
    paintLines(pen, frame, 1);
    pen.shape({ stroke: "soft" }, (path) => polyline(path, x, 0, x, floor));
    pen.shape({ fill: "ink", stroke: "paper", width: 1.5 }, (path) =>
      circle(path, x, up(F[frame]), 5),
    );
  }

  return {
    layers: [{ paint: paintFrame }, { key: (view) => view.frame, paint: paintCursor }],
    // For this figure the item under a point is a temperature.
    locate: (x) =>
      scene.lowest + clamp((x - left - 4) / (right - left - 4), 0, 1) * (1 - scene.lowest),
  };
}
