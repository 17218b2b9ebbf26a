/** The pseudocode, with the present line lit. For Algorithm 2, that line over a picture of it. */

import { button, el, put } from "../common/dom.js";
import { typeset } from "../common/typeset.js";

/** @param {import("./player.js").Player} player @returns {Tab[]} */
export function codeTabs(player) {
  const { scene } = player;
  const lines = scene.code.map((line) =>
    el("li", { style: `--depth: ${line.lastIndexOf("\t") + 1}` }, typeset(line.trim())),
  );
  /** @type {Tab} */
  const code = {
    id: "code",
    label: "Code",
    element: el("ol", { class: "sa-code" }, ...lines),
    show({ frame }) {
      const lit = scene.lines[scene.phase(frame)];
      for (const [place, line] of lines.entries())
        line.setAttribute("aria-current", `${lit.includes(place)}`);
    },
  };
  if (!scene.phasePanels) return [code];

  const panels = scene.phasePanels();
  const line = el("span", { "data-value": "line" });
  const all = button("all the code", () => player.openTab("code"), {
    class: "sa-link sa-screen-only",
  });
  /** @type {Tab} */
  const steps = {
    id: "steps",
    label: "Steps",
    element: el(
      "div",
      { class: "sa-stack" },
      el("p", { class: "sa-line" }, line, all),
      ...panels.map(({ element }) => element),
    ),
    show(view) {
      put(line, typeset(scene.code[scene.lines[scene.phase(view.frame)][0]].trim()));
      for (const panel of panels) {
        panel.element.hidden = panel.id !== scene.tabFor(view.frame);
        if (!panel.element.hidden) panel.show(view);
      }
    },
  };
  // Links can ask for one phase's panel, which then stays through the other phases.
  return [steps, ...[code, ...scene.phasePanels()].map((tab) => ({ ...tab, unlisted: true }))];
}
