"""The worst cases for Algorithm 2: their plans, their weights, and the exact replay."""

from dataclasses import replace
from fractions import Fraction
from itertools import islice
from random import Random

import numpy as np
import pytest

from core import SubannealError
from core.formats import read
from core.matroid import anneal_matroid
from core.matroid.complementary import Solution, Threshold
from core.matroid.point import NOTHING, Move
from core.support import ROOT
from core.worst import evaluate_case, record, verified
from core.worst.families import Edges
from core.worst.matroid_replay import replay
from core.worst.program import minimise
from scripts.derive_worst import MATROID, MATROID_LARGE, MATROID_SLIDE, RECORDS
from scripts.hunt_matroid import follows, named_plan, names_in, walks, written
from scripts.matroid_plan import conditions
from tests import definitions

CASES = {"matroid": (MATROID, 4414, 10_000), "matroid-slide": (MATROID_SLIDE, 94, 200)}


@pytest.mark.parametrize("key", CASES)
def test_the_ratio_is_exact(key):
    case, (_, value, opt) = record(key), CASES[key]
    assert definitions.allowed(case.instance, case.run.set)
    assert definitions.cut(case.instance, case.run.set) == value
    assert definitions.optimum(case.instance) == opt
    assert verified(case) == Fraction(value, opt)


def test_the_large_one_is_lower_still():
    case = record("matroid-large")
    assert follows(named_plan(MATROID_LARGE), case.run)
    assert case.proven
    assert verified(case) == Fraction(434_498, 1_000_002)


def test_the_docs_give_the_shipped_instance_and_ratios():
    page = (ROOT / "docs" / "worst-cases.md").read_text(encoding="utf-8")
    printed = read(page.split("```text")[2].split("```")[0]).instance
    shipped = record("matroid-slide").instance
    assert (printed.vertices, printed.edges) == (shipped.vertices, shipped.edges)
    for case in map(record, (*CASES, "matroid-large")):
        assert f"| {case.value:.0f}/{case.opt:.0f} = " in page


@pytest.mark.parametrize("key", CASES)
@pytest.mark.parametrize("steps", [203, 206, 301, 512])
def test_the_run_follows_its_plan_at_a_larger_n(key, steps):
    run, (plan, value, _) = anneal_matroid(record(key).instance, steps=steps), CASES[key]
    assert follows(named_plan(plan), run)
    assert run.value == value


def test_the_script_derives_the_small_one():
    derived = evaluate_case(RECORDS["matroid-slide"][0]())
    assert derived.ratio == pytest.approx(record("matroid-slide").ratio, abs=0.011)
    assert record("matroid-slide").instance.weights.max() < 100


@pytest.mark.parametrize(("key", "least"), [("matroid", 0.439621), ("matroid-slide", 0.454792)])
def test_the_program_gives_the_least_ratio_of_a_plan(key, least):
    plan, shipped = named_plan(CASES[key][0]), record(key).instance
    family, asked = Edges.complete(plan.n), conditions(plan, 200)
    assert minimise(family, asked).cost == pytest.approx(least, abs=1e-6)
    weight = {(shipped.index[t], shipped.index[h]): w for (t,), (h,), w in shipped.edges}
    weights = [weight.get((tail, head), 0) for (tail,), (head,) in family.shapes]
    assert (asked.flips @ weights).max() < 0
    assert ((asked.met @ weights).max(), asked.optimum @ weights) == CASES[key][1:]


def test_random_weights_that_meet_a_plan_make_the_checks_that_it_plans():
    from scipy.optimize import linprog

    plan, rng = named_plan(MATROID), np.random.default_rng(0)
    family, rows = Edges.complete(plan.n), conditions(plan, 200).flips
    for _ in range(8):
        weights = linprog(rng.random(family.size), rows, -np.ones(len(rows))).x
        graph = family.instance(weights, names_in(plan))
        run = anneal_matroid(graph, plan.constraint(graph.vertices), steps=204)
        first, *_, last = (stage.thresholds[0].solution.chosen for stage in run.stages)
        assert set(np.flatnonzero(first)) == set(plan.opening)
        assert not follows(plan, run) or set(np.flatnonzero(last)) == plan.decoy


def test_the_search_goes_below_the_hardness_bound_from_a_small_start():
    found = list(islice(walks(named_plan("4 2 1; a3 b2; a3 b2; a4 c1"), 8, Random(1)), 250))
    plan, cost = found[-1]
    assert cost < 0.478 < found[0][1]
    assert named_plan(written(plan)) == plan


@pytest.mark.parametrize("seed", range(0, 24, 2))
def test_the_replay_accepts_real_runs(seed):
    graph = definitions.random_constrained(seed)
    run = anneal_matroid(graph, steps=3 + seed)
    assert replay(graph, run) == run.value


def _spoilt(run, step, **changes):
    stages = [replace(s, **changes) if k == step else s for k, s in enumerate(run.stages)]
    return replace(run, stages=stages)


def test_the_replay_names_each_kind_of_wrong_step():
    graph = record("matroid-slide").instance
    run = anneal_matroid(graph, steps=12)
    moving = next(k for k, stage in enumerate(run.stages) if stage.moves)
    second, nothing = run.stages[2], Solution(np.zeros(8, dtype=np.bool_), 0)
    matching = second.exchanges
    faults = {
        "a step that does not gain": _spoilt(run, 2, moves=[Move(NOTHING, 0, 1)]),
        "a search that ends too early": _spoilt(run, moving, moves=[]),
        "a threshold set that is not checked": _spoilt(run, 2, thresholds=[]),
        "a check that ends too early": _spoilt(run, 2, thresholds=[Threshold(2, nothing)]),
        "wrong sets for x": _spoilt(run, 2, restore=run.stages[1].restore),
        "a wrong exchange": _spoilt(run, 2, exchanges=matching.where([0, 0])),
        "a matching that is not the heaviest": _spoilt(run, 2, exchanges=matching.where([0])),
        "a rounding that loses value": replace(run, peak=0, rounding=[]),
    }
    for fault, spoilt in faults.items():
        with pytest.raises(SubannealError, match=fault):
            replay(graph, spoilt)
