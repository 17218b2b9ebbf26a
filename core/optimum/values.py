"""Local search and OPT for a function that can only be asked for its values, under any matroid."""

from collections.abc import Callable
from itertools import chain

import numpy as np

from ..errors import InputError
from ..model.instance import names_of
from ..objectives import Cut, Objective
from ..objectives.base import TIE
from ..support import Floats, Ints, Mask
from .interval import Optimum
from .moving_set import MovingSet

Independent = Callable[[Mask], bool]
MAX_ENUMERATED_SETS = 2**16
_ROUNDING = 1e-9


class _ValueMovingSet(MovingSet):
    """With no edges to go by, every element's worth is asked for again after each flip."""

    def __init__(self, objective: Objective, start: Mask) -> None:
        self._objective, self.chosen, self.tie = objective, start.copy(), TIE * objective.scales
        self.worth = objective.gradient(start.astype(np.float64))

    def flip(self, vertex: int) -> Ints:
        self.chosen[vertex] ^= True
        self.worth = self._objective.gradient(self.chosen.astype(np.float64))
        return np.arange(len(self.chosen))


def moving_set(objective: Objective, start: Mask | None = None) -> MovingSet:
    if isinstance(objective, Cut):
        return MovingSet(objective, start)
    empty = np.zeros(len(objective.vertices), dtype=np.bool_)
    return _ValueMovingSet(objective, empty if start is None else start)


def optimum_by_values(
    objective: Objective, independent: Independent, known: Mask, by: str, *, thorough: bool = True
) -> Optimum:
    """OPT if there are few independent sets, and else an interval that rests on submodularity.

    `known` is an independent set, found `by` some method. Unless the search is `thorough`, it is
    the only set that is tried.
    """
    if not independent(known):
        raise InputError("The known set does not meet the constraint.")
    best, names = known, objective.vertices
    if thorough:
        empty = np.zeros_like(known)
        if sets := _independent_sets(independent, len(names)):
            best = max(chain([known], (_mask(s, len(names)) for s in sets)), key=objective.value)
            value = objective.value(best)
            return Optimum(value, value, names_of(names, best), "enumeration")
        climbed = (_climb(objective, independent, start) for start in (known, empty))
        best = max(known, *climbed, key=objective.value)
    by = by if best is known else "local search"
    upper = min(_upper_bound(objective, independent, at) for at in (best, np.zeros_like(best)))
    lower = objective.value(best)
    upper = lower if upper <= lower * (1 + TIE) else upper * (1 + _ROUNDING)
    return Optimum(lower, upper, names_of(names, best), "diminishing returns", lower_by=by)


def _mask(members: tuple[int, ...], n: int) -> Mask:
    return np.bincount(np.array(members, dtype=np.int64), minlength=n) > 0


def _independent_sets(independent: Independent, n: int) -> list[tuple[int, ...]]:
    """All of them, or none if there are too many. Depth first, a large one soon shows that."""
    found: list[tuple[int, ...]] = []
    stack: list[tuple[int, ...]] = [()]
    while stack:
        found.append(members := stack.pop())
        larger = ((*members, i) for i in range(n - 1, max(members, default=-1), -1))
        stack += [more for more in larger if independent(_mask(more, n))]
        if max(len(found) + len(stack), 2 ** len(members)) > MAX_ENUMERATED_SETS:
            return []
    return found


def _climb(objective: Objective, independent: Independent, start: Mask) -> Mask:
    """Add or drop the element that gains most, while one gains."""
    moving = moving_set(objective, start)
    while True:
        gains, each = moving.gains(), np.arange(len(start))
        gaining = np.argsort(-gains, kind="stable")[: np.count_nonzero(gains > 0)].tolist()
        best = next((i for i in gaining if independent(moving.chosen ^ (each == i))), None)
        if best is None:
            return moving.chosen
        moving.flip(best)


def _upper_bound(objective: Objective, independent: Independent, at: Mask) -> float:
    """Three linear functions that meet or exceed f, each maximised over the matroid.

    Write S for `at` and C for any set. The first two are those of Nemhauser and Wolsey: an element
    adds no more to a large set than to a small one. The third is f(C) ≤ f(S ∪ C) + f(S ∩ C) + f(S̄).
    """
    here, to_none, to_all = (
        objective.gradient(x.astype(np.float64)) for x in (at, np.zeros_like(at), np.ones_like(at))
    )
    value = objective.value(at)
    lines = (
        (value, np.where(at, to_all, here)),
        (value, np.where(at, here, to_none)),
        (2 * value + objective.value(~at), here),
    )
    return min(
        start + _heaviest(slopes, independent) - float(slopes[at].sum()) for start, slopes in lines
    )


def _heaviest(weights: Floats, independent: Independent) -> float:
    """In a matroid, the greedy choice is the heaviest independent set."""
    chosen = np.zeros(len(weights), dtype=np.bool_)
    for i in np.argsort(-weights, kind="stable")[: np.count_nonzero(weights > 0)].tolist():
        chosen[i] = True
        chosen[i] = independent(chosen)
    return float(weights[chosen].sum())
