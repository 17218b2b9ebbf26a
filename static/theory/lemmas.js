/** The lemmas with both sides worked out on a real run, at the temperature of a slider. */

import { el, put } from "../common/dom.js";
import { num } from "../common/format.js";
import { say, typeset } from "../common/typeset.js";
import { choices, slider } from "./controls.js";

/** @param {number[]} cells The paper's notation for F at a point with four different values. */
function box(cells) {
  const written = cells.map((cell) => num(cell, 3));
  const attributes = {
    class: "sa-ex-box",
    role: "img",
    "aria-label": `F of ${written.join(", ")}`,
  };
  return el("span", attributes, ...written.map((cell) => el("span", {}, cell)));
}

/** @param {TermData[]} terms Each stands above its value. */
function side(terms) {
  const written = terms.map(([symbol, value, coefficient], place) => {
    const sign = coefficient < 0 ? "−" : place ? "+" : "";
    const factor = Math.abs(coefficient) === 1 ? "" : `${num(Math.abs(coefficient), 3)} ·`;
    const above = typeof symbol === "string" ? typeset(symbol) : box(symbol);
    const term = el("span", { class: "sa-ex-addend" }, above, el("small", {}, num(value, 4)));
    return el("span", {}, `${sign} ${factor}`, term);
  });
  return written.length ? written : [el("span", {}, "0")];
}

/** @param {ClaimData} claim */
function outcome({ sides, slack, unmet }) {
  const [left, right] = sides.map((total) => num(total, 4));
  const fate = slack ? `holds by ${num(slack, 3)}` : "holds with equality";
  const word = slack >= 0 ? fate : unmet ? "not claimed here" : "fails";
  return [el("b", {}, `${left} ${slack < 0 ? "<" : "≥"} ${right}`), el("small", {}, word)];
}

function boxKey() {
  const cells = [0, 1, 2, 3].map(() => el("td"));
  /** @param {string} scope @param {string} text */
  const heading = (scope, text) => el("th", { scope }, typeset(text));
  const table = el(
    "table",
    {},
    el("tr", {}, el("td"), heading("col", "in $C$"), heading("col", "outside $C$")),
    el("tr", {}, heading("row", "in $A$"), cells[0], cells[1]),
    el("tr", {}, heading("row", "outside $A$"), cells[2], cells[3]),
  );
  const words = say`A [[box]] is $F$ at the point that has its four numbers on these four parts.`;
  const attributes = { class: "sa-ex-box-key", "data-control": "key" };
  return { cells, element: el("div", attributes, el("p", {}, words), table) };
}

/** @param {LemmasData} data @param {ChangeSettings} change @returns {ExhibitParts} */
export function lemmasExhibit({ symbol, note, spacing, claims, frames }, change) {
  /** @type {[string, string][]} */
  const parts = [
    ["lemmas", "The lemmas"],
    ["steps", "The proof of Lemma 3.3"],
  ];
  const chooser = symbol === "p" ? choices("part", "Part", parts, change) : null;
  const scale = { low: frames[0].at, high: 1, step: spacing };
  const control = slider(symbol, `[[Temperature]] $${symbol}$`, scale, (at, settled) =>
    change({ [symbol]: at }, settled),
  );
  const [where, key] = [el("p", { class: "sa-note" }), boxKey()];
  const rows = claims.map(({ name, meaning, part }) => {
    const [unmet, formula] = [el("span"), el("div", { class: "sa-ex-sum" })];
    const result = el("div", { class: "sa-ex-outcome", "data-value": name });
    const words = el("p", {}, el("b", {}, `${name}. `), typeset(meaning), " ", unmet);
    const element = el("div", { class: "sa-ex-claim" }, words, formula, result);
    return { part, unmet, formula, result, element };
  });
  return {
    opening: `The [[guarantee]] is a chain of inequalities. Here each is worked out on a real run:
      drag the temperature, and see by how much it holds.`,
    chooser: chooser?.element,
    conclusion: el("div", { class: "sa-ex-across" }, control.heading, control.track),
    body: [where, key.element, ...rows.map(({ element }) => element)],
    show(settings) {
      const away = (/** @type {{ at: number }} */ { at }) => Math.abs(at - settings[symbol]);
      const frame = frames.reduce((nearest, next) => (away(next) < away(nearest) ? next : nearest));
      const part = chooser ? settings.part : "lemmas";
      chooser?.show(settings);
      control.show(frame.at);
      put(where, say`$C$ = ${note} The grid point is ${`${symbol} = ${frame.exact}`}.`);
      key.element.hidden = part !== "steps";
      for (const [place, names] of frame.parts.entries()) put(key.cells[place], names);
      rows.forEach((row, place) => {
        const claim = frame.claims[place];
        row.element.hidden = row.part !== part;
        if (row.element.hidden) return;
        put(row.unmet, typeset(claim.unmet));
        row.formula.replaceChildren(...side(claim.left), el("b", {}, "≥"), ...side(claim.right));
        row.result.replaceChildren(...outcome(claim));
      });
      return { at: frame.at };
    },
  };
}
