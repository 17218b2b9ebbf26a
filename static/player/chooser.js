import { button, el } from "../common/dom.js";
import { shortened } from "../common/format.js";

const MAX_BUTTONS = 24;

/**
 * The keyboard's way to click a vertex: a button for each, or a list when there are many.
 * @param {string[]} names @param {string} label @param {(vertex: number) => void} pick
 */
export function vertexChooser(names, label, pick, most = MAX_BUTTONS) {
  const few = names.length <= most;
  const buttons = (few ? names : []).map((name, vertex) =>
    button(shortened(name, 14) || "(unnamed)", () => pick(vertex), { class: "sa-chip" }),
  );
  const element = el(
    "div",
    { class: "sa-buttons sa-chooser", role: "group", "aria-label": label },
    ...buttons,
  );
  if (!few) {
    const list = el(
      "select",
      { "aria-label": label },
      ...names.map((name) => el("option", {}, name)),
    );
    element.append(
      list,
      button("Choose", () => pick(list.selectedIndex)),
    );
  }
  return {
    element,
    focus: () => /** @type {HTMLElement | null} */ (element.firstElementChild)?.focus(),
    /** @param {ArrayLike<number>} chosen */
    press(chosen) {
      for (const [vertex, chip] of buttons.entries())
        chip.setAttribute("aria-pressed", `${chosen[vertex] > 0}`);
    },
  };
}
