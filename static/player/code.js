/** The pseudocode, with the present line lit. Algorithm 2 has a tab for each phase beside it. */

import { el } from "../common/dom.js";
import { typeset } from "../common/typeset.js";
import { Tabs } from "./tabs.js";

/** @param {Scene} scene @param {(id: string) => void} chosen @returns {Tab} */
export function codeTab(scene, chosen) {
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
  if (!scene.tabs.length) return code;

  let followed = -1;
  const inner = new Tabs([...scene.tabs, code], "Phases", chosen);
  return {
    id: "steps",
    label: "Steps",
    element: inner.element,
    inner,
    show(view) {
      const { frame } = view;
      // The tab follows a step to the next phase, but stays through playback and long jumps.
      const stepped = followed >= 0 && Math.abs(frame - followed) === 1;
      const turned = frame !== followed && Math.max(frame, followed) >= scene.sweep;
      if (inner.current !== code && (stepped || turned)) inner.open(scene.tabFor(frame) ?? "");
      followed = frame;
      inner.current.show(view);
    },
  };
}
