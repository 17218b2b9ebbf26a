/** Buttons that save a figure which the server has written as HTML. */

import { el } from "../common/dom.js";
import { pictureItems } from "../common/menu.js";

/** @param {Component<{ label: string, figure: string }>} component `figure` is a selector. */
export function render({ data: { label, figure }, parentElement }) {
  if (parentElement.querySelector(".sa")) return;
  const root = () => /** @type {HTMLElement} */ (document.querySelector(figure));
  const items = pictureItems(
    () => label,
    () => ({ root: root() }),
    `${label},`,
  );
  parentElement.append(el("div", { class: "sa sa-picture-buttons" }, ...items));
}
