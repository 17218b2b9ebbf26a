/** Keeps the address bar a link to what is on screen. ui/state/address.py is the other half. */

import { tellHostFrame } from "./streamlit.js";

const TAB = "subanneal-tab-2";
/** Safari allows a hundred changes of the address in thirty seconds. */
const INTERVAL_MS = 350;

/** @param {Storage} storage @param {string} name */
export function readItem(storage, name) {
  try {
    return JSON.parse(storage.getItem(name) ?? "null");
  } catch {
    return null;
  }
}

/** @param {string} query The server's part, to which the page's live parts are added. */
export function liveQuery(query) {
  const parameters = new URLSearchParams(query);
  for (const part of document.querySelectorAll("[data-link]")) {
    const live = new URLSearchParams(part.getAttribute("data-link") ?? "");
    for (const [name, value] of live) parameters.set(name, value);
  }
  return parameters;
}

/** @returns {string} Every page's settings and the graph, if this tab was at this very address. */
export function tabBeforeReload() {
  const tab = readItem(sessionStorage, TAB);
  return tab?.address === location.pathname + location.search ? `${tab.query}` : "";
}

export class AddressBar {
  /** Nothing is written until the tab's record has been handed to this session. */
  session = "";
  /** Every page's settings and the graph, as the last session had them. */
  tab = "";
  #outdated = "";
  #recorded = "";
  #written = "";

  constructor() {
    const write = () => this.write();
    setInterval(write, INTERVAL_MS);
    // These come just before a change of page or a reload.
    for (const kind of ["pointerdown", "keydown", "blur"]) addEventListener(kind, write, true);
    addEventListener("popstate", () => {
      this.#outdated = this.#marker()?.arrival ?? "";
    });
    document.addEventListener("sa-connection", () => {
      // Back does nothing without the server, so the address returns to what is on screen.
      if (this.#written && this.#outdated === this.#marker()?.arrival) {
        history.pushState(history.state, "", this.#written);
        this.#outdated = "";
      }
      write();
    });
  }

  #marker() {
    /** @type {HTMLElement | null} */
    const marker = document.querySelector(".sa-address");
    return marker?.dataset;
  }

  write() {
    const { route, routes = "", arrival = "", address, opening, tab } = this.#marker() ?? {};
    if (!this.session || !arrival.startsWith(this.session)) return;
    this.tab = tab ?? "";
    if (arrival === this.#outdated) return;
    const last = location.pathname.replace(/\/$/, "").split("/").at(-1) ?? "";
    if (route !== (routes.split(" ").includes(last) ? last : "")) return;
    // Until the player is there to say where it is, it is where the link asked it to be.
    const live = document.querySelector("[data-link]") !== null;
    const parameters = liveQuery(`${address}&${live ? "" : opening}`);
    if ([...parameters].length === 1) parameters.delete("v");
    for (const [name, value] of new URLSearchParams(location.search)) {
      if (name.startsWith("embed")) parameters.append(name, value);
    }
    const search = `${parameters}` && `?${parameters}`;
    this.#written = location.pathname + search;
    const record = JSON.stringify({ address: this.#written, query: tab });
    try {
      if (search !== location.search) {
        history.replaceState(history.state, "", this.#written);
        tellHostFrame(search);
      }
      if (record !== this.#recorded) sessionStorage.setItem(TAB, record);
      this.#recorded = record;
    } catch {
      // A refused change is made at the next turn, and the app works without storage.
    }
  }
}
