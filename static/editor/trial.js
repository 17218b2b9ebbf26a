/** "Try a set": the user's own set, beside OPT. */

import { num, shortened } from "../common/format.js";
import { CHOSEN } from "../common/marks.js";
import { say, strong } from "../common/typeset.js";
import { cutValue } from "../graph/cut.js";

/** @typedef {{ text: string, upper: number, pending: boolean }} Opt */

/** @param {GraphData} graph @param {Set<string>} names */
export const marksOf = (graph, names) => graph.names.map((name) => (names.has(name) ? CHOSEN : 0));

/** @param {GraphData} graph @param {number[]} marks @param {Opt | null} opt */
export function score(graph, marks, opt) {
  const value = cutValue(graph, marks);
  const broken = graph.groups.find(({ members, limit }) => {
    const count = members.filter((vertex) => marks[vertex]).length;
    return graph.exact ? count !== limit : count > limit;
  });
  const best = opt ? `${opt.text}${opt.pending ? ", and still being sought" : ""}` : "…";
  let conclusion = "";
  if (broken) {
    const rule = `${graph.exact ? "exactly" : "at most"} ${broken.limit}`;
    conclusion = `Not allowed: group “${shortened(broken.name, 20)}” takes ${rule}.`;
  } else if (opt && value > 0 && value >= opt.upper * (1 - 1e-12))
    conclusion = "No set does better.";
  return say`Your set cuts ${strong(num(value, 6))}. OPT is ${strong(best)}. ${conclusion}`;
}
