"""Lines 8 to 11 of Algorithm 2: good sets among the elements that x neglects."""

from collections.abc import Callable
from typing import NamedTuple

import numpy as np

from ..objectives import Objective
from ..support import Ints, Mask
from .local_search import climb
from .point import Matroid


class Solution(NamedTuple):
    chosen: Mask
    value: float


class Threshold(NamedTuple):
    """A local optimum within T = {i : counts_i ≤ level}."""

    level: int
    solution: Solution


class ComplementaryCheck:
    """Searches each threshold set once, however often it comes back.

    The search in the smallest set starts from ∅, or on a quick objective from its last solution.
    """

    def __init__(
        self, objective: Objective, matroid: Matroid, on_move: Callable[[int], None]
    ) -> None:
        self._objective, self._matroid, self._on_move = objective, matroid, on_move
        self._start = np.zeros(len(objective.vertices), dtype=np.bool_)
        self._solved: dict[bytes, Solution] = {}
        self._found: dict[bytes, Solution] = {}

    def __call__(self, counts: Ints, calls: float) -> list[Threshold]:
        """The searches share these `calls` of the user's function, and the earlier come first."""
        thresholds: list[Threshold] = []
        start: Mask = self._start
        budget = self._objective.budget
        stop = budget.spent + calls
        for level in _levels(counts):
            usable = counts <= level
            key = np.packbits(usable).tobytes()
            if key not in self._solved:
                self._solved[key] = self._search(start & usable, usable, stop - budget.spent)
            thresholds.append(Threshold(level, self._solved[key]))
            # The threshold sets are nested, so each solution is a good start for the next.
            start = self._solved[key].chosen
        if self._objective.is_quick:
            self._start = thresholds[0].solution.chosen
        return thresholds

    def _search(self, start: Mask, usable: Mask, calls: float) -> Solution:
        point = self._matroid.point(start, 1)
        # A search that is cut short ends with a gradient, which at a set takes n + 1 calls.
        if (calls := calls - len(start) - 1) > 0:
            climb(self._objective, point, 1, usable, calls=calls, on_move=self._on_move)
        else:
            self._objective.budget.ran_out = True
        chosen = point.counts > 0
        key = np.packbits(chosen).tobytes()
        if key not in self._found:
            self._found[key] = Solution(chosen, self._objective.value(chosen))
        return self._found[key]


def _levels(counts: Ints) -> list[int]:
    """The distinct counts. On a large graph most are 0."""
    held = counts[counts > 0]
    return [0] * (len(held) < len(counts) or not len(held)) + sorted(set(held.tolist()))
