/** The proof of Lemma 3.3, line by line. Each line draws the box again. */

import { button, el, put } from "../common/dom.js";
import { num } from "../common/format.js";
import { legend, lineEntry } from "../common/legend.js";
import { plain, say, typeset } from "../common/typeset.js";
import { expectedCut } from "../graph/cut.js";
import { CHANCE_ENTRY } from "../graph/discs.js";
import { Sheet } from "../theory/sheet.js";
import { ARROWS, cellOf, paintBox } from "./box.js";
import { labelledSlider, panel, stacked, verticesIn } from "./panels.js";

/**
 * @typedef {{ p: number, held: boolean[], phi: number, chain: number[] }} Moment
 * @typedef {{ graph: GraphData, optimum: boolean[], opt: number, moments: Moment[] }} ProofFigure
 * @typedef {object} DrawnBox
 * @property {string} name
 * @property {string} cells Their chances, row by row, with q for 1 − p.
 * @property {string} [to] Where the arrows lead. Each is marked with what it adds to the slope.
 * @property {string} [from] Where the arrows came from.
 * @property {string} [sign] What stands before it.
 * @property {(p: number) => number} [weight] Its share in a blend.
 */

/** @type {{ formula: string, caption: string, reason: string, boxes: DrawnBox[] }[]} */
const LINES = [
  {
    formula: "$(1 − p) Φ′$",
    caption: "Cooling pushes every vertex further to its own side",
    reason:
      "No flip helps, so each vertex is on the side that pays, and every arrow gains. Each is $1 − p$ long, so they add up to that much of the slope. So $Φ$ cannot fall. But how fast must it rise?",
    boxes: [{ name: "Φ", cells: "ppqq", to: "1100" }],
  },
  {
    formula: "$≥$ the slope towards $C$",
    caption: "Now step towards $C$ instead",
    reason:
      "The misplaced vertices turn round, and go the way that costs. So the step towards $C$ gains less than cooling.",
    boxes: [{ name: "Φ", cells: "ppqq", to: "1010" }],
  },
  {
    formula: "$≥ F($filled$) + F($emptied$) − 2Φ$",
    caption: "Split that step in two, and go all the way to each corner",
    reason:
      "One half only adds, and the other only removes. By [[diminishing returns]], neither gains more than its slope promised.",
    boxes: [
      { name: "filled", cells: "1p1q", from: "ppqq" },
      { name: "emptied", cells: "p0q0", from: "ppqq", sign: "+" },
    ],
  },
  {
    formula: "$≥ 2(1 − p) OPT + (2p − 1)(f(A ∪ C) + f(A ∩ C)) − 2Φ$",
    caption: "Each corner is worth at least a blend of plain sets",
    reason:
      "Draw one random number, and take every vertex whose chance is above it. By diminishing returns, that gains nothing over a draw for each. Each corner now gives $C$ with chance $1 − p$. With chance $2p − 1$, filled gives $A ∪ C$, and emptied $A ∩ C$. Otherwise they give all or none, worth at least 0.",
    boxes: [
      { name: "C", cells: "1010", weight: (p) => 2 * (1 - p) },
      { name: "A ∪ C", cells: "1110", weight: (p) => 2 * p - 1, sign: "+" },
      { name: "A ∩ C", cells: "1000", weight: (p) => 2 * p - 1, sign: "+" },
    ],
  },
  {
    formula: "$≥ OPT − 2Φ − (2p − 1) f(Ā)$",
    caption: "Together, these three are worth at least $OPT$",
    reason:
      "Two sets are worth at least their overlap plus their union. The first and third overlap in the bottom left cell. That and the second unite to $C$, and the rest is worth at least 0. So we trade the two unknown sets for $Ā$.",
    boxes: [
      { name: "A ∪ C", cells: "1110" },
      { name: "A ∩ C", cells: "1000", sign: "+" },
      { name: "Ā", cells: "0011", sign: "+" },
    ],
  },
];

/**
 * @param {Pen} pen @param {Box} room @param {ProofFigure} data @param {Moment} moment
 * @param {DrawnBox[]} boxes @param {number[] | undefined} lit
 */
function paintBoxes(pen, { width, height, font }, { graph, optimum }, { p, held }, boxes, lit) {
  /** @type {Record<string, [string, number]>} */
  const chances = { 0: ["0", 0], 1: ["1", 1], p: ["p", p], q: ["1 − p", 1 - p] };
  /** @param {string} cells */
  const pointOf = (cells) => held.map((_, v) => chances[cells[cellOf({ held, optimum }, v)]][1]);
  const slot = Math.min(width / boxes.length, height * 1.9);
  boxes.forEach(({ name, cells, to, from, sign = "", weight }, k) => {
    const [x, left] = [pointOf(cells), (width - slot * boxes.length) / 2 + k * slot];
    const value = expectedCut(graph, x);
    const moves = x.map((chance, v) => {
      if (!to) return { step: chance - pointOf(from ?? cells)[v] };
      // F is linear in one chance, so the whole step gives its slope.
      const end = pointOf(to)[v];
      return {
        step: end - chance,
        gain:
          expectedCut(
            graph,
            x.map((old, u) => (u === v ? end : old)),
          ) - value,
      };
    });
    const content = { graph, held, optimum, lit, chances: [...cells].map((cell) => chances[cell]) };
    paintBox(pen, [left, 0, slot - font * 0.6, height - font * 1.6], font, {
      ...content,
      moves: to || from ? moves : undefined,
    });
    const style = { size: Math.min(font * 1.05, slot / (weight ? 12 : 9)), bold: true };
    const share = weight ? `${num(weight(p), 2)} × ` : "";
    pen.text(
      `${name}: ${share}${num(value, 4)}`,
      left + slot / 2 + font,
      height - font * 0.7,
      style,
    );
    pen.text(sign, left + font * 0.6, height - font * 0.7, style);
  });
}

/** @param {ProofFigure} data @param {string} _control @param {{ p: number }} setup @param {ReportAction} report @returns {Lesson} */
export function proofLesson(data, _control, { p }, report) {
  const { moments, opt } = data;
  let [line, reached, target] = [0, 0, ""];
  const [caption, sheet, key, status] = [
    el("h2", { "data-value": "caption" }),
    new Sheet(),
    el("div"),
    el("p"),
  ];
  const all = moments.flatMap(({ chain }) => chain);
  const [low, high] = [Math.min(0, ...all), Math.max(...all)];
  const rows = LINES.map(({ formula }) => {
    const [bar, amount] = [el("i"), el("b", { "data-value": "chain" })];
    const scale = el("span", { class: "sa-scale", style: `--zero: ${-low / (high - low)}` }, bar);
    return { bar, amount, element: el("li", {}, el("span", {}, typeset(formula)), amount, scale) };
  });
  const slider = labelledSlider("$p$", { max: `${moments.length - 1}` }, show);
  slider.input.value = `${moments.findIndex((moment) => moment.p >= p - 1e-9)}`;
  const next = button(
    "Next line",
    () => {
      line = (line + 1) % LINES.length;
      reached = Math.max(reached, line);
      show();
      report("line", { left: LINES.length - 1 - line });
    },
    { class: "sa-primary" },
  );

  function show() {
    const [moment, { boxes, reason }] = [moments[slider.input.valueAsNumber], LINES[line]];
    put(slider.reading, moment.p.toFixed(2));
    slider.input.setAttribute("aria-valuetext", moment.p.toFixed(2));
    slider.element.hidden = reached < LINES.length - 1;
    put(next, line < LINES.length - 1 ? "Next line" : "First line");
    put(
      caption,
      say`${typeset(LINES[line].caption)}${line === LINES.length - 1 ? ` = ${num(opt)}` : ""}`,
    );
    put(status, typeset(reason));
    const arrows = boxes[0].to
      ? [lineEntry("pays", ARROWS.pays), lineEntry("costs", ARROWS.costs)]
      : [];
    put(
      key,
      legend([
        CHANCE_ENTRY,
        ...arrows,
        ...(boxes[0].from ? [lineEntry("the half step", ARROWS.made)] : []),
      ]),
    );
    const lit = verticesIn(data.graph.names, target);
    sheet.draw(plain(LINES[line].caption), (pen, box) =>
      paintBoxes(pen, box, data, moment, boxes, lit),
    );
    rows.forEach(({ element, bar, amount }, k) => {
      const value = moment.chain[k];
      element.classList.toggle("sa-unsaid", k > reached);
      element.setAttribute("aria-current", `${k === line}`);
      bar.classList.toggle("sa-negative", value < 0);
      bar.style.cssText = `left: ${(100 * (Math.min(value, 0) - low)) / (high - low)}%; width: ${(100 * Math.abs(value)) / (high - low)}%`;
      put(amount, num(Number(value.toFixed(2))));
    });
  }

  show();
  const chain = el("ol", { class: "sa-chain" }, ...rows.map(({ element }) => element));
  return {
    figure: stacked(panel(caption, sheet.element, key), chain),
    control: el("div", { class: "sa-buttons" }, next, slider.element),
    status,
    light(name) {
      target = name;
      show();
    },
    forward: () => next.click(),
  };
}
