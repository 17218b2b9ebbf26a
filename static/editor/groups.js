/** The list of constraint groups, with their names and limits. */

import { button, el, iconButton } from "../common/dom.js";
import { braced } from "../common/format.js";
import { changeGroup, removeGroup } from "./edits.js";

const CROSS =
  "M6.4 5 12 10.6 17.6 5 19 6.4 13.4 12 19 17.6 17.6 19 12 13.4 6.4 19 5 17.6 10.6 12 5 6.4z";
const MAX_ROWS = 300;

/** @param {import("./editor.js").Editor} editor */
export function groupList(editor) {
  const list = el("ul");
  const note = el("p", { class: "sa-note" });
  let shown = "";

  /** @param {GraphData["groups"][0]} group @param {number} place */
  function row({ name, members, limit }, place) {
    const title = el("input", {
      type: "text",
      dir: "auto",
      "aria-label": `Name of group ${place + 1}`,
    });
    const most = el("input", { type: "number", min: "0", "aria-label": `Limit of ${name}` });
    [title.value, most.value] = [name, `${limit}`];
    /** @param {Partial<GraphData["groups"][0]>} change */
    const commit = (change) => {
      if (!editor.edit((graph) => changeGroup(graph, place, change))) most.value = `${limit}`;
    };
    title.addEventListener("change", () => commit({ name: title.value.trim() || name }));
    most.addEventListener("change", () => commit({ limit: most.valueAsNumber }));
    const listed = braced({ first: members, size: members.length }, editor.graph.names, 4);
    return el(
      "li",
      {},
      title,
      button(listed, () => editor.select(members), { title: "Select its members" }),
      editor.graph.exact ? "=" : "≤",
      most,
      iconButton(CROSS, `Remove ${name}`, () => editor.edit((graph) => removeGroup(graph, place))),
    );
  }

  return {
    element: el(
      "section",
      { class: "sa-panel sa-groups", "aria-label": "Groups" },
      el("h2", {}, "Constraint groups"),
      note,
      list,
    ),
    show() {
      const { groups, names, exact } = editor.graph;
      // Rows stay as they are while only a name or a limit is typed, and so keep the focus.
      const layout = JSON.stringify([groups.map(({ members }) => members), names, exact]);
      const values = JSON.stringify(groups);
      const busy = list.contains(document.activeElement) && shown.startsWith(layout);
      if (!busy && shown !== layout + values) {
        list.replaceChildren(...groups.slice(0, MAX_ROWS).map(row));
      }
      shown = layout + values;
      note.textContent = groups.length
        ? groups.length > MAX_ROWS
          ? `The first ${MAX_ROWS} are listed.`
          : ""
        : "None. Select vertices and press Group, or list them on the Algorithm 2 page.";
    },
    focusLastLimit() {
      /** @type {HTMLInputElement | null} */
      const field = list.querySelector('li:last-child [type="number"]');
      field?.select();
    },
  };
}
