/** The graph as typed text. Text that does not parse is kept until it is mended or given up. */

import { button, el, put } from "../common/dom.js";

const PAUSE_MS = 350;
const SYNTAX = [
  ["a, b, c", "vertices, in order"],
  ["a -> b", "an arc"],
  ["a, b -> c : 2.5", "a hyperedge, weighted"],
  ["a -- b", "undirected"],
];

export class Typing {
  #field = el("textarea", {
    "aria-label": "The graph as text",
    spellcheck: "false",
    autocapitalize: "off",
    wrap: "off",
  });
  #told = el("p", { class: "sa-note", role: "status", "data-value": "text-status" });
  #discard = button("Discard this text", () => this.#send({ kind: "discard" }), { hidden: "" });
  #timer = 0;
  #continues = false;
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
      clearTimeout(this.#timer);
      this.#timer = setTimeout(() => this.flush(), PAUSE_MS);
    });
    this.#field.addEventListener("blur", () => {
      this.flush();
      this.#continues = false;
    });
    // Sent early, the text does not race a click on the navigation.
    this.#field.addEventListener("pointerleave", () => this.flush());
  }

  flush() {
    if (!this.#timer) return;
    clearTimeout(this.#timer);
    this.#timer = 0;
    this.#send({ kind: "type", text: this.#field.value, continues: this.#continues });
    this.#continues = true;
  }

  /**
   * @param {import("./editor.js").Data} data
   * @param {boolean} rewrite Whether the server's wording replaces what is in the field.
   */
  show({ text, locked, textProblem, rejectedText, textNotes }, rewrite) {
    const broken = textProblem !== "";
    if (rewrite && !this.#timer) this.#field.value = broken ? rejectedText : text;
    put(this.#told, broken ? `Not applied. ${textProblem}` : rewrite ? "" : textNotes.join(" "));
    this.#told.classList.toggle("sa-problem", broken);
    this.#field.setAttribute("aria-invalid", `${broken}`);
    this.#field.disabled = locked !== "";
    this.#field.placeholder = locked ? "Too large to show as text" : "One edge a line";
    this.#discard.hidden = !broken;
  }
}
