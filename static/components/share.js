/** The share link: what the server knows, plus the step that the browser is showing. */

import { liveQuery } from "../common/address.js";
import { button, el, put } from "../common/dom.js";
import { publicAddress } from "../common/streamlit.js";

const MAX_LINK_LENGTH = 8000;

/** @param {string} query */
const linkWith = (query) => `${publicAddress()}?${liveQuery(query)}`;

/** @param {Component<{ query: string | null }>} component */
export function render({ data: { query }, parentElement }) {
  const field = el("input", { type: "text", readonly: "", "aria-label": "Link to this view" });
  const status = el("p", { class: "sa-note", role: "status" });
  const fits = query !== null && linkWith(query).length <= MAX_LINK_LENGTH;
  const refresh = () => {
    const link = linkWith(query ?? "");
    if (field.value !== link) field.value = link;
  };
  async function copy() {
    refresh();
    field.select();
    try {
      await navigator.clipboard.writeText(field.value);
      put(status, "Copied.");
    } catch {
      put(status, "The link is selected: copy it with Ctrl+C or ⌘C.");
    }
  }
  const row = el(
    "div",
    { class: "sa-buttons" },
    field,
    button("Copy link", copy, { class: "sa-primary" }),
  );
  put(
    status,
    fits
      ? "The link holds the graph, the settings and this step. The server stores nothing."
      : "This graph is too large for a link, which holds about 8 KB. Share the file instead.",
  );
  refresh();
  document.dispatchEvent(new Event("sa-sharing")); // The player then tells the server its view.
  parentElement.querySelector(".sa-share-link")?.remove();
  parentElement.append(el("div", { class: "sa sa-share-link" }, fits ? row : "", status));
  const timer = setInterval(refresh, 200);
  return () => clearInterval(timer);
}
