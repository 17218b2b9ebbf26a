import { el, svgElement } from "./dom.js";
import { LIVE_PALETTE } from "./palette.js";
import { circle, PAINTERS, polyline, svgPen } from "./pen.js";
import { typeset } from "./typeset.js";

/** Swatches are painted in a box of this size. */
const SWATCH = { width: 22, height: 16 };

/** @param {string} label @param {Style} style @returns {LegendEntry} */
export const lineEntry = (label, style) => ({
  label,
  swatch: (pen) => pen.shape(style, (path) => polyline(path, 0, 8, 22, 8)),
});

/** @param {string} label @param {Style} style @returns {LegendEntry} */
export const ringEntry = (label, style) => ({
  label,
  swatch: (pen) => pen.shape(style, (path) => circle(path, 13, 8, 6)),
});

/** @param {string} label @param {Style} style @returns {LegendEntry} */
export const boxEntry = (label, style) => ({
  label,
  swatch: (pen) => pen.shape(style, (path) => path.rect(10, 2, 10, 12)),
});

/** @param {LegendEntry} entry @param {Content[]} extra */
export function legendItem(entry, ...extra) {
  const viewBox = `0 0 ${SWATCH.width} ${SWATCH.height}`;
  const swatch = svgElement("svg", { viewBox, "aria-hidden": "true" });
  entry.swatch(svgPen(swatch, LIVE_PALETTE));
  PAINTERS.set(swatch, { paint: entry.swatch, width: SWATCH.width });
  return el("li", {}, swatch, el("span", {}, typeset(entry.label)), ...extra);
}

/** @param {LegendEntry[]} entries */
export const legend = (entries) =>
  el("ul", { class: "sa-legend" }, ...entries.map((entry) => legendItem(entry)));
