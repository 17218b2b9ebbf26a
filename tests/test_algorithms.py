"""The algorithms as printed, and the engines held against them."""

import random
from fractions import Fraction
from functools import cache, partial

import numpy as np
import pytest

from core import Constraint, Instance, LimitError, anneal_matroid, sample, unconstrained
from core.algorithms import (
    algorithm_1,
    algorithm_2,
    exchange,
    local_search,
    mean,
    multilinear_extension,
    pipage,
)
from core.model.instance import names_of
from core.objectives import Cut, Objective
from core.unconstrained.search import search_at
from tests import definitions

N = 6


def problem(instance):
    allowed = cache(partial(definitions.allowed, instance))
    return instance.vertices, partial(definitions.extension, instance), allowed


def sets_at(trace, step):
    members, copies = trace.stages[step].point.sets()
    names = trace.objective.vertices
    return [frozenset(names_of(names, row)) for row in np.repeat(members, copies, axis=0)]


def test_algorithm_1_on_figure_3():
    X, F, _ = problem(sample("figure-3"))
    best, flips = algorithm_1(X, F, Fraction(1, 512))
    assert best == set("4567")
    early, late = Fraction(257, 512), Fraction(385, 512)
    assert flips == [*((early, v) for v in "1357"), *((late, v) for v in "0257")]


def test_the_extension_is_the_expected_value():
    instance = definitions.random_instance(3, hyper=True, n=5)
    x = {v: Fraction(k, 5) for k, v in enumerate(instance.vertices)}
    F = multilinear_extension(partial(definitions.cut, instance))
    assert F(x) == definitions.extension(instance, x) > 0


class NoEngine(Objective):
    """A cut that the engines cannot recognise."""

    value = extension = gradient = mixed = None

    def __init__(self, instance):
        cut = Cut(instance)
        for name in ("vertices", "scales", "value", "extension", "gradient", "mixed"):
            setattr(self, name, getattr(cut, name))


@pytest.mark.parametrize("seed", range(6))
def test_an_objective_with_no_engine_runs_on_the_printed_loop(seed):
    instance = definitions.random_instance(seed, hyper=seed % 2)
    options = {"delta": 0.03, "start": ["v1"]}
    plain, fast = (unconstrained.anneal(p, **options) for p in (NoEngine(instance), instance))
    assert (plain.flips, plain.set, plain.value) == (fast.flips, fast.set, fast.value)
    assert plain.bound(0.8, 20) == pytest.approx(fast.bound(0.8, 20))
    assert list(search_at(NoEngine(instance), 2 / 3)) == list(search_at(Cut(instance), 2 / 3))
    with pytest.raises(LimitError, match="flips"):
        unconstrained.anneal(NoEngine(instance), max_flips=0, **options)


@pytest.mark.parametrize("seed", range(6))
def test_each_stage_of_algorithm_2s_engine_is_one_that_the_printed_lines_allow(seed):
    instance = definitions.random_constrained(seed)
    (X, F, allowed), trace = problem(instance), anneal_matroid(instance, steps=N)
    for step, stage in enumerate(trace.stages[:-1]):
        sets, t = sets_at(trace, step), Fraction(step, N)
        assert local_search(X, F, allowed, sets, dict.fromkeys(X, t)) == sets
        moved = mean(X, exchange(X, F, allowed, sets, t))
        change = N * (np.array(list(moved.values()), dtype=float) - stage.point.x)
        weight = change @ trace.objective.gradient(stage.point.x)
        assert weight == pytest.approx(sum(edge.weight for edge in stage.matching), abs=1e-9)


def test_where_no_choice_is_open_both_forms_of_algorithm_2_make_the_same_run():
    arcs = [("a", "b", 7), ("c", "b", 4), ("d", "c", 2), ("b", "d", 1)]
    instance = Instance.from_edges(arcs, constraint=Constraint.at_most(1, "abcd"))
    (best, points), trace = algorithm_2(*problem(instance), N), anneal_matroid(instance, steps=N)
    assert best == set(trace.set) == {"a"}
    assert points == [pytest.approx(trace.state(k / N).x) for k in range(N + 1)]


@pytest.mark.parametrize("seed", range(3))
def test_algorithm_2_returns_an_independent_set_above_every_point_that_it_met(seed):
    instance = definitions.random_constrained(seed)
    X, F, allowed = problem(instance)
    best, points = algorithm_2(X, F, allowed, 4)
    assert allowed(best)
    assert definitions.cut(instance, best) >= max(map(F, points)) > 0
    assert all(max(x.values()) <= Fraction(k, 4) for k, x in enumerate(points))


@pytest.mark.parametrize("seed", range(6))
def test_rounding_loses_nothing(seed):
    X, F, allowed = problem(definitions.random_constrained(seed))
    sets = random.Random(seed).choices(list(filter(allowed, definitions.subsets(X))), k=N)
    rounded = pipage(X, F, allowed, sets)
    assert allowed(rounded)
    assert F(mean(X, [rounded])) >= F(mean(X, sets))
