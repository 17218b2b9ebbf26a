from dataclasses import replace

import networkx as nx
import numpy as np
import pytest

from core import Instance, sample
from core.catalogue.generators import random_digraph, random_hypergraph
from core.drawing.layout import PART_VERTICES, automatic_layout, coordinates, crossings, drawn_part


@pytest.mark.parametrize(
    "instance", [random_hypergraph(30, 40, seed=1), random_digraph(450, 900, seed=1)]
)
def test_layouts_repeat_and_keep_vertices_apart(instance):
    points = coordinates(instance)
    assert (points == coordinates(instance)).all()
    assert len(np.unique(points, axis=0)) == len(points)


def test_given_positions_stay_and_the_rest_go_below():
    instance = replace(Instance.from_edges([("a", "b"), ("b", "c")]), positions={"b": (7.0, 9.0)})
    assert coordinates(instance).tolist() == [[7, 109], [7, 9], [7, 209]]


def test_2000_vertices_are_drawn_in_full_and_more_in_part():
    whole, large = random_digraph(2000, 3000, seed=1), random_hypergraph(2001, 9000, seed=1)
    assert drawn_part(whole) is whole
    part = drawn_part(large)
    assert len(part.vertices) == PART_VERTICES
    assert len(part.edges) > 100
    assert set(part.edges) <= set(large.edges)


def test_loose_vertices_leave_the_room_to_the_main_piece():
    main = random_digraph(500, 5000, seed=1)
    points = coordinates(Instance.from_edges(main.edges, vertices=range(520)))
    assert len(np.unique(points, axis=0)) == 520
    assert (np.ptp(points[:500], axis=0) > 0.9 * np.ptp(points, axis=0)).all()


def test_crossings_are_counted():
    square = np.array([[0, 0], [200, 0], [200, 200], [0, 200], [100, 10]], dtype=float)
    assert crossings(square[:4], np.array([[0, 1], [1, 2], [0, 2]])) == 0
    assert crossings(square[:4], np.array([[0, 1], [1, 3], [0, 2]])) == 1
    assert crossings(square, np.array([[0, 1], [2, 4]])) == 1


def links_of(instance):
    return np.column_stack([instance.tails.vertex, instance.heads.vertex])


def test_small_planar_graphs_are_drawn_with_no_crossing():
    graphs = [random_digraph(n, n + 4, seed=seed) for n in (5, 7, 9) for seed in range(6)]
    planar = [g for g in graphs if nx.is_planar(nx.Graph(links_of(g).tolist()))]
    assert len(planar) > 12
    for graph in [*planar, sample("step-down")]:
        assert crossings(automatic_layout(graph), links_of(graph)) == 0
        assert (automatic_layout(graph) == automatic_layout(graph)).all()
    assert crossings(coordinates(sample("step-down")), links_of(sample("step-down"))) == 0
