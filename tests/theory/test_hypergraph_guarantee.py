"""The proof that Algorithm 1 gets 1/√5 of OPT on hypergraphs, as docs/worst-cases.md gives it."""

import math
import random
from fractions import Fraction
from itertools import combinations_with_replacement, product

import pytest

from core import Instance, anneal
from core.guarantees import HYPERGRAPH_GUARANTEE
from tests import definitions

LOWEST = Fraction(555, 1000)
BELOW_GOLDEN, ABOVE_GOLDEN = (
    Fraction(math.isqrt(5 * 10**40) + up - 10**20, 2 * 10**20) for up in (0, 1)
)


def slack(graph, a, c, p):
    """F(x)/p + p·f(A) + (1_C − 1_A)·∇F(x) − f(C)."""
    x = {v: p if v in a else 1 - p for v in graph.vertices}
    towards = sum(
        definitions.extension(graph, x | {v: v in c})
        - definitions.extension(graph, x | {v: v in a})
        for v in a ^ c
    )
    cuts = p * definitions.cut(graph, a) - definitions.cut(graph, c)
    return definitions.extension(graph, x) / p + towards + cuts


def least_slack(p, most):
    """Over every edge with up to that many vertices on a side, and every A and C."""
    slacks = []
    for sizes in product(range(1, most + 1), repeat=2):
        tails, heads = ([f"{s}{i}" for i in range(n)] for s, n in zip("uv", sizes, strict=True))
        edge = Instance.from_edges([(tails, heads)])
        for left, right in product(*(combinations_with_replacement(range(4), n) for n in sizes)):
            kinds = dict(zip(tails + heads, left + right, strict=True))
            a, c = ({v for v, kind in kinds.items() if kind & bit} for bit in (1, 2))
            slacks.append(slack(edge, a, c, p))
    return min(slacks)


@pytest.mark.parametrize("p", [LOWEST, Fraction(3, 5), BELOW_GOLDEN])
def test_the_lemma_holds_on_every_small_edge(p):
    assert least_slack(p, 3) == 0


def test_the_lemma_fails_outside_its_range():
    assert least_slack(ABOVE_GOLDEN, 1) < 0
    assert least_slack(Fraction(1, 2), 2) == Fraction(-1, 8)


@pytest.mark.parametrize("seed", range(10))
def test_the_lemma_holds_on_random_hyperedges_whose_sides_may_overlap(seed):
    rng, vertices, overlapping = random.Random(seed), list("abcdefghij"), 0
    for _ in range(60):
        tails, heads = (rng.sample(vertices, rng.randint(2, 6)) for _ in range(2))
        if rng.random() < 0.4:
            heads = [v for v in vertices if v not in tails][: len(heads)]
        overlapping += bool(set(tails) & set(heads))
        a, c = (set(rng.sample(vertices, rng.randint(0, 10))) for _ in range(2))
        p = LOWEST + (BELOW_GOLDEN - LOWEST) * Fraction(rng.randint(0, 8), 8)
        assert slack(Instance.from_edges([(tails, heads)], vertices=vertices), a, c, p) >= 0
    assert 10 < overlapping < 50


def test_an_edge_with_a_vertex_on_both_sides_is_two_edges():
    whole = Instance.from_edges([(list("abyz"), list("cyz"))])
    split = Instance.from_edges([(["z"], list("cy")), (list("aby"), ["z"])])
    for chosen in definitions.subsets("abcyz"):
        assert definitions.cut(whole, chosen) == definitions.cut(split, chosen)


@pytest.mark.parametrize("k", [2, 3, 10])
def test_the_grid_costs_no_more_than_is_claimed(k):
    for delta in (1 / steps for steps in range(2, 2000)):
        p = 1 / 2 + delta * math.floor((BELOW_GOLDEN - 1 / 2) / delta)
        proven = (p - 2 * k * (k - 1) * (1 - p) * delta) / (1 + p * p) if p >= LOWEST else 1 / 3
        assert HYPERGRAPH_GUARANTEE - k * (k - 1) * delta <= proven
    p = BELOW_GOLDEN
    assert p / (1 + p * p) == pytest.approx(HYPERGRAPH_GUARANTEE, abs=1e-15)


@pytest.mark.parametrize("seed", range(12))
def test_a_real_run_meets_the_inequality(seed):
    graph = definitions.random_instance(seed, hyper=seed % 2)
    run, opt = anneal(graph), definitions.optimum(graph)
    state = run.state(0.618)
    p, held = state.temperature, [name for name, chance in state.x.items() if chance > 0.5]
    assert opt <= state.F / p + p * definitions.cut(graph, held)
