/** A gadget's settings. Each is a slider under the chart of what it does. */

import { el, put } from "../common/dom.js";
import { num } from "../common/format.js";
import { boxEntry, lineEntry, ringEntry } from "../common/legend.js";
import { polyline } from "../common/pen.js";
import { MARKS, plot, sampled } from "../common/plot.js";
import { say } from "../common/typeset.js";
import { action, placeAmong, slider } from "./controls.js";
import { baseResults, bestAlpha, bestSymmetric, gapOf, qRange, symmetricValue } from "./model.js";
import { card, key, reading, roundedUp, Sheet } from "./sheet.js";

/**
 * @typedef {object} Dial
 * @property {GadgetName[]} gadgets Those that have this setting.
 * @property {HTMLElement} element
 * @property {{ heading: HTMLElement, track: HTMLElement }} control
 * @property {(shape: GadgetShape, q: number) => void} show
 */

const SHARE = { low: 0, high: 1, step: 0.005 };
const K_STOPS = [1, 2, 3, 4, 5, 6, 7, 8, 10, 15, 20, 30, 50, 100, 300, 1000, 1e4, 1e5, 1e6];
const ELL_STOPS = [2, 3, 4, 5, 6, 8, 10, 20, 100];
const LIMIT_ENTRY = lineEntry("$k → ∞$", MARKS.limit);
/** @type {Style} */
const EARLIER_ALGORITHM = { stroke: "bound", width: 2.4, dash: [2, 3] };

/** @param {GadgetShape} shape */
const endless = (shape) => ({ ...shape, k: shape.k && Infinity });

/** @param {number} place Between the stops too, so that the curve is smooth. */
function kAt(place) {
  const [below, above] = [K_STOPS[Math.floor(place)], K_STOPS[Math.ceil(place)]];
  return below * (above / below) ** (place % 1);
}

/** @param {number[]} stops @param {number[]} marked @param {(stop: number) => string} label */
const axisOf = (stops, marked, label) => ({
  low: 0,
  high: stops.length - 1,
  ticks: marked.map((stop) => /** @type {[number, string]} */ ([stops.indexOf(stop), label(stop)])),
});

/** @param {GadgetsData} _data @param {ChangeSettings} change @returns {Dial} */
export function qDial(_data, change, bare = false) {
  const sheet = new Sheet();
  let most = 1;
  const control = slider("q", "[[Head]] chance $q$", SHARE, (q, settled) =>
    change({ q: Math.min(q, most) }, settled),
  );
  if (!bare) control.heading.append(action("best-q", "Best q", () => change({ q: null })));
  const peak = ringEntry("best, [[numerical]]", MARKS.best);
  const entries = key(lineEntry("$F$ of the symmetric point", MARKS.value), LIMIT_ENTRY, peak);
  return {
    gadgets: ["edge", "independence", "cardinality"],
    control,
    element: card(control.heading, sheet.element, control.track, entries),
    show(shape, q) {
      most = qRange(shape)[1];
      const best = bestSymmetric(shape);
      const curve = (/** @type {GadgetShape} */ of) => sampled((q) => symmetricValue(of, q), 0, 1);
      control.show(q);
      entries.children[1].toggleAttribute("hidden", !shape.k);
      sheet.draw(`F against q, highest at q = ${num(best.q, 3)}`, (pen, box) => {
        const chart = plot(pen, box, SHARE, { low: 0, high: Math.max(0.6, best.value * 1.1) });
        if (most < 1) chart.band(most, 1, "not feasible");
        chart.line(MARKS.limit, curve(endless(shape)));
        chart.line(MARKS.value, curve(shape));
        chart.dots(MARKS.best, [[best.q, best.value]], 0.5);
        chart.dots(MARKS.now, [[q, symmetricValue(shape, q)]]);
      });
    },
  };
}

/** @param {GadgetsData} _data @param {ChangeSettings} change @returns {Dial} */
export function alphaChart(_data, change, bare = false) {
  const sheet = new Sheet();
  const control = slider("alpha", "Weight $α$", SHARE, (alpha, done) => change({ alpha }, done));
  /** The curves do not depend on α, so they outlast a drag. */
  let known = { key: "", best: 0, curves: /** @type {number[][][]} */ ([]) };
  const choose = () => change({ alpha: Number(known.best.toFixed(5)) });
  if (!bare) control.heading.append(action("best-alpha", "Best α", choose));
  const entries = [lineEntry("gap", MARKS.value), LIMIT_ENTRY, ringEntry("least", MARKS.best)];
  return {
    gadgets: ["independence", "cardinality"],
    control,
    element: card(control.heading, sheet.element, control.track, key(...entries)),
    show(shape) {
      if (known.key !== shape.name + shape.k) {
        const curves = [shape, endless(shape)].map((of) =>
          sampled((alpha) => gapOf({ ...of, alpha }), 0, 1),
        );
        known = { key: shape.name + shape.k, best: bestAlpha(shape), curves };
      }
      const gap = gapOf(shape);
      control.show(shape.alpha);
      sheet.draw(`The gap against α, least at α = ${num(known.best, 3)}`, (pen, box) => {
        const chart = plot(pen, box, SHARE, { low: 0.47, high: Math.max(0.53, gap + 0.01) });
        chart.line(MARKS.limit, known.curves[1]);
        chart.line(MARKS.value, known.curves[0]);
        chart.dots(MARKS.best, [[known.best, gapOf({ ...shape, alpha: known.best })]], 0.5);
        chart.dots(MARKS.now, [[shape.alpha, gap]]);
      });
    },
  };
}

/** @param {GadgetsData} data @param {ChangeSettings} change @returns {Dial} */
export function kDial(data, change) {
  const sheet = new Sheet();
  const scale = { low: 1, high: data.maxK, step: 1, stops: K_STOPS };
  const control = slider("k", "[[Tails]] $k$", scale, (k, settled) => change({ k }, settled));
  const axis = axisOf(K_STOPS, [1, 4, 10, 100, 1e6], (k) => (k < 1e6 ? `${k}` : "10⁶"));
  const entries = [lineEntry("gap", MARKS.value), LIMIT_ENTRY];
  return {
    gadgets: ["bases", "independence", "cardinality"],
    control,
    element: card(control.heading, sheet.element, control.track, key(...entries)),
    show(shape) {
      const curve = sampled((place) => gapOf({ ...shape, k: kAt(place) }), 0, axis.high, 54);
      const limit = gapOf(endless(shape));
      const margin = Math.max(curve[0][1] - limit, limit / 100) / 6;
      control.show(shape.k);
      sheet.draw(`The gap against k, which falls to ${num(limit, 4)}`, (pen, box) => {
        const chart = plot(pen, box, axis, { low: limit - margin, high: curve[0][1] + margin });
        chart.level(MARKS.limit, limit);
        chart.line(MARKS.value, curve);
        chart.dots(MARKS.now, [[placeAmong(K_STOPS, shape.k), gapOf(shape)]]);
      });
    },
  };
}

/** @param {GadgetsData} data @param {ChangeSettings} change @returns {Dial} */
export function ellChart(data, change) {
  const sheet = new Sheet();
  const scale = { low: 2, high: data.maxEll, step: 1, stops: ELL_STOPS };
  const control = slider("ell", "[[Hyperedges]] $ℓ$", scale, (ell, done) => change({ ell }, done));
  const packing = el("span");
  control.heading.append(packing);
  const nu = (/** @type {number} */ ell) => (ell > 2 ? `${ell}/${ell - 1}` : "ν = 2");
  const axis = axisOf(ELL_STOPS, [2, 3, 4, 6, 10, 20], nu);
  const curve = (/** @type {keyof ReturnType<typeof baseResults>} */ name) =>
    ELL_STOPS.map((ell, place) => [place, baseResults(ell)[name]]);
  const entries = [
    lineEntry("hardness $1 − e^{−1/ℓ}$", MARKS.value),
    lineEntry("earlier, $1 − 1/ν$", MARKS.limit),
    lineEntry("algorithm $(1 − 1/ν)/2$", EARLIER_ALGORITHM),
    boxEntry("left open", MARKS.band),
  ];
  const element = card(control.heading, sheet.element, control.track, key(...entries));
  element.classList.add("sa-ex-wide");
  return {
    gadgets: ["bases"],
    control,
    element,
    show({ ell }) {
      const now = baseResults(ell);
      control.show(ell);
      put(packing, say`[[packing number]] $ν = ℓ/(ℓ − 1)$ = ${reading("nu", now.nu, 3)}`);
      const open = `${num(now.algorithm, 3)} to ${roundedUp(now.hardness)}`;
      sheet.draw(`What is known against ν. At this ν, ${open} is left open`, (pen, box) => {
        const chart = plot(pen, box, axis, { low: 0, high: 0.5 });
        const around = [...curve("hardness"), ...curve("algorithm").reverse()];
        const corners = around.flatMap(([place, value]) => [chart.x(place), chart.y(value)]);
        pen.shape(MARKS.band, (path) => polyline(path, ...corners));
        chart.line(MARKS.limit, curve("earlierHardness"));
        chart.line(EARLIER_ALGORITHM, curve("algorithm"));
        chart.line(MARKS.value, curve("hardness"));
        const place = placeAmong(ELL_STOPS, ell);
        chart.dots(MARKS.now, [[place, now.hardness]]);
        chart.dots({ ...MARKS.now, fill: "bound" }, [[place, now.algorithm]]);
        const where = /** @type {TextStyle} */ ({ size: box.font, align: "right", halo: true });
        pen.text(`open here: ${open}`, chart.x(axis.high), chart.y(0.44), where);
      });
    },
  };
}
