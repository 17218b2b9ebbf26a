from dataclasses import replace

import numpy as np
import pytest

from core import Instance
from core.catalogue.generators import random_digraph, random_hypergraph
from core.drawing.layout import PART_VERTICES, coordinates, drawn_part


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
