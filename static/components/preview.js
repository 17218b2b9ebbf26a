/** A small, bare picture of a graph that is on offer. */

import { el } from "../common/dom.js";
import { GraphCanvas } from "../graph/canvas.js";

/** @param {Component<{ id: string, graph: GraphData, label: string }>} component */
export function render({ data, parentElement }) {
  /** @type {HTMLElement & { shown?: { id: string, panel: HTMLElement } }} */
  const host = parentElement;
  if (host.shown?.id === data.id) return;
  host.shown?.panel.remove();
  const canvas = new GraphCanvas(data.graph, data.label, () => {});
  const panel = el("div", { class: "sa sa-panel", style: "height: 170px" }, canvas.element);
  host.append(panel);
  host.shown = { id: data.id, panel };
  const none = data.graph.names.map(() => 0);
  canvas.surface.show({ frame: 0, x: none, isSet: true, marks: none });
}
