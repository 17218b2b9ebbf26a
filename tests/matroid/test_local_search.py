import numpy as np
import pytest

from core import Constraint, Group, Instance
from core.matroid import Laminar, anneal_matroid, local_search
from core.matroid.point import NOTHING
from core.objectives import Cut
from tests import definitions


@pytest.mark.parametrize("seed", range(8))
def test_leaving_out_hopeless_swaps_changes_no_move(seed, monkeypatch):
    instance = definitions.random_instance(seed, hyper=seed % 2, n=40, scale=0.1)
    v = instance.vertices
    constraint = Constraint((Group(v, 5), Group(v[:15], 1), Group(v[15:25], 2))[: 1 + seed // 3])
    monkeypatch.setattr(local_search, "_SMALL_TABLE", 0)
    pruned = anneal_matroid(instance, constraint, steps=6)
    monkeypatch.setattr(local_search, "_hopeful", lambda _r, _f, rows, columns, _b: (rows, columns))
    whole = anneal_matroid(instance, constraint, steps=6)
    assert [stage.moves for stage in pruned.stages] == [stage.moves for stage in whole.stages]


@pytest.mark.parametrize("sides", [("b", "a"), ("b", ["a", "c"]), (["a", "b"], ["a", "b"])])
@pytest.mark.parametrize(("extra", "swaps"), [(0.001, True), (0, False)])
def test_a_swap_that_gains_only_through_the_edge_between_its_ends(sides, extra, swaps):
    """Holding a, and c for good, b's derivative hides that it would cut the edge in a's place."""
    own = 1 if sides[0] == sides[1] else 3
    instance = Instance.from_edges(
        [(*sides, 2), ("a", "z", own), ("b", "z", 1 + extra), ("c", "z")]
    )
    held = np.array([v in "ac" for v in instance.vertices])
    matroid = Laminar(instance.vertices, Constraint((Group(("a", "b", "z"), 1),)))
    moves = local_search.climb(Cut(instance), matroid.point(held, 1), 1, held | ~held).moves
    assert moves == [(instance.index["b"], instance.index["a"], 1)] * swaps


def test_the_largest_gain_goes_first_and_as_far_as_it_can():
    instance = Instance.from_edges([("a", "z", 1), ("b", "z", 1.01), ("c", "z", 1.01)])
    point = Laminar(instance.vertices, Constraint.at_most(1, "abcz")).point(np.zeros(4, bool), 10)
    moves, gradient = local_search.climb(Cut(instance), point, 4, np.ones(4, bool))
    assert moves == [(2, NOTHING, 4), (3, NOTHING, 4), (0, NOTHING, 2)]
    assert gradient == pytest.approx([1, -1.008, 1.01, 1.01])
