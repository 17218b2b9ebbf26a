import { button, el } from "../common/dom.js";
import { plain, typeset } from "../common/typeset.js";

let created = 0;

/** A row of tabs, of which only the open one is kept up to date. Some have no button. */
export class Tabs {
  #tabs;
  #listed;
  #buttons;
  #body;

  /** @param {Tab[]} tabs @param {(id: string) => void} chosen Called when the user opens a tab. */
  constructor(tabs, chosen) {
    const id = `sa-tabs-${created++}`;
    this.#tabs = tabs;
    this.#listed = tabs.filter(({ unlisted }) => !unlisted);
    const attributes = { id, role: "tabpanel", class: "sa-tab-body", tabindex: "0" };
    this.#body = el("div", attributes, ...tabs.map((tab) => tab.element));
    this.#buttons = this.#listed.map((tab, place, { length }) => {
      const open = () => {
        this.#choose(tab);
        chosen(tab.id);
      };
      const control = button(typeset(tab.label), open, { role: "tab", "aria-controls": id });
      control.addEventListener("keydown", (event) => {
        const shift = { ArrowLeft: length - 1, ArrowRight: 1 }[event.key];
        if (!shift) return;
        const next = this.#buttons[(place + shift) % length];
        next.focus();
        next.click();
      });
      // A click leaves the focus where it was, so that the arrow keys go on stepping the run.
      control.addEventListener("mousedown", (event) => event.preventDefault());
      return control;
    });
    const list = el("div", { role: "tablist", "aria-label": "Details" }, ...this.#buttons);
    this.element = el("div", { class: "sa-tabbed" }, list, this.#body);
    this.current = tabs[0];
    /** The tab to go back to from one that has no button. */
    this.lastListed = tabs[0];
    this.#choose(tabs[0]);
  }

  /** @param {string} id @returns {boolean} Whether there is such a tab. */
  open(id) {
    const tab = this.#tabs.find((tab) => tab.id === id);
    if (tab && tab !== this.current) this.#choose(tab);
    return tab !== undefined;
  }

  /** @param {Tab} tab */
  #choose(tab) {
    this.current = tab;
    if (!tab.unlisted) this.lastListed = tab;
    this.#body.setAttribute("aria-label", plain(tab.label));
    for (const other of this.#tabs) other.element.hidden = other !== tab;
    this.#buttons.forEach((control, place) => {
      control.setAttribute("aria-selected", `${this.#listed[place] === tab}`);
      control.tabIndex = this.#listed[place] === this.lastListed ? 0 : -1;
    });
  }
}
