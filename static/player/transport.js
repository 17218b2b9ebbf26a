/** The buttons, sliders and keys that move the playhead. */

import { el, icon, iconButton, put } from "../common/dom.js";
import { typeset } from "../common/typeset.js";
import { SPEEDS } from "./playhead.js";

/** @typedef {import("./playhead.js").Playhead} Playhead */

const ICONS = {
  start: "M5 5h2v14H5zm9 0v14l-7-7zm7 0v14l-7-7z",
  back: "M6 5h2.5v14H6zm12 0v14l-9-7z",
  play: "M7 4l13 8-13 8z",
  pause: "M6 5h4v14H6zm8 0h4v14h-4z",
  forward: "M15.5 5H18v14h-2.5zM6 5l9 7-9 7z",
  end: "M17 5h2v14h-2zM3 5l7 7-7 7zm7 0l7 7-7 7z",
};

/** @param {Playhead} head @param {Film} film @param {Scene} scene */
export function transport(head, film, scene) {
  const play = iconButton(ICONS.play, "Play", () => head.toggle());
  play.classList.add("sa-primary");
  const buttons = el(
    "div",
    { class: "sa-buttons" },
    iconButton(ICONS.start, "To the start (Home)", () => head.seek(0)),
    iconButton(ICONS.back, "Step back (←)", () => head.step(-1)),
    play,
    iconButton(ICONS.forward, "Step forward (→)", () => head.step(1)),
    iconButton(ICONS.end, "To the end (End)", () => head.seek(head.last)),
  );

  const range = { type: "range", min: `${scene.lowest}`, max: "1", step: "any" };
  const heat = el("input", { ...range, "aria-label": `Temperature ${scene.symbol}` });
  heat.addEventListener("input", () => head.seek(head.settledAt(heat.valueAsNumber)));
  const reading = el("span", { "data-value": "temperature", class: "sa-reading" });
  reading.style.minWidth = `${film.decimals + 2}ch`;

  const moves = el("input", { type: "range", max: `${head.last}`, "aria-label": "Whole run" });
  moves.addEventListener("input", () => head.seek(moves.valueAsNumber));
  const counter = el("span", { class: "sa-counter" });

  const speeds = SPEEDS.map((value) => el("option", { value: `${value}` }, `${value}×`));
  const speed = el("select", { "aria-label": "Speed", title: "Speed (+ and −)" }, ...speeds);
  speed.addEventListener("change", () => head.setSpeed(Number(speed.value)));

  const element = el(
    "div",
    { class: "sa-transport", role: "group", "aria-label": "Playback" },
    buttons,
    el(
      "div",
      { class: "sa-slider sa-heat" },
      el("span", {}, typeset(`$${scene.symbol}$ = `), reading),
      heat,
    ),
    el("div", { class: "sa-slider" }, counter, moves),
    speed,
  );

  /** @type {boolean | null} */
  let playing = null;
  function show() {
    const temperature = film.frames.temperature[head.frame];
    heat.value = `${temperature}`;
    heat.setAttribute("aria-valuetext", temperature.toFixed(film.decimals));
    put(reading, temperature.toFixed(film.decimals));
    moves.value = `${head.frame}`;
    moves.setAttribute("aria-valuetext", scene.counter(head.frame));
    put(counter, scene.counter(head.frame));
    speed.value = `${head.speed}`;
    if (playing === head.playing) return;
    playing = head.playing;
    play.replaceChildren(icon(playing ? ICONS.pause : ICONS.play));
    play.title = playing ? "Pause (space)" : "Play (space)";
    play.setAttribute("aria-label", play.title);
  }
  return { element, show };
}

const KEEPS_ITS_KEYS =
  'input:not([type="checkbox"], .sa-player [type="range"]), textarea, select, [contenteditable], ' +
  '[role="slider"], [role="tab"], [role="radio"], [role="dialog"], [role="listbox"], [role="grid"]';

/** @param {Playhead} head @param {KeyboardEvent} event */
export function handleKey(head, event) {
  const target = /** @type {Element} */ (event.target);
  if (event.ctrlKey || event.metaKey || event.altKey || target.closest(KEEPS_ITS_KEYS)) return;
  // Space presses a control that was reached by keyboard; after a click it still plays.
  if (event.key === " " && target.matches("button, a, summary, input") && !clicked.has(target)) {
    if (!target.matches('[type="range"]')) return;
  }
  /** @param {1 | -1} direction */
  const move = (direction) => (event.shiftKey ? head.stride(direction) : head.step(direction));
  /** @type {Record<string, () => void>} */
  const actions = {
    " ": () => head.toggle(),
    ArrowLeft: () => move(-1),
    ArrowRight: () => move(1),
    Home: () => head.seek(0),
    End: () => head.seek(head.last),
    "+": () => head.changeSpeed(1),
    "=": () => head.changeSpeed(1),
    "-": () => head.changeSpeed(-1),
  };
  if (!Object.hasOwn(actions, event.key)) return;
  event.preventDefault();
  actions[event.key]();
}

/** @type {WeakSet<Element>} */
const clicked = new WeakSet();

/** @param {HTMLElement} root Remembers which of its controls got their focus from a pointer. */
export function trackClicks(root) {
  root.addEventListener("pointerdown", ({ target }) => {
    const control = /** @type {Element} */ (target).closest("button, summary, input");
    if (control) clicked.add(control);
  });
  root.addEventListener("focusout", ({ target }) =>
    clicked.delete(/** @type {Element} */ (target)),
  );
}
