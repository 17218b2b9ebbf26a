/**
 * Every set of a small graph at its height F, joined to the sets one flip away.
 * A set is a number, with one bit for each vertex.
 */

import { num, shortened } from "../common/format.js";
import { boxEntry, lineEntry } from "../common/legend.js";
import { range } from "../common/lists.js";
import { circle, polyline, textWidth } from "../common/pen.js";
import { axes } from "../common/plot.js";
import { say, strong } from "../common/typeset.js";
import { heightsAt, leftToRight, uphillFrom } from "./heights.js";
import { SPOTLIGHT } from "./highlight.js";
import { bestOf, distance, towards } from "./plane.js";
import { strokeEdges } from "./strokes.js";

/**
 * @typedef {object} Marked What is shown on the landscape.
 * @property {number} p
 * @property {number[]} [run] The sets that the run has held so far.
 * @property {boolean} [bare] Whether to leave out each set's way uphill.
 * @property {number[]} [search] Those of plain local search.
 * @property {{ from: number, counts: number[], mean: number }} [rolls] Noisy copies of one set.
 */

export const MAX_LANDSCAPE_VERTICES = 6;

/** @type {Record<"flip" | "uphill" | "run" | "search" | "roll" | "mean", Style>} */
const STYLES = {
  flip: { stroke: "edge", width: 1, alpha: 0.3 },
  uphill: { stroke: "edge", width: 1.4 },
  run: { stroke: "set", fill: "set", width: 2 },
  search: { stroke: "soft", fill: "soft", width: 2 },
  roll: { fill: "move", alpha: 0.3 },
  mean: { stroke: "move", width: 2.5, dash: [7, 4] },
};

export const LANDSCAPE_ENTRIES = {
  flip: lineEntry("one [[flip]] apart", STYLES.flip),
  uphill: lineEntry("the way uphill", STYLES.uphill),
  run: boxEntry("the run", STYLES.run),
  search: boxEntry("[[plain local search]]", STYLES.search),
  roll: boxEntry("how often a noisy copy lands here", STYLES.roll),
  mean: lineEntry("their average", STYLES.mean),
};

/** @param {string[]} names @param {number} set */
export function setName(names, set) {
  const members = names.filter((_, vertex) => (set >> vertex) & 1).map((v) => shortened(v, 5));
  return members.join(names.every((name) => name.length === 1) ? "" : ",") || "∅";
}

/** @param {GraphData} graph @param {number} set @param {number} p */
export const describeSet = (graph, set, p) =>
  say`${strong(setName(graph.names, set))}: cut ${num(heightsAt(graph, 1)[set])}${p < 1 ? say`, $F$ = ${num(heightsAt(graph, p)[set], 4)}` : ""}`;

/** @param {GraphData} graph @param {(view: View) => Marked} markedIn @param {Box} box @returns {Figure} */
export function landscapeFigure(graph, markedIn, { width, height, font }) {
  const { names } = graph;
  const order = leftToRight(heightsAt(graph, 1));
  const area = {
    left: font * 4.2,
    right: width - font * 0.8,
    top: font * 2.6,
    bottom: height - font * 1.1,
  };
  const column = (area.right - area.left) / order.length;
  const size = Math.min(font * 1.05, Math.max(column / 2.4, 10));
  const named = textWidth(setName(names, order.length - 1), { size }) <= column * 1.45;
  /** @type {import("./plane.js").Point[]} */
  let points = [];

  /** @param {Pen} pen @param {number} set @param {Style | null} style @param {boolean} bold */
  function paintSet(pen, set, style, bold) {
    const { x, y } = points[set];
    if (!named && !style && !bold) {
      pen.shape({ fill: "soft" }, (path) => circle(path, x, y, 3));
      return;
    }
    const text = { size: style || bold ? font * 1.05 : size, bold: Boolean(style) || bold };
    const half = textWidth(setName(names, set), text) / 2 + text.size * 0.25;
    const outline = style ?? {
      fill: "paper",
      stroke: bold ? "ink" : "edge",
      width: bold ? 2 : 1,
    };
    pen.shape(outline, (path) =>
      path.rect(x - half, y - text.size * 0.7, 2 * half, text.size * 1.4),
    );
    pen.text(setName(names, set), x, y, { ...text, fill: style ? "paper" : "ink" });
  }

  /** @param {Pen} pen @param {number[][]} pairs @param {Style} style */
  function paintArrows(pen, pairs, style) {
    const gap = named ? size : 5;
    const routes = pairs.map(([start, end]) => {
      const [from, to] = [points[start], towards(points[end], points[start], gap)];
      return { legs: [{ from, via: null, to, arrow: true }], junction: null };
    });
    strokeEdges(pen, routes, { ...style, fill: undefined }, 5 + 2.5 * (style.width ?? 1));
  }

  /** @param {Pen} pen @param {View} view */
  function paint(pen, view) {
    const { p, run = [], search = [], rolls, bare } = markedIn(view);
    const heights = heightsAt(graph, p);
    const uphill = uphillFrom(heights);
    // The hills are low while it is hot, so the axis always spans just the heights that there are.
    const [low, high] = [Math.min(...heights), Math.max(...heights)];
    const level = uphill.every((next) => next < 0);
    const span = level ? { low: 0, high: 2 * high || 1 } : { low, high };
    const chart = axes(area, { low: 0, high: 1, ticks: [] }, span, font);
    chart.paint(pen, false);
    pen.text(p === 1 ? "cut f" : "F", 0, font * 0.7, { size: font, bold: true, align: "left" });
    points = heights.map((value, set) => ({
      x: area.left + (order.indexOf(set) + 0.5) * column,
      y: chart.y(value),
    }));
    const sets = range(heights.length);
    pen.shape(STYLES.flip, (path) => {
      for (const set of sets) {
        for (const { x, y } of names.map((_, vertex) => points[set | (1 << vertex)]))
          polyline(path, points[set].x, points[set].y, x, y);
      }
    });
    if (rolls) {
      const most = Math.max(...rolls.counts);
      pen.shape(STYLES.roll, (path) => {
        for (const set of sets.filter((set) => rolls.counts[set]))
          circle(
            path,
            points[set].x,
            points[set].y,
            size * (0.6 + 2.4 * Math.sqrt(rolls.counts[set] / most)),
          );
      });
      if (most) {
        const y = chart.y(rolls.mean);
        pen.shape(STYLES.mean, (path) => polyline(path, area.left, y, area.right, y));
      }
    } else if (!bare)
      paintArrows(
        pen,
        sets.flatMap((set) => (uphill[set] < 0 ? [] : [[set, uphill[set]]])),
        STYLES.uphill,
      );
    const [held, stuck] = [run.at(-1), search.at(-1) ?? rolls?.from];
    const isPeak = (/** @type {number} */ set) => !level && uphill[set] < 0;
    if (view.lit) {
      const { x, y } = points[view.lit.reduce((set, vertex) => set | (1 << vertex), 0)];
      pen.shape(SPOTLIGHT, (path) => circle(path, x, y, font * 2));
    }
    for (const set of sets) paintSet(pen, set, null, isPeak(set));
    // A path goes over the sets that it only passes, and under its own.
    const steps = (/** @type {number[]} */ path) => path.slice(1).map((set, k) => [path[k], set]);
    if (p === 1) paintArrows(pen, steps(search), { ...STYLES.search, width: 3.5 });
    paintArrows(pen, steps(run), { ...STYLES.run, width: 3.5 });
    for (const set of [...(p === 1 ? search : []), ...run]) paintSet(pen, set, null, true);
    if (stuck !== undefined) paintSet(pen, stuck, STYLES.search, false);
    if (held !== undefined) paintSet(pen, held, STYLES.run, false);
    const peaks = sets.filter(isPeak);
    for (const set of peaks.length <= 6 ? peaks : []) {
      const word = heights[set] < high - (high - low) * 1e-9 ? "trap" : "top";
      pen.text(word, points[set].x, points[set].y - font * 1.5, {
        size: font,
        bold: true,
        halo: true,
      });
    }
  }

  return {
    layers: [{ key: (view) => view, paint }],
    summary(view) {
      const heights = heightsAt(graph, markedIn(view).p);
      const peaks = uphillFrom(heights).flatMap((next, set) => (next < 0 ? [set] : []));
      const listed = peaks.map((set) => `${setName(names, set)} at ${num(heights[set], 4)}`);
      return peaks.length === heights.length ? "All sets are level" : `Peaks: ${listed.join("; ")}`;
    },
    locate(x, y) {
      const nearest = bestOf(range(points.length), (set) => -distance(points[set], { x, y }));
      return nearest !== undefined && distance(points[nearest], { x, y }) < font * 1.2
        ? nearest
        : null;
    },
  };
}
