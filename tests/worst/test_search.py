"""The search and Make it worse. Effort is counted in programs, so that speed plays no part."""

import pytest

from core import InputError, Instance, LimitError, anneal, sample
from core.worst import Search, evaluate_case, make_worse, search, verified
from tests import definitions


def after(programs, vertices=8, seed=0):
    hunt = Search(vertices, seed)
    for _ in range(programs):
        hunt.step()
    return hunt


def is_honest(case):
    assert all(edge.weight.is_integer() for edge in case.instance.edges)
    assert case.value == anneal(case.instance).value
    assert case.opt == definitions.optimum(case.instance)
    return float(verified(case)) == case.ratio


def test_the_search_falls_below_the_papers_example():
    hunt = after(80, seed=4)
    ratios = [case.ratio for _, case in hunt.finds]
    assert len(ratios) > 1
    assert ratios == sorted(set(ratios), reverse=True)
    assert 0.41 < hunt.best.ratio < 17 / 35
    assert is_honest(hunt.best)


@pytest.mark.parametrize("seed", range(5))
def test_its_first_find_is_near_one_half_already(seed):
    assert search(seed=seed, seconds=0).ratio < 0.51


def test_the_seed_fixes_the_search():
    first, again, other = (after(10, seed=seed).best.instance.edges for seed in (2, 2, 3))
    assert first == again != other


@pytest.mark.parametrize("vertices", [2, 3, 5, 11])
def test_every_size_gives_a_result(vertices):
    found = search(vertices, seconds=0)
    assert len(found.instance.vertices) == vertices
    assert is_honest(found)


def test_a_cancelled_search_keeps_its_best():
    hunt = Search()

    def cancel(_share):
        if hunt.programs == 3:
            raise KeyboardInterrupt

    with pytest.raises(KeyboardInterrupt):
        hunt.run(10**6, cancel)
    assert hunt.best.ratio < 0.51


@pytest.mark.parametrize(
    ("settings", "cause"),
    [
        ({"vertices": 1}, "2 or more"),
        ({"vertices": 17}, "at most 16"),
        ({"seed": -1}, "seed"),
        ({"seconds": -1}, "0 seconds or more"),
        ({"seconds": float("nan")}, "0 seconds or more"),
    ],
)
def test_bad_settings_are_named(settings, cause):
    with pytest.raises(InputError, match=cause):
        search(**settings)


@pytest.mark.parametrize(("key", "new_arcs"), [("complement-wins", False), ("hypergraph", True)])
def test_a_graph_made_worse_keeps_its_run(key, new_arcs):
    graph = sample(key)
    worse = make_worse(graph, new_arcs=new_arcs)
    assert anneal(worse.instance).flips == anneal(graph).flips
    assert worse.ratio < evaluate_case(graph).ratio - 0.1
    assert is_honest(worse)
    assert (worse.instance.vertices, worse.instance.positions) == (graph.vertices, graph.positions)
    added = {edge[:2] for edge in worse.instance.edges} - {edge[:2] for edge in graph.edges}
    assert bool(added) == new_arcs


def test_the_new_weights_are_short_enough_to_read():
    worse = make_worse(sample("slow-cooling"))
    assert worse.ratio < 0.87
    assert worse.instance.weights.max() < 1000


def test_a_graph_that_cannot_be_made_worse_comes_back():
    assert make_worse(sample("single-arc"), new_arcs=True).instance == sample("single-arc")


def test_graphs_that_make_worse_refuses():
    with pytest.raises(LimitError, match=r"34 vertices.*at most 16"):
        make_worse(sample("karate-club"))
    with pytest.raises(InputError, match="no edges"):
        make_worse(Instance.from_edges([], vertices="ab"))
