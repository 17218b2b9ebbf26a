import { button, el } from "../common/dom.js";
import { plain, typeset } from "../common/typeset.js";

let created = 0;

/** A row of tabs, of which only the open one is kept up to date. */
export class Tabs {
  #tabs;
  #buttons;
  #body;

  /**
   * @param {Tab[]} tabs @param {string} label
   * @param {(id: string) => void} chosen Called when the user opens a tab.
   */
  constructor(tabs, label, chosen) {
    const id = `sa-tabs-${created++}`;
    this.#tabs = tabs;
    const attributes = { id, role: "tabpanel", class: "sa-tab-body", tabindex: "0" };
    this.#body = el("div", attributes, ...tabs.map((tab) => tab.element));
    this.#buttons = tabs.map((tab, place) => {
      const open = () => {
        this.#choose(tab);
        chosen(tab.id);
      };
      const control = button(typeset(tab.label), open, { role: "tab", "aria-controls": id });
      control.addEventListener("keydown", (event) => {
        const shift = { ArrowLeft: tabs.length - 1, ArrowRight: 1 }[event.key];
        if (!shift) return;
        const next = this.#buttons[(place + shift) % tabs.length];
        next.focus();
        next.click();
      });
      // A click leaves the focus where it was, so that the arrow keys go on stepping the run.
      control.addEventListener("mousedown", (event) => event.preventDefault());
      return control;
    });
    const list = el("div", { role: "tablist", "aria-label": label }, ...this.#buttons);
    this.element = el("div", { class: "sa-tabbed" }, list, this.#body);
    this.current = tabs[0];
    this.#choose(tabs[0]);
  }

  /**
   * @param {string} id A tab's, or that of a tab within one.
   * @returns {boolean} Whether there is such a tab.
   */
  open(id) {
    const tab = this.#tabs.find((tab) => tab.inner?.open(id) || tab.id === id);
    if (tab && tab !== this.current) this.#choose(tab);
    return tab !== undefined;
  }

  /** @param {Tab} tab */
  #choose(tab) {
    this.current = tab;
    this.#body.setAttribute("aria-label", plain(tab.label));
    this.#buttons.forEach((control, place) => {
      const open = this.#tabs[place] === tab;
      this.#tabs[place].element.hidden = !open;
      control.setAttribute("aria-selected", `${open}`);
      control.tabIndex = open ? 0 : -1;
    });
  }
}
