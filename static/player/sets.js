/** The N sets behind x, side by side. In an exchange, elements enter and leave them. */

import { el, put } from "../common/dom.js";
import { counted, nounsOf, num, shortened, signed } from "../common/format.js";
import { range } from "../common/lists.js";
import { say } from "../common/typeset.js";

/** @typedef {{ set: RepeatedSet, copies: number, trade?: TradeData }} Column */

const MAX_COLUMNS = 12;
const MAX_LISTED = 5;

/**
 * The columns of the sets: one each while there are few, and else one for all that are equal.
 * @param {StageData} stage @param {TradeData[]} trades @param {number} total
 * @returns {Column[]}
 */
function columnsOf({ sets }, trades, total) {
  return sets.flatMap((set, place) => {
    const traded = trades
      .filter((trade) => trade.set === place)
      .map((trade) => ({ set, copies: 1, trade }));
    const rest = set.copies - traded.length;
    const others = total <= MAX_COLUMNS ? range(rest).map(() => 1) : rest ? [rest] : [];
    return [...traded, ...others.map((copies) => ({ set, copies }))];
  });
}

/** @param {Column} column @param {string} heading @param {string[]} names @param {number[]} lit */
function columnElement({ set, trade }, heading, names, lit) {
  /** @param {number} vertex */
  const chip = (vertex, kind = "") =>
    el(
      "b",
      { class: `sa-member ${kind}${lit.includes(vertex) ? " sa-lit" : ""}` },
      shortened(names[vertex], 7),
    );
  const staying = set.first.filter((vertex) => vertex !== trade?.dropped).slice(0, MAX_LISTED);
  const members = [...staying, ...(trade ? [trade.added] : [])].sort((a, b) => a - b);
  const leaves = trade && trade.dropped >= 0;
  const more = set.size - staying.length - Number(Boolean(leaves));
  return el(
    "li",
    trade ? { class: "sa-trading" } : {},
    el("small", {}, heading),
    el(
      "div",
      { class: "sa-above" },
      ...(trade ? [chip(trade.added, "sa-ghost"), el("span", {}, "↓ enters")] : []),
    ),
    el(
      "div",
      { class: "sa-set" },
      ...members.map((vertex) => chip(vertex, vertex === trade?.added ? "sa-entering" : "")),
      more ? el("small", {}, `+${more}`) : members.length ? "" : "∅",
    ),
    el(
      "div",
      { class: "sa-below" },
      ...(leaves ? [el("span", {}, "↓ leaves"), chip(trade.dropped, "sa-leaving")] : []),
      trade ? el("small", {}, `gain ${signed(trade.weight)}`) : "",
    ),
  );
}

/** @param {MatroidFilm} film @param {"sets" | "exchange"} id @returns {Tab} */
export function setsTab(film, id) {
  const { frames, stages, objective, total } = film;
  const intro = el("p", { class: "sa-note", "data-value": id });
  const list = el("ul", { class: "sa-sets", tabindex: "0", "aria-label": "The sets" });
  let shown = "";
  return {
    id,
    label: id === "sets" ? "The sets" : "The exchange",
    element: el("div", { class: "sa-stack" }, intro, list),
    show({ frame, lit = [] }) {
      const step = frames.step[frame];
      const stage = stages[step];
      const exchange = id === "exchange" || frames.kind[frame] === "relax" ? stage.exchange : null;
      if (shown === `${step} ${Boolean(exchange)} ${lit}`) return;
      shown = `${step} ${Boolean(exchange)} ${lit}`;
      const columns = columnsOf(stage, exchange?.trades ?? [], total);
      list.classList.toggle("sa-exchanging", Boolean(exchange?.trades.length));
      list.replaceChildren(
        ...columns.map((column, k) => {
          const heading = total <= MAX_COLUMNS ? `set ${k + 1}` : counted(column.copies, "set");
          return columnElement(column, heading, objective.names, lit);
        }),
      );
      const part =
        stage.sets.length < stage.setCount || (exchange && exchange.trades.length < exchange.size);
      const rest = part ? " A part is shown." : "";
      const [before, after] = [step, step + 1].map((k) => num(k / total, 3));
      put(
        intro,
        exchange
          ? say`The ceiling rises from ${before} to ${after}, and ${counted(exchange.size, nounsOf(film)[0], nounsOf(film)[1])} can gain by entering one more set.${rest}`
          : say`With the ceiling at $t$ = ${before}, $x$ is the average of these ${total} sets.${rest}`,
      );
    },
  };
}
