/** Each edit returns a new graph, and leaves the old one as it is. */

import { isolated } from "../common/format.js";
import { isUndirected } from "../graph/cut.js";

/** @typedef {import("../graph/plane.js").Point} Point */

/** Thrown for an edit that cannot be made. Its message is for the user. */
export class Refusal extends Error {}

/** @param {Iterable<number>} vertices */
const ordered = (vertices) => [...vertices].sort((a, b) => a - b);

/** @param {string[]} taken @param {(count: number) => string} nameOf */
function unused(taken, nameOf) {
  const names = new Set(taken);
  let count = 0;
  while (names.has(nameOf(count))) count++;
  return nameOf(count);
}

/** @param {GraphData} graph @param {Point} at */
export function addVertex(graph, { x, y }) {
  const numbered = graph.names.length && graph.names.every((name) => /^\d+$/.test(name));
  const least = numbered ? Math.min(...graph.names.map(Number), 1) : 0;
  const name = unused(graph.names, (count) =>
    numbered
      ? `${least + count}`
      : String.fromCharCode(97 + (count % 26)) + (Math.floor(count / 26) || ""),
  );
  const vertex = graph.names.length;
  return {
    ...graph,
    names: [...graph.names, name],
    points: [...graph.points, [Math.round(x), Math.round(y)]],
    // A limit on all the vertices stays one on all.
    groups: graph.groups.map((group) =>
      group.name === "all" && group.members.length === vertex
        ? { ...group, members: [...group.members, vertex] }
        : group,
    ),
  };
}

/** @param {GraphData} graph @param {number[]} vertices @param {Point} shift */
export function move(graph, vertices, shift) {
  const points = graph.points.map(([x, y], vertex) =>
    vertices.includes(vertex) ? [Math.round(x + shift.x), Math.round(y + shift.y)] : [x, y],
  );
  return { ...graph, points };
}

/** @param {GraphData} graph @param {number} vertex @param {string} typed */
export function rename(graph, vertex, typed) {
  const name = typed.trim();
  if (!name) throw new Refusal("A vertex needs a name.");
  if (graph.names.some((other, v) => other === name && v !== vertex)) {
    throw new Refusal(`There is already a vertex named “${isolated(name)}”.`);
  }
  return { ...graph, names: graph.names.with(vertex, name) };
}

/**
 * An edge loses the deleted vertices, and goes when no set could cut what is left of it.
 * @param {GraphData} graph @param {number[]} doomed
 */
export function deleteVertices(graph, doomed) {
  const kept = graph.names.map((_, v) => v).filter((v) => !doomed.includes(v));
  const places = new Map(kept.map((vertex, place) => [vertex, place]));
  const left = (/** @type {number[]} */ side) => side.flatMap((v) => places.get(v) ?? []);
  const [tails, heads] = [graph.tails.map(left), graph.heads.map(left)];
  const groups = graph.groups.map((group) => ({ ...group, members: left(group.members) }));
  const smaller = {
    ...graph,
    names: kept.map((v) => graph.names[v]),
    points: kept.map((v) => graph.points[v]),
    groups: groups.filter(({ members }) => members.length),
  };
  return keepEdges({ ...smaller, tails, heads }, (edge) =>
    tails[edge].some((tail) => heads[edge].some((head) => head !== tail)),
  );
}

/** @param {GraphData} graph @param {(edge: number) => boolean} keep */
export function keepEdges(graph, keep) {
  /** @template Item @param {Item[]} items */
  const kept = (items) => items.filter((_, edge) => keep(edge));
  const { tails, heads, weights } = graph;
  return { ...graph, tails: kept(tails), heads: kept(heads), weights: kept(weights) };
}

/** @param {GraphData} graph @param {number} edge @param {number[]} from @param {number[]} to */
function withEnds(graph, edge, from, to) {
  const [tails, heads] = [ordered(from), ordered(to)];
  const same = (/** @type {number} */ other) =>
    `${graph.tails[other]}` === `${tails}` && `${graph.heads[other]}` === `${heads}`;
  if (graph.weights.some((_, other) => same(other))) {
    throw new Refusal("That edge is there already. Click it to change its weight.");
  }
  return {
    ...graph,
    tails: graph.tails.toSpliced(edge, 1, tails),
    heads: graph.heads.toSpliced(edge, 1, heads),
    weights: graph.weights.toSpliced(edge, 1, graph.weights[edge] ?? 1),
  };
}

/** @param {GraphData} graph @param {number[]} tails @param {number[]} heads */
export const addEdge = (graph, tails, heads) => withEnds(graph, graph.weights.length, tails, heads);

/** @param {GraphData} graph @param {number} edge */
export const reverse = (graph, edge) => withEnds(graph, edge, graph.heads[edge], graph.tails[edge]);

/** @param {GraphData} graph @param {number} edge An undirected edge's last member becomes its head. */
export function toggleDirection(graph, edge) {
  const members = ordered(new Set([...graph.tails[edge], ...graph.heads[edge]]));
  return isUndirected(graph, edge)
    ? withEnds(graph, edge, members.slice(0, -1), members.slice(-1))
    : withEnds(graph, edge, members, members);
}

/** @param {GraphData} graph @param {number} edge @param {string} typed */
export function reweigh(graph, edge, typed) {
  // 1,5 has a decimal comma; 1,500 could mean either, and is refused.
  const weight = Number(
    typed
      .replace("−", "-")
      .replace(/,(?!\d{3}$)/, ".")
      .trim() || "none",
  );
  if (!Number.isFinite(weight))
    throw new Refusal(`The weight “${isolated(typed)}” is not a plain number.`);
  if (weight < 0) throw new Refusal("With a negative weight the cut is not submodular.");
  if (weight === 0) throw new Refusal("An edge of weight 0 adds nothing. Delete it instead.");
  return { ...graph, weights: graph.weights.with(edge, weight) };
}

/** @param {GraphData} graph @param {number[]} vertices */
export function addGroup(graph, vertices) {
  const members = ordered(vertices);
  const twin = graph.groups.find((group) => `${ordered(group.members)}` === `${members}`);
  if (twin) throw new Refusal(`These vertices are the group “${isolated(twin.name)}” already.`);
  const names = graph.groups.map((group) => group.name);
  const name = unused(names, (count) => `G${count + 1}`);
  return { ...graph, groups: [...graph.groups, { name, members, limit: 1 }] };
}

/** @param {GraphData} graph @param {number} place @param {Partial<GraphData["groups"][0]>} change */
export function changeGroup(graph, place, change) {
  const group = { ...graph.groups[place], ...change };
  if (!Number.isInteger(group.limit) || group.limit < 0) {
    throw new Refusal(
      `The limit of group “${isolated(group.name)}” must be a whole number, 0 or more.`,
    );
  }
  return { ...graph, groups: graph.groups.with(place, group) };
}

/** @param {GraphData} graph @param {number} place */
export const removeGroup = (graph, place) => ({
  ...graph,
  groups: graph.groups.toSpliced(place, 1),
});
