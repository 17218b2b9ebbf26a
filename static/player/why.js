/** "Why": every ∂F/∂x_i against the temperature. In Algorithm 1 a flip is a line crossing zero. */

import { el } from "../common/dom.js";
import { shortened, signed } from "../common/format.js";
import { legend, lineEntry } from "../common/legend.js";
import { range } from "../common/lists.js";
import { IMPROVING } from "../common/marks.js";
import { circle, polyline } from "../common/pen.js";
import { temperaturePlot } from "../common/plot.js";
import { cellOf } from "../common/raster.js";
import { Surface } from "../common/surface.js";
import { typeset } from "../common/typeset.js";
import { describeVertex } from "../graph/canvas.js";
import { paintTag } from "../graph/highlight.js";
import { bestOf } from "../graph/plane.js";
import { derivativeSamples, MAX_LINES, MAX_MOVERS } from "./derivative_samples.js";

/** @typedef {import("./playback.js").Playback} Playback */

const MAX_NAMED = 12;
/** @type {Record<"still" | "mover" | "next" | "selected", Style>} */
const STYLES = {
  still: { stroke: "edge", width: 1.2 },
  mover: { stroke: "move", width: 1.5, alpha: 0.55 },
  next: { stroke: "move", width: 4 },
  selected: { stroke: "ink", width: 3.5 },
};

/** @param {Playback} playback The vertex whose line crosses zero next, unless that is to be guessed. */
function nextToCross(playback) {
  const { film, head, moves } = playback;
  if (film.kind === "matroid" || playback.predicting) return null;
  const { few, late } = derivativeSamples(playback);
  const move = few ? late.find((k) => moves.frame[k] >= head.frame) : undefined;
  return move === undefined ? null : moves.vertex[move];
}

/** @param {Playback} playback @param {Box} box @returns {Figure} */
function whyFigure(playback, box) {
  const samples = derivativeSamples(playback);
  const { few, frames, slopes, movers, late } = samples;
  const { film, scene, objective, moves } = playback;
  const { temperature } = film.frames;
  const next = nextToCross(playback);
  /** @param {number | null} vertex */
  const along = (vertex) => slopes.map((all) => objective.heaviest * (all[vertex ?? -1] ?? 0));
  // The scale fits the line that crosses next, or else all of them, and the selected one too.
  const fitted =
    next === null ? [samples.low, samples.high] : along(next).flatMap((y) => [1.3 * y, -1.3 * y]);
  const ends = [...fitted, ...along(playback.selected).map((y) => 1.05 * y)];
  const [low, high] = [Math.min(...ends), Math.max(...ends) || 1];
  const plot = temperaturePlot(scene, low, high, box);
  const { left, right, top, floor, across, up, size } = plot;
  const xs = frames.map((frame) => across(temperature[frame]));
  const everyone = range(objective.names.length);
  const slope = (/** @type {number} */ k, /** @type {number} */ v) =>
    slopes[k][v] * objective.heaviest;
  /** @param {number} x The last sample that is not to the right of it. */
  const sampleAt = (x) =>
    Math.max(
      xs.findLastIndex((at) => at <= x),
      0,
    );

  /** @param {Pen} pen @param {Style} style @param {number[]} vertices */
  const lines = (pen, style, vertices) =>
    pen.shape(style, (path) => {
      for (const v of vertices) {
        const inside = (/** @type {number} */ k) => slope(k, v) >= low && slope(k, v) <= high;
        xs.forEach((x, k) => {
          const joined = k > 0 && (inside(k) || inside(k - 1));
          if (joined) path.lineTo(x, up(slope(k, v)));
          else path.moveTo(x, up(slope(k, v)));
        });
      }
    });

  /** @param {Pen} pen The stronger a cell, the more lines pass through it. */
  function paintDensity(pen) {
    const [columns, rows] = [Math.ceil((right - xs[0]) / 2) || 1, Math.ceil((floor - top) / 1.5)];
    const counts = new Float64Array(columns * rows);
    for (let column = 0; column < columns; column++) {
      const x = xs[0] + (column + 0.5) * 2;
      const k = Math.min(sampleAt(x), xs.length - 1);
      const after = Math.min(k + 1, xs.length - 1);
      const share = (x - xs[k]) / (xs[after] - xs[k] || Infinity);
      for (const v of everyone) {
        const value = slope(k, v) + (slope(after, v) - slope(k, v)) * share;
        const row = Math.floor(((high - value) / (high - low)) * rows);
        if (row >= 0 && row < rows) counts[row * columns + column]++;
      }
    }
    const usual = Math.max((4 * everyone.length) / rows, 3);
    const cells = Uint8Array.from(counts, (count) => {
      const strength = Math.min(Math.sqrt(count / usual), 1);
      return cellOf(strength, strength);
    });
    pen.raster({ columns, rows, cells, colours: ["edge", "soft"] }, [
      xs[0],
      top,
      right - xs[0],
      floor - top,
    ]);
  }

  /** @param {Pen} pen */
  function paintLines(pen) {
    if (few)
      lines(
        pen,
        STYLES.still,
        everyone.filter((v) => !movers.includes(v)),
      );
    else paintDensity(pen);
    lines(pen, STYLES.mover, movers);
    if (next !== null) lines(pen, STYLES.next, [next]);
    pen.shape({ fill: "move", stroke: "paper" }, (path) => {
      for (const move of few ? late : []) {
        const k = frames.indexOf(moves.frame[move]);
        if (k >= 0 && (next === null || moves.vertex[move] === next))
          circle(path, xs[k], up(slope(k, moves.vertex[move])), 4);
      }
    });
  }

  /** @param {Pen} pen @param {View} view The names follow the cursor, pushed apart if need be. */
  function paintNames(pen, { frame, gradient = [], marks }) {
    const x = across(temperature[frame]);
    const inRange = everyone.filter((v) => gradient[v] >= low && gradient[v] <= high);
    const sorted = inRange.sort((u, v) => gradient[v] - gradient[u]);
    const gap = Math.min(size * 0.95, (floor - top) / sorted.length);
    const ys = sorted.map((v) => up(gradient[v]));
    for (let pass = 0; pass < 40; pass++) {
      for (let k = 1; k < ys.length; k++) {
        const lack = Math.max(gap - (ys[k] - ys[k - 1]), 0) / 2;
        [ys[k - 1], ys[k]] = [Math.max(ys[k - 1] - lack, gap / 2), Math.min(ys[k] + lack, floor)];
      }
    }
    const way = x > box.width - size * 9 ? -1 : 1;
    sorted.forEach((v, k) => {
      pen.shape({ stroke: "edge" }, (path) =>
        polyline(path, x, up(gradient[v]), x + way * 13, ys[k]),
      );
      const fill =
        marks[v] & IMPROVING || (next === null ? movers.includes(v) : v === next) ? "move" : "ink";
      const align = way > 0 ? "left" : "right";
      pen.text(
        `${shortened(objective.names[v], 10)} ${signed(gradient[v], 3)}`,
        x + way * 15,
        ys[k],
        {
          size: gap / 0.95,
          fill,
          align,
          halo: true,
        },
      );
    });
  }

  /** @param {Pen} pen @param {View} view */
  function paintCursor(pen, view) {
    const { frame, selected, gradient = [], marks } = view;
    const x = across(temperature[frame]);
    if (typeof selected === "number") lines(pen, STYLES.selected, [selected]);
    const ahead = frame < scene.sweep ? x + 1 : right + 6;
    pen.boxes({ fill: "paper", alpha: playback.showsAhead ? 0.5 : 1 }, [
      [ahead, 0, right + 6 - ahead, floor + 2],
    ]);
    pen.shape({ stroke: "ink", width: 1.5 }, (path) => polyline(path, left, up(0), right, up(0)));
    pen.shape({ stroke: "soft" }, (path) => polyline(path, x, 0, x, floor));
    if (view.isSet) return;
    if (everyone.length <= MAX_NAMED) paintNames(pen, view);
    for (const improving of few ? [0, IMPROVING] : []) {
      pen.shape({ fill: improving ? "move" : "ink" }, (path) => {
        for (const v of everyone)
          if ((marks[v] & IMPROVING) === improving && gradient[v] >= low && gradient[v] <= high)
            circle(path, x, up(gradient[v]), improving ? 4.5 : 2.5);
      });
    }
    if (typeof selected === "number" && everyone.length > MAX_NAMED)
      paintTag(
        pen,
        objective.names[selected],
        { x: x - 6, y: up(gradient[selected]) },
        "left",
        box,
      );
  }

  return {
    layers: [
      {
        paint(pen) {
          plot.paint(pen);
          paintLines(pen);
        },
      },
      { key: (view) => view, paint: paintCursor },
    ],
    locate(x, y) {
      const gap = (/** @type {number} */ v) => Math.abs(up(slope(sampleAt(x), v)) - y);
      const nearest = bestOf(few ? everyone : movers, (v) => -gap(v));
      const hidden = !playback.showsAhead && x > across(temperature[playback.head.frame]) + 6;
      return nearest !== undefined && !hidden && gap(nearest) <= 8 ? nearest : null;
    },
  };
}

/** @param {Playback} playback */
function whyLegend({ film, objective }) {
  const moves = film.kind === "matroid" ? "moved by the search" : "flips as it cools";
  const few = objective.names.length <= MAX_LINES;
  return [
    ...(few && film.kind !== "matroid" ? [lineEntry("crosses next", STYLES.next)] : []),
    lineEntry(few ? moves : `${moves} (up to ${MAX_MOVERS})`, STYLES.mover),
    lineEntry(
      few ? "any other $∂F/∂x_i$" : "every $∂F/∂x_i$, stronger where many run",
      STYLES.still,
    ),
  ];
}

/** @param {Playback} playback @returns {Tab} */
export function whyTab(playback) {
  const { film, scene, objective } = playback;
  const surface = new Surface(
    `Each partial derivative against ${scene.symbol}`,
    (box) => whyFigure(playback, box),
    (vertex, view) => describeVertex(film.graph, vertex, view, objective.names),
  );
  surface.element.addEventListener("click", (event) => playback.pick(surface.locate(event), false));
  let scaledFor = "";
  const note = el(
    "p",
    { class: "sa-note" },
    typeset(scene.whyNote),
    film.sampled ? " These are rough estimates." : "",
  );
  return {
    id: "why",
    label: "Why",
    element: el("div", { class: "sa-stack" }, note, surface.element, legend(whyLegend(playback))),
    show(view) {
      const wanted = `${view.selected} ${nextToCross(playback)}`;
      if (wanted === scaledFor) return surface.show(view);
      scaledFor = wanted;
      surface.rebuild(view);
    },
  };
}
