"""Lines 5 to 7 of Algorithm 2. With N = 1 the same search is add, drop and swap on a set."""

from typing import NamedTuple

import numpy as np

from ..objectives import Objective
from ..support.arrays import Floats, Mask
from .point import NOTHING, Move, Point


class Climb(NamedTuple):
    """The moves made, and the gradient at the local optimum."""

    moves: list[Move]
    gradient: Floats


def climb(objective: Objective, point: Point, ceiling: int, usable: Mask) -> Climb:
    """Move until no step ±δe_i or δ(e_i − e_j) within the ceiling strictly raises F.

    F is linear along e_i and convex along e_i − e_j, so a step that helps once helps again,
    and each move repeats its step for as long as it stays feasible.
    """
    moves: list[Move] = []
    met: set[bytes] = set()
    while True:
        gradient = objective.gradient(point.x)
        direction = _improving(objective, point, gradient, usable & (point.counts < ceiling))
        # Only sampling noise can bring a point back, and then the search ends.
        if direction is None or (here := point.counts.tobytes()) in met:
            return Climb(moves, gradient)
        met.add(here)
        moves.append(point.move(*direction, ceiling))


def _improving(
    objective: Objective, point: Point, gradient: Floats, can_rise: Mask
) -> tuple[int, int] | None:
    x, can_fall = point.x, point.counts > 0
    error = objective.gradient_error(x)
    rise, fall = gradient - error, -gradient - error
    alone = np.concatenate([rise * (can_rise & point.free()), fall * can_fall])
    if (best := _largest(alone)) is not None:
        return (best, NOTHING) if best < len(x) else (NOTHING, best - len(x))

    rows, columns = np.flatnonzero(can_rise), np.flatnonzero(can_fall)
    if not len(rows) or not len(columns):
        return None
    # Most elements would lose even with the best partner, and are left out of the table of swaps.
    bonus = objective.interaction * ((1 + 1e-9) / point.total)
    rows, columns = (
        rows[rise[rows] + fall[columns].max() + bonus[rows] > 0],
        columns[fall[columns] + rise[rows].max() + bonus[columns] > 0],
    )
    if not len(rows) or not len(columns):
        return None
    allowed, gains = point.swaps(rows, columns), rise[rows, None] + fall[columns]
    best = _largest(gains * allowed)
    if best is None and allowed.any():
        # The exact gain of a swap has a second-order part, which submodularity makes positive.
        best = _largest((gains - objective.mixed(x, rows, columns) / point.total) * allowed)
    if best is None:
        return None
    row, column = divmod(best, len(columns))
    return int(rows[row]), int(columns[column])


def _largest(gains: Floats) -> int | None:
    """The first of the largest gains, if they are positive."""
    top = gains.max(initial=0)
    return int(np.argmax(gains >= top * (1 - 1e-9))) if top > 0 else None
