/** The paper's 2×2 boxes, and the proof of Lemma 3.3 told in them, line by line. */

import { button, el, put } from "../common/dom.js";
import { num } from "../common/format.js";
import { say, strong, typeset } from "../common/typeset.js";
import { towards } from "../graph/plane.js";
import { strokeEdges } from "../graph/strokes.js";
import { Sheet } from "../theory/sheet.js";

/**
 * @typedef {{ p: number, held: boolean[], phi: number, chain: number[] }} Moment
 * @typedef {{ graph: GraphData, optimum: boolean[], opt: number, moments: Moment[] }} BoxesData
 */

const KINDS = ["rightly in", "wrongly in", "wrongly out", "rightly out"];

/** Each line's formula, in which a list is a box, and the reason why it is no more than the last. */
const LINES = [
  {
    formula: ["$(1 − p) Φ′$"],
    reason: "How fast cooling raises $Φ$. It pushes every vertex the way that pays.",
  },
  {
    formula: ["$≥ G$, the slope of $F$ towards $C$"],
    reason: "Heading for $C$ would drag the misplaced vertices the way that does not pay.",
  },
  {
    formula: ["$≥$", ["1", "p", "1", "1 − p"], "$+$", ["p", "0", "1 − p", "0"], "$− 2Φ$"],
    reason:
      "Fill $C$’s column, or empty the other. By [[diminishing returns]], neither gains more than its slope promised.",
  },
  {
    formula: [
      "$≥ 2(1 − p) OPT + (2p − 1) ($",
      ["1", "1", "1", "0"],
      "$+$",
      ["1", "0", "0", "0"],
      "$) − 2Φ$",
    ],
    reason: "A noisy box is worth at least a blend of plain sets, and $C$ is one of those.",
  },
  {
    formula: ["$≥ OPT − 2Φ − (2p − 1) f(Ā)$"],
    reason:
      "Those two sets and $Ā$ together are worth at least $OPT$, again by diminishing returns.",
  },
];

/** @param {HTMLElement} cell @param {string} chance */
function shade(cell, chance) {
  cell.dataset.chance = chance;
  return cell;
}

/** @param {string[]} chances */
const smallBox = (chances) =>
  el(
    "span",
    { class: "sa-box", "data-term": "2×2 box" },
    ...chances.map((chance) => shade(el("span", {}, typeset(`$${chance}$`)), chance)),
  );

/**
 * Draws the arcs between the vertices, wherever the page has put them.
 * @param {Pen} pen @param {Box} box @param {GraphData} graph
 * @param {HTMLElement[]} vertices @param {HTMLElement} sheet
 */
function paintArcs(pen, { font }, { tails, heads, weights }, vertices, sheet) {
  const origin = sheet.getBoundingClientRect();
  const points = vertices.map((vertex) => {
    const { x, y, width, height } = vertex.getBoundingClientRect();
    return { x: x + width / 2 - origin.x, y: y + height / 2 - origin.y };
  });
  weights.forEach((weight, arc) => {
    const [tail, head] = [points[tails[arc][0]], points[heads[arc][0]]];
    const [from, to] = [towards(tail, head, font), towards(head, tail, font)];
    const route = { legs: [{ from, via: null, to, arrow: true }], junction: null };
    strokeEdges(pen, [route], { stroke: "soft", width: 1.6 }, 10);
    const [x, y] = [(2 * from.x + to.x) / 3, (2 * from.y + to.y) / 3];
    pen.text(num(weight), x, y, { size: font, halo: true });
  });
}

/**
 * @param {BoxesData} data
 * @param {{ p?: number, lines?: number }} setup With no lines, the big box stands alone.
 * @param {(event: string, readings: object) => void} report
 */
export function boxesExhibit({ graph, optimum, opt, moments }, { p = 0, lines = 0 }, report) {
  let shown = lines;
  const slider = el("input", { type: "range", max: `${moments.length - 1}`, "aria-label": "p" });
  slider.value = `${moments.findIndex((moment) => moment.p >= p - 1e-9)}`;
  const [temperatureText, total] = [el("b"), el("h2")];
  const told = el("p", { class: "sa-note", "aria-live": "polite" });
  const members = KINDS.map(() => el("span", { class: "sa-members" }));
  const vertices = graph.names.map((name) => el("b", {}, name));
  const arcs = new Sheet();
  const cells = KINDS.map((kind, place) => {
    const chance = place < 2 ? "p" : "1 − p";
    const pick = () => {
      put(told, `These vertices are ${kind}.`);
      report("cell", { kind });
    };
    const cell = lines ? el("div", {}, members[place]) : button(members[place], pick);
    cell.dataset.kind = kind;
    cell.append(el("span", {}, typeset(`chance $${chance}$`)));
    return shade(cell, chance);
  });
  const rows = LINES.map(({ formula, reason }) => {
    const parts = formula.map((part) => (Array.isArray(part) ? smallBox(part) : typeset(part)));
    const value = el("span", { class: "sa-amount", "data-value": "chain" });
    const row = el("li", {}, el("div", {}, ...parts), value, el("small", {}, typeset(reason)));
    return { row, value };
  });
  const next = button(
    "Next line",
    () => {
      shown = Math.min(shown + 1, LINES.length);
      show();
      report("line", { left: LINES.length - shown });
    },
    { class: "sa-primary", "data-control": "line" },
  );

  const label = (/** @type {string} */ text) => el("span", {}, typeset(text));
  const grid = el(
    "div",
    { class: "sa-big-box", "data-control": "box" },
    ...["", "in $C$", "outside $C$", "in $A$"].map(label),
    ...cells.slice(0, 2),
    label("in $Ā$"),
    ...cells.slice(2),
    arcs.element,
  );
  const control = el("label", {}, say`$p$ = ${temperatureText}`, slider);
  const chain = el("ol", {}, ...rows.map(({ row }) => row));
  const element = el(
    "div",
    { class: "sa-boxes" },
    el("section", { "aria-label": "The 2×2 box" }, total, grid, lines ? "" : told),
    lines
      ? el("section", { "aria-label": "The proof", class: "sa-chain" }, chain, next, control)
      : "",
  );

  function show() {
    const moment = moments[slider.valueAsNumber];
    element.style.setProperty("--p", `${moment.p}`);
    put(temperatureText, moment.p.toFixed(2));
    slider.setAttribute("aria-valuetext", moment.p.toFixed(2));
    put(total, say`This box is worth $F$ = ${strong(num(moment.phi, 4))}, and $OPT$ = ${num(opt)}`);
    const cellOf = (/** @type {number} */ v) => (moment.held[v] ? 0 : 2) + (optimum[v] ? 0 : 1);
    members.forEach((list, place) => {
      list.replaceChildren(...vertices.filter((_, vertex) => cellOf(vertex) === place));
    });
    arcs.draw("The graph’s arcs", (pen, box) => paintArcs(pen, box, graph, vertices, arcs.element));
    const longest = Math.max(...moments.map((other) => other.chain[0]));
    rows.forEach(({ row, value }, line) => {
      row.classList.toggle("sa-unsaid", line >= shown);
      value.style.setProperty("--share", `${Math.max(moment.chain[line], 0) / longest}`);
      put(value, num(Number(moment.chain[line].toFixed(2))));
    });
    const handOver = document.activeElement === next && shown === LINES.length;
    [next.hidden, control.hidden] = [shown === LINES.length, shown < LINES.length];
    if (handOver) slider.focus({ preventScroll: true });
  }

  slider.addEventListener("input", show);
  show();
  return element;
}
