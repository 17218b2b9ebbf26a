/** The editor as a Streamlit component. It outlives reruns, and its edits a lost connection. */

import { isOnline } from "../common/streamlit.js";
import { Editor } from "../editor/editor.js";
import { Outbox } from "../editor/outbox.js";

/**
 * Builds an editor, which takes over the edits that the last one had not yet sent to a new server.
 * @param {import("../editor/editor.js").Data} data
 */
function nextEditor(data) {
  /** @type {Window & { subannealOutbox?: Outbox }} */
  const tab = window;
  tab.subannealOutbox = tab.subannealOutbox?.handOver() ?? new Outbox();
  return new Editor(data, tab.subannealOutbox);
}

/** @param {Component<import("../editor/editor.js").Data>} component */
export function render({ data, parentElement, setStateValue }) {
  /** @type {HTMLElement & { editor?: Editor, listening?: AbortController }} */
  const host = parentElement;
  host.editor ??= nextEditor(data);
  const { editor } = host;
  if (!host.contains(editor.element)) host.append(editor.element);
  editor.outbox.post = (work) => setStateValue("work", work);
  editor.outbox.setOnline(isOnline());
  editor.receive(data);

  host.listening?.abort();
  const listening = new AbortController();
  host.listening = listening;
  document.addEventListener("sa-connection", () => editor.setOnline(isOnline()), listening);
  addEventListener("beforeunload", (e) => editor.outbox.stranded && e.preventDefault(), listening);
  return () => listening.abort();
}
