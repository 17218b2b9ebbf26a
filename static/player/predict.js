/** "Predict": the run halts before a move, and the question takes the sentence's place. */

import { button, el, put } from "../common/dom.js";
import { say, strong } from "../common/typeset.js";
import { vertexChooser } from "./chooser.js";

const MAX_BUTTONS = 12;

/** @param {import("./playback.js").Playback} playback */
export function predictor(playback) {
  const { head, scene } = playback;
  const toggle = el("input", { type: "checkbox", role: "switch" });
  playback.predicting = toggle.checked = Boolean(playback.options.predict);
  const told = el("p", { "aria-live": "polite", "data-value": "prediction" });
  const score = el("small");
  const tally = { right: 0, asked: 0 };
  /** @type {{ frame: number, text: Node } | null} The explanation, and the frame it belongs to. */
  let answer = null;
  const question = () =>
    toggle.checked && answer?.frame !== head.frame ? scene.question(head.frame) : null;

  /** @param {number} guess */
  function pick(guess) {
    const checked = question()?.().check(guess);
    if (!checked) return;
    const { right, text } = checked;
    tally.asked++;
    tally.right += Number(right);
    const said = say`${strong(right ? "Right." : "Not this time.")} ${text}`;
    answer = { frame: head.frame + 1, text: said };
    head.seek(head.frame + 1);
  }

  function carryOn() {
    answer = null;
    if (question()) playback.render();
    else head.toggle();
  }

  const chooser = vertexChooser(playback.objective.names, "Your prediction", pick, MAX_BUTTONS);
  const next = button("Continue", carryOn, { class: "sa-primary" });
  const element = el("div", { class: "sa-predict" }, told, chooser.element, score, next);
  toggle.addEventListener("change", () => {
    playback.predicting = toggle.checked;
    playback.render();
  });
  head.gate = (from, to) => {
    for (let frame = from; toggle.checked && frame < to; frame++) {
      if (!scene.question(frame)) continue;
      answer = null;
      return frame;
    }
    return to;
  };
  const title = "Halt before each move, and ask which vertex it is";
  return {
    element,
    switch: el("label", { class: "sa-switch", title }, toggle, "Predict"),
    asking: () => question() !== null,
    pick,
    show() {
      const focused = element.contains(document.activeElement);
      if (answer?.frame !== head.frame || !toggle.checked) answer = null;
      const asked = question()?.();
      const wasAsking = !chooser.element.hidden;
      put(told, answer?.text.cloneNode(true) ?? asked?.text ?? "");
      element.hidden = !answer && !asked;
      chooser.element.hidden = !asked;
      next.hidden = !answer;
      if (focused && answer) next.focus();
      else if (focused && !wasAsking) chooser.focus();
      put(score, tally.asked ? `${tally.right} right of ${tally.asked}` : "");
    },
  };
}
