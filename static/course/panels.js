/** The pieces from which a stop's figure and control are put together. */

import { button, el } from "../common/dom.js";
import { typeset } from "../common/typeset.js";

/** @param {Content[]} parts */
export const panel = (...parts) => el("div", { class: "sa-panel" }, ...parts);

/** @param {HTMLElement[]} panels */
export const beside = (...panels) => el("div", { class: "sa-shown" }, ...panels);

/** @param {HTMLElement[]} panels */
export const stacked = (...panels) => el("div", { class: "sa-shown sa-stacked" }, ...panels);

/** @param {number[]} x A set, as zeros and ones, or a point. @returns {View} */
export function viewOf(x) {
  const isSet = x.every(Number.isInteger);
  return { frame: 0, x, marks: x.map((share) => (isSet ? share : 0)), isSet, fractional: !isSet };
}

/** @param {string[]} names @param {string} target The vertices that it names, if it names any. */
export function verticesIn(names, target) {
  const found = target.split(",").map((name) => names.indexOf(name));
  return target === "∅" ? [] : found.includes(-1) ? undefined : found;
}

/** @param {string[]} labels @param {(place: number) => void} choose */
export function choiceButtons(labels, choose) {
  const buttons = labels.map((label, place) =>
    button(typeset(label), () => {
      for (const [k, other] of buttons.entries())
        other.setAttribute("aria-pressed", `${k === place}`);
      choose(place);
    }),
  );
  return { element: el("div", { class: "sa-buttons" }, ...buttons), buttons };
}

/** @param {string} name @param {Record<string, string>} range @param {() => void} change */
export function labelledSlider(name, range, change) {
  const input = el("input", { type: "range", ...range });
  const reading = el("b", { class: "sa-reading", "data-value": "temperature" });
  input.addEventListener("input", change);
  const element = el(
    "label",
    { class: "sa-slider" },
    el("span", {}, typeset(`${name} = `), reading),
    input,
  );
  /** @param {number} value */
  function move(value) {
    input.value = `${value}`;
    change();
  }
  return { element, input, reading, move };
}
