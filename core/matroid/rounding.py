"""Deterministic pipage rounding (Călinescu, Chekuri, Pál and Vondrák)."""

from collections.abc import Callable
from typing import NamedTuple

import numpy as np

from ..errors import InputError
from ..objectives import Objective
from ..support import Ints
from .point import NOTHING, Move, Point


class RoundingStep(NamedTuple):
    """The move taken, the counts and F after it, and F at the other end of the same line."""

    move: Move
    counts: Ints
    value: float
    rejected: float


def pipage(
    objective: Objective, point: Point, on_step: Callable[[], None] = lambda: None
) -> list[RoundingStep]:
    """Steps from the point to an independent set that is worth at least F(x).

    Each slides x along a line on which F is convex, to the better end. That end lies on a
    smaller face of the polytope, so there are at most n steps.
    """
    steps = []
    while len(fractional := np.flatnonzero(point.counts % point.total)):
        on_step()
        i, j = _open_line(point, fractional)
        ends = []
        for up, down in ((i, j), (j, i)):
            end = point.copy()
            move = end.move(up, down, point.total)
            ends.append((objective.extension(end.x), move, end))
        (value, move, point), (rejected, _, _) = sorted(ends, key=lambda end: -end[0])
        steps.append(RoundingStep(move, point.counts, value, rejected))
    return steps


def _open_line(point: Point, fractional: Ints) -> tuple[int, int]:
    """A direction that is feasible both ways.

    Either a fractional element is in no tight set, or a smallest tight set holds two of them.
    """
    free = fractional[point.free()[fractional]]
    if len(free):
        return int(free[0]), NOTHING
    for among in (fractional[:2], fractional):
        swaps = point.swaps(among, among)
        if len(pairs := np.argwhere(np.triu(swaps & swaps.T, 1))):
            i, j = among[pairs[0]].tolist()
            return i, j
    raise InputError("The independent sets lack the exchange property: they are no matroid.")
