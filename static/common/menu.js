/** A button that opens a list of actions, and the one that saves a figure. */

import { button, download, el } from "./dom.js";
import { snapshotPng, snapshotSvg } from "./snapshot.js";

/** @param {string} label @param {Content[]} items */
export function menu(label, ...items) {
  const list = el("div", {}, ...items);
  const element = el("details", { class: "sa-menu" }, el("summary", {}, label), list);
  const close = () => element.removeAttribute("open");
  /** @param {PointerEvent} event */
  const closeIfBeside = ({ target }) => element.contains(/** @type {Node} */ (target)) || close();
  // Before the item acts, so that the list is gone by then.
  list.addEventListener("click", close, true);
  element.addEventListener("keydown", ({ key }) => key === "Escape" && close());
  element.addEventListener("toggle", () => {
    if (element.open) document.addEventListener("pointerdown", closeIfBeside);
    else document.removeEventListener("pointerdown", closeIfBeside);
  });
  return element;
}

/** @param {string} title @param {string} ending */
export function fileName(title, ending) {
  const words = title.toLowerCase().match(/[\p{L}\p{N}]+/gu);
  return `${words?.join("-").slice(0, 50) ?? "subanneal"}-${ending}`;
}

/** @param {() => string} name @param {() => import("./snapshot.js").Subject} subject */
export const pictureItems = (name, subject, what = "This view") =>
  Object.entries({ svg: snapshotSvg, png: snapshotPng }).map(([kind, make]) =>
    button(`${what} as ${kind.toUpperCase()}`, async () =>
      download(fileName(name(), `view.${kind}`), await make(subject())),
    ),
  );

/** @param {() => string} name @param {() => HTMLElement} root */
export function saveMenu(name, root) {
  const element = menu("Save picture", ...pictureItems(name, () => ({ root: root() })));
  element.classList.add("sa-save");
  return element;
}
