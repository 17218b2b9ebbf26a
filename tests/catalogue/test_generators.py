from functools import partial

import pytest

from core.catalogue.generators import (
    cycle,
    planted_cut,
    random_digraph,
    random_hypergraph,
    random_undirected,
    tournament,
)
from core.errors import InputError, LimitError
from core.optimum import find_optimum

ROOM_ON_SIX = {random_digraph: 30, planted_cut: 30, random_undirected: 15, random_hypergraph: 150}


@pytest.mark.parametrize(("family", "room"), ROOM_ON_SIX.items())
def test_every_edge_count_up_to_the_complete_graph(family, room):
    for edges in range(room + 1):
        instance = family(6, edges, seed=edges)
        assert (len(instance.vertices), len(instance.edges)) == (6, edges)
        assert instance.weights.sum() == edges
    with pytest.raises(InputError, match=f"room for {room} "):
        family(6, room + 1, seed=0)


@pytest.mark.parametrize("family", ROOM_ON_SIX)
def test_the_seed_decides_the_edges(family):
    assert family(20, 40, seed=1) == family(20, 40, seed=1)
    assert family(20, 40, seed=1).edges != family(20, 40, seed=2).edges


def test_shapes_and_weights():
    instance = random_hypergraph(30, 200, seed=0, max_tails=4, max_weight=3)
    assert set(instance.tails.sizes) == {1, 2, 3, 4}
    assert set(instance.heads.sizes) == {1}
    assert set(instance.weights) == {1, 2, 3}
    assert not instance.overlap.any()
    assert random_undirected(9, 20, seed=0).undirected.all()


def test_cycle_and_tournament():
    assert find_optimum(cycle(7)).lower == 3
    edges = tournament(7, seed=0).edges
    assert len(edges) == len({frozenset(edge.tails + edge.heads) for edge in edges}) == 21


def test_the_planted_cut_is_there():
    assert find_optimum(planted_cut(14, 40, seed=3, share=1)).lower == 40
    assert find_optimum(planted_cut(14, 40, seed=3, share=0.75)).lower >= 30


@pytest.mark.parametrize(
    ("make", "error"),
    [
        (partial(cycle, 1), InputError),
        (partial(random_digraph, 5, -1, seed=0), InputError),
        (partial(random_digraph, 5.5, 1, seed=0), InputError),
        (partial(random_digraph, 5, 1, seed=0, max_weight=0), InputError),
        (partial(random_hypergraph, 5, 1, seed=0, max_tails=0), InputError),
        (partial(planted_cut, 5, 1, seed=0, share=2), InputError),
        (partial(cycle, 10**9), LimitError),
        (partial(tournament, 5000, seed=0), LimitError),
        (partial(random_digraph, 10**5, 10**9, seed=0), LimitError),
        (partial(random_hypergraph, 2000, 10**4, seed=0, max_tails=1000), LimitError),
    ],
)
def test_impossible_sizes_are_refused(make, error):
    with pytest.raises(error):
        make()
