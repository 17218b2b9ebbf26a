/** The buttons and sliders that move the playhead. */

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
  const temperatureText = el("input", { ...range, "aria-label": `Temperature ${scene.symbol}` });
  temperatureText.addEventListener("input", () =>
    head.seek(head.settledAt(temperatureText.valueAsNumber)),
  );
  const reading = el("span", { "data-value": "temperature", class: "sa-reading" });

  const moves = el("input", {
    type: "range",
    max: `${head.last}`,
    "aria-label": "Whole run",
  });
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
      { class: "sa-slider sa-temperature" },
      el("span", {}, typeset(`$${scene.symbol}$ = `), reading),
      temperatureText,
    ),
    el("div", { class: "sa-slider" }, counter, moves),
    speed,
  );

  /** @type {boolean | null} */
  let playing = null;
  function slide() {
    temperatureText.value = `${film.frames.temperature[head.frame]}`;
    moves.value = `${head.frame}`;
    speed.value = `${head.speed}`;
    if (playing === head.playing) return;
    playing = head.playing;
    play.replaceChildren(icon(playing ? ICONS.pause : ICONS.play));
    play.title = playing ? "Pause (space)" : "Play (space)";
    play.setAttribute("aria-label", play.title);
  }
  function write() {
    temperatureText.setAttribute("aria-valuetext", scene.temperatureText(head.frame));
    put(reading, scene.temperatureText(head.frame));
    moves.setAttribute("aria-valuetext", scene.counter(head.frame));
    put(counter, scene.counter(head.frame));
  }
  return { element, slide, write };
}
