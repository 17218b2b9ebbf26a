import { button, el, put } from "../common/dom.js";
import { counted, nounsOf, num } from "../common/format.js";
import { typeset } from "../common/typeset.js";

/** @param {import("./player.js").Player} player @returns {Tab} */
export function resultTab(player) {
  const { film, scene, head } = player;
  const [opt, ratio] = ["opt-text", "ratio"].map((id) => el("span", { "data-value": id }));
  const promised = el("small", { "data-value": "guarantee" }, player.optimum.promise);
  const [one, many] = nounsOf(film);
  const credit = el("small");
  const where = button(scene.found, () => head.seek(film.foundFrame), {
    class: "sa-link",
  });
  const guessed = el("span", { "data-value": "guess" });
  const size = el("small", {}, counted(film.result.size, one, many));
  /** @type {[string, ...Content[]][]} */
  const rows = [
    [
      "Value",
      el("b", { "data-value": "result" }, num(film.result.value, 6)),
      ", found ",
      where,
      guessed,
    ],
    ["$OPT$", opt, " ", credit],
    ["[[Ratio]]", ratio, " ", promised],
    ["Set", el("span", { "data-value": "set" }, film.result.set), " ", size],
  ];
  const list = el(
    "dl",
    {},
    ...rows.flatMap(([term, ...said]) => [el("dt", {}, typeset(term)), el("dd", {}, ...said)]),
  );
  const beside = button("", () => {
    player.graphPanel.setBeside(!player.graphPanel.beside);
    head.seek(player.graphPanel.beside ? head.last : head.frame);
  });
  const actions = el(
    "div",
    { class: "sa-buttons sa-screen-only" },
    film.gradients ? "" : beside,
    button("Download CSV", () => player.save("result-csv")),
    button("Download JSON", () => player.save("result-json")),
  );
  const guess = el("input", { type: "number", min: "0", step: "any" });
  const answer = el("div", {}, list, actions);
  const veil = el(
    "div",
    { class: "sa-veil" },
    el("label", {}, "How much will the returned set be worth? Make your guess: ", guess),
    el("p", { class: "sa-note" }, "Then play the run to its end."),
    button("Show the result now", () => player.reveal()),
  );
  return {
    id: "result",
    label: "Result",
    element: el("div", { class: "sa-result" }, veil, answer),
    show() {
      const { optimum } = player;
      [answer.hidden, veil.hidden] = [!player.revealed, player.revealed];
      put(guessed, guess.value && `. You guessed ${num(guess.valueAsNumber)}.`);
      put(opt, optimum.opt);
      put(ratio, optimum.ratio);
      put(credit, optimum.credit + (optimum.pending ? "; the solver is still working" : ""));
      const which = optimum.proven ? "an optimal set" : "the best known set";
      put(beside, player.graphPanel.beside ? "Show the run alone" : `Compare with ${which}`);
    },
  };
}
