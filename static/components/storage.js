/** Hands the browser's stored graphs to a new session, and stores what the session changes. */

import { AddressBar, readItem, tabBeforeReload } from "../common/address.js";
import { releaseClickedSwitches } from "../common/clicker.js";
import { el } from "../common/dom.js";
import { isolated } from "../common/format.js";
import { brokenFeatures, lendThemeToPanels } from "../common/streamlit.js";
import { explainTerms } from "../course/explain.js";
import { watchConnection } from "./connection.js";

const PREFIX = "subanneal-graph-2:";
const FORMAT_1 = "subanneal-work-1";

/** @typedef {{ name: string | null, made: number, packed: string }} Stored */

const freshKey = () => crypto.getRandomValues(new Uint32Array(1))[0].toString(16).padStart(8, "0");

/** The user's graphs in localStorage, one item each, so that tabs never overwrite a whole list. */
class GraphStore {
  /** @type {Map<string, string>} Each graph as this tab last read or wrote it. */
  #known = new Map();
  /** @type {(Stored & { key: string })[]} Format 1 graphs for which there was no room. */
  #unmoved = [];
  /** @type {Map<string, string>} Other tabs' versions that a removal here has spared. */
  #spared = new Map();
  /** @type {string[]} The removals that have been dealt with. */
  #removed = [];

  /** @returns {(Stored & { key: string })[]} */
  peek() {
    const graphs = Object.keys(localStorage)
      .filter((name) => name.startsWith(PREFIX))
      .map((name) => ({ ...readItem(localStorage, name), key: name.slice(PREFIX.length) }))
      .filter(({ packed }) => typeof packed === "string");
    return [...graphs, ...this.#unmoved];
  }

  /** As `peek`, for a session that takes these versions as its own. */
  list() {
    const graphs = this.peek();
    for (const graph of graphs) {
      if (!this.#unmoved.includes(graph)) this.#known.set(graph.key, graph.packed);
    }
    return graphs;
  }

  /** @param {string} key @param {Stored} graph @returns {boolean} Whether it is stored. */
  put(key, graph) {
    if (this.#known.get(key) === graph.packed) return true;
    try {
      const there = readItem(localStorage, PREFIX + key);
      if (there && there.packed !== this.#known.get(key) && there.packed !== graph.packed) {
        // Another tab has changed the same graph. Its version stays, as one more graph.
        localStorage.setItem(PREFIX + freshKey(), JSON.stringify(there));
      }
      localStorage.setItem(PREFIX + key, JSON.stringify(graph));
      this.#known.set(key, graph.packed);
      return true;
    } catch {
      return false;
    }
  }

  /**
   * @param {string[]} keys All that the session has removed so far.
   * @returns {(Stored & { key: string })[]} Those that stay, as another tab has changed them since.
   */
  remove(keys) {
    const fresh = keys.filter((key) => !this.#removed.includes(key) && this.#known.has(key));
    this.#removed = keys;
    return fresh.flatMap((key) => {
      const there = readItem(localStorage, PREFIX + key);
      if (there && ![this.#known.get(key), this.#spared.get(key)].includes(there.packed)) {
        this.#spared.set(key, there.packed);
        return [{ ...there, key }];
      }
      this.#known.delete(key);
      localStorage.removeItem(PREFIX + key);
      return [];
    });
  }

  /**
   * Format 1 kept two graphs for the browser and two for the tab, beside the tab's query.
   * @returns {string} That query, with the new key of the tab's own graph.
   */
  migrate() {
    let query = "";
    for (const storage of [localStorage, sessionStorage]) {
      const old = readItem(storage, FORMAT_1);
      if (!old) continue;
      storage.removeItem(FORMAT_1); // There may be no room for both forms.
      const [, own] = [old.earlier, old.own].map((packed) => packed && this.#adopt(packed));
      if (this.#unmoved.length) this.#putBack(storage, old);
      query = `${old.query ?? ""}`.replace(/(^|&)own=1(?=&|$)/, `$1own=${own}`);
    }
    return query;
  }

  /** @param {string} packed */
  #adopt(packed) {
    const all = this.list();
    const twin = all.find((graph) => graph.packed === packed);
    if (twin) return twin.key;
    const [key, graph] = [freshKey(), { name: null, made: all.length, packed }];
    if (!this.put(key, graph)) this.#unmoved.push({ ...graph, key });
    return key;
  }

  /** @param {Storage} storage @param {Record<string, string>} old */
  #putBack(storage, old) {
    const left = (/** @type {string} */ packed) =>
      this.#unmoved.some((graph) => graph.packed === packed) ? packed : "";
    storage.setItem(FORMAT_1, JSON.stringify({ own: left(old.own), earlier: left(old.earlier) }));
  }
}

/**
 * @typedef {object} Data What ui/state/address.py sends.
 * @property {string} session
 * @property {boolean} restored
 * @property {string} waiting Set if the page needs an answer, even an empty one. New in each run.
 * @property {{ key: string, label: string, name: string, made: number, packed: string | null }[]} graphs
 * @property {string[]} removed
 * @property {string} listing Set if the server asks what is stored by now. New in each run.
 * @property {string[]} broken What the server has found not to work with its Streamlit.
 * @typedef {{ graphs: unknown[], tab: string, address: string }} Kept
 */

/**
 * @typedef {object} TabState
 * @property {GraphStore} store
 * @property {AddressBar} bar
 * @property {{ session: string, kept: Kept }} [offer]
 * @property {() => void} [rerun]
 */

/** @returns {TabState} What this tab holds, which outlives the pages. */
function tabState() {
  /** @type {Window & { subannealTab?: TabState }} */
  const tab = window;
  if (!tab.subannealTab) {
    tab.subannealTab = { store: new GraphStore(), bar: new AddressBar() };
    watchConnection(() => tab.subannealTab?.rerun?.());
    for (const kind of ["focusin", "click"]) addEventListener(kind, lendThemeToPanels, true);
  }
  return tab.subannealTab;
}

/** @param {TabState} state @returns {Kept} */
function whatIsKept({ store, bar }) {
  const address = location.search.slice(1);
  try {
    const before = store.migrate();
    const tab = bar.tab || tabBeforeReload() || (address ? "" : before);
    return { graphs: store.list(), tab, address };
  } catch {
    return { graphs: [], tab: bar.tab, address }; // Storage is switched off.
  }
}

/** @param {GraphStore} store */
function storedNow(store) {
  try {
    return store.peek();
  } catch {
    return []; // Storage is switched off.
  }
}

/** @param {string[]} labels */
function noRoomFor(labels) {
  const names = labels.map((label) => `“${isolated(label)}”`).join(", ");
  return (
    `Your browser has no room to store ${names}, so a reload would lose that work. ` +
    "On the Draw & load page, save it as a file, or remove others."
  );
}

/** @param {string[]} features */
const otherStreamlit = (features) =>
  `This server's version of Streamlit is not the one that the app was made for, which breaks ` +
  `${features.join("; ")}. Its host should install the version in requirements.txt.`;

/** @param {HTMLElement} host @param {string[]} texts They take the place of the last ones. */
function warn(host, texts) {
  for (const old of host.querySelectorAll(".sa-notice")) old.remove();
  const look = { class: "sa-message sa-warning sa-notice", role: "status" };
  host.append(...texts.map((text) => el("div", look, text)));
}

/** @param {Component<Data>} component */
export function render({ data, parentElement, setTriggerValue }) {
  // This is the one component that every page has.
  explainTerms();
  releaseClickedSwitches();
  const own = tabState();
  const { store, bar } = own;
  own.rerun = () => setTriggerValue("reconnected", true);
  if (own.offer?.session !== data.session) {
    own.offer = { session: data.session, kept: whatIsKept(own) };
  }
  const { kept } = own.offer;
  if (!data.restored && (data.waiting || kept.graphs.length || kept.tab)) {
    setTriggerValue("kept", kept);
    return;
  }
  const spared = store.remove(data.removed);
  if (spared.length) setTriggerValue("spared", spared);
  const unsaved = data.graphs.filter(
    ({ key, name, made, packed }) => packed === null || !store.put(key, { name, made, packed }),
  );
  if (data.listing) setTriggerValue("listed", { graphs: storedNow(store) });
  const broken = [...data.broken, ...brokenFeatures()];
  warn(parentElement, [
    ...(unsaved.length ? [noRoomFor(unsaved.map(({ label }) => label))] : []),
    ...(broken.length ? [otherStreamlit(broken)] : []),
  ]);
  bar.session = data.session;
  bar.write();
}
