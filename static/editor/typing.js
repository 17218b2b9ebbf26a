/** The graph as typed text. Text that does not parse is kept until it is mended or given up. */

import { button, el, put } from "../common/dom.js";
import { isolated } from "../common/format.js";

/** @typedef {[label: string, options: Record<string, unknown>]} Alternative */

const PAUSE_MS = 350;
const SYNTAX = [
  ["a, b, c", "vertices, in order"],
  ["a -> b", "an arc"],
  ["a, b -> c : 2.5", "a hyperedge, weighted"],
  ["a -- b", "undirected"],
];

/** @param {string} text The server's words, in which what the user typed stands in quotes. */
export const withIsolatedQuotes = (text) =>
  text.replace(/“([^“”]*)”/g, (_, own) => `“${isolated(own)}”`);

export class Typing {
  #field = el("textarea", {
    "aria-label": "The graph as text",
    spellcheck: "false",
    autocapitalize: "off",
    wrap: "off",
  });
  #told = el("p", { class: "sa-note", role: "status", "data-value": "text-status" });
  #discard = button("Discard this text", () => this.#send({ kind: "discard" }), { hidden: "" });
  #others = el("div", { class: "sa-readings", role: "group", "aria-label": "Other readings" });
  /** @type {Record<string, unknown>} The reading that the user chose for this text. */
  #choice = {};
  #timer = 0;
  #continues = false;
  #send;

  /** @param {(command: import("./outbox.js").Command) => void} send */
  constructor(send) {
    this.#send = send;
    const syntax = SYNTAX.flatMap(([code, means]) => [el("dt", {}, code), el("dd", {}, means)]);
    this.element = el(
      "section",
      { class: "sa-panel sa-typing", "aria-label": "Text" },
      el("h2", {}, "The same graph as text"),
      this.#field,
      this.#told,
      this.#others,
      this.#discard,
      el("dl", { class: "sa-note" }, ...syntax),
    );
    this.#field.addEventListener("input", () => {
      if (this.#field.value.trim().length <= 1) this.#choice = {};
      clearTimeout(this.#timer);
      this.#timer = setTimeout(() => this.flush(), PAUSE_MS);
    });
    this.#field.addEventListener("paste", () => {
      this.#choice = {};
    });
    this.#field.addEventListener("blur", () => {
      this.flush();
      this.#continues = false;
    });
    // Sent early, the text does not race a click on the navigation.
    this.#field.addEventListener("pointerleave", () => this.flush());
  }

  /** @param {boolean} outdated Typing in such text would take back what was drawn since. */
  setOutdated(outdated) {
    this.#field.readOnly = outdated;
    if (outdated) put(this.#told, "This text catches up with the drawing when the server is back.");
  }

  flush() {
    if (!this.#timer) return;
    clearTimeout(this.#timer);
    this.#timer = 0;
    this.#sendText();
  }

  #sendText() {
    const [text, choice] = [this.#field.value, this.#choice];
    this.#send({ kind: "type", text, choice, continues: this.#continues });
    this.#continues = true;
  }

  /** @param {Alternative[]} alternatives */
  #offer(alternatives) {
    const readings = alternatives.map(([label, options]) => ({
      label,
      choice: { ...this.#choice, ...options },
    }));
    if (Object.keys(this.#choice).length) readings.push({ label: "Undo my choice", choice: {} });
    const buttons = readings.map(({ label, choice }) =>
      button(withIsolatedQuotes(label), () => {
        this.#choice = choice;
        this.#continues = true;
        this.#sendText();
        this.#field.focus();
      }),
    );
    this.#others.replaceChildren(...buttons);
    this.#others.hidden = !buttons.length;
  }

  /**
   * @param {import("./editor.js").Data & { textChoices?: Alternative[] }} data
   * @param {boolean} rewrite Whether the server's wording replaces what is in the field.
   */
  show({ text, locked, textProblem, rejectedText, textNotes, textChoices = [] }, rewrite) {
    const broken = textProblem !== "";
    if (rewrite && !this.#timer) this.#field.value = broken ? rejectedText : text;
    if (rewrite && !broken) this.#choice = {};
    this.#offer(rewrite && !broken ? [] : textChoices);
    const told = broken ? `Not applied. ${textProblem}` : rewrite ? "" : textNotes.join(" ");
    put(this.#told, withIsolatedQuotes(told));
    this.#told.classList.toggle("sa-problem", broken);
    this.#field.setAttribute("aria-invalid", `${broken}`);
    this.#field.disabled = locked !== "";
    this.#field.placeholder = locked
      ? "Too large to show as text"
      : "Type one edge a line, or paste a graph";
    this.#discard.hidden = !broken;
  }
}
