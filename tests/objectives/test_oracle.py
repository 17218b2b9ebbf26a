from functools import partial

import numpy as np
import pytest

from core import Constraint, InputError, ValueOracle, anneal, anneal_matroid, find_optimum
from core.catalogue.generators import random_digraph
from core.objectives import Cut
from core.objectives.sampled import error_of_mean
from tests import definitions


def oracle_of(instance, **options):
    arcs = [(edge.tails[0], edge.heads[0], edge.weight) for edge in instance.edges]

    def value(chosen):
        return sum(w for tail, head, w in arcs if tail in chosen and head not in chosen)

    return ValueOracle(instance.vertices, value, **options)


@pytest.mark.parametrize("seed", range(6))
def test_an_exact_oracle_runs_as_its_instance_does(seed):
    instance = definitions.random_constrained(seed)
    oracle = ValueOracle(instance.vertices, partial(definitions.cut, instance))
    assert anneal(oracle).flips == anneal(instance).flips
    assert anneal(oracle).state(0.8).error == 0
    given, own = (
        anneal_matroid(oracle, instance.constraint, steps=20),
        anneal_matroid(instance, steps=20),
    )
    assert given.value == own.value
    assert pytest.approx(own.state(0.15).F) == given.state(0.15).F


def test_a_sampled_value_lies_within_its_stated_error():
    instance = random_digraph(18, 60, seed=1, max_weight=5)
    state = anneal(oracle_of(instance, samples=100)).state(0.7)
    exact = Cut(instance).extension(np.array(list(state.x.values())))
    assert 0 < abs(state.F - exact) <= state.error


def test_a_sampled_run_is_seeded_good_and_claims_no_bound():
    instance = random_digraph(16, 50, seed=2, max_weight=5)
    first, again = (anneal(oracle_of(instance, samples=60, seed=7)) for _ in range(2))
    assert first.flips == again.flips
    assert first.value == definitions.cut(instance, first.set) >= 0.9 * find_optimum(instance).lower
    assert first.bound(0.7, first.value) is None


def test_sampled_flips_are_real_gains():
    instance = random_digraph(16, 50, seed=3, max_weight=5)
    held, cut = dict.fromkeys(instance.vertices, False), Cut(instance)
    flips = anneal(oracle_of(instance, samples=60)).flips
    for p, vertex, joined in flips:
        before = cut.extension(np.where(list(held.values()), p, 1 - p))
        held[vertex] = joined
        assert cut.extension(np.where(list(held.values()), p, 1 - p)) > before
    assert flips


def test_a_sampled_oracle_under_a_constraint():
    instance = random_digraph(15, 40, seed=4, max_weight=5)
    limit = Constraint.at_most(3, instance.vertices)
    trace = anneal_matroid(oracle_of(instance, samples=30), limit, steps=20)
    assert len(trace.set) <= 3
    assert trace.value >= 0.8 * find_optimum(instance.with_constraint(limit)).lower


@pytest.mark.parametrize("value", [-1, float("nan"), float("inf")])
def test_a_bad_value_is_refused_with_its_set(value):
    with pytest.raises(InputError, match=r"for \{b\}"):
        anneal(ValueOracle("ab", lambda chosen: value if chosen == {"b"} else 1))


def test_a_sampled_run_reports_every_step_and_spares_settled_vertices():
    oracle, shares = oracle_of(random_digraph(30, 60, seed=5, max_weight=5)), []
    anneal(oracle, progress=shares.append)
    assert shares == sorted(shares)
    assert set(shares) == {step / 32 for step in range(33)}
    assert oracle.calls < 32 * 200 * 30 / 4


def test_at_a_set_nothing_is_sampled():
    instance = random_digraph(15, 60, seed=6, max_weight=5)
    sampled, cut = oracle_of(instance).objective, Cut(instance)
    x, rows, columns = np.arange(15) % 2.0, np.arange(15), np.array([2, 5, 7])
    assert sampled.gradient(x).tolist() == cut.gradient(x).tolist()
    assert sampled.mixed(x, rows, columns).tolist() == cut.mixed(x, rows, columns).tolist()
    assert sampled.gradient_error(x).shape == (15,)
    assert sampled.gradient_error(x).max() < 1e-10


def test_a_derivative_is_believed_beyond_three_standard_errors():
    assert error_of_mean(np.array([[1.0, 4], [3, 4]])) == pytest.approx([3, 0])
    assert error_of_mean(np.array([[1.0, 4]])).tolist() == [0, 0]
