"""The quick matchings against the assignment solver, and the runs that use them."""

import random

import numpy as np
import pytest

from core import Constraint, Group
from core.matroid import Laminar, anneal_matroid, relaxation
from core.matroid.groups import group_matching
from core.matroid.laminar import LaminarPoint
from core.matroid.point import NOTHING
from core.matroid.uniform import uniform_matching
from core.model.instance import mask_of
from core.objectives import Cut
from tests import definitions


def nested_groups(rng, names):
    """Groups within groups, some of them repeated, and some elements in none."""
    groups = []
    if rng.random() < 0.6:
        limit = rng.choice([1, 1, 2, 3, len(names) // 3, len(names) // 2])
        groups += [Group(tuple(names), limit)] * rng.choice([1, 1, 1, 2])
    if len(names) > 3 and rng.random() < 0.8:
        parts = rng.randint(2, min(5, len(names)))
        for part in range(parts):
            groups += nested_groups(rng, names[part::parts])
    return groups


def random_stage(seed, uniform):
    """Many elements at the ceiling, in groups that are full or nearly so."""
    rng = random.Random(seed)
    n, total = rng.randint(4, 40), rng.randint(2, 30)
    ceiling, names = rng.randrange(seed % 20 > 0, total), [str(i) for i in range(n)]
    if uniform:
        groups = [Group(tuple(names), rng.randint(1, 1 + n * ceiling // total))]
    else:
        groups = nested_groups(rng, rng.sample(names, n))
    point = Laminar(names, Constraint(tuple(groups))).point(np.zeros(n, bool), total)
    for i in rng.sample(range(n), n):
        point.move(i, NOTHING, rng.choice([ceiling, ceiling, rng.randint(0, ceiling)]))
    slopes = [rng.randint(-1, 12) if seed % 2 else rng.uniform(-1, 9) for _ in range(n)]
    scale = rng.choice([1.0, 1e-30, 1e30])
    return point, np.flatnonzero(point.counts == ceiling), scale * np.array(slopes)


def check_heaviest(point, saturated, gradient, matching):
    """It is a matching of the exchange graph, and as heavy as the assignment solver's."""
    sets, tolerance = point.sets(), 1e-11 * np.abs(gradient).max()
    graph = relaxation._graph(point, sets, saturated, gradient, 0 * gradient)
    solved = relaxation.best_matching(graph, sets)
    assert matching.weights.sum() == pytest.approx(solved.weights.sum(), rel=0, abs=tolerance)
    assert len(set(matching.added)) == len(matching.added)
    assert (np.bincount(matching.rows, minlength=len(sets.copies)) <= sets.copies).all()
    places = saturated.searchsorted(matching.added)
    assert (saturated[places] == matching.added).all()
    assert (graph.weights[places, matching.rows] == matching.weights).all()
    return graph.drops[places, matching.rows]


@pytest.mark.parametrize(
    ("method", "uniform"),
    [(uniform_matching, True), (group_matching, True), (group_matching, False)],
)
def test_it_is_a_heaviest_matching(method, uniform):
    exchanges = 0
    for seed in range(600):
        point, saturated, gradient = random_stage(seed, uniform)
        if len(saturated):
            matching = method(point, saturated, gradient)
            matching = matching.where(matching.weights != 0)
            drops = check_heaviest(point, saturated, gradient, matching)
            assert (matching.dropped == drops).all()
            exchanges += len(drops)
    assert exchanges > 2_000


@pytest.mark.parametrize("method", [uniform_matching, group_matching])
def test_an_element_takes_free_room_before_it_pushes_another_out(method):
    point = LaminarPoint(Laminar("abc", Constraint.at_most(2, "abc")), np.array([1, 1, 1]), 2)
    matching = method(point, np.arange(3), np.array([5.0, 3.0, 1.0]))
    assert sorted(matching.edges()) == [(0, 1, 2, 2), (1, 0, NOTHING, 5)]


LIMITS = {
    "none": lambda v: (),
    "size": lambda v: (Group(v, 9),),
    "one from each": lambda v: tuple(Group(v[k::8], 1) for k in range(8)),
    "nested": lambda v: (Group(v, 9), Group(v[::2], 5), Group(v[::4], 2), Group(v[1:9:2], 0)),
}


def neighbours(graph, groups, counts, total, ceiling):
    """The feasible ones among these counts and all that are one step away."""
    n = len(counts)
    units = np.eye(n + 1, n, dtype=int)
    near = counts + (units[:, None] - units).reshape(-1, n)
    near = near[((near >= 0) & (near <= ceiling)).all(axis=1)]
    for group in groups:
        near = near[near @ mask_of(graph.vertices, group.members) <= group.limit * total]
    return near


@pytest.mark.parametrize("hyper", [False, True])
@pytest.mark.parametrize("limits", LIMITS)
def test_a_quick_run_has_heaviest_matchings_at_local_optima(limits, hyper):
    graph = definitions.random_instance(1, hyper=hyper, n=52, heaviest=2)
    groups, cut, total = LIMITS[limits](graph.vertices), Cut(graph), 48
    constraint = Constraint(groups) if groups else None
    trace = anneal_matroid(graph, constraint, steps=total)
    for ceiling, stage in enumerate(trace.stages[:-1]):
        if len(saturated := np.flatnonzero(stage.counts == ceiling)):
            check_heaviest(stage.point, saturated, cut.gradient(stage.point.x), stage.exchanges)
        if ceiling % 12 == 6:
            near = neighbours(graph, groups, stage.counts, total, ceiling)
            highest = max(cut.extension(counts / total) for counts in near)
            assert highest == pytest.approx(stage.phi, abs=1e-9)
    again = anneal_matroid(graph, constraint, steps=total)
    assert [s.matching for s in again.stages] == [s.matching for s in trace.stages]


@pytest.mark.parametrize("limits", LIMITS)
def test_a_resumed_check_finds_a_local_optimum_within_each_threshold_set(limits):
    graph = definitions.random_instance(2, hyper=True, n=52)
    groups, cut = LIMITS[limits](graph.vertices), Cut(graph)
    trace = anneal_matroid(graph, Constraint(groups) if groups else None, steps=8)
    for stage in trace.stages:
        for level, (chosen, value) in stage.thresholds[:2]:
            near = neighbours(graph, groups, chosen.astype(int), 1, stage.counts <= level)
            assert (near == chosen).all(axis=1).any()
            assert max(map(cut.value, near > 0)) == value
