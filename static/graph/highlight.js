/** How the selected vertex stands out in every figure: a glow, and its name on a tag. */

import { clamp } from "../common/dom.js";
import { shortened } from "../common/format.js";
import { textWidth } from "../common/pen.js";

/** @type {Style} */
export const GLOW = { fill: "ink", alpha: 0.2 };

/** @type {Style} Around what a lesson's text is pointing at. */
export const SPOTLIGHT = { fill: "complement", alpha: 0.45 };

/** @param {number} count @returns {Style} How the selected vertex's edges glow. */
export const edgeGlow = (count) =>
  count > 30 ? { stroke: "ink", alpha: 0.55 } : { stroke: "ink", width: 8, alpha: 0.18 };

/**
 * @param {Pen} pen @param {string} name @param {import("./plane.js").Point} at
 * @param {"left" | "above"} side @param {Box} box
 */
export function paintTag(pen, name, at, side, { width, height, font }) {
  /** @type {TextStyle} */
  const style = { size: font * 0.9, bold: true, fill: "paper" };
  const text = shortened(name, 24);
  const [wide, tall] = [textWidth(text, style) + font * 0.7, font * 1.2];
  const x = clamp(at.x - (side === "left" ? wide : wide / 2), 0, width - wide);
  const y = clamp(at.y - (side === "left" ? tall / 2 : tall), 0, height - tall);
  pen.boxes({ fill: "ink" }, [[x, y, wide, tall]]);
  pen.text(text, x + wide / 2, y + tall / 2, style);
}
