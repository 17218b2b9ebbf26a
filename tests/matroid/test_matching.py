"""The quick matchings against the assignment solver, and the runs that use them."""

import random

import numpy as np
import pytest

from core import Constraint, Group
from core.matroid import Laminar, anneal_matroid, relaxation
from core.matroid.disjoint import arranged, disjoint_matching
from core.matroid.groups import group_matching
from core.matroid.laminar import LaminarPoint
from core.matroid.point import NOTHING, shift_counts
from core.model.instance import mask_of
from core.objectives import Cut
from tests import definitions


def nested_groups(rng, names, share=None):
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


def one_limit(rng, names, share):
    return [Group(tuple(names), rng.randint(1, 1 + int(len(names) * share)))] * rng.choice([1, 2])


def disjoint_groups(rng, names, share):
    """Some elements may be in no group, and a limit may be 0."""
    parts = rng.randint(2, min(5, len(names)))
    most = 1 + int(len(names) * share / parts)
    grouped = range(rng.randint(0, 1), parts)
    return [Group(tuple(names[part::parts]), rng.randint(0, most)) for part in grouped]


def random_stage(seed, make_groups):
    """Many elements at the ceiling, in groups that are full or nearly so."""
    rng = random.Random(seed)
    n, total = rng.randint(4, 40), rng.randint(2, 30)
    ceiling, names = rng.randrange(seed % 20 > 0, total), [str(i) for i in range(n)]
    groups = make_groups(rng, rng.sample(names, n), ceiling / total)
    point = Laminar(names, Constraint(tuple(groups))).point(np.zeros(n, bool), total)
    for i in rng.sample(range(n), n):
        point.move(i, NOTHING, rng.choice([ceiling, ceiling, rng.randint(0, ceiling)]))
    slopes = [rng.randint(-1, 12) if seed % 2 else rng.uniform(-1, 9) for _ in range(n)]
    scale = rng.choice([1.0, 1e-30, 1e30])
    return point, np.flatnonzero(point.counts == ceiling), scale * np.array(slopes)


def check_heaviest(point, sets, saturated, gradient, matching, tolerance=1e-11):
    """It is a matching of the sets' exchange graph, and as heavy as the assignment solver's."""
    assert (sets.copies @ sets.members == point.counts).all()
    assert sets.copies.sum() == point.total
    assert (sets.members.astype(int) @ point.matroid.membership.T <= point.matroid.limits).all()
    graph = relaxation._graph(point, sets, saturated, gradient, 0 * gradient)
    solved, slack = relaxation.best_matching(graph, sets), tolerance * np.abs(gradient).max()
    assert matching.weights.sum() == pytest.approx(solved.weights.sum(), rel=0, abs=slack)
    assert len(set(matching.added)) == len(matching.added)
    assert (np.bincount(matching.rows, minlength=len(sets.copies)) <= sets.copies).all()
    places = saturated.searchsorted(matching.added)
    assert (saturated[places] == matching.added).all()
    edges = graph.weights[places, matching.rows]
    assert edges.all()
    assert edges == pytest.approx(matching.weights, rel=0, abs=slack)
    return graph.drops[places, matching.rows]


@pytest.mark.parametrize("make_groups", [one_limit, nested_groups])
def test_it_is_a_heaviest_matching_of_the_dealt_sets(make_groups):
    exchanges = 0
    for seed in range(600):
        point, saturated, gradient = random_stage(seed, make_groups)
        if len(saturated):
            matching = group_matching(point, saturated, gradient)
            matching = matching.where(matching.weights != 0)
            drops = check_heaviest(point, point.sets(), saturated, gradient, matching)
            assert (matching.dropped == drops).all()
            exchanges += len(drops)
    assert exchanges > 2_000


def test_light_elements_are_matched_well_beside_one_a_billion_times_as_heavy():
    for seed in range(0, 200, 2):
        point, saturated, gradient = random_stage(seed, nested_groups)
        if len(saturated):
            gradient[saturated[0]] = 1e9 * np.abs(gradient).max()
            matching = group_matching(point, saturated, gradient)
            matching = matching.where(matching.weights != 0)
            check_heaviest(point, point.sets(), saturated, gradient, matching, tolerance=1e-13)


@pytest.mark.parametrize("make_groups", [one_limit, disjoint_groups])
def test_under_disjoint_groups_the_sets_are_arranged_to_suit_the_exchanges(make_groups):
    exchanges = heavier = declined = 0
    for seed in range(1_000):
        point, saturated, gradient = random_stage(seed, make_groups)
        if not len(saturated):
            continue
        gradient[point.counts > 0] = np.abs(gradient[point.counts > 0])  # as at a local optimum
        if (chosen := disjoint_matching(point, saturated, gradient, 0 * gradient)) is None:
            declined += 1
            continue
        sets, matching = arranged(point, chosen)
        assert len(np.unique(sets.members, axis=0)) == len(sets.copies)
        check_heaviest(point, sets, saturated, gradient, matching)
        for row, added, dropped, _ in matching.edges():
            after = sets.members[row].astype(int)
            after[added] += 1
            after[dropped] -= dropped != NOTHING
            assert set(after) <= {0, 1}
            assert (point.matroid.membership @ after <= point.matroid.limits).all()
        lead = matching.weights.sum() - group_matching(point, saturated, gradient).weights.sum()
        assert lead >= -1e-11 * np.abs(gradient).max()
        heavier += lead > 1e-11 * np.abs(gradient).max()
        exchanges += len(matching.added)
    assert exchanges > 2_000
    assert heavier > 0
    assert 0 < declined < 250


def test_an_element_takes_free_room_before_it_pushes_another_out():
    point = LaminarPoint(Laminar("abc", Constraint.at_most(2, "abc")), np.array([1, 1, 1]), 2)
    stage = point, np.arange(3), np.array([5.0, 3.0, 1.0])
    assert sorted(group_matching(*stage).edges()) == [(0, 1, 2, 2), (1, 0, NOTHING, 5)]
    chosen = disjoint_matching(*stage, np.zeros(3))
    assert [edge[1:] for edge in chosen.edges()] == [(0, NOTHING, 5), (1, 2, 2)]


def test_an_exchange_must_gain_more_than_the_errors_of_both_its_ends():
    point = LaminarPoint(Laminar("ab", Constraint.at_most(1, "ab")), np.array([2, 2]), 4)
    for error, exchanges in ((0.9, 1), (1.1, 0)):
        chosen = disjoint_matching(point, np.arange(2), np.array([5.0, 3.0]), np.full(2, error))
        assert len(chosen.added) == exchanges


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
            sets, matching = stage.arranged()
            check_heaviest(stage.point, sets, saturated, cut.gradient(stage.point.x), matching)
        if ceiling % 12 == 6:
            near = neighbours(graph, groups, stage.counts, total, ceiling)
            highest = max(cut.extension(counts / total) for counts in near)
            assert highest == pytest.approx(stage.phi, abs=1e-9)
    counts = np.zeros(52, dtype=int)
    for stage in trace.stages:
        for move in stage.moves:
            before = cut.extension(counts / total)
            shift_counts(counts, *move)
            assert cut.extension(counts / total) > before
        assert (counts == stage.counts).all()
        for _, added, dropped, _ in stage.matching:
            shift_counts(counts, added, dropped, 1)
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
