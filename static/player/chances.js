/** The tab of x and its derivatives: a bar for each vertex, or a sorted profile of many. */

import { el } from "../common/dom.js";
import { legend } from "../common/legend.js";
import { range, thinned } from "../common/lists.js";
import { Surface } from "../common/surface.js";
import { describeVertex } from "../graph/canvas.js";
import { MAX_TO_SCALE } from "../graph/ranking.js";
import { barsFigure } from "./bars.js";
import { profileFigure } from "./profile.js";

/** @typedef {import("./playback.js").Playback} Playback */

/** @param {Playback} playback The scale of the derivatives is fixed, and a few may run off it. */
function steepestOf({ scene, head }) {
  const slopes = range(9).flatMap((k) => {
    const { gradient = [] } = scene.view(Math.round((k * head.last) / 8));
    return thinned(Array.from(gradient, Math.abs), 2000);
  });
  const sorted = Float64Array.from(slopes).sort();
  return sorted[Math.floor(sorted.length * 0.98)] || sorted.at(-1) || 1;
}

/** @param {Playback} playback @param {Box} box */
export function chancesFigure(playback, box) {
  const { names } = playback.objective;
  return (names.length > MAX_TO_SCALE ? profileFigure : barsFigure)(
    names,
    steepestOf(playback),
    box,
  );
}

/** @param {Playback} playback @returns {Tab} */
export function chancesTab(playback) {
  const { film, scene, objective } = playback;
  const surface = new Surface(
    "The vector x, and each partial derivative",
    (box) => chancesFigure(playback, box),
    (vertex, view) => describeVertex(film.graph, vertex, view, objective.names),
  );
  surface.element.addEventListener("click", (event) => playback.pick(surface.locate(event), false));
  const key = el(
    "div",
    { class: "sa-under" },
    legend(scene.barsLegend),
    scene.gauges?.element ?? "",
  );
  return {
    id: "x",
    label: "Chances $x$",
    element: el("div", { class: "sa-stack sa-bars" }, surface.element, key),
    show(view) {
      surface.show(view);
      scene.gauges?.show(view.frame);
    },
  };
}
