/** Saves the file that ui/widgets/download.py sends, once, and tells the server. */

import { download } from "../common/dom.js";

/** @param {Component<{ id: string, name: string, mime: string, text: string }>} component */
export function render({ data: { id, name, mime, text }, setStateValue }) {
  /** @type {Window & { subannealSaved?: string }} */
  const tab = window;
  if (tab.subannealSaved !== id) download(name, new Blob([text], { type: mime }));
  tab.subannealSaved = id;
  setStateValue("saved", id);
}
