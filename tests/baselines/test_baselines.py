import random

import numpy as np
import pytest

from core.baselines.compare import compare
from core.baselines.constrained import (
    add_drop_swap,
    greedy,
    measured_continuous_greedy,
    random_greedy,
)
from core.baselines.double_greedy import deterministic_double_greedy, randomised_double_greedy
from core.baselines.local import fixed_temperature_search, local_search
from core.catalogue.generators import random_digraph
from core.catalogue.samples import sample
from core.errors import InputError
from core.hardness import gadget, value_at, violation
from core.model.constraint import Constraint, Group
from core.model.instance import Instance, names_of
from core.objectives import Cut
from core.optimum import find_optimum
from core.optimum.moving_set import MovingSet


def mixed_instance(seed, constrained=False):
    """Eight vertices, with edges whose sides may be large, overlap or coincide."""
    rng, names = random.Random(seed), list("abcdefgh")
    edges = []
    for _ in range(12):
        tails, heads = (rng.sample(names, rng.choice([1, 1, 2, 3])) for _ in "th")
        edges.append((tails, rng.choice([heads, heads, tails]), rng.randint(1, 9)))
    groups = Group(names[:7], 3), Group(names[:3], 1), Group(names[3:5], seed % 3)
    return Instance.from_edges(
        edges, vertices=names, constraint=Constraint(groups) if constrained else None
    )


def flipped(chosen, vertex):
    return chosen ^ (np.arange(len(chosen)) == vertex)


@pytest.mark.parametrize("seed", range(10))
def test_double_greedy_follows_its_pseudocode(seed):
    instance = mixed_instance(seed)
    f, x, y = Cut(instance).value, np.zeros(8, dtype=bool), np.ones(8, dtype=bool)
    for v in range(8):
        x[v] = y[v] = f(flipped(x, v)) - f(x) >= f(flipped(y, v)) - f(y)
    assert np.array_equal(deterministic_double_greedy(instance), x)


def test_randomised_double_greedy_takes_the_odds_of_the_gains():
    instance = Instance.from_edges([("a", "b", 3), ("b", "a", 1)])
    taken = [randomised_double_greedy(instance, seed=seed)[0] for seed in range(1000)]
    assert np.mean(taken) == pytest.approx(3 / 4, abs=0.04)


@pytest.mark.parametrize("seed", range(10))
def test_a_moving_set_knows_each_gain(seed):
    cut, rng = Cut(mixed_instance(seed)), np.random.default_rng(seed)
    moving = MovingSet(cut, rng.random(8) < 0.5)
    for vertex in rng.integers(8, size=20):
        before = moving.worth.copy()
        disturbed = moving.flip(vertex)
        assert set(np.flatnonzero(moving.worth != before)) <= set(disturbed)
        gains = [cut.value(flipped(moving.chosen, v)) - cut.value(moving.chosen) for v in range(8)]
        assert moving.gains().tolist() == gains


@pytest.mark.parametrize("seed", range(30))
def test_local_search_follows_its_pseudocode(seed):
    instance = mixed_instance(seed) if seed % 2 else random_digraph(14, 45, seed=seed)
    f, n = Cut(instance).value, len(instance.vertices)
    chosen = max(np.eye(n, dtype=bool), key=f)
    while better := [v for v in range(n) if f(flipped(chosen, v)) > f(chosen)]:
        chosen = flipped(chosen, ([v for v in better if not chosen[v]] or better)[0])
    assert np.array_equal(local_search(instance), max(chosen, ~chosen, key=f))


@pytest.mark.parametrize(
    ("key", "value"), [("figure-3", 35), ("slow-cooling", 51), ("karate-club", 61)]
)
def test_local_search_on_the_samples(key, value):
    assert Cut(sample(key)).value(local_search(sample(key))) == value


def test_the_smooth_search_samples_at_two_thirds():
    """Its local optimum holds the tails, whose complement cuts nothing, so the sample is kept."""
    instance = Instance.from_edges([(f"t{i}", f"h{i}") for i in range(3000)])
    chosen = fixed_temperature_search(instance, seed=1)
    assert chosen[::2].mean() == pytest.approx(2 / 3, abs=0.02)
    assert chosen[1::2].mean() == pytest.approx(1 / 3, abs=0.02)


def test_the_smooth_search_falls_back_on_the_complement():
    edge = Instance.from_edges([(["a", "b"], ["a", "b"])])
    assert {Cut(edge).value(fixed_temperature_search(edge, seed=s)) for s in range(20)} == {1}


@pytest.mark.parametrize("seed", range(10))
def test_greedy_follows_its_pseudocode(seed):
    instance, chosen = mixed_instance(seed, constrained=True), set()
    while True:
        larger = [chosen | {v} for v in instance.vertices]
        options = [chosen, *(s for s in larger if violation(instance, s) is None)]
        best = max(options, key=lambda s: value_at(instance, s))
        if best == chosen:
            break
        chosen = best
    assert set(names_of(instance.vertices, greedy(instance))) == chosen


def test_a_trap_that_holds_greedy_but_not_its_continuous_rival():
    trap = Instance.from_edges([("v", "c", 1.1), *((u, "v") for u in range(10))])
    trap = trap.with_constraint(Constraint.at_most(10, trap.vertices))
    assert Cut(trap).value(greedy(trap)) == 1.1
    assert Cut(trap).value(measured_continuous_greedy(trap)) == 10


@pytest.mark.parametrize("constrained", [False, True])
@pytest.mark.parametrize("seed", range(5))
def test_every_guarantee_holds_against_brute_force(seed, constrained):
    instance = mixed_instance(seed, constrained)
    opt = find_optimum(instance).lower
    entries = compare(instance, seed=seed)
    assert len(entries) >= (5 if constrained else 6)
    assert [e.values for e in entries] == [e.values for e in compare(instance, seed=seed)]
    for entry in entries:
        assert len(entry.values) == (20 if entry.randomised else 1)
        assert violation(instance, entry.best_set) is None
        assert value_at(instance, entry.best_set) == entry.best <= opt
        assert entry.mean >= (entry.guarantee or 0) * opt


def test_the_seed_changes_only_the_randomised_entries():
    instance, shares = random_digraph(30, 120, seed=0), []
    first = compare(instance, seed=1, repeats=4, progress=shares.append)
    again, other = (compare(instance, seed=seed, repeats=4) for seed in (1, 2))
    for entry, same, different in zip(first, again, other, strict=True):
        assert entry.values == same.values
        assert (entry.values != different.values) == entry.randomised
    assert shares == sorted(shares)
    assert shares[-1] == 1


@pytest.mark.parametrize(("vertices", "limit"), [("", None), ("ab", None), ("ab", 0)])
def test_nothing_to_cut(vertices, limit):
    constraint = None if limit is None else Constraint.at_most(limit, vertices)
    instance = Instance.from_edges([], vertices=vertices, constraint=constraint)
    assert {entry.best for entry in compare(instance, repeats=2)} == {0}


def test_bad_requests_are_refused():
    with pytest.raises(InputError, match="repeats"):
        compare(mixed_instance(0), repeats=0)
    with pytest.raises(InputError, match="seed"):
        compare(mixed_instance(0), seed=-1)
    for run in (compare, greedy, random_greedy, add_drop_swap, measured_continuous_greedy):
        with pytest.raises(InputError, match="exact"):
            run(gadget("bases").instance)
