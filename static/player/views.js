/** The views of the graph: their names, their legends, and what they leave out. */

import { commas } from "../common/format.js";
import { boxEntry, lineEntry, ringEntry } from "../common/legend.js";
import { CHANCE_ENTRY } from "../graph/discs.js";
import { LANDSCAPE_ENTRIES, MAX_LANDSCAPE_VERTICES } from "../graph/landscape.js";
import { MAX_TO_SCALE } from "../graph/ranking.js";
import { MAX_SIDES_EDGES } from "../graph/sides.js";
import { EDGE_ENTRIES, STYLES } from "../graph/styles.js";

/** @typedef {import("./playback.js").Playback} Playback */

/** @type {{ name: ViewName, label: string, hint: string }[]} */
const VIEWS = [
  { name: "network", label: "Network", hint: "The graph as it is drawn. Drag a vertex to move it" },
  { name: "sides", label: "Sides", hint: "Each vertex stands at its x. Cut edges point left" },
  { name: "matrix", label: "Matrix", hint: "All edges, sorted so that the cut is one block" },
  {
    name: "landscape",
    label: "Landscape",
    hint: "Every set at its height F, joined to those one flip away",
  },
];

/** @param {Film} film The landscape is for Algorithm 1 on a small graph. */
export function viewsOf({ kind, graph }) {
  const small = graph.vertexCount <= MAX_LANDSCAPE_VERTICES && graph.weights.length > 0;
  return VIEWS.filter(({ name }) => name !== "landscape" || (kind === "unconstrained" && small));
}

/** @param {Playback} playback @param {ViewName} name @param {View} view @returns {LegendEntry[]} */
export function legendOf({ scene, objective }, name, view) {
  const likely = "chance of being cut";
  if (name === "landscape") {
    const { run, search, uphill, flip } = LANDSCAPE_ENTRIES;
    return [run, search, uphill, flip];
  }
  if (name === "matrix") {
    const single = objective.names.length <= MAX_TO_SCALE;
    const hollow = { stroke: STYLES.edge.stroke };
    return [
      boxEntry(view.fractional ? likely : "cut", { fill: "cut" }),
      boxEntry("not cut", { fill: "edge", alpha: 0.6 }),
      ...(single && objective.large.length
        ? [boxEntry("[[tail]]", hollow), ringEntry("[[head]]", hollow)]
        : []),
      boxEntry("just moved", { fill: "move" }),
    ];
  }
  return [
    ...(view.fractional ? [] : [ringEntry("in the set", STYLES.chosen)]),
    ...(view.isSet ? [] : [...scene.rings(view), CHANCE_ENTRY]),
    view.fractional ? lineEntry(`weight × ${likely}`, STYLES.cut) : EDGE_ENTRIES[0],
    EDGE_ENTRIES[1],
  ];
}

/** @param {Playback} playback @param {ViewName} name */
export function noteOn({ film, objective, selected }, name) {
  if (name === "landscape") return "";
  if (name === "network") {
    const missing = selected !== null && film.graph.partial && !objective.shown.includes(selected);
    const rest = missing ? "The selected vertex is not among them." : "Matrix shows all.";
    return film.graph.partial && `${film.graph.partial} ${rest}`;
  }
  if (name === "matrix") {
    if (objective.large.length) return "Rows are vertices, and columns edges.";
    return objective.undirected.includes(1)
      ? "An undirected edge shows twice."
      : "An arc runs from its row to its column.";
  }
  const count = objective.weights.length;
  return count > MAX_SIDES_EDGES
    ? `${MAX_SIDES_EDGES} of the ${commas(count)} edges are drawn. Matrix shows all.`
    : "";
}
