/** The cut function, as in core/objectives/cut.py. A set has the CHOSEN bit on its members. */

import { CHOSEN } from "../common/marks.js";
import { unpack } from "../common/packed.js";

/**
 * @param {Pick<GraphData, "tails" | "heads">} graph
 * @param {number} edge
 * @param {ArrayLike<number>} marks
 */
export const isCut = (graph, edge, marks) =>
  graph.tails[edge].some((tail) => marks[tail] & CHOSEN) &&
  graph.heads[edge].some((head) => !(marks[head] & CHOSEN));

/**
 * f of a set that the user made or drew at random. A run's own numbers all come from its film.
 * @param {Pick<GraphData, "tails" | "heads" | "weights">} graph
 * @param {ArrayLike<number>} marks
 */
export const cutValue = (graph, marks) =>
  graph.weights.reduce((sum, weight, edge) => (isCut(graph, edge, marks) ? sum + weight : sum), 0);

/** @param {Pick<GraphData, "tails" | "heads">} graph @param {number} edge */
export const isUndirected = ({ tails, heads }, edge) =>
  tails[edge].length === heads[edge].length && tails[edge].every((v, k) => v === heads[edge][k]);

/**
 * The chance that a random set drawn from x cuts an edge.
 * @param {Iterable<number>} tails @param {Iterable<number>} heads
 * @param {boolean} overlapping @param {(vertex: number) => number} x
 */
function chanceOf(tails, heads, overlapping, x) {
  let [a, b] = [1, 1];
  for (const tail of tails) a *= 1 - x(tail);
  for (const head of heads) b *= x(head);
  return overlapping ? Math.max(1 - a - b, 0) : (1 - a) * (1 - b);
}

/** @param {Pick<GraphData, "tails" | "heads">} graph @param {number} edge @param {ArrayLike<number>} x */
export function cutChance(graph, edge, x) {
  const [tails, heads] = [graph.tails[edge], graph.heads[edge]];
  return chanceOf(
    tails,
    heads,
    tails.some((tail) => heads.includes(tail)),
    (v) => x[v],
  );
}

/** @param {Pick<GraphData, "tails" | "heads" | "weights">} graph @param {ArrayLike<number>} x F(x). */
export const expectedCut = (graph, x) =>
  graph.weights.reduce((sum, weight, edge) => sum + weight * cutChance(graph, edge, x), 0);

/** A derivative within this share of its scale counts as zero, as in core/objectives/base.py. */
const TIE = 1e-13;

/** The tails, or the heads, of every edge. */
class Ends {
  /** @param {EndsData} data */
  constructor(data) {
    const sizes = unpack(data.sizes);
    this.vertex = Uint32Array.from(unpack(data.vertex));
    this.start = new Uint32Array(sizes.length + 1);
    for (let e = 0; e < sizes.length; e++) this.start[e + 1] = this.start[e] + sizes[e];
  }

  /** @param {number} edge */
  of(edge) {
    return this.vertex.subarray(this.start[edge], this.start[edge + 1]);
  }

  /**
   * The chance that all of an edge's ends fall on one side.
   * @param {number} edge @param {ArrayLike<number>} x @param {boolean} inside
   */
  all(edge, x, inside) {
    let product = 1;
    for (let k = this.start[edge]; k < this.start[edge + 1]; k++) {
      const vertex = this.vertex[k];
      product *= inside ? x[vertex] : 1 - x[vertex];
    }
    return product;
  }

  /**
   * Adds to each end's entry the amount, times `all` without that end.
   * @param {number} edge @param {ArrayLike<number>} x @param {boolean} inside
   * @param {number} amount @param {Float64Array} into
   */
  spread(edge, x, inside, amount, into) {
    const [first, last] = [this.start[edge], this.start[edge + 1]];
    let product = amount;
    let zeros = 0;
    for (let k = first; k < last; k++) {
      const factor = inside ? x[this.vertex[k]] : 1 - x[this.vertex[k]];
      if (factor) product *= factor;
      else zeros++;
    }
    for (let k = first; k < last && zeros < 2; k++) {
      const factor = inside ? x[this.vertex[k]] : 1 - x[this.vertex[k]];
      if (!zeros) into[this.vertex[k]] += product / factor;
      else if (!factor) into[this.vertex[k]] += product;
    }
  }
}

export class CutFunction {
  /** @param {CutData} data */
  constructor(data) {
    this.names = data.names;
    this.weights = Float64Array.from(unpack(data.weights));
    this.heaviest = this.weights.reduce((most, weight) => Math.max(most, weight), 0) || 1;
    this.tails = new Ends(data.tails);
    this.heads = new Ends(data.heads);
    /** The vertices of the part that has a layout. */
    this.shown = Array.from(unpack(data.shown));
    this.overlapping = new Uint8Array(this.weights.length);
    this.undirected = new Uint8Array(this.weights.length);
    this.scales = new Float64Array(this.names.length);
    /** @type {number[]} The edges on more than two vertices. */
    this.large = [];
    this.arcs = this.#sortEdges();
  }

  /** Each edge on two vertices becomes an arc, or two if it is undirected. */
  #sortEdges() {
    const { tails, heads, weights } = this;
    const [from, to, edge] = [0, 1, 2].map(() => /** @type {number[]} */ ([]));
    const tailOf = new Int32Array(this.names.length).fill(-1);
    for (let e = 0; e < weights.length; e++) {
      const [sources, targets] = [tails.of(e), heads.of(e)];
      let shared = 0;
      for (const tail of sources) {
        tailOf[tail] = e;
        this.scales[tail] += weights[e];
      }
      for (const head of targets) {
        shared += Number(tailOf[head] === e);
        this.scales[head] += weights[e];
      }
      const size = sources.length + targets.length - shared;
      this.overlapping[e] = Number(shared > 0);
      this.undirected[e] = Number(shared === size);
      if (size > 2) this.large.push(e);
      for (const tail of size > 2 ? [] : sources) {
        for (const head of targets) {
          if (tail === head) continue;
          from.push(tail);
          to.push(head);
          edge.push(e);
        }
      }
    }
    const weight = new Float64Array(edge.map((e) => weights[e]));
    return { from: new Uint32Array(from), to: new Uint32Array(to), edge, weight };
  }

  /** @param {number} edge @param {ArrayLike<number>} x The chance that the edge is cut. */
  chance(edge, x, fixed = -1, at = 0) {
    const [tails, heads] = [this.tails.of(edge), this.heads.of(edge)];
    return chanceOf(tails, heads, this.overlapping[edge] > 0, (v) => (v === fixed ? at : x[v]));
  }

  /**
   * The derivative of `chance` along one vertex, in which it is linear.
   * @param {number} edge @param {number} vertex @param {ArrayLike<number>} x
   */
  slope(edge, vertex, x) {
    return this.chance(edge, x, vertex, 1) - this.chance(edge, x, vertex, 0);
  }

  /** @param {ArrayLike<number>} x Every ∂F/∂x_i, with ties as exact zeros. */
  gradient(x) {
    const { tails, heads, weights, scales } = this;
    const { from, to, weight } = this.arcs;
    const gradient = new Float64Array(x.length);
    for (let k = 0; k < from.length; k++) {
      gradient[from[k]] += weight[k] * (1 - x[to[k]]);
      gradient[to[k]] -= weight[k] * x[from[k]];
    }
    for (const e of this.large) {
      const apart = 1 - this.overlapping[e];
      tails.spread(e, x, false, weights[e] * (1 - apart * heads.all(e, x, true)), gradient);
      heads.spread(e, x, true, -weights[e] * (1 - apart * tails.all(e, x, false)), gradient);
    }
    for (let v = 0; v < x.length; v++)
      if (Math.abs(gradient[v]) <= TIE * scales[v]) gradient[v] = 0;
    return gradient;
  }

  /** @param {number} vertex Its edges, those that it is a tail of first. */
  edgesAt(vertex) {
    /** @type {Set<number>} */
    const edges = new Set();
    for (const ends of [this.tails, this.heads]) {
      for (let e = 0, k = 0; k < ends.vertex.length; k++) {
        while (ends.start[e + 1] <= k) e++;
        if (ends.vertex[k] === vertex) edges.add(e);
      }
    }
    return [...edges];
  }
}
