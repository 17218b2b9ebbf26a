/** The files that the player saves, all made in the browser. */

import { button, download, el } from "../common/dom.js";
import { slidePng, slideSvg } from "./slide.js";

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

/** @type {Record<string, [label: string, ending: string, make: (player: Player) => Blob | Promise<Blob>]>} */
const FILES = {
  svg: ["This view as SVG", "view.svg", slideSvg],
  png: ["This view as PNG", "view.png", slidePng],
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
  const stem = player.film.title
    .toLowerCase()
    .match(/[\p{L}\p{N}]+/gu)
    ?.join("-")
    .slice(0, 50);
  download(`${stem ?? "subanneal"}-${ending}`, await make(player));
}

/** @param {Player} player @param {Content[]} first The menu's items before the files. */
export function moreMenu(player, ...first) {
  const menu = el("details", { class: "sa-menu" }, el("summary", {}, "More"));
  const close = () => menu.removeAttribute("open");
  const items = Object.entries(FILES).map(([kind, [label]]) =>
    button(label, () => {
      close();
      saveFile(player, kind);
    }),
  );
  menu.addEventListener("toggle", () => {
    const optimal = items[Object.keys(FILES).indexOf("optimal-csv")];
    optimal.textContent = player.optimum.proven ? "Optimal set as CSV" : FILES["optimal-csv"][0];
  });
  menu.append(el("div", {}, ...first, el("small", {}, "Save"), ...items));
  for (const item of first) if (item instanceof Element) item.addEventListener("click", close);
  menu.addEventListener("keydown", ({ key }) => key === "Escape" && close());
  player.element.addEventListener("pointerdown", ({ target }) => {
    if (!menu.contains(/** @type {Node} */ (target))) close();
  });
  return menu;
}
