/** The layout of a stop: its figure, as large as it can be, over its one control. */
import { el } from "../common/dom.js";

/** @param {Content[]} parts */
export const panel = (...parts) => el("div", { class: "sa-panel" }, ...parts);

/** @param {HTMLElement[]} figures @param {HTMLElement} control @param {Content} [sentence] */
export function lesson(figures, control, sentence = "") {
  control.classList.add("sa-asked");
  control.classList.toggle("sa-primary", control.matches("button"));
  return el(
    "div",
    { class: "sa-lesson" },
    el("div", { class: "sa-shown" }, ...figures),
    sentence,
    control,
  );
}

/** @param {number[]} x A set, as zeros and ones, or a point. @returns {View} */
export function setView(x) {
  const isSet = x.every(Number.isInteger);
  return { frame: 0, x, marks: x.map((share) => (isSet ? share : 0)), isSet, fractional: !isSet };
}
