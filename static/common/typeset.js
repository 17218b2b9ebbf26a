import { el } from "./dom.js";

const TOKEN = /([_^])(?:\{([^}]*)\}|(.))|(OPT)|([A-Za-zĀα-ωℓ]\u0304?)/gu;
const TERM = /\[\[([^\]|]+)(?:\|([^\]]+))?\]\]/g;

/** @param {string} source Letters become variables, _x or _{xy} a subscript, and ^x a power. */
function formula(source) {
  const span = el("span", { class: "sa-math" });
  let done = 0;
  for (const token of source.matchAll(TOKEN)) {
    const [whole, script, group, single, word] = token;
    span.append(source.slice(done, token.index));
    if (script) span.append(el(script === "_" ? "sub" : "sup", {}, formula(group ?? single)));
    else span.append(word ?? el("var", {}, whole));
    done = token.index + whole.length;
  }
  span.append(source.slice(done));
  return span;
}

/** @param {string} source [[word]] and [[shown|word]] are terms of the glossary. */
function words(source) {
  const parts = source.split(TERM);
  return parts.flatMap((part, place) => {
    if (place % 3 === 1) return [el("span", { "data-term": parts[place + 1] ?? part }, part)];
    return /** @type {Content[]} */ (place % 3 ? [] : [part]);
  });
}

/** @param {string} source The product's own text, with formulas between dollar signs. */
export function typeset(source) {
  const parts = source.replaceAll(" = ", "\u00a0=\u00a0").split("$");
  const fragment = document.createDocumentFragment();
  fragment.append(...parts.flatMap((part, place) => (place % 2 ? [formula(part)] : words(part))));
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
