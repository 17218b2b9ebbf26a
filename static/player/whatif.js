/** "What if?": a weight is changed in the player, and the server runs the graph again. */

import { button, el } from "../common/dom.js";
import { counted, num, shortened } from "../common/format.js";
import { say, strong } from "../common/typeset.js";

/** @typedef {import("./player.js").Player} Player */

/** @param {import("../graph/cut.js").CutFunction} objective @param {number} edge */
export function edgeName({ names, tails, heads, undirected }, edge) {
  const [from, to] = [tails, heads].map((ends) => {
    const listed = Array.from(ends.of(edge).subarray(0, 3), (v) => shortened(names[v], 10));
    return ends.of(edge).length > 3 ? [...listed, "…"] : listed;
  });
  return undirected[edge] ? from.join(" – ") : `${from.join(", ")} → ${to.join(", ")}`;
}

/** @param {Player} player The weights that are being tried, by edge. */
export const triedWeights = ({ trial, objective }) =>
  Object.fromEntries((trial?.changes ?? []).map(({ edge }) => [edge, objective.weights[edge]]));

/** @param {Player} player @param {number} edge A field, or with no server only the number. */
export function weightField(player, edge) {
  const { objective, options, trial } = player;
  const weight = objective.weights[edge];
  if (!options.reweigh) return el("span", {}, num(weight));
  const label = `Weight of ${edgeName(objective, edge)}`;
  const limits = { min: "0", max: "1e200", step: "any", required: "" };
  const field = el("input", {
    type: "number",
    ...limits,
    "aria-label": label,
    "data-edge": `${edge}`,
  });
  field.value = `${weight}`;
  field.style.width = `${Math.min(field.value.length, 9) + 2}ch`;
  field.classList.toggle(
    "sa-changed",
    trial?.changes.some((change) => change.edge === edge) ?? false,
  );
  field.addEventListener("change", () => {
    if (!field.reportValidity()) return;
    options.reweigh?.({ ...triedWeights(player), [edge]: field.valueAsNumber });
  });
  return field;
}

/**
 * Puts a field over an edge's weight in the graph.
 * @param {Player} player @param {{ element: HTMLElement }} canvas
 * @param {{ edge: number, x: number, y: number }} spot
 */
export function editWeight(player, canvas, { edge, x, y }) {
  const field = /** @type {HTMLInputElement} */ (weightField(player, edge));
  field.className = "sa-weight-field";
  field.removeAttribute("data-edge");
  field.style.cssText = `left: ${x}px; top: ${y}px`;
  const before = field.value;
  field.addEventListener("keydown", ({ key }) => {
    if (key === "Escape") field.value = before;
    if (key === "Escape" || (key === "Enter" && field.validity.valid)) field.blur();
  });
  field.addEventListener("blur", () => setTimeout(() => field.remove()));
  canvas.element.append(field);
  field.focus();
  field.select();
}

/** @param {Player} player */
export function trialText({ trial, objective }) {
  if (!trial) return "";
  const [{ edge, was }] = trial.changes;
  const change =
    trial.changes.length > 1
      ? `${counted(trial.changes.length, "weight")} changed`
      : `${edgeName(objective, edge)} weighs ${num(objective.weights[edge])}, not ${num(was)}`;
  return say`${strong("What if")} ${change}? Before, the run returned ${strong(num(trial.value))}.`;
}

/** @param {Player} player */
export function trialNote(player) {
  if (!player.trial) return "";
  const { reweigh } = player.options;
  const keep = { title: "Make this graph your own" };
  const actions = reweigh
    ? [
        button("Undo", () => reweigh({})),
        button("Keep", () => reweigh(triedWeights(player), true), keep),
      ]
    : [];
  const told = el("p", { "data-value": "trial" }, trialText(player));
  return el("div", { class: "sa-trial" }, told, ...actions);
}
