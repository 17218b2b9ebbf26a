/** Finds the glossary's entries for a formula or a marked word. */

import { SYMBOLS, WORDS } from "./glossary.js";

/** @typedef {{ name: string, meaning: string }} Entry Both are ready to be typeset. */

const MEANINGS = new Map([
  ...Object.entries(SYMBOLS),
  ...Object.entries(WORDS).flatMap(([names, meaning]) =>
    names.split(", ").map((name) => /** @type {const} */ ([name, meaning])),
  ),
]);
const LONGEST_FIRST = Object.keys(SYMBOLS)
  .sort((a, b) => b.length - a.length)
  .map((symbol) => symbol.replace("*", "\\*"));
// The first choice swallows the names of functions, whose letters are no symbols.
const SYMBOL = new RegExp(["max|min|exp|log|ln", ...LONGEST_FIRST].join("|"), "gu");

/** @param {string} word A symbol, or a word in any case, singular or plural. */
export function meaningOf(word) {
  const lower = word.toLowerCase().replaceAll("'", "’").replace(/\s+/g, " ");
  const spellings = [word, lower, lower.replace(/s$/, ""), lower.replace(/es$/, "")];
  return spellings.map((spelling) => MEANINGS.get(spelling)).find(Boolean);
}

/** @param {Node} node @returns {string} */
const spelt = (node) =>
  node.nodeName === "SUB"
    ? `_${node.textContent}`
    : (node.nodeValue ?? Array.from(node.childNodes, spelt).join(""));

/** @param {HTMLElement} term A marked word or a formula. @returns {Entry[]} */
export function entriesOf(term) {
  const word = term.dataset.term;
  const names = word ? [word] : [...new Set(spelt(term).match(SYMBOL))];
  return names.flatMap((name) => {
    const meaning = meaningOf(name);
    return meaning ? [{ name: name in SYMBOLS ? `$${name}$` : name, meaning }] : [];
  });
}
