/** A gadget's optimal set beside a symmetric point, and how the gap depends on the settings. */

import { clamp, el, put } from "../common/dom.js";
import { num } from "../common/format.js";
import { say, typeset } from "../common/typeset.js";
import { alone, gadgetChoices } from "./controls.js";
import { GADGET_KEY, layOut, paintGadget } from "./fans.js";
import {
  bestSymmetric,
  fanTotal,
  gapOf,
  isOptimal,
  optimalChances,
  optOf,
  qRange,
  shapeOf,
  symmetricChances,
  symmetricValue,
} from "./model.js";
import { alphaChart, ellChart, kDial, qDial } from "./parameter_charts.js";
import { card, key, reading, roundedUp, Sheet } from "./sheet.js";

/** @param {GadgetShape} shape @param {number} gap @param {number} limit */
function conclusionOf(shape, gap, limit) {
  const tending = shape.k ? say` (${reading("limit", limit)} as $k → ∞$)` : "";
  return say`[[Symmetry gap]] ${reading("gap", gap)}${tending}. After the [[blow-up]], any [[ratio]]
    above ${roundedUp(limit)} takes exponentially many value [[queries]].`;
}

/** @param {GadgetsData} data @param {ChangeSettings} change @returns {ExhibitParts} */
export function gadgetExhibit(data, change, bare = false) {
  const chooser = gadgetChoices(change);
  const conclusion = el("p");
  const [optimal, symmetric] = [new Sheet(), new Sheet()];
  const [optimalTitle, symmetricTitle] = [el("h2"), el("h2")];
  /** @type {(typeof qDial)[]} */
  const dials = [qDial, alphaChart, ellChart, kDial];
  const charts = dials.map((chart) => chart(data, change, bare));
  const pictures = el(
    "div",
    { class: "sa-ex-cards sa-ex-pictures" },
    card(optimalTitle, optimal.element),
    card(symmetricTitle, symmetric.element),
  );
  return {
    opening: `Why can't algorithms do much better? This [[gadget]] punishes any that treats its
      mirror-image vertices alike.`,
    chooser: chooser.element,
    conclusion,
    body: [
      pictures,
      key(...GADGET_KEY),
      el("div", { class: "sa-ex-cards sa-ex-charts" }, ...charts.map((chart) => chart.element)),
    ],
    lesson(name) {
      const { element, control } = charts[["q", "alpha", "ell", "k"].indexOf(name)];
      const against = typeset(
        name === "q" ? "$F$ against $q$" : `The gap against $${name === "k" ? "k" : "α"}$`,
      );
      element.prepend(el("h2", {}, against));
      const figure = el(
        "div",
        { class: "sa-shown sa-stacked" },
        pictures,
        key(...GADGET_KEY),
        element,
      );
      return { figure, control: alone(control), status: conclusion };
    },
    show(settings) {
      const shape = shapeOf(settings, data);
      const [best, opt, [low, high]] = [bestSymmetric(shape), optOf(shape), qRange(shape)];
      const q = clamp(settings.q ?? best.q, low, high);
      const value = symmetricValue(shape, q);
      const [gap, limit] = [best.value / opt, gapOf({ ...shape, k: shape.k && Infinity })];
      chooser.show(settings);
      put(
        conclusion,
        bare
          ? say`The best symmetric point gives a [[symmetry gap]] of ${reading("gap", gap, 3)}.`
          : conclusionOf(shape, gap, limit),
      );
      const total = el("b", { "data-value": "opt" }, num(opt, 4));
      put(optimalTitle, say`Lopsided: the best set cuts $OPT$ = ${total}`);
      const which = value < best.value - 1e-12 ? "this" : "the best";
      put(symmetricTitle, say`[[Symmetric]]: ${which} point gets $F$ = ${reading("F", value)}`);
      optimal.draw(`An optimal set, which cuts ${num(opt, 4)}`, (pen, box) =>
        paintGadget(pen, layOut(shape, box, settings.lit), optimalChances(shape), ({ fan, tail }) =>
          Number(isOptimal(shape, fan, tail)),
        ),
      );
      symmetric.draw(`A symmetric point with ${num(q, 3)} on each head`, (pen, box) =>
        paintGadget(
          pen,
          layOut(shape, box, settings.lit),
          symmetricChances(shape, q),
          ({ tail }) => (tail ? fanTotal(shape, q) / shape.k : q),
        ),
      );
      for (const chart of charts) {
        chart.element.hidden = !chart.gadgets.includes(shape.name);
        if (!chart.element.hidden) chart.show(shape, q);
      }
      return { gap, value, opt, q, limit };
    },
  };
}
