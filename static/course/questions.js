/** The questions that end each chapter. A seed makes their graphs, and every answer is computed. */

import { braced, num } from "../common/format.js";
import { range } from "../common/lists.js";
import { randomNumbers, shuffled } from "../common/random.js";
import { expectedCut } from "../graph/cut.js";
import { bitsOf, climbFrom, heightsAt } from "../graph/heights.js";

/**
 * @typedef {Slides & { text: string }} QuizQuestion
 * @typedef {() => number} Random
 * @typedef {{ points: number[][], links: string[] }} Skeleton
 */

const NAMES = "abcdeg";
const KITE = {
  points: [
    [0, 130],
    [170, 0],
    [340, 130],
    [170, 260],
  ],
  links: ["ab", "bc", "cd", "da", "bd"],
};
const HOUSE = {
  points: [
    [0, 260],
    [0, 90],
    [130, 0],
    [260, 90],
    [260, 260],
  ],
  links: ["ab", "bc", "cd", "de", "ea", "bd"],
};

/** @param {number[][]} points @param {[tail: number, head: number, weight: number][]} arcs @returns {GraphData} */
function graphOf(points, arcs, limit = 0) {
  const names = [...NAMES].slice(0, points.length);
  const [tails, heads] = [arcs.map(([tail]) => [tail]), arcs.map(([, head]) => [head])];
  const groups = limit ? [{ name: "all", members: range(names.length), limit }] : [];
  const weights = arcs.map(([, , weight]) => weight);
  return {
    names,
    points,
    tails,
    heads,
    weights,
    groups,
    exact: false,
    vertexCount: names.length,
    partial: "",
  };
}

/** @param {Skeleton} outline Its links get random directions and weights. @param {Random} random */
const randomGraph = ({ points, links }, random, limit = 0) =>
  graphOf(
    points,
    links.map((link) => {
      const [tail, head] = shuffled(2, random).map((k) => NAMES.indexOf(link[k]));
      return [tail, head, 1 + Math.floor(9 * random())];
    }),
    limit,
  );

// A set is a number, with one bit for each vertex.

/** @param {number} set */
const membersOf = (set) => range(NAMES.length).filter((vertex) => (set >> vertex) & 1);
/** @param {number} set */
function nameOf(set) {
  const first = membersOf(set);
  return braced({ size: first.length, first }, [...NAMES]);
}
/** @param {number[]} values The place of the highest, or −1 if two are highest. */
function topOf(values) {
  const top = Math.max(...values);
  return values.indexOf(top) === values.lastIndexOf(top) ? values.indexOf(top) : -1;
}
/** @param {GraphData} graph @param {number} set @returns {Picture} */
const cutPicture = (graph, set, name = nameOf(set)) => ({
  caption: `${name} cuts **${heightsAt(graph, 1)[set]}**`,
  graph,
  x: bitsOf(graph, set),
});

/**
 * @param {string} text @param {Picture[]} opening
 * @param {[label: string, status: string, pictures: Picture[]][]} choices The right one first.
 * @returns {QuizQuestion | null} Null if two choices read alike.
 */
function question(text, opening, choices) {
  if (new Set(choices.map(([label]) => label)).size < choices.length) return null;
  const slides = choices.map(([label, status, pictures], k) => ({
    label,
    pictures,
    right: !k,
    status: `**${k ? "Not quite." : "Right."}** ${status}`,
  }));
  const size = (/** @type {Slide} */ { label }) => Number(label.replace("−", "-"));
  slides.sort((a, b) => size(a) - size(b) || a.label.localeCompare(b.label, "en"));
  return { text, opening, slides };
}

/** @param {Random} random */
function annealing(random) {
  const [graph, p] = [randomGraph(KITE, random), 0.6];
  const [cuts, noisy] = [heightsAt(graph, 1), heightsAt(graph, p)];
  const [climb, best] = [climbFrom(cuts, 0), topOf(cuts)];
  const trap = climb[climb.length - 1];
  const flips = range(4).map((vertex) => trap ^ (1 << vertex));
  const up = flips.filter((set) => noisy[set] > noisy[trap] - 0.02);
  const clear =
    climb.length > 2 &&
    climb.slice(0, -1).every((set) => topOf(range(4).map((v) => cuts[set ^ (1 << v)])) >= 0);
  if (
    best < 0 ||
    !clear ||
    cuts[trap] === cuts[best] ||
    flips.some((set) => cuts[set] >= cuts[trap])
  )
    return [null];
  if (up.length !== 1 || noisy[up[0]] < noisy[trap] + 0.1) return [null];
  const hidden = [{ caption: "A new graph", graph, x: bitsOf(graph, 0), hidesCut: true }];
  const climbed = {
    caption: `Local search climbs ${climb.map(nameOf).join(" → ")}`,
    graph,
    landscape: { p: 1, search: climb },
  };
  /** @param {number[]} run @returns {Picture[]} */
  const hills = (run) => [
    {
      caption: `Each set at its $F$, for $p$ = ${p}`,
      graph,
      landscape: { p, bare: true, search: [trap], run },
    },
  ];
  return [
    question(
      `What does the set ${nameOf(best)} cut?`,
      [{ ...hidden[0], x: bitsOf(graph, best) }],
      [
        [
          `${cuts[best]}`,
          "Just the orange arcs start inside it and end outside.",
          [cutPicture(graph, best)],
        ],
        [
          `${cuts[15 - best]}`,
          "Those arcs point into the set. Only the orange ones point out.",
          [cutPicture(graph, best)],
        ],
        [
          `${graph.weights.reduce((a, b) => a + b)}`,
          "That counts every arc. Only the orange ones point out of the set.",
          [cutPicture(graph, best)],
        ],
      ],
    ),
    question("[[Plain local search]] starts from $∅$. Where does it stop?", hidden, [
      [nameOf(trap), `It cuts ${cuts[trap]}, and every flip from there leads down.`, [climbed]],
      [nameOf(best), "That is the top, but the steepest flips lead up another hill.", [climbed]],
      [
        nameOf(climb[1]),
        "That is its first step, and a flip still leads higher from there.",
        [climbed],
      ],
    ]),
    question(
      `Now with noise, the run holds ${nameOf(trap)}. Which vertex does it flip?`,
      hills([]),
      [up[0], ...flips.filter((set) => set !== up[0])].map((set) => [
        NAMES[flips.indexOf(set)],
        `That takes $F$ from ${num(noisy[trap], 3)} to ${num(noisy[set], 3)}${set === up[0] ? `, though the cut falls from ${cuts[trap]} to ${cuts[set]}.` : ". The run only goes up."}`,
        hills([trap, set]),
      ]),
    ),
  ];
}

/** @param {Random} random */
function constraint(random) {
  const graph = randomGraph(HOUSE, random, 2);
  const [cuts, [full, u, v]] = [heightsAt(graph, 1), shuffled(5, random)];
  const x = range(5).map((vertex) =>
    vertex === full ? 1 : vertex === u || vertex === v ? 0.5 : 0,
  );
  const ends = [u, v]
    .map((vertex) => (1 << full) | (1 << vertex))
    .sort((a, b) => cuts[b] - cuts[a]);
  const [mean, low] = [expectedCut(graph, x), 31 - (1 << full) - (1 << u) - (1 << v)];
  const searched = membersOf(low);
  const options = [low, ...searched.map((vertex) => 1 << vertex)].sort((a, b) => cuts[b] - cuts[a]);
  if (
    cuts[ends[1]] >= mean ||
    cuts[options[0]] === cuts[options[1]] ||
    !(cuts[ends[0]] < cuts[options[0]] && cuts[options[0]] < 1.6 * cuts[ends[0]])
  )
    return [null];
  const chances = { caption: `These chances cut **${num(mean)}** on average`, graph, x };
  /** @param {number} set */
  const checked = (set) => [chances, { ...cutPicture(graph, set), searched }];
  return [
    question(
      `[[Rounding]] pours between ${NAMES[u]} and ${NAMES[v]}. Which does it fill?`,
      [chances],
      ends.map((set, k) => [
        NAMES[membersOf(set - (1 << full))[0]],
        `That takes $F$ from ${num(mean)} to ${cuts[set]}. ${k ? "The other way does not lose." : "One of the two ways never loses."}`,
        [chances, cutPicture(graph, set)],
      ]),
    ),
    question(
      "The [[check]] searches among the vertices with the chance 0. Which set does it find?",
      [chances],
      [
        [
          nameOf(options[0]),
          `It cuts ${cuts[options[0]]}, and beats the rounded set.`,
          checked(options[0]),
        ],
        [
          nameOf(options[1]),
          "One change among the searched vertices still gains.",
          checked(options[1]),
        ],
        [
          nameOf(ends[0]),
          "That is the rounded set. This search keeps to the vertices that the chances neglect.",
          checked(ends[0]),
        ],
      ],
    ),
  ];
}

/** @param {Random} random */
function guarantee(random) {
  const [graph, p] = [randomGraph(KITE, random), 0.6];
  const [cuts, noisy] = [heightsAt(graph, 1), heightsAt(graph, p)];
  const [best, held] = [topOf(cuts), climbFrom(noisy, 0).at(-1) ?? 0];
  const missed = membersOf(best & ~held);
  /** @param {number} cap */
  const least = (cap) => cuts[best] - 2 * noisy[held] - (2 * p - 1) * cap;
  if (best < 0 || missed.length !== 1 || least(cuts[15 - held]) < 0.2 || !cuts[15 - held])
    return [null];
  const [inA, inC] = [held, best].map((set) => bitsOf(graph, set).map(Boolean));
  const sets = [cutPicture(graph, held, "$A$"), cutPicture(graph, best, "$C$")];
  const box = [{ caption: "The four kinds of vertex", graph, box: { held: inA, optimum: inC } }];
  const other = [cutPicture(graph, 15 - held, "$Ā$")];
  /** @param {number} value */
  const text = (value) => num(Number(value.toFixed(2)));
  const sum = `${cuts[best]} − 2 × ${text(noisy[held])} − ${text(2 * p - 1)} × ${cuts[15 - held]}`;
  return [
    question(
      "A step towards $C$ raises one chance that cooling would lower. Whose?",
      sets,
      [missed[0], ...range(4).filter((vertex) => vertex !== missed[0])].map((vertex) => [
        NAMES[vertex],
        inC[vertex]
          ? inA[vertex]
            ? "It is in both sets, so to raise it pays."
            : "It is in $C$, but the run left it out, because to raise it costs."
          : "It is outside $C$, so the step lowers its chance.",
        box,
      ]),
    ),
    question(
      `Here $p$ = ${p}, $OPT$ = ${cuts[best]} and $Φ$ = ${text(noisy[held])}. What does $OPT − 2Φ − (2p − 1) f(Ā)$ promise for $(1 − p) Φ′$?`,
      [sets[0]],
      [
        [text(least(cuts[15 - held])), `It is ${sum}, which is positive, so $Φ$ must rise.`, other],
        [text(least(cuts[held])), "That uses what $A$ cuts. The cap is on its complement.", other],
        [text(least(0)), "That leaves out $Ā$, which cuts the orange arcs.", other],
      ],
    ),
  ];
}

/** @param {Random} random */
function hardness(random) {
  const [n, weight] = [3 + Math.floor(4 * random()), 2 + Math.floor(8 * random())];
  const points = range(n).map((k) =>
    [Math.sin, (/** @type {number} */ a) => -Math.cos(a)].map(
      (of) => 150 * of((2 * Math.PI * k) / n),
    ),
  );
  const graph = graphOf(
    points,
    range(n).map((k) => [k, (k + 1) % n, weight]),
  );
  const cuts = heightsAt(graph, 1);
  const opt = Math.max(...cuts);
  /** @param {number} q */
  const value = (q) =>
    expectedCut(
      graph,
      range(n).map(() => q),
    );
  /** @param {number} q @returns {Picture} */
  const even = (q) => ({
    caption: `With every chance at ${q}, $F$ = **${num(value(q))}**`,
    graph,
    x: range(n).map(() => q),
  });
  const both = [even(0.5), cutPicture(graph, cuts.indexOf(opt), "The best set")];
  const gap = value(0.5) / opt;
  return [
    question(
      "Every vertex of this ring looks alike. Which one chance for all of them gives the highest $F$?",
      [{ caption: "A new graph", graph, x: bitsOf(graph, 0), hidesCut: true }],
      [0.5, 0.25, 0.75].map((q) => [
        `${q}`,
        `An arc is cut with the chance ${q} × ${1 - q}${q === 0.5 ? ", and no other gives more." : ". Another gives more."}`,
        [even(q)],
      ]),
    ),
    question(
      "Blow this ring up, and flatten it. What share of $OPT$ can no algorithm beat, if it makes few value [[queries]]?",
      [even(0.5)],
      [
        [num(gap), `It is the symmetry gap, ${num(value(0.5))} of ${opt}.`, both],
        ["1", "That needs the lopsided set, and no answer tells whose copy is whose.", both],
        ["0.25", "That is the share of all the weight. Compare with the best set instead.", both],
      ],
    ),
  ];
}

/** @param {GraphData} graph The sets that Algorithm 1 meets, with δ = 0.01. */
function setsMet(graph) {
  const met = [0];
  for (const step of range(50, 51)) {
    const heights = heightsAt(graph, step / 100);
    for (let next = met.at(-1); next !== undefined; ) {
      const held = next;
      next = graph.names
        .map((_, vertex) => held ^ (1 << vertex))
        .find((set) => heights[set] > heights[held] + 1e-9);
      if (next !== undefined) met.push(next);
    }
  }
  return met;
}

/** @param {Random} random */
function failure(random) {
  const graph = randomGraph(HOUSE, random);
  const cuts = heightsAt(graph, 1);
  const [met, best] = [setsMet(graph), topOf(cuts)];
  const held = met[met.length - 1];
  if (
    best < 0 ||
    cuts[held] > 0.8 * cuts[best] ||
    met.some((set) => Math.max(cuts[set], cuts[31 - set]) > cuts[held])
  )
    return [null];
  /** @param {number} count The best set that is so many flips away. */
  const away = (count) =>
    range(32)
      .filter((set) => membersOf(set ^ held).length === count)
      .sort((a, b) => cuts[b] - cuts[a])[0];
  const needed = range(5, 1).find((count) => cuts[away(count)] > cuts[held]) ?? 0;
  if (needed > 3) return [null];
  const ended = cutPicture(graph, held, "The run’s set");
  const both = [ended, cutPicture(graph, best, "The best set")];
  const total = graph.weights.reduce((a, b) => a + b);
  return [
    question(
      "With steps of $δ = 0.01$, Algorithm 1 ends at this set. How few vertices must change sides together to cut more?",
      [ended],
      [needed, ...[1, 2, 3].filter((count) => count !== needed)].map((count) => [
        `${count}`,
        count < needed
          ? `This is the best that ${count} can do.`
          : count > needed
            ? "Fewer are enough."
            : "And the run flips only one at a time.",
        [ended, cutPicture(graph, away(Math.min(count, needed)))],
      ]),
    ),
    question(
      "What share of $OPT$ does the run get here?",
      [ended],
      [
        [num(cuts[held] / cuts[best], 2), `It gets ${cuts[held]} of ${cuts[best]}.`, both],
        [
          num(cuts[held] / total, 2),
          "That is its share of all the weight, and no set cuts it all.",
          both,
        ],
        ["1", "No single flip helps, but another set cuts more.", both],
      ],
    ),
  ];
}

/**
 * A chapter's questions, on the first random graph that makes its point with no tied choices.
 * @param {number} chapter From 1. @param {number} seed
 * @returns {QuizQuestion[]}
 */
export function questionsOf(chapter, seed) {
  const [write, random] = [
    [annealing, constraint, guarantee, hardness, failure][chapter - 1],
    randomNumbers(5 * seed + chapter),
  ];
  for (;;) {
    const questions = write(random);
    if (questions.every((each) => each !== null)) return questions;
  }
}
