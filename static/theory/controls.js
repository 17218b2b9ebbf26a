/** Sliders that answer while they are dragged, and rows of choices. */

import { button, clamp, el } from "../common/dom.js";
import { plain, typeset } from "../common/typeset.js";

/**
 * Where a value lies among a slider's stops, as a place that may be fractional.
 * @param {number[]} stops @param {number} value
 */
export function placeAmong(stops, value) {
  const above = stops.findIndex((stop) => stop >= value);
  if (above <= 0) return above ? stops.length - 1 : 0;
  return above - (stops[above] - value) / (stops[above] - stops[above - 1]);
}

/**
 * @typedef {object} Scale Evenly from `low` to `high`, or else along `stops`.
 * @property {number} low
 * @property {number} high A number can be typed up to here, even beyond the last stop.
 * @property {number} step
 * @property {number[]} [stops]
 */

/**
 * A slider, as a `heading` with the label and a field for an exact value, and a `track`.
 * @param {string} name The setting.
 * @param {string} label
 * @param {Scale} scale
 * @param {(value: number, settled: boolean) => void} change
 */
export function slider(name, label, { low, high, step, stops }, change) {
  const exact = { min: `${low}`, max: `${high}`, step: step === 1 ? "1" : "any" };
  const dragged = stops ? { min: "0", max: `${stops.length - 1}` } : { ...exact, step: `${step}` };
  const range = el("input", { type: "range", "aria-label": plain(label), ...dragged });
  const field = el("input", { type: "number", "aria-label": `${plain(label)}, typed`, ...exact });
  const value = () => stops?.[range.valueAsNumber] ?? range.valueAsNumber;
  range.addEventListener("input", () => change(value(), false));
  range.addEventListener("change", () => change(value(), true));
  let shown = "";
  field.addEventListener("change", () => {
    const typed = clamp(field.valueAsNumber, low, high);
    field.value = shown;
    if (!Number.isNaN(typed)) change(step === 1 ? Math.round(typed) : typed, true);
  });
  return {
    heading: el("div", { class: "sa-ex-setting" }, el("span", {}, typeset(label)), field),
    track: el("div", { class: "sa-ex-track", "data-control": name }, range),
    /** @param {number} now */
    show(now) {
      const text = `${Number(now.toFixed(4))}`;
      range.value = `${stops ? Math.round(placeAmong(stops, now)) : now}`;
      range.setAttribute("aria-valuetext", text);
      if (text === shown) return;
      field.value = shown = text;
      field.style.width = `${Math.max(text.length, step === 1 ? 3 : 6) + 2}ch`;
    },
  };
}

/** @param {{ heading: HTMLElement, track: HTMLElement }} control A slider that stands alone. */
export const alone = ({ heading, track }) => el("div", { class: "sa-ex-alone" }, heading, track);

/** @param {string} name @param {string} label @param {() => void} act */
export const action = (name, label, act) =>
  button(typeset(label), act, { "data-control": name, class: "sa-screen-only" });

/**
 * @template {"gadget" | "algorithm" | "part" | "copies"} Name
 * @param {Name} name @param {string} label
 * @param {[ExhibitSettings[Name], string][]} options
 * @param {ChangeSettings} change
 */
export function choices(name, label, options, change) {
  const buttons = options.map(([value, text]) => button(text, () => change({ [name]: value })));
  const attributes = { class: "sa-ex-choices", role: "group", "aria-label": label };
  return {
    element: el("div", { ...attributes, "data-control": name }, ...buttons),
    /** @param {ExhibitSettings} settings */
    show(settings) {
      buttons.forEach((each, place) => {
        each.setAttribute("aria-pressed", `${options[place][0] === settings[name]}`);
      });
    },
  };
}

/** @param {ChangeSettings} change */
export const gadgetChoices = (change) =>
  choices(
    "gadget",
    "Gadget",
    [
      ["edge", "One edge"],
      ["bases", "Bases"],
      ["independence", "Independence"],
      ["cardinality", "Cardinality"],
    ],
    change,
  );
