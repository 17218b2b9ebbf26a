/** Why a symmetry gap limits algorithms: blow the gadget up, and queries stop being lopsided. */

import { el, put } from "../common/dom.js";
import { counted, num } from "../common/format.js";
import { lineEntry, ringEntry } from "../common/legend.js";
import { range } from "../common/lists.js";
import { circle } from "../common/pen.js";
import { MARKS, plot } from "../common/plot.js";
import { randomNumbers } from "../common/random.js";
import { say, typeset } from "../common/typeset.js";
import { action, gadgetChoices, slider } from "./controls.js";
import { layOut, paintGadget, paintShare } from "./fans.js";
import { FLAT_ZONE, flatteningCard } from "./flattening.js";
import { bestSymmetric, optOf, shapeOf } from "./model.js";
import { chancesAt, placeOf } from "./points.js";
import { queriesTo } from "./queries.js";
import { card, key, reading, Sheet } from "./sheet.js";

const MAX = { tails: 4, hyperedges: 3, drawnCopies: 256 };
const GOLDEN_ANGLE = Math.PI * (3 - Math.sqrt(5));
const SEEDS = 1e9;
/** @type {Record<"query" | "taken" | "spare", Style>} */
const DOTS = {
  query: { fill: "soft", alpha: 0.5 },
  taken: { fill: "set" },
  spare: { fill: "edge", alpha: 0.35 },
};

const THEOREM = `The copies alone hide nothing: queries of two elements would show whose copy is
  whose. So Theorem 5.1 also [[flattens]] $F$ near $x̄$, where the answers then give nothing
  away. With polynomially many value [[queries]], no algorithm is likely to find the
  lopsided optimum, or to beat the best symmetric value by a fixed margin.`;

/**
 * Each vertex as its copies, set like the seeds of a sunflower.
 * @param {number} copies @param {number} seed @returns {typeof paintShare}
 */
function copiesPainter(copies, seed) {
  const random = randomNumbers(seed);
  return (pen, { x, y, radius }, share) => {
    const size = (radius * (copies < 6 ? 0.66 : 0.58)) / Math.sqrt(copies);
    const order = range(copies)
      .map((copy) => [random(), copy])
      .sort((a, b) => a[0] - b[0]);
    const taken = Math.round(share * copies);
    const dots = (/** @type {number[][]} */ some) => (/** @type {Outline} */ path) => {
      for (const [, copy] of some) {
        const out = copies > 1 ? (radius * 0.95 - size) * Math.sqrt((copy + 0.5) / copies) : 0;
        const turn = copy * (copies < 6 ? (2 * Math.PI) / copies : GOLDEN_ANGLE);
        const reach = copies > 1 && copies < 6 ? radius * 0.5 : out;
        circle(path, x + reach * Math.cos(turn), y + reach * Math.sin(turn), size);
      }
    };
    pen.shape({ fill: "paper", stroke: "ink", width: 1.2 }, (path) => circle(path, x, y, radius));
    pen.shape(DOTS.spare, dots(order.slice(taken)));
    pen.shape(DOTS.taken, dots(order.slice(0, taken)));
  };
}

/** @param {GadgetsData} data @param {ChangeSettings} change @returns {ExhibitParts} */
export function blowUpExhibit(data, change) {
  const stops = range(Math.log2(data.maxCopies) + 1).map((power) => 2 ** power);
  const axis = {
    low: -0.3,
    high: stops.length - 0.7,
    ticks: range(5).map((i) => /** @type {[number, string]} */ ([3 * i, `${8 ** i}`])),
  };
  const chooser = gadgetChoices(change);
  const [picture, cloud, conclusion, title] = [new Sheet(), new Sheet(), el("p"), el("h2")];
  const scale = { low: 1, high: data.maxCopies, step: 1, stops };
  const control = slider("copies", "Copies $m$", scale, (copies, done) => change({ copies }, done));
  let known = { key: "", seed: 0, rounds: /** @type {ReturnType<typeof queriesTo>[]} */ ([]) };
  const ask = action("ask", "Ask again", () => change({ seed: (known.seed + 1) % SEEDS }));
  const stage = card(
    el("div", { class: "sa-ex-setting" }, title, ask),
    picture.element,
    key(ringEntry("a copy in the query", DOTS.taken), ringEntry("left out", DOTS.spare)),
  );
  const entries = [
    ringEntry("$F$ of a query", DOTS.query),
    ringEntry("the one drawn", MARKS.now),
    lineEntry("$OPT$", MARKS.opt),
    lineEntry("best symmetric", MARKS.limit),
  ];
  const side = card(control.heading, cloud.element, control.track, key(...entries));
  const flattening = flatteningCard(DOTS.query);
  return {
    opening: `The [[blow-up]] turns each vertex into $m$ copies and shuffles their names. Until an
      algorithm learns whose copy is whose, its queries take about as many copies of each vertex.`,
    chooser: chooser.element,
    conclusion,
    body: [
      el("div", { class: "sa-ex-cards sa-ex-stage sa-ex-three" }, stage, side, flattening.element),
      el("p", {}, typeset(THEOREM)),
    ],
    show(settings) {
      const { copies, seed } = settings;
      const [k, ell] = [Math.min(settings.k, MAX.tails), Math.min(settings.ell, MAX.hyperedges)];
      const shape = shapeOf({ ...settings, k, ell }, data);
      const id = JSON.stringify([shape, seed]);
      if (id !== known.key) {
        known = { key: id, seed, rounds: stops.map((m) => queriesTo(shape, m, seed)) };
      }
      const round = known.rounds[stops.indexOf(copies)] ?? queriesTo(shape, copies, seed);
      const { x, value, distance } = round[0];
      const [symmetric, luckiest] = [
        bestSymmetric(shape).value,
        Math.max(...round.map((r) => r.value)),
      ];
      chooser.show(settings);
      control.show(copies);
      const flat = round.filter((query) => query.distance <= FLAT_ZONE).length;
      const points = (/** @type {typeof round} */ queries) => queries.map((query) => query.x);
      flattening.show(shape, points(round), points([...round, ...known.rounds.flat()]));
      const each = counted(copies, "copy", "copies");
      put(
        conclusion,
        say`With ${each} of each vertex, ${reading("flat", flat, 0)} of ${`${round.length}`} random
        queries land in the flat zone. The best gets $F$ = ${reading("luckiest", luckiest, 3)}, and the best
        symmetric point ${symmetric.toFixed(3)}.`,
      );
      put(
        title,
        say`One query: $F(x)$ = ${reading("F", value, 3)}, at the distance
        ${reading("distance", distance, 3)} from $x̄$`,
      );
      picture.draw(`A query to the gadget with ${each} of each vertex`, (pen, box) =>
        paintGadget(
          pen,
          layOut(shape, box, true, copies),
          chancesAt(shape, x),
          ({ fan, tail }) => x[placeOf(shape, fan, tail)],
          copies > MAX.drawnCopies ? paintShare : copiesPainter(copies, seed),
        ),
      );
      cloud.draw(`As m grows, the queries' values close in on ${num(symmetric, 3)}`, (pen, box) => {
        const chart = plot(pen, box, axis, { low: 0, high: 1.08 * optOf(shape) });
        const place = Math.log2(copies);
        const dots = known.rounds.flatMap((queries, column) =>
          queries.map((query, i) => [column + 0.5 * (i / queries.length - 0.5), query.value]),
        );
        chart.band(Math.max(place - 0.4, axis.low), Math.min(place + 0.4, axis.high), "");
        chart.level(MARKS.opt, optOf(shape));
        chart.level(MARKS.limit, symmetric);
        chart.dots(DOTS.query, dots, 0.14);
        chart.dots(MARKS.now, [[place, value]]);
      });
      return { F: value, distance };
    },
  };
}
