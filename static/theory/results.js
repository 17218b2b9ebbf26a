/** The paper's table of results as a picture, from the algorithm to the hardness. */

import { el } from "../common/dom.js";
import { boxEntry } from "../common/legend.js";
import { polyline } from "../common/pen.js";
import { MARKS } from "../common/plot.js";
import { card, key, Sheet } from "./sheet.js";

/**
 * @typedef {object} KnownResult
 * @property {"algorithm" | "hardness"} kind
 * @property {"earlier" | "this paper" | "later" | "ours"} era
 * @property {number} factor
 * @property {string} stated
 * @property {string} source
 */

const [LOW, HIGH] = [0.225, 0.52];
/** @type {Record<KnownResult["era"], { style: Style, colour: Colour, row: number }>} */
const ERAS = {
  earlier: { style: { fill: "paper", stroke: "soft", width: 1.5 }, colour: "soft", row: 0 },
  "this paper": { style: { fill: "ink" }, colour: "ink", row: 0 },
  later: { style: { fill: "bound" }, colour: "bound", row: 1 },
  ours: { style: { fill: "paper", stroke: "bound", width: 1.5 }, colour: "bound", row: 1 },
};

/** @param {Outline} path @param {number} x The tip. @param {number} y @param {number} size */
function arrowhead(path, x, y, size) {
  polyline(path, x, y, x - size, y - size * 0.6, x - size, y + size * 0.6);
  path.closePath();
}

/** @param {Pen} pen @param {Box} box @param {KnownResult[]} results */
function paintRow(pen, { width, height, font }, results) {
  const x = (/** @type {number} */ factor) => ((factor - LOW) / (HIGH - LOW)) * width;
  const y = height / 2 - font * 0.3;
  const then = (/** @type {string} */ kind) =>
    results.filter((r) => r.kind === kind && ERAS[r.era].row === 0).map((r) => x(r.factor));
  const [from, to] = [Math.max(...then("algorithm")), Math.min(...then("hardness"))];
  pen.shape({ stroke: "line" }, (path) => polyline(path, 0, y, width, y));
  // The paper has no hardness for unconstrained cuts, so their rows have no band.
  if (to < Infinity)
    pen.shape(MARKS.band, (path) => path.rect(from, y - font * 0.4, to - from, font * 0.8));
  /** For each row of labels, where the last one ends. A label that would overlap it is left out. */
  const taken = /** @type {number[][]} */ ([[], []]);
  const papers = (/** @type {KnownResult} */ r) => Number(r.era === "this paper");
  for (const { kind, era, factor, stated } of [...results].sort((a, b) => papers(b) - papers(a))) {
    const { style, colour, row } = ERAS[era];
    const size = font * (kind === "algorithm" ? 0.7 : -0.7);
    pen.shape(style, (path) => arrowhead(path, x(factor), y + row * font * 0.75, size));
    const middle = x(factor) - size / 2;
    const room = font * (stated.length > 5 ? 2.6 : 2.1);
    if (taken[row].some((other) => Math.abs(other - middle) < room)) continue;
    taken[row].push(middle);
    const text = { size: font * 0.88, fill: colour, bold: era === "this paper" };
    pen.text(stated, middle, y + font * (row ? 1.7 : -1), text);
  }
}

/** @param {{ name: string, results: KnownResult[] }[]} problems */
function sources(problems) {
  const rows = problems.map(({ name, results }) => {
    const cells = Object.keys(ERAS).map((era) => {
      const lines = results
        .filter((result) => result.era === era)
        .map(({ kind, stated, source }) => el("div", {}, `${kind} ${stated}: ${source}`));
      return el("td", {}, ...lines);
    });
    return el("tr", {}, el("th", { scope: "row" }, name), ...cells);
  });
  const head = ["problem", ...Object.keys(ERAS)].map((text) => el("th", { scope: "col" }, text));
  const table = el("table", {}, el("tr", {}, ...head), ...rows);
  const region = { role: "region", "aria-label": "The results as a table", tabindex: "0" };
  return el(
    "details",
    {},
    el("summary", {}, "Every result, with its source"),
    el("div", region, table),
  );
}

/**
 * @param {ExhibitData & { problems: { name: string, results: KnownResult[] }[] }} data
 * @returns {ExhibitParts}
 */
export function resultsExhibit({ problems }) {
  const rows = problems.map(({ name, results }) => {
    const sheet = new Sheet();
    const told = results.map(({ kind, era, stated }) => `${kind}, ${era}: ${stated}`);
    sheet.draw(told.join("; "), (pen, box) => paintRow(pen, box, results));
    return el("div", { class: "sa-ex-problem" }, el("h2", {}, name), sheet.element);
  });
  const entries = Object.entries(ERAS).map(([label, { style }]) => ({
    label,
    swatch: (/** @type {Pen} */ pen) => pen.shape(style, (path) => arrowhead(path, 20, 8, 11)),
  }));
  const chart = card(...rows, key(...entries, boxEntry("what the paper left open", MARKS.band)));
  chart.classList.add("sa-ex-problems");
  return {
    opening: `Algorithms (▶) guarantee a share of $OPT$, in expectation.
      No polynomial number of value [[queries]] beats a [[hardness]] bound (◀).`,
    body: [chart, sources(problems)],
    show: () => ({}),
  };
}
