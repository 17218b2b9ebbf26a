"""Traps that do not depend on δ, and the exact proof that they do not."""

import random
from dataclasses import replace

import numpy as np
import pytest
from scipy.optimize import linprog

from core import InputError, Instance, anneal, sample
from core.worst import evaluate_case, record
from core.worst.case import holds_for_smaller_steps
from core.worst.families import Edges
from core.worst.finer_grids import same_on_finer_grids
from core.worst.program import conditions, solve
from scripts.staircase import staircase
from tests import definitions


def flipped(graph, delta=None):
    return [flip.vertex for flip in anneal(graph, delta=delta).flips]


def padded(graph, n):
    spare = map(str, range(n - len(graph.vertices)))
    return Instance.from_edges(graph.edges, vertices=[*graph.vertices, *spare])


def test_every_smaller_step_falls_into_the_trap():
    case, rng = record("any-step"), random.Random(0)
    assert holds_for_smaller_steps(case)
    for delta in (2 ** -(12 + 20 * rng.random() ** 3) for _ in range(40)):
        assert flipped(case.instance, delta) == flipped(case.instance)
    for n in (17, 1000):
        assert anneal(padded(case.instance, n)).value == case.value


def test_on_60_vertices_too():
    case = record("any-step-large")
    assert holds_for_smaller_steps(case)
    assert anneal(padded(case.instance, 61)).value == case.value


@pytest.mark.parametrize("key", ["record", "slide", "large", "best", "every-run", "matroid"])
def test_the_other_traps_are_not_vouched_for(key):
    assert not holds_for_smaller_steps(record(key))


def test_one_more_vertex_frees_the_run_from_the_record():
    assert anneal(padded(record().instance, 17)).value == record().opt


def test_the_proof_is_never_wrong_on_random_graphs():
    verdicts = []
    for seed in range(60):
        graph = definitions.random_instance(seed, hyper=False, heaviest=999)
        verdicts.append(holds_for_smaller_steps(evaluate_case(graph)))
        if verdicts[-1]:
            assert all(flipped(graph, 1 / k) == flipped(graph) for k in (513, 700, 10**6))
    assert sum(verdicts) > 15


def test_the_proof_is_never_wrong_on_traps_with_one_weight_changed():
    """The weights are so tight that one small change can spoil any part of the argument."""
    graph, rng, verdicts = record("any-step").instance, random.Random(0), []
    for _ in range(60):
        edges, k = list(graph.edges), rng.randrange(len(graph.edges))
        edges[k] = (*edges[k][:2], abs(edges[k].weight + rng.choice((1, 2, 5, -1, -2, -5))))
        changed = Instance.from_edges(edges, vertices=graph.vertices)
        verdicts.append(same_on_finer_grids(changed, anneal(changed).search_moves))
        if verdicts[-1]:
            steps = (4097, 4099, 4200, 5000, 10**7)
            assert all(flipped(changed, 1 / k) == flipped(changed) for k in steps)
    assert 5 < sum(verdicts) < 55


@pytest.mark.parametrize("jumps", [[0.8], [0.78, 0.88]])
def test_the_proof_notices_any_one_broken_condition_of_the_program(jumps):
    plan = replace(staircase(jumps)[0], any_step=True)
    family, (flips, stays, _, _) = Edges.complete(plan.n), conditions(Edges.complete(plan.n), plan)
    rows, verdicts = np.unique(np.vstack([flips, stays[(stays > 0).any(axis=1)]]), axis=0), []
    for broken in range(-1, len(rows), 1 if len(jumps) == 1 else 7):
        signs = np.where(np.arange(len(rows)) == broken, -1, 1)[:, None]
        weights = linprog(np.ones(family.size), signs * rows, np.full(len(rows), -20)).x
        if weights is not None:
            graph = family.instance(np.rint(weights).tolist())
            verdicts.append(same_on_finer_grids(graph, plan.flips))
    assert len(verdicts) > 10
    assert verdicts == [True] + [False] * (len(verdicts) - 1)


def test_the_window_costs_a_little():
    plan, _ = staircase([0.8])
    one, every = (solve(Edges.complete(8), replace(plan, any_step=on)) for on in (False, True))
    assert one.slack == every.slack == 0
    assert one.cost + 1e-4 < every.cost < one.cost + 2e-3


@pytest.mark.parametrize("graph", [sample("hypergraph"), Instance.from_edges([("a", "b", 0.5)])])
def test_the_proof_refuses_what_it_does_not_cover(graph):
    with pytest.raises(InputError, match="two vertices, with whole weights"):
        holds_for_smaller_steps(evaluate_case(graph))
