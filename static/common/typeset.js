import { el } from "./dom.js";

const TOKEN = /_\{([^}]*)\}|_(.)|(OPT)|([A-Za-zĀδλℓ])/gu;

/** @param {string} source Letters become variables, and _x or _{xy} a subscript. */
function formula(source) {
  const span = el("span", { class: "sa-math" });
  let done = 0;
  for (const token of source.matchAll(TOKEN)) {
    const [whole, group, single, word] = token;
    span.append(source.slice(done, token.index));
    if (group ?? single) span.append(el("sub", {}, formula(group ?? single)));
    else span.append(word ?? el("var", {}, whole));
    done = token.index + whole.length;
  }
  span.append(source.slice(done));
  return span;
}

/** @param {string} source The product's own text, with formulas between dollar signs. */
export function typeset(source) {
  const unbroken = source.replaceAll(" = ", "\u00a0=\u00a0");
  const fragment = document.createDocumentFragment();
  fragment.append(...unbroken.split("$").map((part, place) => (place % 2 ? formula(part) : part)));
  return fragment;
}

/**
 * A template whose fixed parts are typeset. Its values stay plain text, so names are safe there.
 * @param {TemplateStringsArray} parts
 * @param {(Content | number)[]} values
 */
export function say(parts, ...values) {
  const fragment = document.createDocumentFragment();
  parts.forEach((part, place) => {
    const value = values[place] ?? "";
    fragment.append(typeset(part), typeof value === "number" ? `${value}` : value);
  });
  return fragment;
}

/** @param {Content} content */
export const strong = (content) => el("b", {}, content);

/** @param {string} name */
export const partial = (name) => say`$∂F/∂x$${el("sub", {}, name)}`;

/** @param {string} source */
export const plain = (source) => typeset(source).textContent ?? "";
