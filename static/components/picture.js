/** A still picture of a graph with a set or a point on it. */

import { el, put } from "../common/dom.js";
import { legend, lineEntry, ringEntry } from "../common/legend.js";
import { CHOSEN } from "../common/marks.js";
import { saveMenu } from "../common/menu.js";
import { GraphCanvas } from "../graph/canvas.js";
import { CHANCE_ENTRY } from "../graph/discs.js";
import { FENCE } from "../graph/groups.js";
import { classColour, EDGE_ENTRIES, STYLES } from "../graph/styles.js";

/**
 * @typedef {object} Data
 * @property {string} id
 * @property {GraphData} graph
 * @property {string} title
 * @property {string} height A CSS length.
 * @property {number[]} x
 * @property {boolean} isSet
 * @property {number[] | null} classes
 * @property {string[]} classLabels
 */

/** @param {Data} data */
function legendOf({ graph, isSet, classes, classLabels }) {
  const orbits = classLabels.map((label, k) =>
    ringEntry(label, { fill: classColour(k + 1), alpha: 0.62 }),
  );
  const set = isSet ? [ringEntry("in the set", STYLES.chosen), ...EDGE_ENTRIES] : [];
  const fence = graph.groups.length ? [lineEntry("group", FENCE)] : [];
  return legend([...(classes ? orbits : isSet ? [] : [CHANCE_ENTRY]), ...set, ...fence]);
}

/** @param {Component<Data>} component */
export function render({ data, parentElement }) {
  /** @type {HTMLElement & { shown?: { id: string, canvas: GraphCanvas, panel: HTMLElement } }} */
  const host = parentElement;
  if (host.shown?.id !== data.id) {
    host.shown?.panel.remove();
    const canvas = new GraphCanvas(data.graph, "A graph", () => {});
    const parts = [
      el("h2"),
      el("p", { class: "sa-note" }, data.graph.partial),
      canvas.element,
      saveMenu(
        () => panel.firstChild?.textContent ?? "",
        () => panel,
      ),
      el("ul"),
    ];
    /** @type {HTMLElement} */
    const panel = el(
      "div",
      { class: "sa sa-panel sa-picture", style: `height: ${data.height}` },
      ...parts,
    );
    host.append(panel);
    host.shown = { id: data.id, canvas, panel };
  }
  const { canvas, panel } = host.shown;
  put(/** @type {HTMLElement} */ (panel.firstChild), data.title);
  panel.lastChild?.replaceWith(legendOf(data));
  canvas.surface.label = data.title;
  const marks = data.x.map((share) => (data.isSet && share ? CHOSEN : 0));
  canvas.surface.show({
    frame: 0,
    x: data.x,
    isSet: data.isSet,
    marks,
    classes: data.classes ?? undefined,
  });
}
