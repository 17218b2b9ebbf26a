"""How the work of a run is spread over its steps, for the progress bar."""

import numpy as np

from ..support import Floats

_STEP_WORK = 150
_MOVE_WORK = 10
"""The time of a step and of a move, measured in elements that a step holds."""


class Workload:
    """Each step's share of the work. About rank/t elements are held, so the first take longest."""

    def __init__(self, n: int, rank: int, total: int) -> None:
        held = np.minimum(n, rank * total / np.arange(total + 1).clip(1))
        held[0] = 0
        # A matching raises at most N elements. The local search has to move the others.
        moves = np.maximum(held - total, 0)
        work = np.append(0, _STEP_WORK + held + _MOVE_WORK * moves).cumsum()
        self._moves: Floats = moves
        self._before: Floats = work / work[-1]
        self._each_move = _MOVE_WORK / float(work[-1])

    def share(self, step: int, moves: int) -> float:
        """The finished share, after so many moves of a step's local search."""
        return self._before.item(step) + self._each_move * min(moves, self._moves.item(step))
