"""The bound and the certificate of a run, pinned from both sides."""

from fractions import Fraction

import pytest

from core import sample
from core.unconstrained import anneal
from tests import definitions

STEPS = 32


def held_at(trace, p):
    return {vertex for vertex, share in trace.state(p).x.items() if share > 0.5}


def x_of(instance, held, p):
    return {v: p if v in held else 1 - p for v in instance.vertices}


@pytest.mark.parametrize("seed", range(8))
def test_the_bound_solves_the_inequality_with_the_complements_met(seed):
    instance = definitions.random_instance(seed, hyper=seed % 2)
    trace, opt = anneal(instance, delta=0.5 / STEPS), float(definitions.optimum(instance))
    grid = [0.5 + k / (2 * STEPS) for k in range(1, STEPS)]
    level = trace.state(grid[0]).F
    for p in grid:
        assert trace.bound(p, opt) == pytest.approx(level, abs=1e-6)
        beta = float(definitions.cut(instance, set(instance.vertices) - held_at(trace, p)))
        if p < grid[-1]:
            level = definitions.integrate(p, p + 0.5 / STEPS, level, opt, beta, shift=1)
    assert trace.bound(1, opt) == pytest.approx((opt - beta) / 2)


def test_on_figure_3_the_bound_meets_phi():
    trace = anneal(sample("figure-3"))
    assert trace.bound(0.75, 35) == pytest.approx(trace.state(0.75).F) == 16.25


@pytest.mark.parametrize("seed", range(8))
def test_the_certificate_is_the_least_of_lemma_3_3(seed):
    instance = definitions.random_instance(seed, hyper=seed % 2)
    trace, certificates = anneal(instance, delta=1 / 100), []
    for p in (Fraction(51, 100), *(Fraction(k, 20) for k in range(11, 21))):
        held, tiny = held_at(trace, float(p)), Fraction(1, 10**15)
        here, on = (definitions.extension(instance, x_of(instance, held, q)) for q in (p, p + tiny))
        beta = definitions.cut(instance, set(instance.vertices) - held)
        certificates.append((1 - p) * (on - here) / tiny + 2 * here + (2 * p - 1) * beta)
    assert trace.upper_bound == pytest.approx(float(min(certificates)), rel=1e-11)
