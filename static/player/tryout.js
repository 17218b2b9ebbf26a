/** "Try a set": the user's own set on the graph, with what each vertex adds to it. */

import { el, put } from "../common/dom.js";
import { num, shortened, signed } from "../common/format.js";
import { CHOSEN } from "../common/marks.js";
import { say, strong } from "../common/typeset.js";
import { cutValue } from "../graph/cut.js";
import { groupRule } from "../graph/groups.js";
import { vertexChooser } from "./chooser.js";

/**
 * @param {import("./playback.js").Playback} playback
 * @param {(tried: { value: number, added: string | null, feasible: boolean }) => void} onTry
 */
export function tryoutTab(playback, onTry = () => {}) {
  const { graph } = playback.film;
  const chosen = new Uint8Array(graph.names.length);
  const told = el("p", { "aria-live": "polite", "data-value": "tryout" });
  let value = 0;
  const overfull = () =>
    graph.groups.find(({ members, limit }) => members.filter((v) => chosen[v]).length > limit);

  /** @param {number} vertex */
  function pick(vertex) {
    const before = value;
    chosen[vertex] ^= CHOSEN;
    value = cutValue(graph, chosen);
    const alone = cutValue(
      graph,
      chosen.map((_, other) => (other === vertex ? CHOSEN : 0)),
    );
    const name = strong(shortened(graph.names[vertex], 30));
    const change = strong(signed(value - before, 5));
    const group = overfull();
    const effect = chosen[vertex]
      ? say`Adding ${name} changed the cut by ${change}; alone, it cuts ${num(alone)}.`
      : say`Removing ${name} changed the cut by ${change}.`;
    const broken = group
      ? say` ${strong("Not allowed:")} it breaks ${groupRule(graph, group)}.`
      : "";
    put(told, say`${effect}${broken}`);
    playback.render();
    const added = chosen[vertex] ? graph.names[vertex] : null;
    onTry({ value, added, feasible: !group });
  }

  /** @param {string[]} names */
  function start(names) {
    chosen.set(graph.names.map((name) => (names.includes(name) ? CHOSEN : 0)));
    value = cutValue(graph, chosen);
    put(told, "Choose vertices here, or in the graph.");
  }

  start([]);
  const chooser = vertexChooser(graph.names, "Vertex to add or remove", pick);
  return {
    id: "try",
    label: "Try a set",
    unlisted: true,
    element: el("div", {}, told, chooser.element),
    overlay: () => ({
      view: { marks: chosen, x: chosen.slice(), isSet: true, fractional: false, ceiling: null },
      caption: say`Your set cuts ${strong(num(value))}${overfull() ? ", but is not allowed" : ""}`,
    }),
    show: () => chooser.press(chosen),
    pick,
    start,
    told,
    chooser: chooser.element,
  };
}
