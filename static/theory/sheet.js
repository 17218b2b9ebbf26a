/** A drawing that is small enough to be made afresh, as SVG, for every move of a slider. */

import { el, svgElement } from "../common/dom.js";
import { legendItem } from "../common/legend.js";
import { LIVE_PALETTE } from "../common/palette.js";
import { PAINTERS, svgPen } from "../common/pen.js";

export class Sheet {
  #svg = svgElement("svg", { role: "img" });
  /** @type {Box | null} */ box = null;
  /** @type {((pen: Pen, box: Box) => void) | null} */ #paint = null;
  element = el("div", { class: "sa-ex-sheet" }, this.#svg);

  constructor() {
    PAINTERS.set(this.#svg, { paint: (pen) => this.box && this.#paint?.(pen, this.box) });
    new ResizeObserver(() => {
      const { clientWidth: width, clientHeight: height } = this.element;
      const font = Number.parseFloat(getComputedStyle(this.element).fontSize);
      this.box = width && height ? { width, height, font } : null;
      this.#repaint();
    }).observe(this.element);
  }

  /** @param {string} description @param {(pen: Pen, box: Box) => void} paint */
  draw(description, paint) {
    this.#svg.setAttribute("aria-label", description);
    this.#paint = paint;
    this.#repaint();
  }

  #repaint() {
    this.#svg.replaceChildren();
    if (this.box) this.#paint?.(svgPen(this.#svg, LIVE_PALETTE), this.box);
  }
}

/** @param {LegendEntry[]} entries */
export const key = (...entries) =>
  el("ul", { class: "sa-ex-key-list" }, ...entries.map((entry) => legendItem(entry)));

/** @param {Content[]} parts */
export const card = (...parts) => el("div", { class: "sa-ex-card" }, ...parts);

/** @param {string} name @param {number} value A number that the eye and the tests look for. */
export const reading = (name, value, decimals = 4) =>
  el("b", { "data-value": name }, value.toFixed(decimals));

/** @param {number} share A hardness bound, rounded up so that the claim stays true. */
export function roundedUp(share) {
  const scale = 10 ** (2 - Math.floor(Math.log10(share)));
  return `${Math.ceil(share * scale - 1e-7) / scale}`;
}
