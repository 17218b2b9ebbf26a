import { whatIfWeights } from "./whatif.js";

/**
 * The link parameters of what is on display, as ui/parameters.py reads them.
 * @param {import("./player.js").Player} player
 */
export function linkOf(player) {
  const { place, view, vertex, tab, curves, beside, predict } = player.viewState;
  const { linkSuffix = "" } = player.options;
  const tried = Object.entries(whatIfWeights(player)).map((change) => change.join("_"));
  const parameters = {
    at: place?.at,
    move: place?.move,
    view,
    vertex,
    tab,
    curves: curves?.join("."),
    beside: beside ? 1 : player.options.besideAtFirst ? 0 : null,
    predict: predict ? 1 : null,
    whatif: tried.join("*") || null,
  };
  const link = new URLSearchParams();
  for (const [name, value] of Object.entries(parameters)) {
    if (value !== null && value !== undefined) link.set(name + linkSuffix, `${value}`);
  }
  return `${link}`;
}
