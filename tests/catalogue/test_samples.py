"""Each sample has a point, which docs/samples.md states and a test here holds it to."""

from fractions import Fraction

import numpy as np
import pytest
from scipy.spatial.distance import pdist

from core import InputError, anneal, anneal_matroid, find_optimum, sample
from core.baselines.double_greedy import deterministic_double_greedy
from core.baselines.local import local_search
from core.catalogue.samples import SAMPLE_KEYS
from core.drawing.layout import coordinates
from core.objectives import Cut
from core.support import SAMPLES
from core.worst import evaluate_case
from core.worst.case import luckiest_ratio
from tests import definitions


def test_every_file_is_listed_described_and_laid_out():
    assert {path.stem for path in SAMPLES.glob("*.json")} == set(SAMPLE_KEYS)
    assert len({sample(key).name for key in SAMPLE_KEYS}) == len(SAMPLE_KEYS)
    for instance in map(sample, SAMPLE_KEYS):
        assert instance.name
        assert instance.description
        assert set(instance.positions) == set(instance.vertices)
    with pytest.raises(InputError, match="no sample"):
        sample("../app")


def test_step_down():
    instance = sample("step-down")
    trace = anneal(instance)
    assert trace.values[:, 0].tolist() == [0, 18, 19, 18, 25, 30]
    assert [(flip.vertex, round(flip.p, 2)) for flip in trace.flips[2:]] == [
        ("d", 0.5),
        ("a", 0.56),
        ("b", 0.64),
    ]
    assert max(definitions.cut(instance, {"a", "c"} ^ {v}) for v in instance.vertices) == 18
    assert definitions.optimum(instance) == 30


def test_late_check():
    trace = anneal_matroid(sample("late-check"))
    assert (trace.stages[0].complementary.value, trace.rounded.value) == (13, 13)
    assert (trace.set, trace.best_check / trace.total) == (("a", "c"), 0.86)
    assert trace.value == definitions.optimum(sample("late-check")) == 18


def test_cooling_wins():
    instance = sample("cooling-wins")
    trace, cut = anneal(instance), Cut(instance)
    temperatures = sorted({round(flip.p, 2) for flip in trace.flips})
    assert temperatures == [0.5, 0.57, 0.67, 0.75, 0.83]
    held = [cut.value(trace.set_after(trace.moves_by(step))) for step in sorted(set(trace.steps))]
    assert held == [22, 25, 27, 28, 33]
    assert trace.value == definitions.optimum(instance) == 33
    assert cut.value(local_search(instance)) == 22
    assert cut.value(deterministic_double_greedy(instance)) == 21


def test_two_peaks():
    instance = sample("two-peaks")
    cut, stuck = Cut(instance), local_search(instance)
    assert (stuck.tolist(), cut.value(stuck)) == ([False, True, False, True], 10)
    assert [cut.value(stuck ^ flip) for flip in np.eye(4, dtype=bool)] == [3, 6, 7, 7]
    trace = anneal(instance)
    assert (trace.set, trace.value, definitions.optimum(instance)) == (("a", "c", "d"), 13, 13)


def test_near_half():
    case = evaluate_case(sample("near-half"))
    assert (anneal(case.instance).set, case.optimal_set) == (("a", "b"), ("a", "c"))
    assert luckiest_ratio(case) == Fraction(51, 100)


def test_tight_bound():
    instance = sample("tight-bound")
    trace = anneal(instance)
    assert (trace.value, definitions.optimum(instance)) == (1, 2)
    for p in (0.55, 0.7, 0.9, 1):
        assert trace.bound(p, 2) == pytest.approx(trace.state(p).F)
    assert trace.bound(1, 2) == pytest.approx(trace.value)


def test_below_half():
    assert 0.4719 < evaluate_case(sample("below-half")).ratio < 0.472


def test_sensors():
    instance = sample("sensors")
    prices = {e.heads[0]: e.weight for e in instance.edges if e.tails == ("saved",)}
    rooms = {e.tails: e.weight for e in instance.edges if e.heads == ("seen",)}

    def profit(bought):
        covered = sum(worth for sensors, worth in rooms.items() if bought & set(sensors))
        return covered - sum(prices[sensor] for sensor in bought)

    choices = definitions.subsets(prices)
    for bought in choices:
        assert definitions.cut(instance, {"saved", *bought}) == profit(bought) + sum(
            prices.values()
        )
    trace = anneal(instance)
    assert set(trace.set) == {"saved", *max(choices, key=profit)} == {"saved", "s1", "s3", "s5"}
    assert [flip.vertex for flip in trace.flips if not flip.joined] == ["s2", "s4"]


def test_rounding_wins():
    instance = sample("rounding-wins")
    trace = anneal_matroid(instance)
    checks = {check.solution.value for stage in trace.stages for check in stage.thresholds}
    assert (max(checks), trace.rounded.value, definitions.optimum(instance)) == (6, 13, 13)
    assert trace.rounding


def test_figure_3():
    trace = anneal(sample("figure-3"))
    assert (trace.value, trace.found[1]) == (definitions.optimum(sample("figure-3")), True)


def test_single_arc():
    trace = anneal(sample("single-arc"))
    assert len(trace.flips) == 1
    assert [trace.state(p).F for p in (0.5, 0.75, 1)] == [0.25, 0.5625, 1]


def test_slow_cooling():
    instance = sample("slow-cooling")
    trace = anneal(instance)
    assert len({flip.p for flip in trace.flips}) == 4
    assert trace.value == definitions.optimum(instance) == 51
    assert anneal(instance, delta=1 / 2).value == 34


def test_complement_wins():
    trace = anneal(sample("complement-wins"))
    assert (trace.values[:, 0].max(), trace.values[-1, 1], trace.value) == (18, 20, 20)


def test_hypergraph():
    instance = sample("hypergraph")
    joins, leaves = (flip for flip in anneal(instance).flips if flip.vertex == "g")
    assert (joins.joined, leaves.joined) == (True, False)
    assert joins.p < 0.51 < 0.85 < leaves.p
    assert instance.edge_sizes.max() > 2


def test_karate_club():
    assert sample("karate-club").undirected.all()
    assert set(anneal(sample("karate-club")).steps) == {1}


def test_python_imports():
    instance = sample("python-imports")
    assert anneal(instance).value > len(instance.edges) / 2


def test_planted():
    instance = sample("planted-1000")
    trace = anneal(instance)
    assert (len(instance.vertices), len(instance.edges)) == (1000, 5000)
    assert trace.value > 2000
    assert trace.steps.count(1) > len(trace.steps) / 2


def test_rise_and_fall():
    trace = anneal_matroid(sample("rise-and-fall"))
    paths = np.array([stage.point.x for stage in trace.stages])[:, 2:5]
    assert (paths.max(axis=0) > 0.3).all()
    assert (paths[-1] == 0).all()


def test_check_wins():
    trace = anneal_matroid(sample("check-wins"))
    assert (trace.rounded.value, trace.value, trace.complementary_wins) == (24, 30, True)
    assert max(check.solution.value for stage in trace.stages for check in stage.thresholds) == 30


def test_committee():
    instance = sample("committee")
    trace = anneal_matroid(instance)
    assert instance.edge_sizes.max() > 2
    assert [len(group.members) for group in instance.constraint.groups] == [3, 3, 3]
    assert (trace.stages[trace.peak].phi, trace.rounded.value) == pytest.approx((8, 9))
    assert find_optimum(instance).lower == 9


@pytest.mark.parametrize("key", [key for key in SAMPLE_KEYS if key != "planted-1000"])
def test_no_vertex_hides_another(key):
    assert pdist(coordinates(sample(key))).min() > 60
