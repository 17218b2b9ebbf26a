/** "What if?": a weight is changed in the player, and the server runs the graph again. */

import { button, el } from "../common/dom.js";
import { counted, num, shortened } from "../common/format.js";
import { say, strong } from "../common/typeset.js";

/** @typedef {import("./playback.js").Playback} Playback */

/** @param {import("../graph/cut.js").CutFunction} objective @param {number} edge */
export function edgeName({ names, tails, heads, undirected }, edge) {
  const [from, to] = [tails, heads].map((ends) => {
    const listed = Array.from(ends.of(edge).subarray(0, 3), (v) => shortened(names[v], 10));
    return ends.of(edge).length > 3 ? [...listed, "…"] : listed;
  });
  return undirected[edge] ? from.join(" – ") : `${from.join(", ")} → ${to.join(", ")}`;
}

/** @param {Playback} playback The weights that are being tried, by edge. */
export const whatIfWeights = ({ whatIf, objective }) =>
  Object.fromEntries((whatIf?.changes ?? []).map(({ edge }) => [edge, objective.weights[edge]]));

/** @param {Playback} playback @param {number} edge A field, or with no server only the number. */
export function weightField(playback, edge) {
  const { objective, options, whatIf } = playback;
  const weight = objective.weights[edge];
  if (!options.askWhatIf) return el("span", {}, num(weight));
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
    whatIf?.changes.some((change) => change.edge === edge) ?? false,
  );
  field.addEventListener("change", () => {
    if (!field.reportValidity()) return;
    options.askWhatIf?.({ ...whatIfWeights(playback), [edge]: field.valueAsNumber });
  });
  return field;
}

/**
 * Puts a field over an edge's weight in the graph.
 * @param {Playback} playback @param {{ element: HTMLElement }} canvas
 * @param {{ edge: number, x: number, y: number }} spot
 */
export function editWeight(playback, canvas, { edge, x, y }) {
  const field = /** @type {HTMLInputElement} */ (weightField(playback, edge));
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

/** @param {Playback} playback */
function whatIfText({ whatIf, objective }) {
  if (!whatIf) return "";
  const [{ edge, was }] = whatIf.changes;
  const change =
    whatIf.changes.length > 1
      ? `${counted(whatIf.changes.length, "weight")} changed`
      : `${edgeName(objective, edge)} weighs ${num(objective.weights[edge])}, not ${num(was)}`;
  return say`${strong("What if")} ${change}? Before, the run returned ${strong(num(whatIf.value))}.`;
}

/** @param {Playback} playback */
export function whatIfNote(playback) {
  if (!playback.whatIf) return "";
  const { askWhatIf } = playback.options;
  const keep = { title: "Make this graph your own" };
  const actions = askWhatIf
    ? [
        button("Undo", () => askWhatIf({})),
        button("Keep", () => askWhatIf(whatIfWeights(playback), true), keep),
      ]
    : [];
  const told = el("p", { "data-value": "what-if" }, whatIfText(playback));
  return el(
    "div",
    { class: "sa-what-if" },
    told,
    el("div", { class: "sa-buttons sa-screen-only" }, ...actions),
  );
}
