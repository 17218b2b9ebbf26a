/** The fractional exchange graph of Definition 4.3, with its matching. */

import { el, put } from "../common/dom.js";
import { braced, counted, num, shortened } from "../common/format.js";
import { legend, lineEntry } from "../common/legend.js";
import { circle, polyline, textWidth } from "../common/pen.js";
import { Surface } from "../common/surface.js";
import { say } from "../common/typeset.js";

/** @type {Style} */
const CANDIDATE = { stroke: "edge", width: 1 };
/** @type {Style} */
const MATCHED = { stroke: "move", width: 3 };

/** @param {Pen} pen @param {ExchangeData} exchange @param {string[]} names @param {Box} box */
function paintExchange(pen, { elements, sets, edges }, names, { width, height, font }) {
  const rows = Math.max(elements.length, sets.length, 1);
  const size = Math.min(font * 0.9, (height / rows) * 0.85);
  /** @param {number} row @param {number} count */
  const level = (row, count) => ((row + 0.5) * height) / count;
  const captions = elements.map((vertex, row) => {
    const edge = edges.find(([from, , , , matched]) => matched && from === row);
    const dropped = edge && edge[3] >= 0 ? ` −${shortened(names[edge[3]], 5)}` : "";
    return { name: shortened(names[vertex], 7), trade: edge ? `${num(edge[2], 3)}${dropped}` : "" };
  });
  const widest = (/** @type {string[]} */ texts) =>
    Math.max(0, ...texts.map((text) => textWidth(text, { size, bold: true })));
  const labels = sets.map((set) => shortened(`${set.copies}× ${braced(set, names, 3)}`, 20));
  const tradeRoom = widest(captions.map(({ trade }) => trade)) + size * 0.6;
  const left = tradeRoom + widest(captions.map(({ name }) => name)) + size * 0.7;
  const right = width - widest(labels) - size * 0.6;
  for (const wanted of [false, true]) {
    pen.shape(wanted ? MATCHED : CANDIDATE, (path) => {
      for (const [from, to, , , matched] of edges) {
        if (matched !== wanted) continue;
        polyline(path, left, level(from, elements.length), right, level(to, sets.length));
      }
    });
  }
  captions.forEach(({ name, trade }, row) => {
    const y = level(row, elements.length);
    pen.shape({ fill: "ink" }, (path) => circle(path, left, y, 4));
    pen.text(trade, 0, y, { size, fill: "move", align: "left" });
    pen.text(name, left - size * 0.6, y, { size, align: "right", bold: true });
  });
  labels.forEach((label, row) => {
    const y = level(row, sets.length);
    pen.shape({ fill: "set" }, (path) => path.rect(right - 4, y - 4, 8, 8));
    pen.text(label, right + size * 0.6, y, { size, align: "left" });
  });
}

/** @param {MatroidFilm} film @returns {Tab} */
export function exchangeTab({ frames, stages, objective }) {
  const stageOf = (/** @type {View} */ view) => stages[frames.step[view.frame]];
  const surface = new Surface("The exchange graph: saturated vertices beside the sets", (box) => ({
    layers: [
      {
        key: stageOf,
        paint(pen, view) {
          const { exchange } = stageOf(view);
          if (exchange) paintExchange(pen, exchange, objective.names, box);
        },
      },
    ],
  }));
  const intro = el("p", { class: "sa-note" });
  const key = legend([
    lineEntry("matched: weight, −dropped", MATCHED),
    lineEntry("other edges", CANDIDATE),
  ]);
  return {
    id: "exchange",
    label: "Match",
    element: el("div", { class: "sa-stack" }, intro, surface.element, key),
    show(view) {
      const { exchange, setCount } = stageOf(view);
      surface.show(view);
      if (!exchange) return put(intro, say`There is no relaxation after $t = 1$.`);
      const part =
        exchange.elements.length < exchange.elementCount || exchange.sets.length < setCount;
      const saturated = counted(exchange.elementCount, "saturated vertex", "saturated vertices");
      put(
        intro,
        `${saturated} and ${counted(setCount, "distinct set")}${part ? "; a part is drawn" : ""}.`,
      );
    },
  };
}
