"""Large graphs, and the most steps that Algorithm 2 takes."""

import numpy as np
import pytest

from core import Constraint, Group, Instance, LimitError
from core.catalogue.generators import random_digraph
from core.matroid import Laminar, anneal_matroid, most_steps
from tests import definitions


def test_a_large_graph():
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
    assert most(16_000, 1, slice(5)) == 1_250
    assert most(20_001, 1) == 0


def test_too_many_steps_are_refused_with_the_most_that_fit():
    with pytest.raises(LimitError, match="N can be at most 6,666, not 6,667"):
        anneal_matroid(Instance.from_edges([], vertices=range(3_000)), steps=6_667)


def test_groups_allow_as_many_steps_as_a_size_limit_of_their_rank():
    graph = Instance.from_edges([], vertices=range(4_000))
    groups = tuple(Group(graph.vertices[first::100], 10) for first in range(100))
    assert most_steps(graph.with_constraint(Constraint(groups))) == 8_381


def test_an_oracle_matroid_gets_fewer_steps():
    with pytest.raises(LimitError, match="N can be at most 500, not 501"):
        anneal_matroid(Instance.from_edges([], vertices=range(16_000)), lambda _: True, steps=501)


@pytest.mark.parametrize("seed", range(20))
def test_the_rank(seed):
    instance = definitions.random_constrained(seed)
    sizes = [
        len(s) for s in definitions.subsets(instance.vertices) if definitions.allowed(instance, s)
    ]
    assert Laminar(instance.vertices, instance.constraint).rank == max(sizes)
