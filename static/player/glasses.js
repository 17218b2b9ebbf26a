/** x as a row of glasses. Rounding pours one into another, until each is full or empty. */

import { el } from "../common/dom.js";
import { num, shortened } from "../common/format.js";
import { range } from "../common/lists.js";
import { polyline, textWidth, triangle } from "../common/pen.js";
import { Surface } from "../common/surface.js";
import { BAR_STYLES } from "./bars.js";
import { Glide } from "./glide.js";

const MAX_GLASSES = 12;

/** @param {MatroidFilm} film @param {number} made Of many vertices, those of the nearest moves. */
function shownAt({ objective, rounding }, made) {
  if (objective.names.length <= MAX_GLASSES) return range(objective.names.length);
  const first = Math.floor(Math.max(made - 1, 0) / 4) * 4;
  const ends = rounding.slice(first, first + 4).flatMap(({ up, down }) => [down, up]);
  return [...new Set(ends)].filter((vertex) => vertex >= 0);
}

/** @param {MatroidFilm} film @param {Box} box @returns {Figure} */
function glassesFigure(film, { width, height, font }) {
  const { frames, graph, objective, rounding, total } = film;
  const size = Math.min(font * 1.1, Math.max(font * 0.8, height / 14));

  /** @param {Pen} pen @param {View} view */
  function paint(pen, { frame, x, stand = x, ceiling }) {
    const shown = shownAt(film, frames.rounded[frame]);
    const groups = (graph.partial ? [] : graph.groups).filter(({ members }) => {
      const places = members.map((vertex) => shown.indexOf(vertex));
      const together = Math.max(...places) - Math.min(...places) < members.length;
      return members.length < shown.length && Math.min(...places) >= 0 && together;
    });
    const [top, floor] = [size * 3, height - size * (groups.length ? 3.2 : 1.5)];
    const slot = Math.min(width / Math.max(shown.length, 1), font * 7);
    const left = (width - slot * shown.length) / 2;
    const half = slot * 0.33;
    const middle = (/** @type {number} */ vertex) => left + (shown.indexOf(vertex) + 0.5) * slot;
    const level = (/** @type {number} */ share) => floor - share * (floor - top);
    for (const vertex of shown) {
      const at = middle(vertex);
      pen.boxes({ ...BAR_STYLES.x, alpha: 0.55 }, [
        [at - half, level(stand[vertex]), 2 * half, floor - level(stand[vertex])],
      ]);
      pen.shape({ stroke: "soft", width: 2 }, (path) =>
        polyline(path, at - half, top, at - half, floor, at + half, floor, at + half, top),
      );
      pen.text(
        ceiling === 0 ? "" : num(x[vertex], 2),
        at,
        Math.min(level(stand[vertex]) + size * 0.9, floor - size * 0.8),
        { size },
      );
      const name = shortened(objective.names[vertex], Math.max(Math.floor(slot / size / 0.6), 2));
      pen.text(name, at, floor + size * 0.85, { size, bold: true });
    }
    for (const { members, limit } of groups) {
      const [from, to] = [
        Math.min(...members.map(middle)) - half,
        Math.max(...members.map(middle)) + half,
      ];
      const y = floor + size * 1.8;
      pen.shape({ stroke: "edge" }, (path) =>
        polyline(path, from, y - 5, from, y, to, y, to, y - 5),
      );
      const long = `together at most ${limit}`;
      const fits = textWidth(long, { size: size * 0.85 }) < to - from;
      pen.text(fits ? long : `at most ${limit}`, (from + to) / 2, y + size * 0.7, {
        size: size * 0.85,
        fill: "soft",
      });
    }
    if (typeof ceiling === "number" && frames.kind[frame] !== "rewind") {
      pen.shape({ ...BAR_STYLES.ceiling, width: 2 }, (path) =>
        polyline(path, left, level(ceiling), width - left, level(ceiling)),
      );
      pen.text(`ceiling t = ${num(ceiling, 2)}`, width - left, level(ceiling) - size * 0.7, {
        size,
        align: "right",
        halo: true,
        bold: true,
      });
    }
    const move = frames.kind[frame] === "round" ? rounding[frames.rounded[frame] - 1] : null;
    if (!move) return;
    // Where one end of the move is nothing, chance is poured in from the side, or away.
    const from = move.down < 0 ? middle(move.up) - slot * 0.6 : middle(move.down);
    const to = move.up < 0 ? from + slot * 0.6 : middle(move.up);
    pen.shape({ stroke: "move", width: 4 }, (path) => {
      path.moveTo(from, top);
      path.quadraticCurveTo((from + to) / 2, top - size * 3.2, to, top - 4);
    });
    pen.shape({ fill: "move" }, (path) => triangle(path, to, top, -8));
    pen.text(`pours ${num(move.units / total, 2)}`, (from + to) / 2, size * 0.6, {
      size,
      fill: "move",
      bold: true,
    });
  }

  return { layers: [{ key: (view) => view, paint }] };
}

/** @param {MatroidFilm} film @returns {Tab} */
export function glassesTab(film) {
  const surface = new Surface("Each chance as a glass, from empty at 0 to full at 1", (box) =>
    glassesFigure(film, box),
  );
  const glide = new Glide((view) => surface.show(view));
  return {
    id: "rounding",
    label: "Rounding",
    element: el("div", { class: "sa-stack" }, surface.element),
    show: (view) => glide.show(view, true),
  };
}
