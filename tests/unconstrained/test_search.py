import math
import random
from fractions import Fraction
from functools import partial

import numpy as np
import pytest

from core import InputError, Instance, anneal
from core.algorithms import algorithm_1
from core.catalogue.generators import random_digraph, random_hypergraph, random_undirected
from core.objectives import Cut
from core.unconstrained.grid import Grid, default_delta
from core.unconstrained.polynomial import P, Powers, Q, next_step_to_check
from tests import definitions


@pytest.mark.parametrize("seed", range(48))
def test_skipping_empty_steps_equals_the_printed_loop(seed):
    rng = random.Random(seed)
    instance = definitions.random_instance(seed, hyper=seed % 2, n=6)
    delta = rng.choice(
        [Fraction(1, 32), Fraction(1, 60), Fraction(3, 100), Fraction(2, 5), Fraction(1)]
    )
    rule, start = ("first", "best")[seed // 2 % 2], rng.sample(instance.vertices, rng.randint(0, 3))
    trace = anneal(instance, delta=float(delta), rule=rule, start=start)
    F = partial(definitions.extension, instance)
    best, flips = algorithm_1(instance.vertices, F, delta, start=start, rule=rule)
    assert [flip[:2] for flip in trace.flips] == [(pytest.approx(float(p)), v) for p, v in flips]
    held = set(start)
    for flip in trace.flips:
        held ^= {flip.vertex}
        assert flip.joined == (flip.vertex in held)
    assert trace.value == definitions.cut(instance, best) == definitions.cut(instance, trace.set)


@pytest.mark.parametrize("generate", [random_digraph, random_hypergraph])
def test_on_a_fine_grid_each_flip_comes_at_the_first_step_that_it_can(generate):
    instance = generate(60, 200, seed=5, max_weight=9)
    trace, cut = anneal(instance, delta=1e-9), Cut(instance)
    late = sorted(set(trace.steps) - {1})
    for step in [*late, *(step - 1 for step in late), trace.grid.last]:
        x = trace.x_at(step)
        assert (np.sign(x - 0.5) * cut.gradient(x)).min() >= -1e-10
    for step in late:
        x = np.where(trace.x_at(step - 1) > 0.5, trace.grid.p(step), 1 - trace.grid.p(step))
        assert (np.sign(x - 0.5) * cut.gradient(x)).min() < 0
    assert len(late) >= 3


@pytest.mark.parametrize("rule", ["first", "best"])
@pytest.mark.parametrize("seed", range(20))
def test_scaling_the_weights_changes_nothing(seed, rule):
    runs = [
        anneal(definitions.random_instance(seed, hyper=seed % 2, scale=scale), rule=rule).flips
        for scale in (1, 1e-9, 1e9, 0.1)
    ]
    assert all(flips == runs[0] for flips in runs)


@pytest.mark.parametrize("seed", range(20))
def test_bound_certificate_and_guarantee(seed):
    instance = definitions.random_instance(seed, hyper=seed % 2)
    trace, opt = anneal(instance, delta=1e-6), float(definitions.optimum(instance))
    assert 0.41 * opt <= trace.value <= opt <= trace.upper_bound
    assert trace.bound(0.5, opt) is None
    temperatures = np.linspace(0.51, 1, 25)
    phi = [trace.state(p).F for p in temperatures]
    assert all(trace.bound(p, opt) <= F + 1e-4 for p, F in zip(temperatures, phi, strict=True))
    assert np.diff(phi).min() >= -1e-9


def test_in_an_undirected_graph_every_flip_falls_on_the_first_step():
    trace = anneal(random_undirected(1200, 5000, seed=1))
    assert trace.grid.delta == 1e-9
    assert set(trace.steps) == {1}


def test_a_hyperedge_with_hundreds_of_tails():
    tails = [f"t{i}" for i in range(400)]
    trace = anneal(Instance.from_edges([(tails, "h", 3), ("h", "t0")]))
    assert trace.value == 3


@pytest.mark.parametrize("seed", range(30))
def test_first_crossing_of_a_polynomial(seed):
    rng, grid = random.Random(seed), Grid(1 / 1000)
    most = rng.choice([3, 8, 200])
    terms = {rng.randint(0, most) * P + rng.randint(0, 3) * Q: rng.uniform(-1, 1) for _ in range(5)}
    after = rng.randint(0, 100)
    above = (k for k in range(after + 1, 501) if Powers(grid.p(k)).evaluate(terms) > 1e-9)
    checked = [next_step_to_check(terms, 1e-9, grid, after)]
    while checked[-1] and Powers(grid.p(checked[-1])).evaluate(terms) <= 1e-9:
        checked.append(next_step_to_check(terms, 1e-9, grid, checked[-1]))
    assert checked[-1] == next(above, None)
    assert len(checked) < 12


def test_a_polynomial_that_cancels_to_zero_is_passed_over_at_once():
    assert next_step_to_check({P + Q: 1, 2 * Q: 1, Q: -1}, 1e-13, Grid(1e-12), 0) is None


def test_the_grid():
    assert [default_delta(n) for n in (1, 10, 5000)] == [1 / 512, 1e-3, 1e-9]
    grid = Grid(0.03)
    assert (grid.last, grid.p(grid.last)) == (17, 1)
    assert [grid.step_at(p) for p in (0.5, 0.529, 0.53, 0.59, 0.999, 1)] == [0, 0, 1, 3, 16, 17]


@pytest.mark.parametrize("vertices", ["", "a", "abc"])
def test_no_edges(vertices):
    trace = anneal(Instance.from_edges([], vertices=vertices))
    assert (trace.set, trace.value, trace.flips, trace.state(1).F) == ((), 0, (), 0)


@pytest.mark.parametrize(
    ("options", "cause"),
    [
        ({"delta": 0}, "δ"),
        ({"delta": math.nan}, "δ"),
        ({"rule": "worst"}, "worst"),
        ({"start": ["z"]}, "z"),
    ],
)
def test_bad_settings(options, cause):
    with pytest.raises(InputError, match=cause):
        anneal(Instance.from_edges([("a", "b")]), **options)


def test_rounding_breaks_no_tie_between_the_best_flips():
    arcs = [("a", "x", 0.3), ("b", "y", 0.1), ("b", "z", 0.2), ("c", "w", 0.3 + 1e-10)]
    trace = anneal(Instance.from_edges(arcs), rule="best", delta=0.5)
    assert [flip.vertex for flip in trace.flips] == ["c", "a", "b"]
