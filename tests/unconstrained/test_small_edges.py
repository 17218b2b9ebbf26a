"""The two landscapes of hypergraphs, against each other. test_search.py has the literal loop."""

import pytest

from core import Instance
from core.objectives import Cut
from core.unconstrained import anneal, search, small_edges
from tests import definitions


@pytest.mark.parametrize("seed", range(24))
def test_arrays_and_monomials_make_the_same_run(seed, monkeypatch):
    instance = definitions.random_instance(seed, hyper=True, n=(9, 30)[seed % 2], heaviest=9)
    options = {"delta": (None, 1e-9, 0.01)[seed % 3], "start": instance.vertices[: seed % 5]}
    monkeypatch.setattr(small_edges, "_VERTICES_PER_WINDOW", (100, 2)[seed % 4 // 2])
    quick = anneal(instance, **options)
    monkeypatch.setattr(search, "has_small_edges", lambda _: False)
    plain = anneal(instance, **options)
    assert quick.flips == plain.flips
    sets = [quick.set_after(moves) for moves in range(len(quick.flips) + 1)]
    values = [[quick.objective.value(side) for side in (held, ~held)] for held in sets]
    assert quick.values.tolist() == plain.values.tolist() == values


@pytest.mark.parametrize(("size", "small"), [(32, True), (33, False)])
def test_which_edges_are_small(size, small):
    instance = Instance.from_edges([(range(1, size), 0, 3), (0, 1)])
    assert small_edges.has_small_edges(Cut(instance)) == small
    assert anneal(instance).value == 3


@pytest.mark.parametrize(("most", "small"), [(14, True), (13, False)])
def test_too_many_pairs_of_vertices_for_the_arrays(most, small, monkeypatch):
    monkeypatch.setattr(small_edges, "MAX_PAIRS", most)
    assert small_edges.has_small_edges(Cut(Instance.from_edges([([1, 2, 3], 0), (0, 1)]))) == small
