"""Each sample's description makes a claim, and each claim is tested."""

import numpy as np
import pytest
from scipy.spatial.distance import pdist

from core import InputError, anneal, anneal_matroid, find_optimum, sample
from core.catalogue.samples import SAMPLE_KEYS
from core.drawing.layout import coordinates
from core.objectives import Cut
from core.support.paths import SAMPLES
from core.unconstrained.search import search_at
from tests import definitions


def test_every_file_is_listed_described_and_laid_out():
    assert {path.stem for path in SAMPLES.iterdir()} == set(SAMPLE_KEYS)
    for instance in map(sample, SAMPLE_KEYS):
        assert instance.name
        assert instance.description
        assert set(instance.positions) == set(instance.vertices)
    with pytest.raises(InputError, match="no sample"):
        sample("../app")


def test_figure_3():
    trace = anneal(sample("figure-3"))
    assert (trace.value, trace.found[1]) == (definitions.optimum(sample("figure-3")), True)


def test_single_arc():
    trace = anneal(sample("single-arc"))
    assert len(trace.flips) == 1
    assert [trace.state(p).F for p in (0.5, 0.75, 1)] == [0.25, 0.5625, 1]


def test_slow_cooling():
    instance = sample("slow-cooling")
    trace, cut = anneal(instance), Cut(instance)
    assert len({flip.p for flip in trace.flips}) == 4
    assert trace.value == definitions.optimum(instance) == 51
    assert cut.value(search_at(cut, 1)) == 34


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
