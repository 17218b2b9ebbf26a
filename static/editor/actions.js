/** What can be done with the selection, and the hint for what to do next. */

import { button, clamp, el } from "../common/dom.js";
import { counted, num, shortened } from "../common/format.js";
import { isUndirected } from "../graph/cut.js";
import {
  addEdge,
  addGroup,
  deleteVertices,
  keepEdges,
  rename,
  reverse,
  reweigh,
  toggleDirection,
} from "./edits.js";

/** @typedef {import("./editor.js").Editor} Editor */

/** @param {Editor} editor */
export function deleteSelection(editor) {
  const { vertices, edge } = editor.board.selection;
  if (edge === null && !vertices.length) return;
  editor.select([]);
  editor.edit((graph) =>
    edge === null ? deleteVertices(graph, vertices) : keepEdges(graph, (other) => other !== edge),
  );
}

/** @param {Editor} editor Opens a field over the selected vertex's name or edge's weight. */
export function editInPlace(editor) {
  const { board, graph } = editor;
  const { vertices, edge } = board.selection;
  if (edge === null && vertices.length !== 1) return;
  const label = edge === null ? "Name of the vertex" : "Weight of the edge";
  const field = el("input", {
    type: "text",
    class: "sa-in-place",
    dir: "auto",
    "aria-label": label,
  });
  const old = edge === null ? graph.names[vertices[0]] : `${graph.weights[edge]}`;
  field.value = old;
  if (edge !== null) field.inputMode = "decimal";
  const commit = () =>
    field.value === old ||
    editor.edit((now) =>
      edge === null ? rename(now, vertices[0], field.value) : reweigh(now, edge, field.value),
    );
  const open = new AbortController();
  const close = () => {
    open.abort();
    field.remove();
  };
  field.addEventListener("keydown", ({ key, isComposing }) => {
    if (isComposing || !(key === "Escape" || (key === "Enter" && commit()))) return;
    close();
    editor.select([]);
  });
  const leave = () => {
    close();
    commit();
  };
  field.addEventListener("blur", leave, { signal: open.signal });
  board.element.append(field);
  const { offsetWidth: width, offsetHeight: height } = field;
  const x = clamp(board.anchor.x - width / 2, 0, board.element.clientWidth - width);
  const y = clamp(board.anchor.y - height / 2, 0, board.element.clientHeight - height);
  field.style.translate = `${x}px ${y}px`;
  field.focus();
  field.select();
}

/** @param {Editor} editor @returns {Content[]} */
export function selectionBar(editor) {
  const { graph } = editor;
  const { vertices, edge } = editor.board.selection;
  const remove = button("Delete", () => deleteSelection(editor));
  /** @param {number[]} side */
  const listed = (side, separator = ", ") =>
    shortened(side.map((v) => graph.names[v]).join(separator), 24);
  if (edge !== null) {
    const undirected = isUndirected(graph, edge);
    const ends = undirected
      ? listed(graph.tails[edge], " – ")
      : `${listed(graph.tails[edge])} → ${listed(graph.heads[edge])}`;
    return [
      el("b", {}, ends),
      button(`Weight: ${num(graph.weights[edge])}`, () => editInPlace(editor)),
      undirected ? "" : button("Reverse", () => editor.edit((now) => reverse(now, edge))),
      button(undirected ? "Make directed" : "Make undirected", () =>
        editor.edit((now) => toggleDirection(now, edge)),
      ),
      remove,
    ];
  }
  if (!vertices.length) {
    const count = counted(graph.vertexCount, "vertex", "vertices");
    return [graph.partial || `${count}, ${counted(graph.weights.length, "edge")}`];
  }
  const join = () => editor.edit((now) => addEdge(now, vertices, vertices)) && editor.select([]);
  const group = () => {
    if (!editor.edit((now) => addGroup(now, vertices))) return;
    editor.select([]);
    editor.groups.focusLastLimit();
  };
  const several = vertices.length > 1;
  return [
    el("b", {}, listed(vertices)),
    several ? "" : button("Rename", () => editInPlace(editor)),
    button(several ? "Hyperedge to…" : "Arc to…", () => editor.aim(), {
      "aria-pressed": `${editor.aiming}`,
    }),
    several ? button("Undirected edge", join) : "",
    button("Group", group),
    remove,
  ];
}

/** @param {Editor} editor */
export function hint({ graph, board, aiming }) {
  const { vertices, edge } = board.selection;
  if (aiming) return "Now click the head.";
  if (edge !== null) return "Double-click the edge, or type a number, to set its weight.";
  if (vertices.length > 1) {
    return "Drag a selected vertex onto a head to make a hyperedge, or elsewhere to move them all.";
  }
  if (vertices.length) return "Click more vertices to make them the tails of one hyperedge.";
  if (!graph.names.length) return "Click anywhere to add a vertex.";
  if (graph.names.length === 1) return "Click somewhere else to add another vertex.";
  return (
    "Click empty space to add a vertex. Drag a vertex onto another for an arc, or elsewhere to " +
    "move it. For a hyperedge, click its tails first."
  );
}
