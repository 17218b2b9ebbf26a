/**
 * One edge, blown up and flattened (Feige, Mirrokni and Vondrák): n copies, split in secret into
 * two halves. Whoever plays can only change a set and ask what it is worth.
 */

import { range } from "../common/lists.js";
import { randomNumbers, shuffled } from "../common/random.js";

const [SAMPLES, TEMPERATURES] = [16, 10];

/** What one player has asked so far. `cells` holds k·(n + 1) + ℓ for each query. */
export class Queries {
  count = 0;
  /** How many answers differed from what the set's size foretold. */
  surprises = 0;
  best = 0;
  /** @type {Set<number>} */ cells = new Set();
}

export class Halves {
  /** @param {number} n An even number. @param {number} seed */
  constructor(n, seed) {
    this.n = n;
    /** How far the two counts may differ before an answer shows it. */
    this.zone = Math.floor(n / 8);
    this.halfOf = shuffled(n, randomNumbers(seed)).map((rank) => Number(rank >= n / 2));
    this.symmetric = this.foretold(n / 2);
    this.opt = this.value(n / 2, 0);
    /** What OPT would be with no flat zone, when the function is twice the cut. */
    this.unflattened = this.symmetric + (n / 2) ** 2;
  }

  /** @param {number} size */
  foretold(size) {
    return size * (this.n - size);
  }

  /** @param {number} k @param {number} ell How many copies a set holds of each half. */
  value(k, ell) {
    return this.foretold(k + ell) + Math.max(0, Math.abs(k - ell) - this.zone) ** 2;
  }

  /** @param {Queries} queries Where the questions are counted. Gives an empty set to ask about. */
  newSet(queries) {
    const [held, counts] = [new Uint8Array(this.n), [0, 0]];
    return {
      held,
      /** @param {number} copy */
      flip: (copy) => {
        held[copy] ^= 1;
        counts[this.halfOf[copy]] += held[copy] ? 1 : -1;
      },
      ask: () => {
        const value = this.value(counts[0], counts[1]);
        queries.count++;
        queries.surprises += Number(value !== this.foretold(counts[0] + counts[1]));
        queries.cells.add(counts[0] * (this.n + 1) + counts[1]);
        return value;
      },
    };
  }
}

/** @typedef {() => ReturnType<Halves["newSet"]>} NewSet All that an algorithm is given. */

/** @param {number} n @param {NewSet} newSet @param {(copy: number) => boolean} holds */
function setOf(n, newSet, holds) {
  const set = newSet();
  for (const copy of range(n)) if (holds(copy)) set.flip(copy);
  return set;
}

/**
 * Algorithm 1, with F taken as the mean of a few noisy copies, as it has only values to go by.
 * @param {number} n @param {NewSet} newSet @param {() => number} random
 */
export function annealedValue(n, newSet, random) {
  const [held, complement] = [newSet(), setOf(n, newSet, () => true)];
  let best = 0;
  for (const step of range(TEMPERATURES, 1)) {
    const p = (1 + step / TEMPERATURES) / 2;
    const noisy = range(SAMPLES).map(() =>
      setOf(n, newSet, (copy) => random() < p === held.held[copy] > 0),
    );
    const total = () => noisy.reduce((sum, set) => sum + set.ask(), 0);
    for (let [now, copy, calm] = [total(), 0, 0]; calm < n; copy = (copy + 1) % n, calm++) {
      for (const set of noisy) set.flip(copy);
      const after = total();
      for (const set of after > now ? [held, complement] : noisy) set.flip(copy);
      if (after > now) [now, calm, best] = [after, 0, Math.max(best, held.ask(), complement.ask())];
    }
  }
  return best;
}

/**
 * Randomised double greedy, as in core/baselines/double_greedy.py.
 * @param {number} n @param {NewSet} newSet @param {() => number} random
 */
export function doubleGreedyValue(n, newSet, random) {
  const sets = [newSet(), setOf(n, newSet, () => true)];
  for (const copy of range(n)) {
    const [a, b] = sets.map((set) => {
      const before = set.ask();
      set.flip(copy);
      return Math.max(set.ask() - before, 0);
    });
    sets[b === 0 || random() < a / (a + b) ? 1 : 0].flip(copy);
  }
  return sets[0].ask();
}
