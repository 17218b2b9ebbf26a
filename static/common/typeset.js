import { el } from "./dom.js";

const MARK =
  /\$([^$]+)\$|\[\[([^\]|]+)(?:\|([^\]]+))?\]\]|\*\*(.+?)\*\*|\[([^[\]]+)\]\(([^)\s]+)\)/g;
const TOKEN = /([_^])(?:\{([^}]*)\}|(.))|OPT|max|min|&\w+;|([A-Za-zĀα-ωℓ]\u0304?)/gu;

/** @param {string} source @returns {string} Letters become variables, _x a subscript, ^x a power. */
const formula = (source) =>
  source.replace(TOKEN, (token, script, group, single, letter) => {
    const tag = script === "_" ? "sub" : "sup";
    if (script) return `<${tag}>${formula(group ?? single)}</${tag}>`;
    return letter ? `<var>${letter}</var>` : token;
  });

/** @param {string} escaped @returns {string} */
const expand = (escaped) =>
  escaped.replace(MARK, (_, maths, shown, term, bold, label, address) => {
    if (maths) return `<span class="sa-math">${formula(maths)}</span>`;
    if (shown) return `<span data-term="${term ?? shown}">${expand(shown)}</span>`;
    if (bold) return `<b>${expand(bold)}</b>`;
    if (address.startsWith("@"))
      return `<span data-points="${address.slice(1)}" tabindex="0">${expand(label)}</span>`;
    const outside = address.includes("://") ? ' target="_blank" rel="noopener"' : "";
    const target = JSON.stringify(address);
    return `<a href=${target}${outside}>${label}</a>`;
  });

/** @param {string} source As `marked` in core/course/prose.py. A test holds the two together. */
export function marked(source) {
  const escaped = source.replaceAll("&", "&amp;").replaceAll("<", "&lt;").replaceAll(">", "&gt;");
  return expand(escaped.replaceAll(" = ", "\u00a0=\u00a0"));
}

/** @type {Map<string, DocumentFragment>} Playback typesets the same few texts in every frame. */
const parsed = new Map();

/** @param {string} source The product's own text, never a user's. */
export function typeset(source) {
  let content = parsed.get(source);
  if (!content) {
    const template = el("template");
    template.innerHTML = marked(source);
    content = template.content;
    if (parsed.size > 1000) parsed.clear();
    parsed.set(source, content);
  }
  return document.importNode(content, true);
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
