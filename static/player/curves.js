/** The curves of a run against the temperature, solid behind the cursor and faint ahead of it. */

import { circle, polyline } from "../common/pen.js";
import { temperaturePlot } from "../common/plot.js";

/** @typedef {import("./playback.js").Playback} Playback */

/** @type {Record<string, Style>} */
export const CURVE_STYLES = {
  phi: { stroke: "ink", width: 3 },
  secured: { stroke: "bound", width: 2.4, dash: [7, 3] },
  found: { stroke: "cut", width: 2.2 },
  opt: { stroke: "opt", width: 1.8, dash: [14, 4] },
  bound: { stroke: "bound", width: 1.4, dash: [2, 2] },
  worst: { stroke: "soft", width: 2, dash: [2, 3] },
  value: { stroke: "set", width: 1.8 },
  complement: { stroke: "complement", width: 2, dash: [8, 2, 2, 2] },
  before: { stroke: "soft", width: 7, alpha: 0.25 },
};

/** @param {Playback} playback @returns {Series[]} Every curve that the run has. */
export function allSeries({ film, scene, optimum }) {
  const { phi, best, kind } = film.frames;
  const series = [
    { id: "phi", label: "$F$", values: phi },
    { id: "secured", label: "[[bound|secured]]", values: optimum.secured },
    { id: "opt", label: "$OPT$", values: kind.map(() => optimum.lower) },
    { id: "found", label: "best set so far", values: best, stepped: true, extra: true },
    ...scene.series,
    {
      id: "bound",
      label: "[[bound at this step|this run’s bound]]",
      values: optimum.bound,
      extra: true,
    },
    { id: "worst", label: "[[proof’s worst case]]", values: optimum.worst, extra: true },
  ];
  return series
    .filter(({ values }) => values.some((value) => value !== null))
    .map((each) => ({ ...each, style: CURVE_STYLES[each.id] }));
}

/** @param {Playback} playback @param {Series[]} shown @param {Box} box @returns {Figure} */
export function curvesFigure(playback, shown, box) {
  const { film, scene, optimum, whatIf } = playback;
  const { temperature, F } = film.frames;
  const highest = Math.max(optimum.upper, whatIf?.value ?? 0);
  const top = highest > 1e-300 ? highest * 1.05 : 1;
  const plot = temperaturePlot(scene, 0, top, box);
  const { left, right, floor, across, up } = plot;

  /** @param {number[]} temperatures @param {(number | null)[]} values @param {boolean} [stepped] */
  function cornersOf(temperatures, values, stepped) {
    /** @type {{ frame: number, x: number, y: number }[]} */
    const corners = [];
    temperatures.forEach((at, frame) => {
      const value = values[frame];
      if (value === null || value < -top / 1e6) return;
      const [x, y, last] = [across(at), up(value), corners.at(-1)];
      if (last && Math.abs(x - last.x) + Math.abs(y - last.y) < 1) return;
      if (last && stepped && y !== last.y) corners.push({ frame, x, y: last.y });
      corners.push({ frame, x, y });
    });
    return corners;
  }

  const temperatures = temperature.slice(0, scene.sweep);
  const lines = shown.map((series) => ({
    series,
    corners: cornersOf(temperatures, series.values, series.stepped),
  }));
  lines.reverse();
  /** @param {Pen} pen @param {Style} style @param {{ x: number, y: number }[]} corners */
  function stroke(pen, style, corners) {
    const drawn = corners.flatMap(({ x, y }) => [x, y]);
    if (drawn.length) pen.shape(style, (path) => polyline(path, ...drawn));
  }

  /** @param {Pen} pen @param {number} until @param {number} alpha */
  function paintRun(pen, until, alpha) {
    for (const { series, corners } of lines) {
      if (series.id === "opt") continue;
      stroke(
        pen,
        { ...series.style, alpha },
        corners.filter(({ frame }) => frame <= until),
      );
    }
  }

  /** @param {Pen} pen */
  function paintFrame(pen) {
    plot.paint(pen);
    if (whatIf) {
      const { temperature, phi, best, value } = whatIf;
      stroke(pen, CURVE_STYLES.before, cornersOf(temperature, phi));
      const result = [{ x: right, y: up(value) }];
      if (shown.some(({ id }) => id === "found"))
        stroke(pen, CURVE_STYLES.before, [...cornersOf(temperature, best, true), ...result]);
    }
    const opt = lines.find(({ series }) => series.id === "opt");
    if (opt) {
      const [high, low] = [up(optimum.upper), up(optimum.lower)];
      pen.boxes({ fill: "opt", alpha: 0.16 }, [[left, high, right - left, low - high]]);
      stroke(
        pen,
        opt.series.style,
        [left, right].map((x) => ({ x, y: low })),
      );
    }
    if (playback.showsAhead) paintRun(pen, scene.sweep, 0.25);
  }

  /** @param {Pen} pen @param {View} view */
  function paintCursor(pen, { frame }) {
    const x = across(temperature[frame]);
    paintRun(pen, frame, 1);
    pen.shape({ stroke: "soft" }, (path) => polyline(path, x, 0, x, floor));
    pen.shape({ fill: "ink", stroke: "paper", width: 1.5 }, (path) =>
      circle(path, x, up(F[frame]), 5),
    );
  }

  return {
    layers: [
      { key: () => playback.showsAhead, paint: paintFrame },
      { key: (view) => view.frame, paint: paintCursor },
    ],
    // For this figure the item under a point is a temperature.
    locate: plot.temperatureAt,
  };
}
