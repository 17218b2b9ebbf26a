/** The user's graphs in localStorage, one item each, so that tabs never overwrite a whole list. */

const PREFIX = "subanneal-graph-2:";
const FORMAT_1 = "subanneal-work-1";

/** @typedef {{ name: string | null, made: number, packed: string }} Stored */

/** @param {Storage} storage @param {string} name */
export function readItem(storage, name) {
  try {
    return JSON.parse(storage.getItem(name) ?? "null");
  } catch {
    return null;
  }
}

const freshKey = () => crypto.getRandomValues(new Uint32Array(1))[0].toString(16).padStart(8, "0");

export class GraphStore {
  /** @type {Map<string, string>} Each graph as this tab last read or wrote it. */
  #known = new Map();
  /** @type {(Stored & { key: string })[]} Format 1 graphs for which there was no room. */
  #unmoved = [];

  /** @returns {(Stored & { key: string })[]} */
  list() {
    const graphs = Object.keys(localStorage)
      .filter((name) => name.startsWith(PREFIX))
      .map((name) => ({ ...readItem(localStorage, name), key: name.slice(PREFIX.length) }))
      .filter(({ packed }) => typeof packed === "string");
    for (const { key, packed } of graphs) this.#known.set(key, packed);
    return [...graphs, ...this.#unmoved];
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

  /** @param {string} key */
  remove(key) {
    if (this.#known.delete(key)) localStorage.removeItem(PREFIX + key);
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
