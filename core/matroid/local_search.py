"""Lines 5 to 7 of Algorithm 2. With N = 1 the same search is add, drop and swap on a set."""

from typing import NamedTuple

import numpy as np

from ..objectives import Objective
from ..support import Floats, Ints, Mask
from .point import NOTHING, Move, Point

_TIED = 1e-9
_SMALL_TABLE = 100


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
    # Most elements would lose even with the best partner, and are left out of the table of swaps.
    bonus = objective.interaction * ((1 + _TIED) / point.total)
    rows, columns = _hopeful(rise, fall, rows, columns, bonus)
    if len(rows) * len(columns) > _SMALL_TABLE:
        # One swap that gains also rules out all that would gain less.
        steepest = rows[[rise[rows].argmax()]]
        gain = ((rise[steepest, None] + fall[columns]) * point.swaps(steepest, columns)).max()
        if gain > 0:
            to_beat = np.full(len(x), -gain * (1 - 2 * _TIED))
            rows, columns = _hopeful(rise, fall, rows, columns, to_beat)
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


def _hopeful(
    rise: Floats, fall: Floats, rows: Ints, columns: Ints, bonus: Floats
) -> tuple[Ints, Ints]:
    """Those whose gain with the best of partners, and their bonus, add up to more than 0."""
    if not len(rows) or not len(columns):
        return rows, columns
    rises, falls = rise[rows], fall[columns]
    return (
        rows[rises + falls.max() + bonus[rows] > 0],
        columns[falls + rises.max() + bonus[columns] > 0],
    )


def _largest(gains: Floats) -> int | None:
    """The first of the largest gains, if they are positive."""
    top = gains.max(initial=0)
    return int(np.argmax(gains >= top * (1 - _TIED))) if top > 0 else None
