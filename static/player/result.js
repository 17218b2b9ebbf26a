import { button, el, put } from "../common/dom.js";
import { counted, num } from "../common/format.js";

/** @param {Verdict} verdict */
export const ratioPhrase = ({ ratio }) => (ratio === "1" ? "which is OPT" : `${ratio} of OPT`);

/** @param {import("./player.js").Player} player @returns {Tab} */
export function resultTab(player) {
  const { result, foundFrame } = player.film;
  const [opt, ratio] = ["opt-text", "ratio"].map((id) => el("span", { "data-value": id }));
  const proof = el("small");
  const where = button(result.found, () => player.head.seek(foundFrame), { class: "sa-link" });
  /** @type {[string, ...Content[]][]} */
  const rows = [
    ["Value", el("b", { "data-value": "result" }, num(result.value, 6))],
    ["OPT", opt, " ", proof],
    ["Ratio", ratio],
    ["Found", where],
    [
      "Set",
      el("span", { "data-value": "set" }, result.set),
      " ",
      el("small", {}, counted(result.size, "vertex", "vertices")),
    ],
  ];
  const list = el(
    "dl",
    {},
    ...rows.flatMap(([term, ...said]) => [el("dt", {}, term), el("dd", {}, ...said)]),
  );
  const saves = el(
    "div",
    { class: "sa-buttons" },
    button("Download CSV", () => player.save("result-csv")),
    button("Download JSON", () => player.save("result-json")),
  );
  return {
    id: "result",
    label: "Result",
    element: el("div", { class: "sa-result" }, list, saves),
    show() {
      const { verdict } = player;
      put(opt, verdict.opt);
      put(ratio, verdict.ratio);
      const open = verdict.pending ? "the solver is still working" : "not proven";
      put(proof, verdict.proven ? `proven by ${verdict.method}` : open);
    },
  };
}
