import numpy as np
import pytest

from core import Constraint, Group, Instance
from core.matroid import Laminar, anneal_matroid, local_search
from core.matroid.point import NOTHING
from core.objectives import Cut
from tests import definitions


def from_the_whole_table(objective, point, x, gradient, error, can_rise):
    """The rule of `local_search._improving`, with no swap left out."""
    n, everyone = len(x), np.arange(len(x))
    rise, fall, can_fall = gradient - error, -gradient - error, point.counts > 0
    allowed = point.swaps(everyone, everyone) & can_rise[:, None] & can_fall
    first_order = rise[:, None] + fall
    exact = first_order - objective.mixed(x, everyone, everyone) / point.total
    alone = np.append(rise * (can_rise & point.free()), fall * can_fall)
    if (best := local_search._largest(alone)) is not None:
        return (best, NOTHING) if best < n else (NOTHING, best - n)
    for gains in (first_order, exact):
        if (best := local_search._largest((gains * allowed).ravel())) is not None:
            return divmod(best, n)
    return None


@pytest.mark.parametrize("seed", range(9))
def test_leaving_out_the_swaps_that_cannot_gain_changes_no_move(seed, monkeypatch):
    instance = definitions.random_instance(seed, hyper=seed % 2, n=40, scale=0.1)
    v = instance.vertices
    constraint = Constraint((Group(v, 5), Group(v[:15], 1), Group(v[15:25], 2))[: 1 + seed // 3])
    pruned = anneal_matroid(instance, constraint, steps=6)
    monkeypatch.setattr(local_search, "_improving", from_the_whole_table)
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
    moves, gradient, _ = local_search.climb(Cut(instance), point, 4, np.ones(4, bool))
    assert moves == [(2, NOTHING, 4), (3, NOTHING, 4), (0, NOTHING, 2)]
    assert gradient == pytest.approx([1, -1.008, 1.01, 1.01])
