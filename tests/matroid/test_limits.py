"""Large graphs, and the most steps that Algorithm 2 takes."""

from unittest.mock import Mock

import numpy as np
import pytest

from core import Constraint, Group, Instance, LimitError
from core.catalogue.generators import random_digraph
from core.matroid import anneal_matroid, annealing, max_steps, relaxation
from core.objectives import Cut


def test_a_large_graph():
    graph = random_digraph(2_100, 6_000, seed=1)
    trace = anneal_matroid(graph, Constraint.at_most(5, graph.vertices), steps=60)
    out_degrees = np.sort(np.bincount(graph.tails.vertex))
    assert len(trace.set) == 5
    assert trace.value == out_degrees[-5:].sum()
    assert all(edge.weight > 0 for stage in trace.stages for edge in stage.matching)
    assert max(stage.counts.sum() for stage in trace.stages) == 5 * 60


def test_the_most_steps():
    def most(n, *limits):
        graph = Instance.from_edges([], vertices=range(n))
        groups = tuple(Group(graph.vertices[members], limit) for limit, members in limits)
        return max_steps(graph.with_constraint(Constraint(groups)))

    everyone = slice(None)
    assert most(7_115, (10, everyone)) == most(100, (100, everyone)) == 100_000
    assert most(2_000, (2_000, everyone)) == 10_000
    assert most(4_000, (1_000, everyone)) == 8_381
    assert most(4_000, *((25, slice(k, None, 40)) for k in range(40))) == 8_381
    assert most(16_000, (9, everyone), (1, slice(5))) == 500
    assert most(20_001, (1, everyone)) == 0


def test_a_default_is_never_refused(monkeypatch):
    monkeypatch.setattr(annealing, "MAX_STORED_COORDINATES", 600)
    assert anneal_matroid(random_digraph(60, 200, seed=1)).total == 10


def test_progress_follows_the_moves_within_the_first_steps():
    graph, shares = random_digraph(1_000, 5_000, seed=1), []
    groups = tuple(Group(graph.vertices[first::20], 1) for first in range(20))
    trace = anneal_matroid(graph, Constraint(groups), steps=50, progress=shares.append)
    assert shares == sorted(shares)
    assert (shares[0], shares[-1]) == (0, 1)
    assert len(shares) > sum(len(stage.moves) for stage in trace.stages) > 1_000
    assert 0.3 < shares[len(shares) // 2] < 0.7
    assert np.diff(shares).max() < 0.1


def test_a_long_search_computes_few_gradients(monkeypatch):
    cut = Cut(random_digraph(1_000, 5_000, seed=1))
    monkeypatch.setattr(cut, "gradient", Mock(wraps=cut.gradient))
    groups = tuple(Group(cut.vertices[first::20], 1) for first in range(20))
    trace = anneal_matroid(cut, Constraint(groups), steps=50)
    assert 3 * cut.gradient.call_count < sum(len(stage.moves) for stage in trace.stages)


def test_too_many_steps_are_refused_with_the_most_that_fit():
    with pytest.raises(LimitError, match="N can be at most 6,666, not 6,667"):
        anneal_matroid(Instance.from_edges([], vertices=range(3_000)), steps=6_667)


@pytest.mark.parametrize(("steps", "solved"), [(40, True), (None, False)])
def test_nested_groups_need_the_solver_only_when_sets_are_scarce(steps, solved, monkeypatch):
    graph, solver = random_digraph(100, 500, seed=1), Mock(wraps=relaxation.best_matching)
    monkeypatch.setattr(relaxation, "best_matching", solver)
    groups = tuple(Group(graph.vertices[first::5], 2) for first in range(5))
    groups += (Group(graph.vertices, 10),)
    assert len(anneal_matroid(graph, Constraint(groups), steps=steps).set) == 10
    assert solver.called == solved
