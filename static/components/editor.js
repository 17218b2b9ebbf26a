/** The editor as a Streamlit component. It outlives reruns. */

import { Editor } from "../editor/editor.js";

/** @param {Component<import("../editor/editor.js").Data>} component */
export function render({ data, parentElement, setStateValue }) {
  /** @type {HTMLElement & { editor?: Editor }} */
  const host = parentElement;
  host.editor ??= new Editor(data);
  if (!host.contains(host.editor.element)) host.append(host.editor.element);
  host.editor.outbox.post = (work) => setStateValue("work", work);
  host.editor.receive(data);
}
