/** "Try a set": the user's own set on the graph, with what each vertex adds to it. */

import { button, el, put } from "../common/dom.js";
import { num, shortened, signed } from "../common/format.js";
import { CHOSEN } from "../common/marks.js";
import { say, strong } from "../common/typeset.js";
import { cutValue } from "../graph/cut.js";
import { vertexChooser } from "./chooser.js";

/** @param {import("./player.js").Player} player */
export function tryoutTab(player) {
  const { graph } = player.film;
  const chosen = new Uint8Array(graph.names.length);
  const told = el("p", { "aria-live": "polite", "data-value": "tryout" });
  let value = 0;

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
    put(
      told,
      chosen[vertex]
        ? say`Adding ${name} changed the cut by ${change}; alone, it cuts ${num(alone)}.`
        : say`Removing ${name} changed the cut by ${change}.`,
    );
    player.render();
    player.announce("try", { value, added: chosen[vertex] ? graph.names[vertex] : null });
  }

  /** @param {string[]} names */
  function start(names) {
    chosen.set(graph.names.map((name) => (names.includes(name) ? CHOSEN : 0)));
    value = cutValue(graph, chosen);
    put(told, "Click vertices, here or in the graph, in and out of a set of your own.");
  }

  start([]);
  const chooser = vertexChooser(graph.names, "Vertex to add or remove", pick);
  const clear = button("Clear", () => {
    start([]);
    player.render();
  });
  chooser.element.append(clear);
  return {
    id: "try",
    label: "Try a set",
    element: el("div", {}, told, chooser.element),
    overlay: () => ({
      view: { marks: chosen, x: chosen, isSet: true },
      caption: say`Your set cuts ${strong(num(value))}`,
    }),
    show: () => chooser.press(chosen),
    pick,
    start,
  };
}
