/** Turns mouse and touch into clicks, drags, pans and pinches. There are no modes to learn. */

import { clamp } from "../common/dom.js";
import { isPanelOpen } from "../common/streamlit.js";
import { between, distance } from "../graph/plane.js";

/**
 * @typedef {import("../graph/plane.js").Point} Point
 * @typedef {object} Intents
 * @property {() => boolean} editing Whether a drag from a vertex edits, or only pans.
 * @property {(at: Point, vertex: number | null) => void} click
 * @property {(at: Point, vertex: number | null) => void} doubleClick
 * @property {(drag: import("./board.js").Drag) => void} drop
 */

const SLOP = { mouse: 4, touch: 10 };

/** @param {import("./board.js").Board} board @param {Intents} intents */
export function listenForGestures(board, intents) {
  const { surface } = board;
  const { element } = surface;
  /** @type {Map<number, Point>} */
  const pointers = new Map();
  /** @type {{ from: Point, vertex: number | null, boxing: boolean, moved: boolean } | null} */
  let press = null;

  /** @param {PointerEvent} event */
  function end(event) {
    pointers.delete(event.pointerId);
    [press, board.drag] = [null, null];
    board.repaint();
  }

  element.addEventListener("pointerdown", (event) => {
    // A press beside an open panel is meant to close it, not to draw.
    if (event.button !== 0 || isPanelOpen()) return;
    const from = surface.pointOf(event);
    element.setPointerCapture(event.pointerId);
    pointers.set(event.pointerId, from);
    const alone = pointers.size === 1;
    press = alone
      ? { from, vertex: surface.locate(event), boxing: event.shiftKey, moved: false }
      : null;
    board.drag = null;
  });

  element.addEventListener("pointermove", (event) => {
    const [last, to] = [pointers.get(event.pointerId), surface.pointOf(event)];
    if (!last) return;
    pointers.set(event.pointerId, to);
    const other = [...pointers].find(([id]) => id !== event.pointerId)?.[1];
    if (other) {
      board.pan(between(last, other, 0.5), between(to, other, 0.5));
      board.zoom(distance(to, other) / (distance(last, other) || 1), between(to, other, 0.5));
    }
    if (!press) return;
    const { from, vertex } = press;
    press.moved ||= distance(from, to) > SLOP[event.pointerType === "touch" ? "touch" : "mouse"];
    if (!press.moved) return;
    if (!intents.editing() || (vertex === null && !press.boxing)) return board.pan(last, to);
    const selected = board.selection.vertices;
    const vertices = vertex === null ? [] : selected.includes(vertex) ? selected : [vertex];
    const under = surface.locate(event);
    const target = under === null || vertices.includes(under) ? null : under;
    const inside = {
      x: clamp(to.x, 0, element.clientWidth),
      y: clamp(to.y, 0, element.clientHeight),
    };
    board.drag = { vertices, from, to: inside, target };
    board.repaint();
  });

  element.addEventListener("pointerup", (event) => {
    const [ended, drag] = [press, board.drag];
    end(event);
    if (drag) intents.drop(drag);
    else if (ended && !ended.moved) intents.click(ended.from, ended.vertex);
  });
  element.addEventListener("pointercancel", end);
  element.addEventListener("dblclick", (event) =>
    intents.doubleClick(surface.pointOf(event), surface.locate(event)),
  );
  element.addEventListener("wheel", (event) => {
    event.preventDefault();
    board.zoom(Math.exp(-clamp(event.deltaY, -50, 50) / 250), surface.pointOf(event));
  });
}
