/** The guided tour: each stop sets up the real player and waits for one action. */

import { button, el, put } from "../common/dom.js";
import { typeset } from "../common/typeset.js";

/**
 * @typedef {object} Stop
 * @property {string} title
 * @property {string} text
 * @property {string} task
 * @property {string} lesson What the action showed; it appears once the action is done.
 * @property {Place} place
 * @property {string} tab
 * @property {string[]} chosen
 * @property {string} focus The panel to point at.
 * @property {{ kind: string, least?: number, vertex?: string }} goal
 */

/**
 * @param {import("./player.js").Player} player
 * @param {Stop[]} stops
 * @param {number} first
 */
export function tourBanner(player, stops, first) {
  let current = 0;
  /** @type {Set<number>} */
  const done = new Set();
  const [title, text] = [el("h2"), el("p")];
  const task = el("p", { class: "sa-task", "aria-live": "polite" });
  const dots = stops.map((stop, place) =>
    button(`${place + 1}`, () => open(place), {
      "aria-label": `Stop ${place + 1}: ${stop.title}`,
      class: "sa-chip",
    }),
  );
  const next = button("Next", () => open((current + 1) % stops.length));
  const element = el(
    "section",
    { class: "sa sa-tour", "aria-label": "Tour" },
    el("div", {}, title, el("div", { class: "sa-buttons" }, ...dots, next)),
    el("div", {}, text, task),
  );

  function show() {
    const stop = stops[current];
    const finished = done.size === stops.length;
    put(title, finished ? "Tour complete" : `${current + 1}. ${stop.title}`);
    put(text, typeset(stop.text));
    put(task, typeset(done.has(current) ? `✓ ${stop.lesson}` : `Your turn: ${stop.task}`));
    put(next, current === stops.length - 1 ? "Again" : done.has(current) ? "Next" : "Skip");
    next.classList.toggle("sa-primary", done.has(current));
    task.classList.toggle("sa-done", done.has(current));
    dots.forEach((dot, place) => {
      dot.setAttribute("aria-current", `${place === current}`);
      dot.classList.toggle("sa-done", done.has(place));
    });
    element.dataset.link = `stop=${current + 1}`;
  }

  /** @param {number} place */
  function open(place, keepFrame = false) {
    const stop = stops[place];
    current = -1;
    done.delete(place);
    player.tryout?.start(stop.chosen);
    player.tabs.open(stop.tab);
    player.head.seek(keepFrame ? player.head.frame : player.head.frameOf(stop.place));
    player.element.dataset.focus = stop.focus;
    current = place;
    show();
  }

  /** @param {string} event @param {(goal: Stop["goal"], detail: any) => boolean} reached */
  function watch(event, reached) {
    player.element.addEventListener(`sa-${event}`, (fired) => {
      if (current < 0 || done.has(current)) return;
      if (!reached(stops[current].goal, /** @type {CustomEvent} */ (fired).detail)) return;
      done.add(current);
      show();
    });
  }

  const { temperature, complement } = player.film.frames;
  watch("try", ({ kind, least = 0, vertex }, { value, added }) =>
    kind === "cut" ? value >= least : kind === "add" && added === vertex,
  );
  watch("roll", ({ kind, least = 0 }, count) => kind === "roll" && count >= least);
  watch("chart", ({ kind }) => kind === "chart");
  watch("frame", ({ kind, least = 0 }, frame) =>
    kind === "cool"
      ? temperature[frame] >= least
      : kind === "complement" && complement[frame] >= least,
  );
  open(Math.min(first, stops.length) - 1, player.head.frame > 0);
  return element;
}
