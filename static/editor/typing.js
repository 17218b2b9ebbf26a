/** The graph as typed text. Text that does not parse is kept until it is mended or given up. */

import { button, el, put } from "../common/dom.js";

const PAUSE_MS = 350;
const SYNTAX = [
  ["a -> b", "an arc"],
  ["a, b -> c : 2.5", "a hyperedge, weighted"],
  ["a -- b", "undirected"],
];

export class Typing {
  #field = el("textarea", {
    "aria-label": "The graph as text",
    placeholder: "One edge a line",
    spellcheck: "false",
    autocapitalize: "off",
    wrap: "off",
  });
  #told = el("p", { class: "sa-note", role: "status", "data-value": "text-status" });
  #discard = button("Discard this text", () => this.#give(), { hidden: "" });
  #timer = 0;
  #continues = false;
  /** The text as the server writes it. */
  #official = "";
  /** Whether the field holds the user's wording instead. */
  typed = false;
  #broken = false;
  #send;

  /** @param {(order: import("./outbox.js").Order) => void} send */
  constructor(send) {
    this.#send = send;
    const syntax = SYNTAX.flatMap(([code, means]) => [el("dt", {}, code), el("dd", {}, means)]);
    this.element = el(
      "section",
      { class: "sa-panel sa-typing", "aria-label": "Text" },
      el("h2", {}, "The same graph as text"),
      this.#field,
      this.#told,
      this.#discard,
      el("dl", { class: "sa-note" }, ...syntax),
    );
    this.#field.addEventListener("input", () => {
      this.typed = true;
      clearTimeout(this.#timer);
      this.#timer = setTimeout(() => this.flush(), PAUSE_MS);
    });
    this.#field.addEventListener("blur", () => {
      this.flush();
      this.#continues = false;
    });
  }

  flush() {
    if (!this.#timer) return;
    clearTimeout(this.#timer);
    this.#timer = 0;
    this.#send({ kind: "type", text: this.#field.value, continues: this.#continues });
    this.#continues = true;
  }

  /** @param {string} problem @param {string[]} notes The server's answer to the typed text. */
  answer(problem, notes) {
    this.#broken = problem !== "";
    put(this.#told, problem ? `Not applied. ${problem}` : notes.join(" "));
    this.#told.classList.toggle("sa-problem", this.#broken);
    this.#field.setAttribute("aria-invalid", `${this.#broken}`);
    this.#discard.hidden = !this.#broken;
  }

  /** @param {string} text @param {boolean} locked @param {boolean} fromElsewhere */
  show(text, locked, fromElsewhere) {
    this.#official = text;
    this.#field.disabled = locked;
    if (fromElsewhere && !this.#broken && !this.#timer) this.#give();
  }

  #give() {
    this.#field.value = this.#official;
    this.typed = false;
    this.answer("", []);
  }
}
