/** What lies behind x in Algorithm 2: the N sets, the threshold sets, the groups, the rounding. */

import { el, put } from "../common/dom.js";
import { braced, counted, num, shortened } from "../common/format.js";
import { deltaDecoder } from "../common/packed.js";
import { say, typeset } from "../common/typeset.js";

/**
 * A tab that holds a sentence over a table, built again only when its key changes.
 * @param {{ id: string, label: string, columns: string[] }} heading
 * @param {(frame: number) => number} keyOf
 * @param {(key: number) => { intro: Content, rows: Content[][], lit?: number }} contentOf
 * @returns {Tab}
 */
function tableTab({ id, label, columns }, keyOf, contentOf) {
  const [intro, body] = [el("p", { class: "sa-note" }), el("tbody")];
  const head = el("tr", {}, ...columns.map((text) => el("th", { scope: "col" }, typeset(text))));
  let shown = -1;
  return {
    id,
    label,
    element: el("div", {}, intro, el("table", {}, el("thead", {}, head), body)),
    show({ frame }) {
      if (shown === keyOf(frame)) return;
      shown = keyOf(frame);
      const content = contentOf(shown);
      put(intro, content.intro);
      body.replaceChildren(
        ...content.rows.map((cells, row) =>
          el(
            "tr",
            row === content.lit ? { "aria-current": "true" } : {},
            ...cells.map((cell) => el("td", {}, cell)),
          ),
        ),
      );
    },
  };
}

/** @param {number} shown @param {number} all */
const abridgement = (shown, all) => (shown < all ? `; ${shown} are listed.` : ".");

/** @param {MatroidFilm} film */
export const setsTab = ({ frames, stages, objective, total }) =>
  tableTab(
    { id: "sets", label: "Sets", columns: ["copies", "set $I_ℓ$"] },
    (frame) => frames.step[frame],
    (step) => ({
      intro: say`After the search at $t$ = ${num(step / total, 4)}, $x$ is the average of $N$ = ${total} [[independent sets]], ${stages[step].setCount} of them distinct${abridgement(stages[step].sets.length, stages[step].setCount)}`,
      rows: stages[step].sets.map((set) => [
        el("span", { class: "sa-share", style: `--share: ${set.copies / total}` }, `${set.copies}`),
        braced(set, objective.names),
      ]),
    }),
  );

/** @param {MatroidFilm} film */
export const thresholdsTab = ({ frames, stages, objective, total }) =>
  tableTab(
    { id: "thresholds", label: "Check", columns: ["$λ$", "$T$", "$B$", "$f(B)$"] },
    (frame) => frames.step[frame],
    (step) => {
      const { thresholds, thresholdCount } = stages[step];
      return {
        intro: say`$B$ is a [[local optimum]] within $T = {i : x_i ≤ λ}$. This $x$ has ${counted(thresholdCount, "such set")}${abridgement(thresholds.length, thresholdCount)}`,
        rows: thresholds.map(({ level, within, solution, value, best }) => [
          num(level / total, 3),
          braced(within, objective.names, within.size > 6 ? 3 : 6),
          braced(solution, objective.names, solution.size > 4 ? 2 : 4),
          `${num(value)}${best ? " ★" : ""}`,
        ]),
        lit: thresholds.findIndex(({ best }) => best),
      };
    },
  );

/** @param {MatroidFilm} film */
export function roundingTab({ frames, rounding, objective, total }) {
  const start = frames.kind.indexOf("rewind");
  const name = (/** @type {number} */ vertex) =>
    vertex < 0 ? "–" : shortened(objective.names[vertex], 12);
  return tableTab(
    { id: "rounding", label: "Round", columns: ["up", "down", "by", "$F$", "other end"] },
    (frame) => frames.rounded[frame],
    (made) => ({
      intro: say`[[Pipage rounding]] starts from the best $x$, with $F$ = ${num(frames.F[start])} at $t$ = ${num(frames.temperature[start], 4)}, and takes ${counted(rounding.length, "move")}.`,
      rows: rounding.map(({ up, down, units, value, rejected }) => [
        name(up),
        name(down),
        num(units / total, 3),
        num(value),
        num(rejected),
      ]),
      lit: made - 1,
    }),
  );
}

/** @param {MatroidFilm} film How full each group is. */
export function gauges({ deltas, graph, total }) {
  const loadsAt = deltaDecoder(deltas.loads);
  const items = graph.groups
    .slice(0, deltas.loads.lengths[0])
    .map(() => el("li", { class: "sa-share" }));
  const rest = graph.groups.length - items.length;
  const element = el(
    "ul",
    { class: "sa-gauges", "aria-label": "How full each group is", tabindex: "0" },
    ...items,
  );
  if (rest) element.append(el("li", {}, `and ${counted(rest, "more group")}`));
  return {
    element,
    /** @param {number} frame */
    show(frame) {
      const loads = loadsAt(frame);
      items.forEach((item, place) => {
        const { name, limit } = graph.groups[place];
        const full = loads[place] === limit * total;
        item.style.setProperty("--share", `${full ? 1 : loads[place] / total / limit}`);
        put(
          item,
          `${shortened(name, 14)}: ${num(loads[place] / total, 4)} of ${limit}${full ? ", full" : ""}`,
        );
      });
    },
  };
}
