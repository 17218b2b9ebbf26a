/** The tab of x: a disc for each vertex, or a sorted profile of many. Rounding pours between discs. */

import { el } from "../common/dom.js";
import { num, shortened } from "../common/format.js";
import { legend, lineEntry, ringEntry } from "../common/legend.js";
import { range } from "../common/lists.js";
import { circle, polyline, textWidth } from "../common/pen.js";
import { Surface } from "../common/surface.js";
import { typeset } from "../common/typeset.js";
import { describeVertex } from "../graph/canvas.js";
import { levelOf, paintChances } from "../graph/discs.js";
import { GLOW, SPOTLIGHT } from "../graph/highlight.js";
import { bestOf, distance } from "../graph/plane.js";
import { MAX_TO_SCALE } from "../graph/ranking.js";
import { strokeEdges } from "../graph/strokes.js";
import { STYLES } from "../graph/styles.js";
import { Glide } from "./glide.js";
import { NOISE, noiseFigure, showsNoise } from "./noise.js";
import { profileFigure } from "./profile.js";

/** @typedef {import("./playback.js").Playback} Playback */

const MAX_POURED = 12;

/**
 * Discs in as many rows as makes them largest, each with two lines of text under it.
 * @param {number} count @param {Box} box @param {number} above The room to leave over them.
 */
function layOut(count, { width, height, font }, above) {
  const grids = range(Math.max(count, 1), 1).map((rows) => {
    const [slot, tall] = [
      Math.min(width / Math.ceil(count / rows), font * 7),
      (height - above) / rows,
    ];
    const size = Math.min(font * 0.95, slot / 2.4, tall / 3.4);
    return { rows, slot, tall, size, radius: Math.min(slot * 0.36, (tall - size * 2.3) / 2 - 1) };
  });
  const { rows, slot, tall, size, radius } = bestOf(
    grids,
    (grid) => (grid.radius + grid.size) / grid.rows ** 0.25,
  );
  const columns = Math.ceil(count / rows);
  const discs = range(count).map((k) => ({
    x: width / 2 + ((k % columns) - (columns - 1) / 2) * slot,
    y: above + (Math.floor(k / columns) + 0.5) * tall - size * 1.1,
    radius: Math.max(radius, 1),
  }));
  return { discs, slot, size };
}

/** @param {Film} film @param {number} frame The rounding step that has just been made, if any. */
const pourAt = (film, frame) =>
  film.kind === "matroid" && film.frames.kind[frame] === "round"
    ? film.rounding[film.frames.rounded[frame] - 1]
    : null;

/**
 * @param {Film} film @param {Box} box
 * @param {(frame: number) => number[]} [shownAt] Which vertices to show, if not all.
 * @returns {Figure}
 */
function discsFigure(film, box, shownAt) {
  const { names } = film.objective;
  /** @type {Map<number, import("../graph/discs.js").Disc>} */
  let places = new Map();

  /** @param {Pen} pen @param {View} view */
  function paint(pen, { frame, x, stand = x, ceiling, selected, lit = [] }) {
    const shown = shownAt?.(frame) ?? range(names.length);
    const { discs, slot, size } = layOut(shown.length, box, shownAt ? box.font * 2 : 0);
    places = new Map(shown.map((vertex, k) => [vertex, discs[k]]));
    for (const [v, { x, y, radius }] of places) {
      const style = lit.includes(v) ? SPOTLIGHT : v === selected ? GLOW : null;
      if (style) pen.shape(style, (path) => circle(path, x, y, radius + 7));
    }
    paintChances(
      pen,
      discs.map((disc, k) => ({ ...disc, share: stand[shown[k]] })),
    );
    for (const [vertex, at] of places) {
      let letters = 20;
      const name = () => shortened(names[vertex], letters);
      while (letters > 2 && textWidth(name(), { size, bold: true }) > slot - 2) letters--;
      pen.text(name(), at.x, at.y + at.radius + size * 0.7, { size, bold: true });
      pen.text(num(x[vertex], 2), at.x, at.y + at.radius + size * 1.75, { size, fill: "set" });
    }
    if (typeof ceiling === "number") {
      pen.shape(STYLES.ceiling, (path) => {
        for (const disc of discs) {
          const y = levelOf(disc, ceiling);
          polyline(path, disc.x - slot / 2, y, disc.x + slot / 2, y);
        }
      });
    }
    const pour = shownAt && pourAt(film, frame);
    if (pour) paintPour(pen, places.get(pour.down), places.get(pour.up), slot);
  }

  return {
    layers: [{ key: (view) => view, paint }],
    locate: (x, y) =>
      [...places].find(([, at]) => distance(at, { x, y }) < at.radius + 4)?.[0] ?? null,
  };
}

/**
 * Where one end of the move is nothing, chance is poured in from the side, or away.
 * @param {Pen} pen @param {import("../graph/discs.js").Disc | undefined} source
 * @param {import("../graph/discs.js").Disc | undefined} target @param {number} slot
 */
function paintPour(pen, source, target, slot) {
  const [from, to] = [source, target].map((disc, k) => {
    const { x, y, radius } = disc ?? source ?? target ?? { x: 0, y: 0, radius: 0 };
    return { x: disc ? x : x + (k - 0.5) * slot, y: y - radius - 3 };
  });
  const via = { x: (from.x + to.x) / 2, y: Math.min(from.y, to.y) - slot * 0.55 };
  const route = { legs: [{ from, via, to, arrow: true }], junction: null };
  strokeEdges(pen, [route], { stroke: "move", width: 3.5 }, 12);
}

/** @param {Playback} playback @param {PanelOptions} options @returns {Tab} */
export function chancesTab(playback, { bare = false } = {}) {
  const { film, scene, objective } = playback;
  const { names } = objective;
  const surface = new Surface(
    "The vector x: each vertex’s chance",
    (box) => (names.length > MAX_TO_SCALE ? profileFigure(names, box) : discsFigure(film, box)),
    bare ? undefined : (vertex, view) => describeVertex(film.graph, vertex, view, names),
  );
  surface.element.addEventListener("click", (event) => playback.pick(surface.locate(event), false));
  const element = el("div", { class: "sa-stack" }, surface.element);
  const noise =
    !bare && showsNoise(film)
      ? new Surface("Noisy copies of the set", (box) => noiseFigure(film, box))
      : null;
  if (noise) {
    const title = el("p", {}, typeset("A few noisy copies. $F$ averages them all."));
    noise.element.classList.add("sa-noise");
    element.append(
      el("div", { class: "sa-key" }, title, legend([ringEntry("moved by the noise", NOISE)])),
      noise.element,
    );
  } else if (film.kind === "matroid") {
    const key = legend([lineEntry("[[ceiling]] $t$", STYLES.ceiling)]);
    element.append(el("div", { class: "sa-under" }, key, (!bare && scene.gauges?.element) || ""));
  }
  return {
    id: "x",
    label: "Chances $x$",
    element,
    show(view) {
      surface.show(view);
      noise?.show(view);
      scene.gauges?.show(view.frame);
    },
  };
}

/** @param {MatroidFilm} film @returns {Tab} */
export function roundingTab(film) {
  /** @param {number} frame Of many vertices, those of the nearest moves. */
  function shownAt(frame) {
    if (film.objective.names.length <= MAX_POURED) return range(film.objective.names.length);
    const first = Math.floor(Math.max(film.frames.rounded[frame] - 1, 0) / 4) * 4;
    const ends = film.rounding.slice(first, first + 4).flatMap(({ up, down }) => [down, up]);
    return [...new Set(ends)].filter((vertex) => vertex >= 0);
  }
  const surface = new Surface("Each chance as a disc, from empty at 0 to full at 1", (box) =>
    discsFigure(film, box, shownAt),
  );
  const glide = new Glide((view) => surface.show(view));
  return {
    id: "rounding",
    label: "Rounding",
    element: el("div", { class: "sa-stack" }, surface.element),
    show: (view) => glide.show(view, true),
  };
}
