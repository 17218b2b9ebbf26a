"""Lines 5 to 7 of Algorithm 2. With N = 1 the same search is add, drop and swap on a set."""

import math
from collections.abc import Callable
from typing import NamedTuple

import numpy as np

from ..objectives import Objective
from ..support import Floats, Mask
from .point import NOTHING, Move, Point
from .sweep import sweep

_TIED = 1e-9


class Climb(NamedTuple):
    """The moves made, and the gradient with its error where they ended."""

    moves: list[Move]
    gradient: Floats
    error: Floats


def climb(
    objective: Objective,
    point: Point,
    ceiling: int,
    usable: Mask,
    *,
    calls: float = math.inf,
    on_move: Callable[[int], None] = lambda made: None,
) -> Climb:
    """Move until no step ±δe_i or δ(e_i − e_j) within the ceiling strictly raises F.

    F is linear along e_i and convex along e_i − e_j, so a step that helps once helps again,
    and each move repeats its step for as long as it stays feasible. Each move is the steepest,
    unless the objective is quick and the search long. A search that has used up its `calls` of
    the user's function ends where it is, after one more gradient.
    """
    moves: list[Move] = []
    met: set[bytes] = set()
    with objective.budget.at_most(calls):
        while True:
            x = point.x
            gradient, error = objective.gradient(x), objective.gradient_error(x)
            can_rise = usable & (point.counts < ceiling)
            direction = _improving(objective, point, x, gradient, error, can_rise)
            # Only sampling noise can bring a point back, and then the search ends.
            if direction is None or (here := point.counts.tobytes()) in met:
                return Climb(moves, gradient, error)
            met.add(here)
            moves.append(point.move(*direction, ceiling))
            on_move(len(moves))
            if objective.is_quick and len(moves) > 1:
                for move in sweep(objective, point, ceiling, usable, gradient, error):
                    moves.append(move)
                    on_move(len(moves))
    return Climb(moves, objective.gradient(point.x), objective.gradient_error(point.x))


def _improving(
    objective: Objective, point: Point, x: Floats, gradient: Floats, error: Floats, can_rise: Mask
) -> tuple[int, int] | None:
    """The first of the steepest steps. A swap is taken only if no single element gains."""
    held = (point.counts > 0).nonzero()[0]
    rise, falls = gradient - error, -(gradient[held] + error[held])
    free = (can_rise & point.free()).nonzero()[0]
    if (best := _largest(np.concatenate([rise[free], falls]))) is not None:
        if best < len(free):
            return free.item(best), NOTHING
        return NOTHING, held.item(best - len(free))
    if not len(held):
        return None

    # The exact gain of a swap has a second-order part, between 0 and the `bonus` of either end.
    bonus = objective.interaction * ((1 + _TIED) / point.total)
    rows = (can_rise & (rise + bonus > -_top(falls))).nonzero()[0]
    if not len(rows):
        return None
    gains = rise[rows] + point.best_partners(rows, held, falls)
    if (best := _largest(gains)) is not None:
        row = rows[best : best + 1]
        enough = (rise[row] + falls >= _top(gains) * (1 - _TIED)) & point.swaps(row, held)[0]
        return row.item(), held.item(enough.argmax())

    rows = rows[gains > -bonus[rows]]
    close = (rise[rows, None] > -bonus[held] - falls) & point.swaps(rows, held)
    own = point.counts[rows] > 0
    close[own, held.searchsorted(rows[own])] = False
    kept = np.flatnonzero(close.any(axis=0))
    if not len(kept):
        return None
    exact = rise[rows, None] + falls[kept] - objective.mixed(x, rows, held[kept]) / point.total
    if (best := _largest((exact * close[:, kept]).ravel())) is None:
        return None
    return rows.item(best // len(kept)), held.item(kept[best % len(kept)])


def _top(values: Floats) -> float:
    """The maximum. On short arrays this is several times as quick as `max`."""
    return values.item(values.argmax())


def _largest(gains: Floats) -> int | None:
    """The first of the largest gains, if they are positive."""
    top = _top(gains) if len(gains) else 0
    return int((gains >= top * (1 - _TIED)).argmax()) if top > 0 else None
