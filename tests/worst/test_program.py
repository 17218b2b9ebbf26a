"""The linear program: its rows say what the algorithm does, and its weights make it so."""

from random import Random

import numpy as np
import pytest

from core import anneal
from core.objectives import Cut
from core.unconstrained.engine import noisy
from core.worst import evaluate_case, verified
from core.worst.case import luckiest_ratio
from core.worst.changes import changed, fresh_plan, in_turn
from core.worst.families import Edges
from core.worst.integer_weights import with_integer_weights
from core.worst.plan import Plan
from core.worst.program import conditions, solve
from scripts.tables import Tables
from tests import definitions

EIGHT = Plan.of(8, {1: [2, 4, 6, 7], 180: [4, 5], 185: [1, 7]}, [3, 4, 5, 6])
PATH = Plan.of(4, {1: [0, 1]}, [0, 2])


@pytest.mark.parametrize("p", [0.6, 1.0])
@pytest.mark.parametrize("seed", range(3))
def test_terms_add_up_to_the_extension(seed, p):
    instance = definitions.random_instance(seed, hyper=True, n=5)
    cut, sets = Cut(instance), np.random.default_rng(seed).random((4, 5)) < 0.5
    table = [cut.value(np.array([s >> i & 1 for i in range(5)], dtype=bool)) for s in range(32)]
    expected = [cut.extension(noisy(chosen, p)) for chosen in sets]
    assert Edges.of(instance).terms(sets, p) @ instance.weights == pytest.approx(expected)
    assert Tables(5).terms(sets, p) @ table == pytest.approx(expected)
    assert (Tables(5).submodularity() @ table).max() <= 0
    assert (Tables(5).submodularity() @ -np.array(table)).max() > 0


@pytest.mark.parametrize("rule", ["first", "best"])
@pytest.mark.parametrize("seed", range(6))
def test_a_real_run_meets_its_own_conditions_and_a_later_one_does_not(seed, rule):
    instance = definitions.random_instance(seed, hyper=seed % 2, heaviest=1000)
    case, family = evaluate_case(instance, rule), Edges.of(instance)
    plan = Plan(7, case.flips, frozenset(instance.index[v] for v in case.optimal_set))
    flips, stays, met, opt = (rows @ instance.weights for rows in conditions(family, plan, rule))
    assert flips.max() < 0
    assert stays.max() < 1e-6
    assert (met.max(), opt) == (case.value, case.opt)
    late = Plan(7, tuple((step + 1, vertex) for step, vertex in plan.flips), plan.optimum)
    assert (conditions(family, late, rule).stays @ instance.weights).max() > 1e-3


def test_a_run_with_one_jump_goes_below_the_papers_example():
    case = with_integer_weights(Edges.complete(8), EIGHT, "first", goal=0.4815)
    assert case.flips == EIGHT.flips
    assert 0.4813 < verified(case) < 0.4815
    assert anneal(case.instance, rule="best").value == case.opt
    assert with_integer_weights(Edges.complete(8), EIGHT, "first", goal=0.481) is None


def test_with_no_jump_a_graph_stays_at_one_half_but_other_functions_do_not():
    plan = Plan.of(6, {1: [0, 1, 2]}, [0, 3, 4])
    assert solve(Edges.complete(6), plan).cost == pytest.approx(0.5, abs=1e-5)
    assert solve(Tables(6), plan, checks=256).cost == pytest.approx(0.494, abs=1e-4)


def test_any_binds_every_order():
    case = with_integer_weights(Edges.complete(4), PATH, "any", goal=0.51)
    assert 0.5 < luckiest_ratio(case) < 0.51


def test_an_impossible_run_needs_the_slack():
    assert solve(Edges.complete(4), PATH).slack == 0
    assert solve(Edges.complete(4), Plan.of(4, {1: [1, 0]}, [0, 2])).slack > 0
    assert solve(Edges.complete(4), Plan.of(4, {1: [0]}, [])) is None


def test_flips_the_same_way_come_in_vertex_order():
    plan = Plan.of(5, {1: [3, 1], 9: [4, 2, 3, 1, 0]}, [0])
    assert in_turn(plan, "first") == Plan.of(5, {1: [1, 3], 9: [2, 4, 1, 3, 0]}, [0])
    assert in_turn(plan, "best") == plan


@pytest.mark.parametrize("n", [2, 5, 12])
def test_changes_keep_a_plan_on_the_grid(n):
    rng = Random(n)
    plans = [fresh_plan(n, rng)]
    for _ in range(400):
        plans.append(changed(plans[-1], rng, "first"))
        steps = [step for step, _ in plans[-1].flips]
        assert steps == sorted(steps)
        assert all(1 <= step <= plans[0].grid.last for step in steps)
        assert plans[-1].optimum | {vertex for _, vertex in plans[-1].flips} <= set(range(n))
    assert len(set(plans)) > 150
