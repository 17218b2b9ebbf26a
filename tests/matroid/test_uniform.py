"""The matching under one limit on the size, against the assignment solver."""

import random

import numpy as np
import pytest

from core import Constraint, Group, Instance, LimitError
from core.catalogue.generators import random_digraph
from core.matroid import Laminar, anneal_matroid, most_steps, relaxation
from core.matroid.laminar import LaminarPoint
from core.matroid.point import NOTHING
from core.matroid.uniform import uniform_matching


def random_stage(seed):
    """Many elements at the ceiling, in sets that are full or nearly so."""
    rng = random.Random(seed)
    n, total = rng.randint(4, 40), rng.randint(2, 30)
    ceiling = rng.randrange(1, total)
    counts = np.array([rng.choice([ceiling, ceiling, rng.randint(0, ceiling)]) for _ in range(n)])
    counts[rng.randrange(n)] = ceiling
    names = [str(i) for i in range(n)]
    limit = -(-int(counts.sum()) // total) + (seed % 7 == 0)
    point = LaminarPoint(Laminar(names, Constraint.at_most(limit, names)), counts, total)
    slopes = [rng.randint(0, 12) if seed % 2 else rng.uniform(0, 9) for _ in range(n)]
    return point, np.flatnonzero(counts == ceiling), np.array(slopes, dtype=float)


def moved(point, matching):
    after = point.copy()
    after.exchange(matching)
    return after.counts.tolist()


def test_it_is_a_heaviest_matching_and_knows_when_it_is_the_only_one():
    verdicts = []
    # In the last, an element from outside takes a set among those that no path could leave.
    for seed in (*range(600), 58_840):
        point, saturated, gradient = random_stage(seed)
        sets, limit = point.sets(), point.matroid.size_limit
        graph = relaxation._graph(point, sets, saturated, gradient, 0 * gradient)
        solved = relaxation.best_matching(graph, sets)
        ours, unique = uniform_matching(point.counts, point.total, limit, saturated, gradient, 1e-9)
        assert ours.weights.sum() == pytest.approx(solved.weights.sum(), abs=1e-9)
        assert len(set(ours.added)) == len(ours.added)
        assert (np.bincount(ours.rows, minlength=len(sets.copies)) <= sets.copies).all()
        for row, added, dropped, weight in ours.edges():
            place = saturated.tolist().index(added)
            assert (dropped, weight) == (graph.drops[place, row], graph.weights[place, row])
        assert not unique or moved(point, ours) == moved(point, solved)
        verdicts.append(unique)
    assert all(verdicts[::2])
    assert 30 < sum(verdicts[1::2]) < 270


def test_an_element_takes_free_room_before_it_pushes_another_out():
    counts, gradient = np.array([1, 1, 1]), np.array([5.0, 3.0, 1.0])
    matching, unique = uniform_matching(counts, 2, 2, np.arange(3), gradient, 1e-9)
    assert sorted(matching.edges()) == [(0, 1, 2, 2), (1, 0, NOTHING, 5)]
    assert unique


@pytest.mark.parametrize("heaviest", [1, 1000])
def test_a_run_does_not_depend_on_which_method_matches(heaviest, monkeypatch):
    graph = random_digraph(40, 160, seed=3, max_weight=heaviest)
    runs = []
    for few in (0, 40):
        monkeypatch.setattr(relaxation, "FEW_ELEMENTS", few)
        trace = anneal_matroid(graph, Constraint.at_most(8, graph.vertices), steps=90)
        runs.append([stage.counts.tolist() for stage in trace.stages])
    assert runs[0] == runs[1]


def test_a_graph_too_large_for_the_assignment_solver():
    graph = random_digraph(2_100, 6_000, seed=1)
    trace = anneal_matroid(graph, Constraint.at_most(5, graph.vertices), steps=60)
    out_degrees = np.sort(np.bincount(graph.tails.vertex))
    assert len(trace.set) == 5
    assert trace.value == out_degrees[-5:].sum()
    assert all(edge.weight > 0 for stage in trace.stages for edge in stage.matching)
    assert max(stage.counts.sum() for stage in trace.stages) == 5 * 60


def test_the_most_steps():
    def most(n, limit, members=slice(None)):
        graph = Instance.from_edges([], vertices=range(n))
        return most_steps(
            graph.with_constraint(Constraint((Group(graph.vertices[members], limit),)))
        )

    assert most(7_115, 10) == most(100, 100) == 100_000
    assert most(2_000, 2_000) == most(2_000, 1, slice(5)) == 10_000
    assert most(4_000, 1_000) == 8_381
    assert most(16_000, 1, slice(5)) == 500
    assert most(20_001, 1) == 0


def test_too_many_steps_are_refused_with_the_most_that_fit():
    with pytest.raises(LimitError, match="N can be at most 6,666, not 6,667"):
        anneal_matroid(Instance.from_edges([], vertices=range(3_000)), steps=6_667)
