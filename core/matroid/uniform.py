"""The best matching under one limit on the size, found without building the exchange graph.

There a set drops the same element whatever it takes in, so an edge weighs the newcomer's derivative
less the set's *cost*. That needs no dual values: the elements are taken in falling order, and each
goes to the cheapest free set that an alternating path reaches.
"""

from heapq import merge
from itertools import count

import numpy as np

from ..support import Floats, Ints
from .bitsets import Drop, Drops, as_matching, drops_from, interval
from .laminar import LaminarPoint
from .point import NOTHING, Matching


def uniform_matching(point: LaminarPoint, saturated: Ints, gradient: Floats) -> Matching:
    counts, total, ceiling = point.counts, point.total, point.counts.item(saturated[0])
    held = (counts >= min(ceiling, 1)).nonzero()[0]
    amounts, slopes = counts[held], gradient[held]
    dealt = amounts.cumsum()
    starts = (dealt - amounts) % total
    limit = point.matroid.limits.min()
    full = (1 << max(0, int(dealt[-1] - (limit - 1) * total))) - 1

    rising = slopes.argsort(kind="stable")
    cheapest_first = (
        (slopes.item(k), held.item(k), starts.item(k), amounts.item(k)) for k in rising
    )
    drops = drops_from(full, cheapest_first if full else (), total)
    if room := full ^ ((1 << total) - 1):
        drops = merge(drops, [(0.0, NOTHING, room)])

    falling = rising[amounts[rising] == ceiling][::-1]
    assignment = _Assignment(Drops(drops), starts[falling].tolist(), ceiling, total)
    assignment.fill(slopes[falling].tolist())
    owners = assignment.owners
    places, ranks, dropped = (
        np.fromiter(column, np.int64, len(owners))
        for column in (owners, owners.values(), assignment.dropped)
    )
    return as_matching(places, held[falling[ranks]], dropped, dealt % total, gradient)


class _Assignment:
    """Element k is already in `count` sets from set `starts[k]` on, and may join any other."""

    def __init__(self, drops: Drops, starts: list[int], count: int, total: int) -> None:
        self._drops, self._starts, self._count, self._total = drops, starts, count, total
        self._free = (1 << total) - 1
        self.owners: dict[int, int] = {}
        self.dropped: list[int] = []
        """What each set of `owners` drops, in the same order."""
        self._rank = 0
        """The cheapest drop that has free sets."""
        self._closed = 0
        """Sets from which no alternating path leads to one of those."""

    def fill(self, slopes: list[float]) -> None:
        """Match the elements, whose derivatives fall, for as long as that gains."""
        owners, dropped, holders, total = self.owners, self.dropped, self._count, self._total
        cost, element, sets = self._drops.at(0)
        for k, (slope, start) in enumerate(zip(slopes, self._starts, strict=True)):
            while not sets and slope > cost:
                self._rank, self._closed = self._rank + 1, 0
                cost, element, sets = self._drops.at(self._rank)
                sets &= self._free
            if slope <= cost:
                return
            place = sets.bit_length() - 1
            if (place - start) % total < holders:
                place = (sets & ((1 << start) - 1)).bit_length() - 1
            if place >= 0 and (place - start) % total >= holders:
                self._free ^= (bit := 1 << place)
                sets ^= bit
                owners[place] = k
                dropped.append(element)
            else:
                self._augment(k, slope, sets)
                sets &= self._free

    def _allowed(self, k: int) -> int:
        total = self._total
        return interval((self._starts[k] + self._count) % total, total - self._count, total)

    def _augment(self, k: int, slope: float, cheapest: int) -> None:
        allowed = self._allowed(k)
        reached, trail = self._search(allowed, cheapest, self._closed)
        if reached & cheapest:
            drop = self._drops.at(self._rank)
        else:
            self._closed |= reached
            drop = self._cheapest_in(self._closed, slope)
            if drop[0] < slope:
                reached, trail = self._search(allowed, goal := drop[2] & self._free, 0)
                if not reached & goal:
                    drop = self._cheapest_in(reached, slope)
            if drop[0] >= slope:
                return
        place = (reached & drop[2] & self._free).bit_length() - 1
        self._free ^= 1 << place
        self.dropped.append(drop[1])
        for earlier, further in reversed(trail):
            if further >> place & 1:
                self.owners[place], place = self.owners[earlier], earlier
        self.owners[place] = k

    def _cheapest_in(self, sets: int, slope: float) -> Drop:
        """The first drop that one of the free sets makes, or else the first that costs `slope`."""
        sets &= self._free
        for drop in map(self._drops.at, count(self._rank + 1)):
            if drop[2] & sets or drop[0] >= slope:
                break
        return drop

    def _search(self, reached: int, goal: int, skipped: int) -> tuple[int, list[tuple[int, int]]]:
        """Follow alternating paths until one ends in the goal.

        Returns the sets reached, and each taken set with the sets that its owner added to them.
        """
        trail: list[tuple[int, int]] = []
        if reached & goal or reached & skipped == reached:
            return reached, trail
        passed = self._free | skipped
        unseen = reached & ~passed
        while unseen:
            place = unseen.bit_length() - 1
            unseen ^= 1 << place
            if further := self._allowed(self.owners[place]) & ~reached:
                trail.append((place, further))
                reached |= further
                if further & goal:
                    break
                unseen |= further & ~passed
        return reached, trail
