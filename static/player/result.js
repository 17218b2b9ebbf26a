import { button, el, put } from "../common/dom.js";
import { counted, nounsOf, num } from "../common/format.js";
import { say, typeset } from "../common/typeset.js";

/** @param {OptimumData} optimum */
export const ratioPhrase = ({ ratio }) =>
  ratio === "1" ? say`which is $OPT$` : say`${ratio} of $OPT$`;

/** @param {Film} film @param {Scene} scene */
export const foundPhrase = ({ result, foundFrame }, scene) =>
  foundFrame
    ? `${result.found}, at ${scene.symbol} = ${scene.temperatureText(foundFrame)}`
    : result.found;

/** @param {import("./player.js").Player} player @returns {Tab} */
export function resultTab(player) {
  const { film, scene, head } = player;
  const [opt, ratio] = ["opt-text", "ratio"].map((id) => el("span", { "data-value": id }));
  const [one, many] = nounsOf(film);
  const credit = el("small");
  const where = button(foundPhrase(film, scene), () => head.seek(film.foundFrame), {
    class: "sa-link",
  });
  const size = el("small", {}, counted(film.result.size, one, many));
  /** @type {[string, ...Content[]][]} */
  const rows = [
    ["Value", el("b", { "data-value": "result" }, num(film.result.value, 6)), ", found ", where],
    ["$OPT$", opt, " ", credit],
    ["[[Ratio]]", ratio],
    ["Set", el("span", { "data-value": "set" }, film.result.set), " ", size],
  ];
  const list = el(
    "dl",
    {},
    ...rows.flatMap(([term, ...said]) => [el("dt", {}, typeset(term)), el("dd", {}, ...said)]),
  );
  const beside = button("", () => {
    player.stage.setBeside(!player.stage.beside);
    head.seek(player.stage.beside ? head.last : head.frame);
  });
  const actions = el(
    "div",
    { class: "sa-buttons" },
    film.gradients ? "" : beside,
    button("Download CSV", () => player.save("result-csv")),
    button("Download JSON", () => player.save("result-json")),
  );
  const answer = el("div", {}, list, actions);
  const veil = el(
    "div",
    { class: "sa-veil" },
    el("p", {}, "Which set will it return? Make your guess, then play the run to its end."),
    button("Show the result now", () => player.reveal()),
  );
  return {
    id: "result",
    label: "Result",
    element: el("div", { class: "sa-result" }, veil, answer),
    show() {
      const { optimum } = player;
      [answer.hidden, veil.hidden] = [!player.revealed, player.revealed];
      put(opt, optimum.opt);
      put(ratio, optimum.ratio);
      put(credit, optimum.credit + (optimum.pending ? "; the solver is still working" : ""));
      const which = optimum.proven ? "an optimal set" : "the best known set";
      put(beside, player.stage.beside ? "Show the run alone" : `Compare with ${which}`);
    },
  };
}
