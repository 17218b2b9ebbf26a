/** The curves of a run against the temperature, solid behind the cursor and faint ahead of it. */

import { num } from "../common/format.js";
import { circle, polyline } from "../common/pen.js";
import { litIf, temperaturePlot } from "../common/plot.js";

/** @typedef {import("./playback.js").Playback} Playback */

const MIN_FILL = 0.5;

/** @type {Record<string, Style>} */
export const CURVE_STYLES = {
  phi: { stroke: "ink", width: 3 },
  secured: { stroke: "bound", width: 2.4, dash: [7, 3] },
  found: { stroke: "cut", width: 2.2 },
  opt: { stroke: "opt", width: 1.8, dash: [14, 4] },
  local: { stroke: "soft", width: 2 },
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
    { id: "opt", label: "$OPT$", values: kind.map(() => optimum.lower), level: true },
    {
      id: "local",
      label: "[[local search|plain local search]]",
      values: kind.map(() => film.localSearch),
      level: true,
    },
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

/**
 * The curves fill the chart. A level is taken in if that leaves them a good part of it.
 * @param {Playback} playback @param {Series[]} shown
 */
function rangeOf({ film, scene, optimum, whatIf }, shown) {
  const curves = [film.frames.F, ...shown.flatMap(({ level, values }) => (level ? [] : [values]))];
  const values = [...curves.flatMap((all) => all.slice(0, scene.sweep)), ...(whatIf?.phi ?? [])];
  let [low, high] = [Infinity, 0];
  for (const value of values)
    if (value !== null && value >= 0) [low, high] = [Math.min(low, value), Math.max(high, value)];
  const span = high - low;
  const levels = shown.flatMap(({ level, values }) => (level ? (values[0] ?? []) : []));
  for (const level of [film.result.value, ...levels, optimum.upper]) {
    const wider = [Math.min(low, level), Math.max(high, level)];
    if (span <= high * 1e-9 || span >= MIN_FILL * (wider[1] - wider[0])) [low, high] = wider;
  }
  const margin = (high - low > high * 1e-9 ? high - low : high > 1e-300 ? high : 1) * 0.06;
  return [Math.max(low - margin, 0), high + margin];
}

/** @param {Playback} playback @param {Series[]} shown @param {Box} box @returns {Figure} */
export function curvesFigure(playback, shown, box) {
  const { film, scene, optimum, whatIf } = playback;
  const { temperature, F } = film.frames;
  const [low, high] = rangeOf(playback, shown);
  const plot = temperaturePlot(scene, low, high, box);
  const { left, right, floor, across, up } = plot;

  /** @param {number[]} temperatures @param {(number | null)[]} values @param {boolean} [stepped] */
  function cornersOf(temperatures, values, stepped) {
    /** @type {{ frame: number, x: number, y: number }[]} */
    const corners = [];
    temperatures.forEach((at, frame) => {
      const value = values[frame];
      if (value === null || value < low - high / 1e6) return;
      const [x, y, last] = [across(at), up(value), corners.at(-1)];
      if (last && Math.abs(x - last.x) + Math.abs(y - last.y) < 1) return;
      if (last && stepped && y !== last.y) corners.push({ frame, x, y: last.y });
      corners.push({ frame, x, y });
    });
    return corners;
  }

  const temperatures = temperature.slice(0, scene.sweep);
  const lines = shown
    .filter(({ level }) => !level)
    .map((series) => ({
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
      stroke(
        pen,
        { ...litIf(series.style, series.id === playback.litCurve), alpha },
        corners.filter(({ frame }) => frame <= until),
      );
    }
  }

  const levels = shown.filter(({ level }) => level).reverse();

  /** @param {Pen} pen @param {Series} series One that lies off the chart has no line. */
  function paintLevel(pen, { id, style, values }) {
    const value = values[0] ?? 0;
    const y = up(value);
    if (id === "opt")
      pen.boxes({ fill: "opt", alpha: 0.16 }, [
        [left, up(optimum.upper), right - left, y - up(optimum.upper)],
      ]);
    if (value >= low && value <= high)
      stroke(
        pen,
        litIf(style, id === playback.litCurve),
        [left, right].map((x) => ({ x, y })),
      );
  }

  /** @param {Pen} pen @param {Series} series */
  function nameLevel(pen, { id, style, values }) {
    const [value, isOpt] = [values[0] ?? 0, id === "opt"];
    const y = up(value);
    const off =
      value > high
        ? `↑ ${isOpt && !optimum.proven ? "≥ " : ""}${num(value)}`
        : value < low
          ? `↓ ${num(value)}`
          : "";
    const below = y < plot.top + plot.size * 1.3;
    const text = `${isOpt ? "OPT" : off ? "local search" : "plain local search"} ${off}`.trim();
    const besideOpt = !isOpt && Math.abs(y - up(optimum.lower)) < plot.size * 2.5;
    const x = left + 6 + (besideOpt ? plot.size * (optimum.lower > high ? 5.5 : 3) : 0);
    pen.text(text, x, y + plot.size * (below ? 0.75 : -0.65), {
      size: plot.size,
      fill: style.stroke,
      align: "left",
      halo: true,
    });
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
    for (const series of levels) paintLevel(pen, series);
    if (playback.showsAhead) paintRun(pen, scene.sweep, 0.25);
  }

  /** @param {Pen} pen @param {View} view */
  function paintCursor(pen, { frame }) {
    const x = across(temperature[frame]);
    pen.shape({ stroke: "soft" }, (path) => polyline(path, x, 0, x, floor));
    // After the cursor, which would strike through them.
    for (const series of levels) nameLevel(pen, series);
    paintRun(pen, frame, 1);
    pen.shape({ fill: "ink", stroke: "paper", width: 1.5 }, (path) =>
      circle(path, x, up(F[frame]), 5),
    );
  }

  return {
    layers: [
      { key: () => `${playback.showsAhead} ${playback.litCurve}`, paint: paintFrame },
      { key: (view) => `${view.frame} ${playback.litCurve}`, paint: paintCursor },
    ],
    // For this figure the item under a point is a temperature.
    locate: plot.temperatureAt,
  };
}
