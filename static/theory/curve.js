/** The differential inequality's curve, with its start and β in the user's hands. */

import { el, put } from "../common/dom.js";
import { num, roundedDown } from "../common/format.js";
import { lineEntry, ringEntry } from "../common/legend.js";
import { range } from "../common/lists.js";
import { polyline } from "../common/pen.js";
import { litIf, MARKS, plot, sampled } from "../common/plot.js";
import { say, typeset } from "../common/typeset.js";
import { choiceButtons } from "../course/panels.js";
import { action, alone, choices, slider } from "./controls.js";
import { floorOf, leastSlope, outcomeOf } from "./inequality.js";

import { card, key, reading, Sheet } from "./sheet.js";

/** @typedef {ReturnType<typeof outcomeOf>} Outcome */

/** @type {Record<"secured" | "fallen" | "cap" | "slope" | "peak", Style>} */
const LINES = {
  secured: { stroke: "bound", width: 3.4 },
  fallen: { stroke: "bound", width: 1.6, dash: [3, 4] },
  cap: { stroke: "complement", width: 2, dash: [9, 4] },
  slope: { stroke: "edge", width: 1.2, alpha: 0.6 },
  peak: { ...MARKS.now, fill: "bound" },
};

const INEQUALITIES = ["$(1 − p) Φ′ ≥ 1 − 2Φ − (2p − 1)β$", "$(1 − t) Φ′ ≥ 1 − 2Φ − 2tβ$"];
const PREMISES = [
  "This is the limit of small steps $δ$; the paper takes $δ = 1/n³$.",
  "This is the limit of small steps; the paper takes $N = n⁴$ sets, and proves nothing for a small $N$.",
];

/** @param {ProofData} proof @param {Outcome} outcome */
function conclusionOf(proof, { beta, critical, peak, proven }) {
  const reach =
    peak >= beta - 1e-9
      ? say`The curve reaches $β$, so from this start a run gets about ${reading("beta", beta)} $OPT$ either way.`
      : say`The curve peaks ${(beta - peak).toFixed(4)} short of $β$, so it does not prove ${reading("beta", beta)}.`;
  if (!proven)
    return say`${reach} But this start is your assumption, and not one that the paper proves.`;
  if (critical > proof.guarantee - 1e-9) return reach;
  return say`${reach} The paper's start does better, with $β*$ = ${proof.guarantee.toFixed(4)}.`;
}

/** @param {Pen} pen @param {Box} box @param {ProofData} proof @param {Outcome} outcome */
function paintCurve(pen, box, proof, { s0, value0, beta, curve, at, peak }, lit = "") {
  const low = Math.max(0, Math.min(proof.guarantee - 0.16, value0 - 0.02, beta - 0.02));
  const high = Math.max(proof.guarantee + 0.05, peak + 0.02, beta + 0.02);
  const across = { low: proof.lowest, high: 1, name: `${proof.symbol}, as the run cools` };
  const chart = plot(pen, box, across, { low, high, name: "Φ, as a share of OPT" });
  const [columns, rows] = [box.width, box.height].map((size) => Math.round(size / box.font / 2.4));
  pen.shape(lit === "slope" ? { stroke: "ink", width: 2.5 } : LINES.slope, (path) => {
    for (const cell of range(columns * rows)) {
      const s = proof.lowest + ((1 - proof.lowest) * ((cell % columns) + 0.5)) / columns;
      const value = low + ((high - low) * (Math.floor(cell / columns) + 0.5)) / rows;
      const [x, y] = [chart.x(s), chart.y(value)];
      const rise = chart.y(value + leastSlope(proof, s, value, beta)) - y;
      const turn = Math.atan2(rise, chart.x(s + 1) - x);
      const [dx, dy] = [Math.cos(turn), Math.sin(turn)].map((part) => part * box.font * 0.45);
      polyline(path, x - dx, y - dy, x + dx, y + dy);
    }
  });
  chart.level(litIf(LINES.cap, lit === "cap"), beta);
  chart.line(
    LINES.fallen,
    sampled(curve, at, 1).filter(([, value]) => value >= low),
  );
  chart.line(litIf(LINES.secured, lit === "curve"), [...sampled(curve, s0, at), [1, peak]]);
  chart.dots(MARKS.best, [[s0, value0]], lit === "start" ? 0.9 : 0.38);
  chart.dots(LINES.peak, [[at, peak]], lit === "peak" ? 0.9 : 0.45);
  const style = /** @type {const} */ ({ size: box.font, align: "left", halo: true, bold: true });
  pen.text(`cap β = ${num(beta, 3)}`, chart.x(proof.lowest) + 4, chart.y(beta) - box.font * 0.7, {
    ...style,
    fill: "complement",
  });
}

/** @param {ProofData} proof @param {number} rank @param {ChangeSettings} change @param {boolean} bare */
function controlsOf(proof, rank, change, bare) {
  const { symbol, lowest, paper, failed } = proof;
  /** @param {"s0" | "value0" | "beta"} name @param {string} label @param {number[]} ends */
  const control = (name, label, ...[low, high]) =>
    slider(name, label, { low, high, step: 0.001 }, (to, done) => change({ [name]: to }, done));
  const s0 = control("s0", `Start $${symbol}_0$`, lowest, 0.99);
  const value0 = control("value0", `Value $Φ(${symbol}_0)$`, 0, 0.5);
  const beta = control("beta", "Cap $β$", 0, 0.6);
  if (!bare) beta.heading.append(action("best-beta", "Set β to β*", () => change({ beta: null })));
  const starts = failed.map((start, place) =>
    action(`start-${place + 1}`, start.label, () =>
      change({ s0: start.s0, value0: floorOf(start, start.beta), beta: start.beta }),
    ),
  );
  const reset = () => change({ s0: null, value0: null, beta: null });
  const parts = [
    el(
      "p",
      {},
      typeset(
        "Let $OPT = 1$. While no other set that the run may return is worth more than $β$, its value $Φ$ has to climb:",
      ),
    ),
    el("p", { class: "sa-ex-formula" }, typeset(INEQUALITIES[rank])),
    el("p", { class: "sa-note" }, typeset(PREMISES[rank])),
    el(
      "div",
      { class: "sa-buttons" },
      "Start from",
      ...starts,
      action("paper-start", paper.label, reset),
    ),
    ...[s0, value0, beta].map(({ heading, track }) => el("div", {}, heading, track)),
  ];
  return { parts, s0, value0, beta };
}

/**
 * @param {ExhibitData & { proofs: ProofData[] }} data @param {ChangeSettings} change
 * @param {boolean} bare
 * @returns {ExhibitParts}
 */
export function curveExhibit({ proofs }, change, bare) {
  const named = proofs.map(({ guarantee }, rank) => {
    const label = `Why ${roundedDown(guarantee)}`;
    return /** @type {[number, string]} */ ([rank + 1, label]);
  });
  const chooser = choices("algorithm", "Algorithm", named, change);
  const controls = proofs.map((proof, rank) => controlsOf(proof, rank, change, bare));
  const [sheet, conclusion, title, side] = [new Sheet(), el("p"), el("h2"), card()];
  const entries = [
    lineEntry("secured so far", LINES.secured),
    lineEntry("the curve past its peak", LINES.fallen),
    lineEntry("$β$", LINES.cap),
    lineEntry("least slope of $Φ$", LINES.slope),
    ringEntry("start", MARKS.best),
  ];
  let cap = 0;
  side.classList.add("sa-ex-spread");
  const stage = card(title, sheet.element, key(...entries));
  return {
    opening: `Why is annealing sure of its share of $OPT$? Either a run meets a set worth $β$, or
      [[cooling]] pushes its own value up this curve. The [[guarantee]] is the largest $β$ that the
      curve reaches.`,
    chooser: chooser.element,
    conclusion,
    body: [el("div", { class: "sa-ex-cards sa-ex-stage" }, stage, side)],
    lesson(name) {
      if (name !== "start")
        return { figure: stage, control: alone(controls[name === "beta" ? 0 : 1].beta) };
      // The cap stays where it is, so that only the start makes the difference.
      const starts = [...proofs[0].failed, proofs[0].paper].sort((a, b) => a.s0 - b.s0);
      const { element, buttons } = choiceButtons(
        starts.map(({ s0 }) => `$p$ = ${num(s0, 3)}`),
        (k) => change({ s0: starts[k].s0, value0: floorOf(starts[k], cap) }),
      );
      buttons[0].setAttribute("aria-pressed", "true");
      return {
        figure: stage,
        control: element,
        forward: () => buttons[starts.indexOf(proofs[0].paper)].click(),
      };
    },
    show(settings) {
      const [proof, control] = [proofs[settings.algorithm - 1], controls[settings.algorithm - 1]];
      const outcome = outcomeOf(proof, settings);
      const { at, peak, beta, critical } = outcome;
      cap = beta;
      if (!bare && side.firstChild !== control.parts[0]) side.replaceChildren(...control.parts);
      chooser.show(settings);
      control.s0.show(outcome.s0);
      control.value0.show(outcome.value0);
      control.beta.show(beta);
      put(conclusion, conclusionOf(proof, outcome));
      const verdict =
        Math.abs(peak - beta) < 0.003
          ? ", at the cap"
          : `, ${peak > beta ? "above" : "below"} the cap`;
      const reach = say`. This start can reach $β*$ = ${reading("critical", critical)}`;
      put(
        title,
        say`The peak is ${reading("peak", peak)} at ${typeset(`$${proof.symbol}$`)} =
        ${reading("at", at, 3)}${bare ? verdict : reach}`,
      );
      sheet.draw(
        `The curve against ${proof.symbol}, with its peak at ${peak.toFixed(4)}`,
        (pen, box) => paintCurve(pen, box, proof, outcome, settings.lit),
      );
      return { peak, at, beta, critical };
    },
  };
}
