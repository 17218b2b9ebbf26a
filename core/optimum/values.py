"""Local search and OPT for a function that can only be asked for its values, under any matroid."""

from collections.abc import Callable
from contextlib import suppress
from functools import cached_property
from itertools import compress

import numpy as np

from ..errors import InputError
from ..model.instance import names_of
from ..objectives import Cut, Objective
from ..objectives.base import TIE
from ..objectives.greedy import lazy_greedy
from ..objectives.values import MAX_BATCH
from ..support import Floats, Ints, Mask
from .groups import Groups
from .interval import Optimum
from .moving_set import MovingSet

Independent = Callable[[Mask], bool]
MAX_ENUMERATED_SETS = 2**16
_ROUNDING = 1e-9


class _ValueMovingSet(MovingSet):
    """A moving set for a function with no edges, which asks for the worths again after a flip.

    When the budget of calls is used up, nothing seems to gain, and so every search ends.
    """

    def __init__(self, objective: Objective, start: Mask) -> None:
        self._objective, self.chosen, self.tie = objective, start.copy(), TIE * objective.scales

    @cached_property
    def worth(self) -> Floats:  # type: ignore[override]  # It is only read.
        # Values that happen to be known would mix with the zeros, and lead a search in circles.
        if not self._objective.budget.ran_out:
            with self._objective.budget.at_most(spare_calls(self._objective)):
                return self._objective.gradient(self.chosen.astype(np.float64))
        return np.zeros(len(self.chosen))

    def worth_of(self, vertex: int) -> float:
        with self._objective.budget.at_most(spare_calls(self._objective)):
            worth = self._objective.derivative(self.chosen.astype(np.float64), vertex)
            return worth if abs(worth) > self.tie[vertex] else 0.0
        return 0.0

    def flip(self, vertex: int) -> Ints:
        self.chosen[vertex] ^= True
        with suppress(AttributeError):
            del self.worth
        return np.arange(len(self.chosen))


def spare_calls(objective: Objective) -> float:
    """What a search may spend. A few calls are kept for the values of the sets that it returns."""
    return objective.budget.left - 4


def moving_set(objective: Objective, start: Mask | None = None) -> MovingSet:
    if isinstance(objective, Cut):
        return MovingSet(objective, start)
    empty = np.zeros(len(objective.vertices), dtype=np.bool_)
    return _ValueMovingSet(objective, empty if start is None else start)


def optimum_by_values(
    objective: Objective,
    matroid: Groups | Independent,
    known: Mask,
    by: str,
    *,
    thorough: bool = True,
) -> Optimum:
    """OPT if there are few independent sets, and else an interval that rests on submodularity.

    `known` is an independent set, found `by` some method. Unless the search is `thorough`, it is
    the only set that is tried.
    """
    independent = matroid.allow if isinstance(matroid, Groups) else matroid
    if not independent(known):
        raise InputError("The known set does not meet the constraint.")
    best, names, budget = known, objective.vertices, objective.budget
    if thorough:
        most = min(MAX_ENUMERATED_SETS, spare_calls(objective))
        has_few = not isinstance(matroid, Groups) or matroid.has_at_most(most)
        if has_few and (sets := _independent_sets(independent, len(names), most)):
            best = max(known, _best_of(objective, sets), key=objective.value)
            value = objective.value(best)
            return Optimum(value, value, names_of(names, best), "enumeration")
        for start in (known, np.zeros_like(known)):
            # The upper bound takes three gradients, and the spot check at most two.
            moving = moving_set(objective, start)
            with budget.at_most(budget.left - 5 * (len(names) + 2)):
                _climb(moving, independent)
            best = max(best, moving.chosen, key=objective.value)
    by = by if best is known else "local search"
    objective.spot_check(best)
    lower, upper = objective.value(best), _upper_bound(objective, independent, best)
    upper = lower if upper <= lower * (1 + TIE) else upper * (1 + _ROUNDING)
    return Optimum(lower, upper, names_of(names, best), "diminishing returns", lower_by=by)


def _masks(sets: list[tuple[int, ...]], n: int) -> Mask:
    masks = np.zeros((len(sets), n), dtype=np.bool_)
    for mask, members in zip(masks, sets, strict=True):
        mask[list(members)] = True
    return masks


def _best_of(objective: Objective, sets: list[tuple[int, ...]]) -> Mask:
    n, batches = len(objective.vertices), range(0, len(sets), MAX_BATCH)
    values = [objective.signed_values(_masks(sets[k : k + MAX_BATCH], n)) for k in batches]
    return np.asarray(_masks([sets[np.concatenate(values).argmax()]], n)[0])


def _independent_sets(independent: Independent, n: int, most: float) -> list[tuple[int, ...]]:
    """All of them, or none if there are more than `most`."""
    rank = _heaviest(np.ones(n), independent)
    found: list[tuple[int, ...]] = []
    stack: list[tuple[int, ...]] = [()]
    while stack:
        if rank > np.log2(max(most, 1)) or len(found) + len(stack) > most:
            return []
        found.append(members := stack.pop())
        if len(members) < rank:
            larger = [(*members, i) for i in range(n - 1, max(members, default=-1), -1)]
            stack += compress(larger, map(independent, _masks(larger, n)))
    return found


def _climb(moving: MovingSet, independent: Independent) -> None:
    """Add elements greedily, and drop the one that costs most, while either gains."""
    chosen, each = moving.chosen, np.arange(len(moving.chosen))

    def gain(element: int) -> float:
        return moving.worth_of(element) if independent(chosen | (each == element)) else 0.0

    while True:
        for element in lazy_greedy(moving.gains() * ~chosen, gain):
            moving.flip(element)
        if (gains := moving.gains() * chosen).max(initial=0) <= 0:
            return
        moving.flip(int(gains.argmax()))


def _upper_bound(objective: Objective, independent: Independent, at: Mask) -> float:
    """Linear functions that meet or exceed f, each maximised over the matroid.

    Write S for `at`, X for everything and C for any set. The first three are those of Nemhauser and
    Wolsey: an element adds no more to a large set than to a small one. The last is
    f(C) ≤ f(S ∪ C) + f(S ∩ C) + f(S̄) − f(X) − f(∅). None needs f to be nonnegative.
    """
    none, members = np.zeros_like(at), np.flatnonzero(at)
    here, to_none = (objective.gradient(x.astype(np.float64)) for x in (at, none))
    value, of_none = objective.value(at), objective.value(none)
    lines = [(of_none, to_none, none), (value, np.where(at, here, to_none), at)]
    # The others ask about nearly everything, where a function meant for small sets may be infinite.
    with suppress(InputError):
        large = np.vstack([~none, ~at, members[:, None] != np.arange(len(at))])
        of_all, of_rest, *without = objective.signed_values(large)
        to_all = here.copy()
        to_all[members] = of_all - np.array(without)
        lines += [(value, to_all, at), (2 * value + of_rest - of_all - of_none, here, at)]
    return min(
        float(start + _heaviest(slopes, independent) - slopes[base].sum())
        for start, slopes, base in lines
    )


def _heaviest(weights: Floats, independent: Independent) -> float:
    """The weight of the heaviest independent set, which in a matroid is the greedy choice."""
    chosen = np.zeros(len(weights), dtype=np.bool_)
    for i in np.argsort(-weights, kind="stable")[: np.count_nonzero(weights > 0)].tolist():
        chosen[i] = True
        chosen[i] = independent(chosen)
    return float(weights[chosen].sum())
