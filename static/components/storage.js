/** Hands the browser's stored graphs to a new session, and stores what the session changes. */

import { el } from "../common/dom.js";
import { explainTerms } from "../course/explain.js";
import { AddressBar, tabBeforeReload } from "../common/address.js";
import { GraphStore } from "../keeper/storage.js";

/**
 * @typedef {object} Data What ui/state/keeper.py sends.
 * @property {string} session
 * @property {boolean} restored
 * @property {boolean} waiting Whether the page needs an answer, even an empty one.
 * @property {{ key: string, label: string, name: string, made: number, packed: string | null }[]} graphs
 * @property {string[]} removed
 * @typedef {{ graphs: unknown[], tab: string, address: string }} Kept
 * @typedef {{ store: GraphStore, bar: AddressBar, offer?: { session: string, kept: Kept } }} Keeper
 */

/** @returns {Keeper} The one keeper of this tab, which outlives the pages. */
function keeper() {
  /** @type {Window & { subannealKeeper?: Keeper }} */
  const tab = window;
  if (!tab.subannealKeeper) {
    tab.subannealKeeper = { store: new GraphStore(), bar: new AddressBar() };
    for (const kind of ["focusin", "click"]) addEventListener(kind, lendThemeToPanels, true);
  }
  return tab.subannealKeeper;
}

/** Streamlit opens its panels outside the element that knows whether the theme is dark. */
function lendThemeToPanels() {
  const app = document.querySelector(".stApp");
  if (app) document.body.style.colorScheme = getComputedStyle(app).colorScheme;
}

/** @param {GraphStore} store @returns {Kept} */
function whatIsKept(store) {
  const address = location.search.slice(1);
  try {
    const before = store.migrate();
    return { graphs: store.list(), tab: tabBeforeReload() || (address ? "" : before), address };
  } catch {
    return { graphs: [], tab: "", address }; // Storage is switched off.
  }
}

/** @param {string[]} labels */
function unsavedWarning(labels) {
  const text =
    `Your browser has no room to store ${labels.map((label) => `“${label}”`).join(", ")}, so a ` +
    "reload would lose that work. On the Draw & load page, save it as a file, or remove others.";
  return el("div", { class: "sa-message sa-warning sa-unsaved", role: "status" }, text);
}

/** @param {Component<Data>} component */
export function render({ data, parentElement, setTriggerValue }) {
  explainTerms(); // This is the one component that every page has.
  const own = keeper();
  const { store, bar } = own;
  if (own.offer?.session !== data.session) {
    own.offer = { session: data.session, kept: whatIsKept(store) };
  }
  const { kept } = own.offer;
  if (!data.restored && (data.waiting || kept.graphs.length || kept.tab)) {
    setTriggerValue("kept", kept);
    return;
  }
  for (const key of data.removed) store.remove(key);
  const unsaved = data.graphs.filter(
    ({ key, name, made, packed }) => packed === null || !store.put(key, { name, made, packed }),
  );
  parentElement.querySelector(".sa-unsaved")?.remove();
  if (unsaved.length) parentElement.append(unsavedWarning(unsaved.map(({ label }) => label)));
  bar.session = data.session;
  bar.write();
}
