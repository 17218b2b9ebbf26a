"""The two landscapes of hypergraphs, against each other. test_search.py has the literal loop."""

import math

import numpy as np
import pytest

from core import Instance
from core.objectives import Cut
from core.unconstrained import anneal, search, small_edges
from core.unconstrained.grid import Grid
from core.unconstrained.polynomial import first_step_above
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


@pytest.mark.parametrize("seed", range(40))
def test_the_first_step_above_a_threshold(seed):
    rng, grid = np.random.default_rng(seed), Grid(1 / 400)
    bernstein, after = rng.uniform(-2, 1.2, 6), int(rng.integers(100))

    def value(step):
        u = step / 200
        return sum(c * math.comb(5, k) * u**k * (1 - u) ** (5 - k) for k, c in enumerate(bernstein))

    expected = next((step for step in range(after + 1, 201) if value(step) > 0.1), None)
    assert first_step_above(value, 0.1, (0.5, 1.0, bernstein - 0.1), grid, after) == expected
