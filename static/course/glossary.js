/** The one glossary. Formulas between dollar signs are typeset. */

/** Symbols as they are spelt inside a formula. The longest that fits is taken. */
export const SYMBOLS = {
  f: "The function to maximize. On a graph, $f(S)$ is the total weight of the edges that $S$ cuts.",
  F: "The average value of $f$ over random sets: noisy copies of one set, or sets drawn by the vertices’ chances.",
  OPT: "The value of the best set that is allowed.",
  x: "One number from 0 to 1 for each vertex: its chance of being in the random set.",
  x_i: "The chance that vertex $i$ is in the random set.",
  x_p: "$x_p(A)$ is a noisy copy of $A$: members have chance $p$, and the others $1 − p$.",
  x̄: "The average of $x$ over the symmetries. It is symmetric, but need not be the best symmetric point.",
  "∂F/∂x": "How fast $F$ changes as one vertex’s chance rises. If positive, it pays to be in.",
  "∂F/∂x_i": "How fast $F$ changes as the chance of $i$ rises. If positive, it pays to be in.",
  Φ: "The value of $F$ once the local search at this temperature has ended.",
  "Φ′": "The slope of $Φ$: how fast it rises as the run cools.",
  A: "The set that Algorithm 1 holds now.",
  Ā: "The complement of $A$: all the vertices outside it.",
  B: "In Algorithm 2, a set found by the complementary check. In the 2×2 boxes, what is not in $A$.",
  C: "An optimal set. The proof compares with it; the algorithm never sees it.",
  C̄: "All the vertices outside the optimal set $C$.",
  S: "A set of vertices.",
  T: "A threshold set: the vertices whose $x_i$ is at most $λ$.",
  p: "The chance that a vertex keeps its side in a noisy copy: 1/2 is pure noise, and 1 is none.",
  t: "Algorithm 2’s ceiling: no chance may exceed it. It rises from 0 to 1 as the run cools.",
  δ: "The step by which $p$ or $t$ rises.",
  "△": "$A △ {i}$ is $A$ with $i$ flipped: added if it was out, removed if it was in.",
  "∅": "The empty set.",
  "←": "“Becomes”.",
  n: "The number of vertices.",
  N: "Algorithm 2 keeps $N$ independent sets, and $x$ is their average. Its step is $1/N$.",
  I_ℓ: "One of the $N$ independent sets whose average is $x$.",
  P_t: "The points $x$ that are averages of independent sets and have no $x_i$ above $t$.",
  λ: "A threshold. The check looks among the vertices whose $x_i$ is at most $λ$.",
  β: "A cap, as a share of OPT, on every set that the run meets. The proof shows it cannot be low.",
  α: "The weight of each of the gadget’s two hyperedges. The edge between the heads has $1 − α$.",
  k: "In a gadget, the number of tails of each hyperedge. In a size limit, the most vertices allowed.",
  q: "In a gadget, the chance of each head in a symmetric point. In the proofs, $1 − p$.",
  ℓ: "The number of hyperedges in the gadget for bases.",
  ν: "The fractional base packing number: how many bases fit in, if they may be split.",
  γ: "The symmetry gap: the best symmetric value divided by OPT.",
  G: "$G(x)$ is the slope of $F$ on the straight line from $x$ to the optimal set $C$.",
  "β*": "The largest $β$ that the curve still reaches: the guarantee that this start proves.",
  ΔΦ: "What $Φ$ gains in the next step $δ$.",
  M: "The matching of the exchange. $w(M)$ is its weight.",
  "∂F/∂p": "How fast $F$ rises as the run cools while $A$ stays the same.",
  "∂²F":
    "A second derivative of $F$. On a graph, its size is the weight of the arcs between two vertices. An undirected edge counts twice.",
  ε: "Any positive number, however small.",
};

/** Words, in the singular. Commas part the names of one entry. */
export const WORDS = {
  "submodular, submodularity, diminishing returns":
    "Adding a vertex to a set never gains more than adding it to a part of that set.",
  "submodular maximization":
    "Finding the set with the highest value of a function that has diminishing returns, such as a graph’s cut.",
  nonnegative: "No set has a value below 0. Without this, no ratio can be guaranteed.",
  "monotone, non-monotone":
    "A function is monotone if adding a vertex never lowers it. Cuts are not: the full set cuts nothing.",
  "cut, directed cut": "A set cuts an edge when it holds a tail of it and leaves out a head.",
  arc: "An edge with a direction, from its tail to its head.",
  "tail, head": "An arc runs from its tail to its head. A hyperedge may have several of each.",
  "hyperedge, hypergraph":
    "A hyperedge has several tails or heads. It is cut when some tail is in the set and some head is not.",
  "marginal value": "What $f$ gains or loses when this one vertex changes sides.",
  complement: "All the vertices outside a set. In a directed graph it cuts other arcs.",
  "simulated annealing, annealing, cooling, cool":
    "Local search under noise that slowly fades. Each temperature starts from the last one’s set.",
  temperature:
    "How much noise there is. Cooling raises $p$ in Algorithm 1, and $t$ in Algorithm 2.",
  chance: "How likely a vertex is to be in a random set. Its disc is filled to that share.",
  noise: "Each vertex is put on the other side with chance $1 − p$, whatever the rest do.",
  "multilinear extension, expected cut": SYMBOLS.F,
  "derivative, partial derivative, gradient": SYMBOLS["∂F/∂x"],
  flip: "One vertex joins or leaves the set.",
  "rule, flip rule":
    "Which vertex flips when several want to: the first in order, or the one that gains most. The paper allows any.",
  tie: "A flip that leaves $F$ as it is. Algorithm 1 takes none, but the paper’s bad run does.",
  "strict, strict run": "Every flip raises $F$. None is a tie.",
  "local search": "Making one small change after another, for as long as one raises the value.",
  "plain local search":
    "The obvious method, with no noise: take the change that gains most, until none gains. It never steps down.",
  "local optimum, local optima":
    "A solution that no single small change improves. It may be far from the best.",
  "optimum, optimal set": "An allowed set of the highest value. That value is OPT.",
  "ratio, approximation ratio": "The value returned, divided by OPT. 1 is perfect.",
  guarantee: "A share of OPT that the algorithm is proved to reach on every instance.",
  "bound, this run’s bound":
    "A curve that the proof keeps below $F$, worked out from the complementary sets that this run met.",
  "secured, secured bound":
    "The highest that this run’s bound has been so far. The result is at least this good; for Algorithm 1, up to the step’s small error.",
  "worst case, proof’s worst case":
    "The proof’s curve for a run that never meets a set worth more than $β$ OPT.",
  "bind, does not bind":
    "The proof’s worst case speaks only of runs whose sets all stay poor. A run with a good set has met the guarantee already.",
  "differential inequality": "A lower limit on a curve’s slope, in terms of its present height.",
  "2×2 box, box":
    "$F$ at the point with these four chances. The rows are in and outside $A$; the columns are in and outside an optimal set $C$.",
  constraint: "A rule on which sets are allowed, such as “at most 3 vertices”.",
  matroid:
    "A constraint under which any part of an allowed set is allowed, and a smaller allowed set can always take some vertex from a larger one.",
  "partition matroid": "The vertices are split into groups, each with its own limit.",
  "cardinality, size limit, uniform matroid": "The constraint “at most $k$ vertices”.",
  "independent, independent set, independence, feasible": "Allowed by the constraint.",
  base: "An independent set to which nothing more can be added.",
  "fractional base packing number, packing number": SYMBOLS.ν,
  "polytope, matroid polytope":
    "All the points $x$ that are weighted averages of independent sets.",
  "fractional solution, fractional": "A point $x$ of chances, which need not be 0 or 1.",
  ceiling: SYMBOLS.t,
  saturated:
    "At the ceiling: $x_i = t$. Only these vertices are offered the room that cooling makes.",
  "exchange, relaxation":
    "As the ceiling rises, a saturated vertex may enter one more of the sets, pushing a weaker one out if it must.",
  matching: "Pairs, each of a saturated vertex and a set, in which no vertex or set comes twice.",
  "complementary check, check, complementary set":
    "A plain local search among the vertices that $x$ neglects. It plays the part of Algorithm 1’s complement.",
  "threshold set, threshold": SYMBOLS.T,
  "rounding, pipage rounding":
    "Turning $x$ into an allowed set by shifting chance between vertices, in a way that never lowers $F$.",
  "value oracle, oracle, value query, value queries, query, queries":
    "The algorithm may only ask for the value of a set, one query at a time. It cannot read the edges.",
  hardness:
    "A ratio that no algorithm can beat on every instance without exponentially many queries.",
  gadget: "A small instance, built so that all its symmetric solutions are poor.",
  "symmetry, symmetries":
    "A renaming of the vertices that keeps the edges, weights and constraint.",
  orbit: "Vertices that symmetries can turn into one another.",
  "symmetric, symmetric solution, symmetric point, symmetrize, symmetrized, symmetrizing":
    "A symmetric $x$ gives the same chance to vertices that a symmetry can swap. Symmetrizing averages over them.",
  "symmetry gap, gap": "The best value of a symmetric solution, divided by OPT.",
  "blow-up":
    "Each vertex becomes many copies, with shuffled names. Almost every query is then nearly symmetric.",
  "flatten, flattened, flattening":
    "A nearly balanced set is given the same value as a balanced one. Without this, small differences in the answers would show whose copy is whose.",
  "upper bound, certificate": "A number that OPT is proved not to exceed.",
  numerical: "Found by a search in floating point. It is evidence, not a proof.",
  "lp, linear program":
    "The best value of a linear function under linear limits. Letting vertices be partly in gives an upper bound on OPT.",
  "sdp, semidefinite program":
    "A relaxation with a unit vector for each vertex. It gives an upper bound on OPT, and good cuts.",
  "sdp rounding":
    "Splitting the SDP’s vectors by a random plane. It reads the edges, so it is no oracle method.",
  "integer program": "An exact search for the optimum. It can be slow on large graphs.",
  greedy: "Adds the vertex that gains most, again and again.",
  "random greedy": "At each of $k$ steps, adds one of the $k$ best candidates, chosen at random.",
  "random set": "Holds each vertex by the toss of a fair coin.",
  "smooth local search":
    "Algorithm 1’s search at one fixed $p$, with no cooling. It returns a sample or the complement.",
  "residual random greedy":
    "Completes the set greedily in thought, then adds just one of those vertices, at random.",
  "add-drop-swap":
    "Local search within the limits, run again on the vertices that the first search left out.",
  "measured continuous greedy":
    "Moves $x$ in small steps towards the allowed set that gains most, then rounds it.",
  "double greedy":
    "Grows one set from nothing and shrinks another from everything, settling one vertex at a time, until they meet.",
  seed: "A number that fixes the random choices, so that a run can be repeated.",
  "planted cut, planted": "A random graph with a good cut hidden in it on purpose.",
};
