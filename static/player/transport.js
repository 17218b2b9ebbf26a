/** The buttons and the slider that move the playhead. */

import { el, icon, iconButton, put, svgElement } from "../common/dom.js";
import { plain, typeset } from "../common/typeset.js";
import { SPEEDS } from "./playhead.js";

/** @typedef {import("./playback.js").Playback} Playback */

const ICONS = {
  start: "M5 5h2v14H5zm9 0v14l-7-7zm7 0v14l-7-7z",
  back: "M6 5h2.5v14H6zm12 0v14l-9-7z",
  play: "M7 4l13 8-13 8z",
  pause: "M6 5h4v14H6zm8 0h4v14h-4z",
  forward: "M15.5 5H18v14h-2.5zM6 5l9 7-9 7z",
  end: "M17 5h2v14h-2zM3 5l7 7-7 7zm7 0l7 7-7 7z",
};

/**
 * The slider runs through the playback's time, in which each flip has room of its own.
 * @param {Playback} playback
 */
export function temperatureSlider({ head, film, scene, moves }) {
  const { time } = film.frames;
  const length = time[head.last];
  const range = { type: "range", max: `${length}`, step: "any" };
  const slider = el("input", { ...range, "aria-label": `Temperature ${scene.symbol}` });
  slider.addEventListener("input", () => head.seek(head.frameAtTime(slider.valueAsNumber)));
  head.onTick = (seconds) => {
    slider.value = `${seconds}`;
  };
  const reading = el("span", { "data-value": "temperature", class: "sa-reading" });
  const places = new Set(
    Array.from(moves.frame, (frame) => Math.round((300 * time[frame]) / length)),
  );
  const marks = svgElement("svg", {
    viewBox: "0 0 300 1",
    preserveAspectRatio: "none",
    "aria-hidden": "true",
  });
  marks.append(svgElement("path", { d: Array.from(places, (x) => `M${x} 0v1`).join("") }));
  const track = { class: "sa-track", title: `The marks are the ${plain(scene.eventLabel)}` };
  return {
    element: el(
      "div",
      { class: "sa-slider" },
      el("span", {}, typeset(`$${scene.symbol}$ = `), reading),
      el("div", track, marks, slider),
    ),
    slide() {
      slider.value = `${time[head.frame]}`;
    },
    write() {
      const temperature = scene.reading(head.frame);
      slider.setAttribute("aria-valuetext", `${temperature}, ${scene.counter(head.frame)}`);
      put(reading, temperature);
    },
  };
}

/** @param {Playback} playback */
export function transport(playback) {
  const { head, scene } = playback;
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
  const [slider, counter] = [temperatureSlider(playback), el("span", { class: "sa-counter" })];
  slider.element.append(counter);
  const speeds = SPEEDS.map((value) => el("option", { value: `${value}` }, `${value}×`));
  const speed = el("select", { "aria-label": "Speed", title: "Speed (+ and −)" }, ...speeds);
  speed.addEventListener("change", () => head.setSpeed(Number(speed.value)));

  const group = { class: "sa-transport sa-screen-only", role: "group", "aria-label": "Playback" };
  /** @type {boolean | null} */
  let playing = null;
  return {
    element: el("div", group, buttons, slider.element, speed),
    slide() {
      slider.slide();
      speed.value = `${head.speed}`;
      if (playing === head.playing) return;
      playing = head.playing;
      play.replaceChildren(icon(playing ? ICONS.pause : ICONS.play));
      play.title = playing ? "Pause (space)" : "Play (space)";
      play.setAttribute("aria-label", play.title);
    },
    write() {
      slider.write();
      put(counter, scene.counter(head.frame));
    },
  };
}
