/** The second step of Theorem 5.1: near x̄, F is made to answer as it does at x̄. */

import { clamp, el } from "../common/dom.js";
import { boxEntry, lineEntry } from "../common/legend.js";
import { MARKS, plot, sampled } from "../common/plot.js";
import { typeset } from "../common/typeset.js";
import { asymmetry, averaged, optimalPoint, orbitsOf, valueAt } from "./points.js";
import { card, key, Sheet } from "./sheet.js";

/** The proof's zone is far too narrow to draw, and F returns to its own shape far more slowly. */
export const FLAT_ZONE = 0.2;

/** @type {Style} */
const UNFLATTENED = { stroke: "soft", width: 1.6, dash: [2, 3] };

/** @param {GadgetShape} shape @param {number[]} x F(x) − F(x̄), by which x could be told from x̄. */
const hint = (shape, x) => valueAt(shape, x) - valueAt(shape, averaged(x, orbitsOf(shape)));

/** @param {GadgetShape} shape @param {number[]} x The same after flattening. */
export function flattenedHint(shape, x) {
  const beyond = clamp(asymmetry(shape, x) / FLAT_ZONE - 1, 0, 1);
  return hint(shape, x) * beyond ** 2 * (3 - 2 * beyond);
}

/** @param {Style} dot How a query is drawn. */
export function flatteningCard(dot) {
  const sheet = new Sheet();
  const element = card(
    el("h2", {}, typeset("What an answer gives away: $F(x) − F(x̄)$")),
    sheet.element,
    el("p", { class: "sa-ex-formula" }, typeset("distance from $x̄$")),
    key(
      lineEntry("on the way to the optimum", UNFLATTENED),
      lineEntry("the same, [[flattened]]", MARKS.value),
      boxEntry("flat zone, not to scale", MARKS.band),
    ),
  );

  /**
   * @param {GadgetShape} shape @param {number[][]} queries
   * @param {number[][]} all Every query that the slider can reach, so that the axes stay still.
   */
  function show(shape, queries, all) {
    const optimum = optimalPoint(shape);
    const [centre, reach] = [averaged(optimum, orbitsOf(shape)), asymmetry(shape, optimum)];
    const towards = (/** @type {number} */ distance) =>
      centre.map((middle, v) => middle + ((optimum[v] - middle) * distance) / reach);
    const placed = (/** @type {number[]} */ x) => [asymmetry(shape, x), flattenedHint(shape, x)];
    const extent = [optimum, ...all].map(placed);
    const across = { low: 0, high: 1.04 * Math.max(...extent.map(([distance]) => distance)) };
    const heights = extent.map(([, height]) => height);
    const up = { low: Math.min(0, ...heights) - 0.04, high: Math.max(...heights) + 0.04 };
    sheet.draw("Near x̄, the flattened F gives nothing away", (pen, box) => {
      const chart = plot(pen, box, across, up);
      const curve = (/** @type {typeof hint} */ height) =>
        sampled((distance) => height(shape, towards(distance)), 0, reach);
      chart.band(0, FLAT_ZONE, "");
      chart.line(UNFLATTENED, curve(hint));
      chart.line(MARKS.value, curve(flattenedHint));
      chart.dots(dot, queries.map(placed), 0.26);
      chart.dots(MARKS.now, [placed(queries[0])]);
    });
  }
  return { element, show };
}
