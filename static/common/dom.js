/**
 * Strings among the children become text nodes, so users' names are never parsed.
 * @template {keyof HTMLElementTagNameMap} Tag
 * @param {Tag} tag
 * @param {Record<string, string>} [attributes]
 * @param {Content[]} children
 */
export function el(tag, attributes = {}, ...children) {
  const element = document.createElement(tag);
  for (const [name, value] of Object.entries(attributes)) element.setAttribute(name, value);
  element.append(...children);
  return element;
}

/**
 * @param {Content} content
 * @param {() => void} action
 * @param {Record<string, string>} [attributes]
 */
export function button(content, action, attributes = {}) {
  const element = el("button", { type: "button", ...attributes }, content);
  element.addEventListener("click", action);
  return element;
}

/**
 * @param {string} tag
 * @param {Record<string, string | number>} attributes
 */
export function svgElement(tag, attributes) {
  const element = document.createElementNS("http://www.w3.org/2000/svg", tag);
  for (const [name, value] of Object.entries(attributes)) element.setAttribute(name, `${value}`);
  return element;
}

/** @param {string} outline An SVG path in a 24 × 24 box. */
export function icon(outline) {
  const svg = svgElement("svg", { viewBox: "0 0 24 24", class: "sa-icon", "aria-hidden": "true" });
  svg.append(svgElement("path", { d: outline }));
  return svg;
}

/**
 * @param {string} outline
 * @param {string} label
 * @param {() => void} action
 */
export function iconButton(outline, label, action) {
  return button(icon(outline), action, { "aria-label": label, title: label, class: "sa-square" });
}

/**
 * Leaves the page alone, and so spares a layout, when the content is the same.
 * @param {HTMLElement} element
 * @param {Content} content
 */
export function put(element, content) {
  const text = typeof content === "string" ? content : content.textContent;
  if (element.textContent !== text) element.replaceChildren(content);
}

/**
 * @param {string} name
 * @param {Blob} blob
 */
export function download(name, blob) {
  const address = URL.createObjectURL(blob);
  el("a", { href: address, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(address), 60_000);
}

/** @param {number} value @param {number} low @param {number} high */
export const clamp = (value, low, high) => Math.min(Math.max(value, low), high);
