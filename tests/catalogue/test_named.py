from functools import partial

import networkx as nx
import pytest

from core import InputError, LimitError
from core.catalogue import named
from core.hardness import symmetry_gap


@pytest.mark.parametrize(
    ("instance", "order", "gap"),
    [
        (named.petersen(), 120, 7.5 / 12),
        (named.cube(3), 48, 6 / 12),
        (named.complete(5), 120, 5 / 6),
    ],
    ids=lambda value: getattr(value, "name", ""),
)
def test_the_symmetric_graphs_have_one_orbit_and_a_gap(instance, order, gap):
    found = symmetry_gap(instance)
    assert (len(found.orbits), found.group_order) == (1, order)
    assert found.gap == pytest.approx(gap)


def test_the_real_networks_keep_their_names_and_weights():
    florence, novel = named.florentine_families(), named.les_miserables()
    assert (len(florence.vertices), len(florence.edges)) == (15, 20)
    assert "Medici" in florence.vertices
    assert (len(novel.vertices), len(novel.edges)) == (77, 254)
    assert novel.undirected.all()
    assert max(novel.edges, key=lambda edge: edge.weight)[1:] == (("Cosette", "Valjean"), 31)


def test_a_scale_free_digraph_adds_up_its_repeated_arcs():
    instance, graph = named.scale_free(60, seed=2), nx.scale_free_graph(60, seed=2)
    assert instance.vertices == tuple(map(str, range(60)))
    assert instance.weights.sum() == graph.number_of_edges() - nx.number_of_selfloops(graph)
    assert instance.weights.max() > 1
    assert not instance.undirected.any()


@pytest.mark.parametrize(
    ("make", "error"),
    [
        (partial(named.scale_free, 2, seed=0), InputError),
        (partial(named.cube, 40), LimitError),
        (partial(named.complete, 20_000), LimitError),
    ],
)
def test_impossible_sizes_are_refused(make, error):
    with pytest.raises(error):
        make()
