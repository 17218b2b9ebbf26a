/** "Vertex": one vertex's side, its derivative as a sum over its edges, and its flips. */

import { button, el, put } from "../common/dom.js";
import { commas, counted, num, shortened, signed } from "../common/format.js";
import { range } from "../common/lists.js";
import { partial, say, strong } from "../common/typeset.js";
import { oddsOf } from "../graph/ranking.js";
import { vertexSearch } from "./search.js";
import { edgeName, weightField } from "./whatif.js";

/** @typedef {import("./playback.js").Playback} Playback */

const TERMS_AT_ONCE = 8;
const MAX_MOVES = 12;

/**
 * The sum over some edges of each one's weight, times the chance that this vertex decides its cut.
 * @param {Playback} playback @param {number} vertex @param {number[]} edges @param {number} listed
 * @param {() => void} more
 */
function sumOf(playback, vertex, edges, listed, more) {
  const { objective } = playback;
  const terms = edges.slice(0, listed).map((edge) => {
    const [sign, factor] = [el("span"), el("span")];
    const name = edgeName(objective, edge);
    const term = el("span", {}, sign, weightField(playback, edge), factor);
    const element = el("span", { class: "sa-term" }, el("small", {}, name), term);
    return { edge, sign, factor, element };
  });
  const others = edges.slice(listed);
  const [rest, total] = [el("span"), el("b", { "data-value": "derivative" })];
  const unfold = button(`${commas(others.length)} more`, more, { class: "sa-link" });
  const element = el(
    "div",
    { class: "sa-sum", "data-value": "sum" },
    el(
      "span",
      {},
      partial(shortened(objective.names[vertex], 12)),
      " = ",
      total,
      edges.length ? " =" : "",
    ),
    ...terms.map((term) => term.element),
    others.length ? el("span", { class: "sa-term" }, el("small", {}, unfold), rest) : "",
  );
  /** @param {View} view */
  function show({ x, gradient = [] }) {
    for (const { edge, sign, factor } of terms) {
      const slope = objective.slope(edge, vertex, x);
      const gains = slope ? slope > 0 : objective.tails.of(edge).includes(vertex);
      put(sign, gains ? "+ " : "− ");
      put(factor, ` × ${num(Math.abs(slope), 3)}`);
    }
    const sum = others.reduce(
      (sum, e) => sum + objective.weights[e] * objective.slope(e, vertex, x),
      0,
    );
    put(rest, `${sum < 0 ? "−" : "+"} ${num(Math.abs(sum), 4)}`);
    put(total, signed(gradient[vertex], 4));
  }
  return { element, show };
}

/** @param {Playback} playback @param {number} vertex @param {number[]} edges @param {View} view */
function standing({ objective }, vertex, edges, view) {
  const odds = oddsOf(view);
  const name = strong(shortened(objective.names[vertex], 30));
  const slope = edges.reduce(
    (sum, e) => sum + objective.weights[e] * objective.slope(e, vertex, odds),
    0,
  );
  /** @param {number} to */
  const change = (to) => {
    const amount =
      Math.abs(slope) > 1e-13 * objective.scales[vertex] ? slope * (to - odds[vertex]) : 0;
    return el("b", { "data-value": `move-${to ? "in" : "out"}` }, signed(amount, 5));
  };
  const x = say`$x$ = ${num(view.x[vertex], 3)}`;
  if (view.fractional) {
    return say`${name} has ${x}. Put in, it would change $F$ by ${change(1)}; left out, by ${change(0)}.`;
  }
  const set = view.isSet ? "the returned set" : say`$A$`;
  return odds[vertex]
    ? say`${name} is in ${set}, with ${x}. Moving it out would change $f$ by ${change(0)}.`
    : say`${name} is outside ${set}, with ${x}. Moving it in would change $f$ by ${change(1)}.`;
}

/** @param {Playback} playback @param {number[]} frames Those of a vertex's moves. */
function history({ film, scene, head, showsAhead }, frames) {
  const known = showsAhead ? frames : frames.filter((frame) => frame <= head.frame);
  const noun = film.kind === "matroid" ? "search move" : "flip";
  const count = `${known.length ? counted(known.length, noun) : `No ${noun}s`}${showsAhead ? "" : " so far"}`;
  if (!known.length) return `${count}.`;
  const links = known
    .slice(0, MAX_MOVES)
    .map((frame) =>
      button(scene.temperatureText(frame), () => head.seek(frame), { class: "sa-link" }),
    );
  const list = el("span", {}, ...links.flatMap((link, k) => (k ? [", ", link] : [link])));
  return say`${count}, at ${scene.symbol === "p" ? say`$p$` : say`$t$`} = ${list}${known.length > MAX_MOVES ? ", …" : "."}`;
}

/** @param {Playback} playback @returns {Tab} */
export function inspectorTab(playback) {
  const { objective, moves, options, whatIf } = playback;
  const search = vertexSearch(objective.names, (vertex) => playback.select(vertex));
  const [told, past, holder] = [el("p"), el("p", { "data-value": "moves" }), el("div")];
  const hint = el("p", { class: "sa-note" });
  /** @type {{ vertex: number, edges: number[], frames: number[], sum: ReturnType<typeof sumOf> } | null} */
  let shown = null;

  /** @param {number} vertex @param {number} listed */
  function inspect(vertex, listed) {
    const edges = objective.edgesAt(vertex);
    // The order is that of the weights before any change, so that a changed edge keeps its place.
    const weight = (/** @type {number} */ e) =>
      whatIf?.changes.find(({ edge }) => edge === e)?.was ?? objective.weights[e];
    if (edges.length > TERMS_AT_ONCE) edges.sort((a, b) => weight(b) - weight(a));
    const frames = range(moves.vertex.length).flatMap((k) =>
      moves.vertex[k] === vertex ? [moves.frame[k]] : [],
    );
    const sum = sumOf(playback, vertex, edges, listed, () => {
      shown = inspect(vertex, listed * 4);
      playback.render();
    });
    holder.replaceChildren(sum.element);
    // Another vertex's flips may read the same, and yet lead to other frames.
    past.replaceChildren();
    return { vertex, edges, frames, sum };
  }

  return {
    id: "vertex",
    label: "Vertex",
    unlisted: true,
    element: el(
      "div",
      { class: "sa-inspector" },
      el("div", {}, search.element, past),
      told,
      holder,
      hint,
    ),
    show(view) {
      const vertex = playback.selected;
      search.show(vertex);
      for (const part of [told, past, holder]) part.hidden = vertex === null;
      const invitation = options.askWhatIf ? " Change a weight, and it runs again." : "";
      if (vertex === null)
        return put(hint, "Or click a vertex in any view, to see why it is where it is.");
      if (shown?.vertex !== vertex) shown = inspect(vertex, TERMS_AT_ONCE);
      put(
        hint,
        shown.edges.length
          ? `Each edge: weight × the chance that this vertex decides it.${invitation}`
          : "It has no edges.",
      );
      put(told, standing(playback, vertex, shown.edges, view));
      put(past, history(playback, shown.frames));
      shown.sum.show(view);
    },
  };
}
