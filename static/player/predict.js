/** "Predict": the run halts before each flip and asks which vertex moves. */

import { button, el, put } from "../common/dom.js";
import { shortened, signed } from "../common/format.js";
import { IN_A, PULLED } from "../common/marks.js";
import { partial, say, strong } from "../common/typeset.js";
import { vertexChooser } from "./chooser.js";

/** @param {import("./player.js").Player} player @param {UnconstrainedFilm} film */
export function predictTab(player, { frames, graph }) {
  const toggle = el("input", { type: "checkbox", role: "switch" });
  const told = el("p", { "aria-live": "polite", "data-value": "prediction" });
  const score = el("small");
  const tally = { right: 0, asked: 0 };
  /** @type {{ frame: number, text: Node } | null} The explanation, and the frame it belongs to. */
  let answer = null;

  /** @param {number} frame The vertex that flips next, if the question is a fair one. */
  function flipAfter(frame) {
    const flip = frames.flip[frame + 1];
    return flip?.count === 1 && flip.derivative ? flip.vertex : null;
  }
  const answered = () => answer?.frame === player.head.frame;
  const asking = () => toggle.checked && flipAfter(player.head.frame) !== null && !answered();

  /** @param {number} vertex @param {View} view */
  function reason(vertex, { marks, gradient = [] }) {
    const name = shortened(graph.names[vertex], 20);
    return say`${strong(name)} was ${marks[vertex] & IN_A ? "in" : "outside"} $A$ with ${partial(name)} = ${signed(gradient[vertex])}`;
  }

  /** @param {number} guess */
  function pick(guess) {
    const { head } = player;
    const mover = flipAfter(head.frame);
    if (!asking() || mover === null) return;
    const view = player.scene.view(head.frame);
    const truth = say`${reason(mover, view)}, so moving it raises $F$.`;
    const excuse =
      view.marks[guess] & PULLED
        ? say`so it wanted to flip too, but the rule takes another first`
        : say`so moving it would not raise $F$`;
    const text =
      guess === mover
        ? say`${strong("Right.")} ${truth}`
        : say`${strong("Not this time.")} ${reason(guess, view)}, ${excuse}. Instead, ${truth}`;
    tally.asked++;
    tally.right += Number(guess === mover);
    answer = { frame: head.frame + 1, text };
    head.seek(head.frame + 1);
  }

  function carryOn() {
    answer = null;
    if (asking()) player.render();
    else player.head.toggle();
  }

  const chooser = vertexChooser(graph.names, "Your prediction", pick);
  const next = button("Continue", carryOn, { class: "sa-primary" });
  toggle.addEventListener("change", () => {
    if (toggle.checked) player.tabs.open("predict");
    player.render();
  });
  player.head.gate = (from, to) => {
    for (let frame = from; toggle.checked && frame < to; frame++) {
      if (flipAfter(frame) === null) continue;
      answer = null;
      player.tabs.open("predict");
      return frame;
    }
    return to;
  };
  return {
    id: "predict",
    label: "Predict",
    element: el("div", { class: "sa-predict" }, told, chooser.element, next, score),
    switch: el("label", { class: "sa-switch" }, toggle, "Predict"),
    toggle,
    asking,
    pick,
    show() {
      const focused =
        chooser.element.contains(document.activeElement) || next === document.activeElement;
      if (!answered()) answer = null;
      if (answer) put(told, answer.text.cloneNode(true));
      else if (asking())
        put(
          told,
          say`Which vertex flips next? Read the derivatives, then click it here or in the graph.`,
        );
      else
        put(
          told,
          toggle.checked
            ? "Play or step on. The run halts before the next flip."
            : "Turn on Predict, below, and the run halts before each flip to ask which vertex moves.",
        );
      chooser.element.hidden = !asking();
      next.hidden = !answer;
      if (focused && answer) next.focus();
      else if (focused && asking() && next === document.activeElement)
        chooser.element.querySelector("button")?.focus();
      put(score, tally.asked ? ` ${tally.right} right of ${tally.asked}` : "");
    },
  };
}
