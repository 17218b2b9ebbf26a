/** Numbers as the exhibits state them. */

import { el } from "../common/dom.js";

/** @param {string} name @param {number} value A number that the eye and the tests look for. */
export const reading = (name, value, decimals = 4) =>
  el("b", { "data-value": name }, value.toFixed(decimals));

/** @param {number} share A hardness bound, rounded up so that the claim stays true. */
export function roundedUp(share) {
  const scale = 10 ** (2 - Math.floor(Math.log10(share)));
  return `${Math.ceil(share * scale - 1e-7) / scale}`;
}
