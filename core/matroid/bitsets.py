"""The N sets of `Laminar.deal` as the bits of an integer, where bit ℓ stands for set ℓ."""

import math
from collections.abc import Iterable, Iterator

import numpy as np

from ..support import Floats, Ints
from .point import NOTHING, Matching

Held = tuple[float, int, int, int]
"""An element's derivative, the element, the first set that holds it, and how many sets do."""
Drop = tuple[float, int, int]
"""A cost, an element with that derivative, and the sets that would drop it to make room."""


class Drops:
    """Drops in order of rising cost. Few are ever needed, so each is made when first asked for."""

    def __init__(self, rising: Iterator[Drop]) -> None:
        self._rest = rising
        self._known: list[Drop] = []

    def at(self, rank: int) -> Drop:
        """The drop of this rank. Ask for them in turn; after the last, the cost is infinite."""
        if rank == len(self._known):
            self._known.append(next(self._rest, (math.inf, NOTHING, 0)))
        return self._known[rank]


def interval(start: int, length: int, total: int) -> int:
    """`length` sets from set `start` on, where the last set is followed by the first."""
    beyond = start + length - total
    if beyond <= 0:
        return ((1 << length) - 1) << start
    return (1 << total) - (1 << start) + (1 << beyond) - 1


def drops_from(full: int, held: Iterable[Held], total: int) -> Iterator[Drop]:
    """Each of the `full` sets drops the first of the elements that it holds."""
    for slope, element, start, count in held:
        if sets := full & interval(start, count, total):
            yield slope, element, sets
            if not (full := full ^ sets):
                return


def as_matching(places: Ints, added: Ints, dropped: Ints, ends: Ints, gradient: Floats) -> Matching:
    """The exchanges by merged set. A set differs from the one before it only at the `ends`."""
    cuts = np.sort(np.concatenate([[0], ends]))
    rows = cuts[1:][cuts[1:] > cuts[:-1]].searchsorted(places, "right")
    costs = np.where(dropped == NOTHING, 0, gradient[dropped])
    return Matching(rows, added, dropped, gradient[added] - costs)
