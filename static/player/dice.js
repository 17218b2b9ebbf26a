/** "Roll the dice": random sets drawn from x, whose average cut approaches F(x). */

import { button, clamp, el, put } from "../common/dom.js";
import { counted, num } from "../common/format.js";
import { legend, lineEntry, ringEntry } from "../common/legend.js";
import { CHOSEN } from "../common/marks.js";
import { circle, polyline } from "../common/pen.js";
import { Surface } from "../common/surface.js";
import { say, strong } from "../common/typeset.js";
import { cutValue } from "../graph/cut.js";

const MAX_ROLLS = 5000;
/** @type {Record<string, Style>} */
const STYLES = {
  roll: { fill: "cut", alpha: 0.45 },
  mean: { stroke: "cut", width: 2.5 },
  target: { stroke: "ink", width: 1.5, dash: [5, 3] },
};

/** @param {Pen} pen @param {number[]} rolls @param {number} target @param {Box} box */
function paintRolls(pen, rolls, target, { width, height, font }) {
  const [low, high] = [Math.min(target, ...rolls), Math.max(target, ...rolls)];
  const up = (/** @type {number} */ value) =>
    high > low ? height - 5 - ((value - low) / (high - low)) * (height - 10) : height / 2;
  const across = (/** @type {number} */ k) =>
    4 + (k / Math.max(rolls.length - 1, 20)) * (width - font * 2.8);
  pen.shape(STYLES.roll, (path) => {
    for (const [k, value] of rolls.entries())
      circle(path, across(k), up(value), rolls.length > 300 ? 1.2 : 2.5);
  });
  pen.shape(STYLES.target, (path) => polyline(path, 0, up(target), width, up(target)));
  for (const value of high > low ? [low, high] : []) {
    const y = clamp(up(value), font / 2, height - font / 2);
    pen.text(num(value, 4), width, y, {
      size: font * 0.8,
      fill: "soft",
      align: "right",
      halo: true,
    });
  }
  let sum = 0;
  const means = rolls.flatMap((value, k) => {
    sum += value;
    return [across(k), up(sum / (k + 1))];
  });
  if (rolls.length) pen.shape(STYLES.mean, (path) => polyline(path, ...means));
}

/** @param {import("./playback.js").Playback} playback @returns {Tab} */
export function diceTab(playback) {
  const { graph, frames } = playback.film;
  /** @type {number[]} */
  let rolls = [];
  let [frame, pending, drawn] = [-1, 0, new Uint8Array()];
  const surface = new Surface("Each roll’s cut, and their running average", (box) => ({
    layers: [
      {
        key: () => `${frame} ${rolls.length}`,
        paint: (pen) => paintRolls(pen, rolls, frames.F[frame], box),
      },
    ],
  }));

  function rollSome() {
    const { x } = playback.scene.view(frame);
    const due = Math.min(pending, Math.ceil((rolls.length + 1) / 12));
    for (let k = 0; k < due; k++) {
      drawn = Uint8Array.from(x, (chance) => (Math.random() < chance ? CHOSEN : 0));
      rolls.push(cutValue(graph, drawn));
    }
    pending -= due;
    playback.render();
    if (pending) requestAnimationFrame(rollSome);
  }

  /** @param {number} count */
  function roll(count) {
    playback.head.seek(playback.head.frame);
    if (rolls.length + pending + count > MAX_ROLLS) [rolls, pending] = [[], Math.min(pending, 1)];
    const idle = !pending;
    pending += count;
    if (idle) rollSome();
  }

  const told = el("p", { class: "sa-note", "data-value": "dice" });
  const buttons = [1, 100, 1000].map((count) =>
    button(count === 1 ? "Roll once" : `Roll ${count}`, () => roll(count)),
  );
  const key = legend([
    ringEntry("a roll", STYLES.roll),
    lineEntry("average", STYLES.mean),
    lineEntry("$F(x)$", STYLES.target),
  ]);
  return {
    id: "dice",
    label: "Dice",
    unlisted: true,
    element: el(
      "div",
      { class: "sa-stack" },
      el("div", { class: "sa-buttons" }, ...buttons),
      told,
      surface.element,
      key,
    ),
    overlay: () =>
      rolls.length && frame === playback.head.frame
        ? {
            view: { marks: drawn, fractional: false, stand: drawn, ceiling: null },
            caption: say`The last random set cuts ${strong(num(rolls[rolls.length - 1]))}`,
          }
        : null,
    show(view) {
      if (frame !== view.frame) [frame, rolls, pending] = [view.frame, [], 0];
      const exact = say`$F(x)$ = ${num(frames.F[frame])}`;
      const mean = rolls.reduce((sum, value) => sum + value, 0) / rolls.length;
      put(
        told,
        rolls.length
          ? say`The average of ${counted(rolls.length, "roll")} is ${strong(num(mean))}, an estimate of ${exact}.`
          : say`A roll keeps each vertex $i$ with chance $x_i$. The expected cut is ${exact}.`,
      );
      surface.show(view);
    },
  };
}
