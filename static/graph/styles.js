/** How a graph's parts look, and their legend entries. */

import { lineEntry } from "../common/legend.js";

/** @type {Record<"edge" | "cut" | "chosen" | "moved" | "complementary" | "ceiling", Style>} */
export const STYLES = {
  edge: { stroke: "edge", width: 2.6, alpha: 0.65 },
  cut: { stroke: "cut", width: 2.6 },
  chosen: { stroke: "ink", width: 3 },
  moved: { stroke: "move", width: 2.5, dash: [5, 3] },
  complementary: { stroke: "complement", width: 2.5, dash: [2, 2] },
  ceiling: { stroke: "ink", width: 1.5, dash: [4, 3] },
};

export const EDGE_ENTRIES = [lineEntry("[[cut]]", STYLES.cut), lineEntry("not cut", STYLES.edge)];

/** @param {number} share An edge's weight, as a share of the heaviest. */
export const edgeWidth = (share) => 1 + 4.2 * share;

/** @param {number} index Class 0 is left blank; the golden angle keeps the others' hues apart. */
export const classColour = (index) =>
  index ? `hsl(${Math.round(60 + index * 137.5) % 360} 70% 52%)` : "paper";
