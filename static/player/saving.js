/** The files that the player saves, all made in the browser. */

import { button, download, el } from "../common/dom.js";
import { fileName, menu, pictureItems } from "../common/menu.js";
import { recordRun } from "./recording.js";

/** @typedef {import("./player.js").Player} Player */

/** @param {Player} player */
function curvesCsv({ film, scene, optimum }) {
  const { frames } = film;
  /** @type {[string, (string | number | null)[]][]} */
  const columns = [
    [scene.symbol, frames.temperature],
    ["phase", frames.kind],
    ["F", frames.F],
    ["phi", frames.phi],
    ["best", frames.best],
    ["secured", optimum.secured],
    ["bound", optimum.bound],
    ["worst_case", optimum.worst],
    ...scene.series.map(({ id, values }) => /** @type {(typeof columns)[0]} */ ([id, values])),
    ["opt_lower", frames.kind.map(() => optimum.lower)],
    ["opt_upper", frames.kind.map(() => optimum.upper)],
  ];
  const rows = frames.kind
    .slice(0, scene.sweep)
    .map((_, k) => columns.map(([, values]) => values[k]));
  return `${[columns.map(([name]) => name), ...rows].join("\r\n")}\r\n`;
}

/** @param {string} text @param {string} type */
const textBlob = (text, type) => new Blob([text], { type: `${type};charset=utf-8` });

/** @type {Record<string, [label: string, ending: string, make: (player: Player) => Blob | Promise<Blob | null>]>} */
const FILES = {
  gif: ["The run as an animated GIF", "run.gif", recordRun],
  curves: ["Curves as CSV", "curves.csv", (player) => textBlob(curvesCsv(player), "text/csv")],
  "result-csv": [
    "Result as CSV",
    "result.csv",
    ({ optimum }) => textBlob(optimum.resultCsv, "text/csv"),
  ],
  "optimal-csv": [
    "Best known set as CSV",
    "best-set.csv",
    ({ optimum }) => textBlob(optimum.optimalCsv, "text/csv"),
  ],
  "result-json": [
    "Result as JSON",
    "result.json",
    ({ optimum }) => textBlob(optimum.resultJson, "application/json"),
  ],
};

/** @param {Player} player @param {string} kind */
export async function saveFile(player, kind) {
  const [, ending, make] = FILES[kind];
  const blob = await make(player);
  if (blob) download(fileName(player.film.title, ending), blob);
}

/** @param {Player} player @param {Content[]} first The menu's items before the files. */
export function moreMenu(player, ...first) {
  const pictures = pictureItems(
    () => player.film.title,
    () => player.subject,
  );
  const files = Object.entries(FILES).map(([kind, [label]]) =>
    button(label, () => saveFile(player, kind)),
  );
  const element = menu("More", ...first, el("small", {}, "Save"), ...pictures, ...files);
  element.addEventListener("toggle", () => {
    const optimal = files[Object.keys(FILES).indexOf("optimal-csv")];
    optimal.textContent = player.optimum.proven ? "Optimal set as CSV" : FILES["optimal-csv"][0];
  });
  return element;
}
