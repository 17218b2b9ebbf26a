"""The proof that Algorithm 1 gets 1/√5 of OPT on graphs, as docs/worst-cases.md gives it."""

import math
import re
from fractions import Fraction
from itertools import product

import pytest

from core import anneal
from core.guarantees import HYPERGRAPH_GUARANTEE
from core.support import ROOT
from tests import definitions

ENDS = list(product((1, 0), repeat=2))
"""Whether a set holds the arc's tail, and its head."""
POINTS = [Fraction(k, 100) for k in range(50, 62)]
SLACKS = {
    "0": lambda p: 0,
    "p": lambda p: p,
    "q": lambda p: 1 - p,
    "2p − 1": lambda p: 2 * p - 1,
    "q/p": lambda p: (1 - p) / p,
    "q²/p": lambda p: (1 - p) ** 2 / p,
    "(1 − p − p²)/p": lambda p: (1 - p - p * p) / p,
}


def slack(a, c, p):
    """F(x)/p + p·f(A) + (1_C − 1_A)·∇F(x) − f(C), for one arc of weight 1."""

    def cut(tail, head):
        return tail * (1 - head)

    tail, head = (p if inside else 1 - p for inside in a)
    slopes = cut(1, head) - cut(0, head), cut(tail, 1) - cut(tail, 0)
    towards = sum((there - here) * slope for there, here, slope in zip(c, a, slopes, strict=True))
    return cut(tail, head) / p + p * cut(*a) + towards - cut(*c)


def test_the_table_of_16_cases_is_right():
    """Times p, both sides are polynomials of degree 2 at most, so three points prove an entry."""
    page = (ROOT / "docs" / "worst-cases.md").read_text(encoding="utf-8")
    rows = re.findall(r"^\| A holds [^|]+\| (.*) \|$", page, re.MULTILINE)
    for a, row in zip(ENDS, rows, strict=True):
        for c, entry in zip(ENDS, row.split(" | "), strict=True):
            assert [slack(a, c, p) for p in POINTS] == list(map(SLACKS[entry], POINTS))


@pytest.mark.parametrize("side", [-1, 1])
def test_the_cases_hold_up_to_the_golden_ratio_and_no_further(side):
    p = Fraction(math.isqrt(5 * 10**40) + side - 10**20, 2 * 10**20)
    assert all(slack(a, c, p) >= 0 for a in ENDS for c in ENDS) == (side < 0)
    assert all(slack(a, c, p) >= 0 for a in ENDS for c in ENDS for p in POINTS)
    assert p / (1 + p * p) == pytest.approx(HYPERGRAPH_GUARANTEE, abs=1e-15)


@pytest.mark.parametrize("seed", range(12))
def test_a_real_run_meets_the_inequality(seed):
    graph = definitions.random_instance(seed, hyper=False)
    run, opt = anneal(graph), definitions.optimum(graph)
    state = run.state(0.618)
    p, held = state.temperature, [name for name, chance in state.x.items() if chance > 0.5]
    assert opt <= state.F / p + p * definitions.cut(graph, held)
