import { el } from "./dom.js";

/** @type {Colour[]} */
const COLOURS = [
  "paper",
  "panel",
  "ink",
  "soft",
  "line",
  "edge",
  "set",
  "cut",
  "move",
  "bound",
  "complement",
  "opt",
];

/** @param {(name: Colour) => string} colourOf */
const paletteOf = (colourOf) =>
  /** @type {Palette} */ (Object.fromEntries(COLOURS.map((name) => [name, colourOf(name)])));

/** For drawings inside the page, which then follow the theme by themselves. */
export const LIVE_PALETTE = paletteOf((name) => `var(--sa-${name})`);

/**
 * The colours of theme.css as they are now, in a form that a canvas takes.
 * @param {HTMLElement} inside
 */
export function readPalette(inside) {
  const probes = COLOURS.map((name) => el("i", { style: `color: ${LIVE_PALETTE[name]}` }));
  const holder = el("span", { hidden: "" }, ...probes);
  inside.append(holder);
  const palette = paletteOf((name) => getComputedStyle(probes[COLOURS.indexOf(name)]).color);
  holder.remove();
  return palette;
}

/**
 * Acts when the theme changes. No event tells of that, but a transition on a themed colour does.
 * @param {HTMLElement} inside
 * @param {() => void} action
 */
export function onThemeChange(inside, action) {
  const probe = el("i", { class: "sa-theme-probe" });
  probe.addEventListener("transitionend", action);
  inside.append(probe);
}
