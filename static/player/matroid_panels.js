/** Algorithm 2's threshold sets as a table, and how full each group is. */

import { el, put } from "../common/dom.js";
import { braced, counted, num, shortened } from "../common/format.js";
import { deltaDecoder } from "../common/packed.js";
import { say, typeset } from "../common/typeset.js";

/** @param {MatroidFilm} film @returns {Tab} */
export function thresholdsTab({ frames, stages, objective, total }) {
  const [intro, body] = [el("p", { class: "sa-note" }), el("tbody")];
  const columns = ["$λ$", "$T$", "$B$", "$f(B)$"].map((text) =>
    el("th", { scope: "col" }, typeset(text)),
  );
  let shown = -1;
  return {
    id: "thresholds",
    label: "The check",
    element: el("div", {}, intro, el("table", {}, el("thead", {}, el("tr", {}, ...columns)), body)),
    show({ frame }) {
      if (shown === frames.step[frame]) return;
      shown = frames.step[frame];
      const { thresholds, thresholdCount } = stages[shown];
      const rest = thresholds.length < thresholdCount ? `; ${thresholds.length} are listed.` : ".";
      put(
        intro,
        say`$B$ is a [[local optimum]] within $T$. This $x$ has ${counted(thresholdCount, "such set")}${rest}`,
      );
      const rows = thresholds.map(({ level, within, solution, value, best }) => {
        const cells = [
          num(level / total, 3),
          braced(within, objective.names, within.size > 6 ? 3 : 6),
          braced(solution, objective.names, solution.size > 4 ? 2 : 4),
          `${num(value)}${best ? " ★" : ""}`,
        ];
        return el(
          "tr",
          best ? { "aria-current": "true" } : {},
          ...cells.map((cell) => el("td", {}, cell)),
        );
      });
      body.replaceChildren(...rows);
    },
  };
}

/** @param {MatroidFilm} film How full each group is. */
export function gauges({ deltas, graph, total }) {
  const loadsAt = deltaDecoder(deltas.loads);
  const items = graph.groups
    .slice(0, deltas.loads.lengths[0])
    .map(() => el("li", { class: "sa-share" }, el("i"), el("span")));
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
          /** @type {HTMLElement} */ (item.lastChild),
          `${shortened(name, 14)}: ${num(loads[place] / total, 4)} of ${limit}${full ? ", full" : ""}`,
        );
      });
    },
  };
}
