import { button, el } from "../common/dom.js";

let created = 0;

/** A row of tabs, of which only the open one is kept up to date. */
export class Tabs {
  #tabs;
  #buttons;
  #body;

  /** @param {Tab[]} tabs @param {() => void} chosen Called when the user opens a tab. */
  constructor(tabs, chosen) {
    const id = `sa-tabs-${created++}`;
    this.#tabs = tabs;
    this.#body = el("div", { id, role: "tabpanel", class: "sa-tab-body", tabindex: "0" });
    this.#buttons = tabs.map((tab, place) => {
      const open = () => {
        this.open(tab.id);
        chosen();
      };
      const control = button(tab.label, open, { role: "tab", "aria-controls": id });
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
    const list = el("div", { role: "tablist", "aria-label": "Details" }, ...this.#buttons);
    this.element = el(
      "section",
      { class: "sa-panel sa-tabs", "aria-label": "Details" },
      list,
      this.#body,
    );
    this.current = tabs[0];
    this.open(tabs[0].id);
  }

  /** @param {string} id */
  open(id) {
    this.current = this.#tabs.find((tab) => tab.id === id) ?? this.current;
    if (this.#body.firstChild === this.current.element) return;
    this.#body.replaceChildren(this.current.element);
    this.#body.setAttribute("aria-label", this.current.label);
    this.#buttons.forEach((control, place) => {
      const open = this.#tabs[place] === this.current;
      control.setAttribute("aria-selected", `${open}`);
      control.tabIndex = open ? 0 : -1;
    });
  }
}
