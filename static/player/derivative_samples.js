/** The samples from which the chart of the derivatives is drawn. */

import { clamp } from "../common/dom.js";
import { range, thinned } from "../common/lists.js";

/** @typedef {import("./playback.js").Playback} Playback */

export const MAX_LINES = 60;
export const MAX_MOVERS = 12;
/** Samples times the size of the graph. */
const WORK = 2e7;

/** @param {Playback} playback The derivatives at some frames, and who moves after the first step. */
function sampleDerivatives({ film, scene, head, objective, moves }) {
  const { step, temperature } = film.frames;
  const few = objective.names.length <= MAX_LINES;
  const late = range(moves.frame.length).filter(
    (k) => film.kind === "matroid" || step[moves.frame[k]] > 1,
  );
  const count = clamp(
    Math.floor(WORK / (objective.tails.vertex.length + objective.names.length + 1)),
    12,
    120,
  );
  const first = head.settledAt(temperature[film.kind === "matroid" ? 0 : 1]);
  const spaced = range(count + 1).map((k) =>
    head.settledAt(scene.lowest + (k * (1 - scene.lowest)) / count),
  );
  const jumps = thinned([...new Set(late.map((k) => moves.frame[k]))], few ? 150 : count / 4);
  const wanted = [first, ...spaced, ...jumps.flatMap((frame) => [frame - 1, frame])];
  const frames = [...new Set(wanted)].filter((frame) => frame >= first).sort((a, b) => a - b);
  const slopes = frames.map((frame) =>
    Float32Array.from(scene.view(frame).gradient ?? [], (g) => g / objective.heaviest),
  );
  const movers = [...new Set(late.map((k) => moves.vertex[k]))];
  // A few hubs would flatten all the other lines, so among many the steepest run off the chart.
  const sizes = Float32Array.from(
    thinned(slopes, 6)
      .concat(slopes.slice(-1))
      .flatMap((all) => thinned(Array.from(all), 3000)),
  ).sort();
  const cut = few ? 0 : Math.floor(sizes.length * 0.04);
  const [low, high] = [
    Math.min(sizes[cut] ?? 0, 0),
    Math.max(sizes[sizes.length - 1 - cut] ?? 0, 0),
  ];
  const pad = (high - low) * 0.05 || 1;
  const scale = { low: (low - pad) * objective.heaviest, high: (high + pad) * objective.heaviest };
  return {
    few,
    frames,
    slopes,
    late,
    movers: few ? movers : thinned(movers, MAX_MOVERS),
    ...scale,
  };
}

/** @type {WeakMap<Playback, ReturnType<typeof sampleDerivatives>>} */
const samplesByPlayback = new WeakMap();

/** @param {Playback} playback */
export function derivativeSamples(playback) {
  const samples = samplesByPlayback.get(playback) ?? sampleDerivatives(playback);
  samplesByPlayback.set(playback, samples);
  return samples;
}
