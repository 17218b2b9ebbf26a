/** The place in a panel where a file is chosen or dropped. transfer.js takes it from there. */

import { el } from "../common/dom.js";
import { tabUploads } from "./transfer.js";

/** @param {string} kind @param {string} label */
function chooser(kind, label) {
  const input = el("input", { type: "file", "aria-label": label });
  input.addEventListener("change", () => {
    for (const file of input.files ?? []) tabUploads().add(file, kind);
    input.value = ""; // So that the same file can be chosen again.
  });
  const zone = el("div", { class: "sa-dropzone" }, el("b", {}, "Choose a file"), "or drop it here");
  zone.append(input);
  return el("div", { class: "sa sa-chooser", "data-kind": kind }, el("p", {}, label), zone);
}

/** @param {Component<{ kind: string, label: string }>} component */
export function render({ data: { kind, label }, parentElement }) {
  if (!parentElement.querySelector(".sa-chooser")) parentElement.append(chooser(kind, label));
}
