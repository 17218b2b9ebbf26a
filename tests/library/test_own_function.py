"""A function or a matroid of the caller's own goes through the whole library."""

import random
from functools import partial

import numpy as np
import pytest

from core import InputError, ValueOracle, anneal, anneal_matroid, compare, find_optimum
from core.objectives.tabulated import subset_masks
from core.optimum import values
from core.optimum.groups import Groups
from tests import definitions


def as_oracle(instance, **options):
    """The instance's cut, on the numbers of its vertices."""
    edges = [
        ({*map(instance.index.get, t)}, {*map(instance.index.get, h)}, w)
        for t, h, w in instance.edges
    ]
    return ValueOracle(
        range(len(instance.vertices)),
        lambda chosen: sum(w for tails, heads, w in edges if tails & chosen and heads - chosen),
        **options,
    )


def test_elements_are_any_hashable_objects():
    worth, seen = {1: 3, "1": 0, (2, 5): 4, None: 0}, set()

    def function(chosen):
        seen.update(chosen)
        return sum(map(worth.get, chosen)) + 4 - len(chosen)

    oracle = ValueOracle(worth, function)
    assert anneal(oracle, start=["1"]).nodes == (1, (2, 5))
    assert seen == set(worth)
    assert anneal_matroid(oracle, lambda chosen: (2, 5) not in chosen, steps=8).nodes == (1,)
    groups = {1: "a", (2, 5): "a"}
    assert anneal_matroid(oracle, groups=groups, limit=1, steps=8).nodes == ((2, 5),)
    with pytest.raises(InputError, match="hashable"):
        ValueOracle([[1], [2]], len)


@pytest.mark.parametrize("scale", [1e-12, 1, 1e12])
def test_round_off_below_zero_counts_as_zero_and_a_real_negative_does_not(scale):
    def cut(slip):
        return lambda s: scale * (len(s) * (3 - len(s)) - slip * (len(s) in (0, 3)))

    assert anneal(ValueOracle(range(3), cut(6e-17))).value == 2 * scale
    with pytest.raises(InputError, match="not negative"):
        anneal(ValueOracle(range(3), cut(1e-6)))


@pytest.mark.parametrize("seed", range(8))
def test_a_cut_written_in_numpy(seed):
    weights = np.random.default_rng(seed).random((8, 8))

    def cut(chosen):
        rows = list(chosen)
        return weights[rows].sum() - weights[np.ix_(rows, rows)].sum()

    np.fill_diagonal(weights, 0)
    assert anneal(ValueOracle(range(8), cut)).nodes == anneal(weights).nodes


@pytest.mark.parametrize("seed", range(10))
def test_opt_is_exact_by_enumeration_and_otherwise_within_the_interval(seed, monkeypatch):
    instance, limit = definitions.random_instance(seed, hyper=seed % 2, n=8), seed % 4 + 1
    sets = [s for s in definitions.subsets(instance.vertices) if len(s) <= limit]
    opt = max(map(partial(definitions.cut, instance), sets))
    exact = find_optimum(as_oracle(instance), limit=limit)
    assert (exact.lower, exact.upper, exact.method) == (opt, opt, "enumeration")
    monkeypatch.setattr(values, "MAX_ENUMERATED_SETS", 4)
    for known in (None, random.Random(seed).sample(range(8), limit)):
        found = find_optimum(as_oracle(instance), limit=limit, known=known)
        assert opt / 2 <= found.lower <= opt <= found.upper <= 3 * opt
        assert len(found.set) <= limit
        assert found.method != "enumeration"


@pytest.mark.parametrize("seed", range(12))
def test_the_allowed_sets_are_counted_without_listing_them(seed):
    groups = Groups(definitions.random_constrained(seed))
    allowed = sum(map(groups.allow, subset_masks(groups.n)))
    assert groups.has_at_most(allowed)
    assert not groups.has_at_most(allowed - 1)


def test_the_interval_of_a_large_function_is_pinned_from_both_sides():
    oracle = ValueOracle(range(40), lambda s: len(s) * (40 - len(s)), samples=10)
    found = find_optimum(oracle)
    assert (found.lower, found.upper) == (400, pytest.approx(3 * 400 - 20))
    assert find_optimum(oracle, limit=2).upper == 2 * 38
    with pytest.raises(InputError, match="does not meet"):
        find_optimum(oracle, limit=2, known=range(3))


@pytest.mark.parametrize("limit", [None, 3])
@pytest.mark.parametrize("seed", range(3))
def test_the_rivals_do_on_a_function_what_they_do_on_its_graph(seed, limit):
    instance = definitions.random_instance(seed, hyper=False, heaviest=99)
    on_graph, on_values = (
        {
            entry.name: (entry.values, entry.guarantee)
            for entry in compare(p, limit=limit, repeats=3)
        }
        for p in (instance, as_oracle(instance))
    )
    on_graph.pop("SDP rounding", None)
    assert {name: found[0] for name, found in on_values.items()} == {
        name: found[0] for name, found in on_graph.items()
    }


def test_no_guarantee_rests_on_a_sampled_f():
    oracle = as_oracle(definitions.random_instance(1, hyper=False, n=16), samples=20)
    unproven = {entry.name for entry in compare(oracle, repeats=1) if entry.guarantee is None}
    assert unproven == {"Annealing", "Search at p = 2/3", "Greedy"}


def test_a_matroid_of_ones_own_has_an_optimum():
    instance = definitions.random_instance(2, hyper=False)
    run = anneal_matroid(instance, lambda chosen: len(chosen - {"v0"}) <= 1, steps=10)
    sets = [s for s in definitions.subsets(instance.vertices) if len(s - {"v0"}) <= 1]
    opt = max(definitions.cut(instance, s) for s in sets)
    assert opt < definitions.optimum(instance)
    assert set(run.to_plotly().data[-1].y) == {opt}
