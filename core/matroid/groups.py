"""The best matching under nested groups, by the Hungarian method on bit sets.

A set drops the same element for all newcomers that lie in the same groups. So an edge weighs the
newcomer's derivative less a *cost*, which depends only on the set and on that chain of groups.
Most elements take a free set of least cost. The others need a shortest alternating path.
"""

import math
from collections.abc import Iterator
from heapq import heappop, heappush, merge
from itertools import count

import numpy as np

from ..support import Floats, Ints
from .bitsets import Drop, Drops, Held, as_matching, drops_from, interval
from .laminar import LaminarPoint
from .point import NOTHING, Matching

_Newcomer = tuple[float, int, int, Drops]
"""A saturated element's derivative, the element, the sets that may take it, and their drops."""
_NEW = -1
"""In place of a set, for the element that has none yet."""


def group_matching(point: LaminarPoint, saturated: Ints, gradient: Floats) -> Matching:
    """A maximum-weight matching, with the derivatives rounded to 48 bits of the largest."""
    matroid, total, ceiling = point.matroid, point.total, point.counts.item(saturated[0])
    # Whole numbers of this size add up exactly, so that paths of equal length are seen to be.
    largest = np.abs(gradient[point.counts >= min(ceiling, 1)]).max()
    slopes = np.rint(np.ldexp(gradient, 48 - math.frexp(largest)[1]))
    groups = _Groups(point, slopes)

    falling = saturated[(-slopes[saturated]).argsort(kind="stable")]
    columns = (slopes[falling], falling, groups.starts[falling])
    entries = zip(*(column.tolist() for column in columns), strict=True)
    by_chain: list[list[tuple[float, int, int]]] = [[] for _ in matroid.chains]
    for index, entry in zip(matroid.chain_of[falling].tolist(), entries, strict=True):
        by_chain[index].append(entry)

    assignment = _Assignment(total)
    # Those with most to lose choose first, and then few have to be moved again.
    waiting = [pair for pair in zip(matroid.chains, by_chain, strict=True) if pair[1]]
    for chain, newcomers in sorted(waiting, key=lambda pair: -groups.regret(pair[0][0])):
        # Under a limit of 1, a set that holds the element would drop it, at no gain.
        barred = 0 if matroid.limits.item(chain[0]) == 1 else ceiling
        assignment.add(newcomers, barred, Drops(groups.drops(chain)))
    owners = assignment.owners
    places = np.array(list(owners), dtype=np.int64)
    added = np.array([newcomer[1] for newcomer, _ in owners.values()], dtype=np.int64)
    dropped = np.array([drop[1] for _, drop in owners.values()], dtype=np.int64)
    return as_matching(places, added, dropped, groups.ends, gradient)


class _Groups:
    """Which sets are full in each group, and which of its members they hold."""

    def __init__(self, point: LaminarPoint, slopes: Floats) -> None:
        matroid, counts, total = point.matroid, point.counts, point.total
        dealt = matroid.dealt(counts)
        self.starts = np.empty_like(counts)
        self.starts[matroid.order] = dealt[:-1] % total
        places = (dealt[1:] > dealt[:-1]).nonzero()[0]
        self.ends, held = dealt[places + 1] % total, matroid.order[places]
        columns = (slopes[held], held, self.starts[held], counts[held])
        entries: list[Held] = list(zip(*(column.tolist() for column in columns), strict=True))
        lows, highs = (places.searchsorted(side).tolist() for side in (matroid.begin, matroid.end))
        first, last = dealt[matroid.begin], dealt[matroid.end]
        self._total, self._everything = total, (1 << total) - 1
        self._first: list[int] = (first % total).tolist()
        self._full: list[int] = (last - first - (matroid.limits - 1) * total).tolist()
        """From the group's first set on, this many sets are at its limit."""
        self._members = [
            sorted(entries[low:high]) if full > 0 else []
            for low, high, full in zip(lows, highs, self._full, strict=True)
        ]

    def regret(self, group: int) -> float:
        """How much more the group's second cheapest member costs than its cheapest."""
        members = self._members[group]
        return members[1][0] - members[0][0] if len(members) > 1 else 0

    def drops(self, chain: list[int]) -> Iterator[Drop]:
        """Definition 4.1: a set drops the cheapest member of the smallest group that it fills."""
        rest, total, parts = self._everything, self._total, []
        for group in chain:
            if (length := self._full[group]) > 0:
                full = rest & interval(self._first[group], length, total)
                parts.append(drops_from(full, self._members[group] if full else (), total))
                if not (rest := rest ^ full):
                    break
        else:
            parts.append(iter([(0.0, NOTHING, rest)]))
        return merge(*parts) if len(parts) > 1 else parts[0]


class _Assignment:
    """A best matching of the elements added so far, with the dual values that prove it.

    Each matched element has a set of least cost plus dual, and a free set has the dual 0.
    """

    def __init__(self, total: int) -> None:
        self._total = total
        self._everything = self.free = (1 << total) - 1
        self.owners: dict[int, tuple[_Newcomer, Drop]] = {}
        self.duals = {0.0: self._everything}
        """For each value, the sets that have it."""

    def add(self, entries: list[tuple[float, int, int]], barred: int, drops: Drops) -> None:
        """Match one chain's elements, given in falling order as (derivative, element, start).

        Each may join any but the `barred` sets from its start on.
        """
        allowed, owners = self._everything, self.owners
        rank, drop = 0, drops.at(0)
        cheaper = 0  # Only in these sets can cost plus dual be below the cost of `drop`.
        for slope, element, start in entries:
            if barred:
                allowed = self._everything ^ interval(start, barred, self._total)
            if not allowed & cheaper:
                if slope <= drop[0]:
                    continue
                if direct := drop[2] & self.free & allowed:
                    place = direct.bit_length() - 1
                    self.free ^= 1 << place
                    owners[place] = (slope, element, allowed, drops), drop
                    continue
            self._augment((slope, element, allowed, drops))
            while drop[0] < slope and not drop[2] & self.free:
                drop = drops.at(rank := rank + 1)
            cheaper = 0
            for cost, _, sets in map(drops.at, range(rank)):
                for dual, equal in self.duals.items():
                    if cost + dual < drop[0]:
                        cheaper |= sets & equal

    def _augment(self, new: _Newcomer) -> None:
        path, owners, duals = _ShortestPath(self, new), self.owners, self.duals
        for distance, dual, sets, _, _ in path.settled:
            if distance < path.length:
                if rest := duals.pop(dual) ^ sets:
                    duals[dual] = rest
                raised = dual + path.length - distance
                duals[raised] = duals.get(raised, 0) | sets
        source = path.last
        if path.goal:
            place, drop = path.goal
            self.free ^= 1 << place
            owners[place] = new if source == _NEW else owners[source][0], drop
        for _, _, sets, earlier, drop in reversed(path.settled):
            if source != _NEW and sets >> source & 1:
                owners[source] = new if earlier == _NEW else owners[earlier][0], drop
                source = earlier


class _ShortestPath:
    """Dijkstra's algorithm from a new element, taking sets of equal distance together.

    The path ends with the owner of the set `last`. That element moves to the free set of `goal`,
    or is left unmatched at the cost of its derivative.
    """

    def __init__(self, assignment: _Assignment, new: _Newcomer) -> None:
        self._assignment, self._seen = assignment, 0
        self.length, self.last = math.inf, _NEW
        self.goal: tuple[int, Drop] | None = None
        self.settled: list[tuple[float, float, int, int, Drop]] = []
        """A distance, a dual, the sets with both, the set that they were reached from, and how."""
        self._queue: list[tuple[float, float, int, int, Drop]] = []
        self._tried: dict[tuple[Drops, float], int] = {}
        self._leave(_NEW, new, 0.0)
        while self._queue and self._queue[0][0] < self.length:
            distance, dual, sets, source, drop = heappop(self._queue)
            if sets := sets & ~self._seen:
                self._seen |= sets
                self.settled.append((distance, dual, sets, source, drop))
            while sets and distance < self.length:
                place = sets.bit_length() - 1
                sets ^= 1 << place
                owner, (cost, _, _) = assignment.owners[place]
                self._leave(place, owner, distance - dual - cost)

    def _leave(self, source: int, owner: _Newcomer, so_far: float) -> None:
        """Try each way on for an element that gives up its set."""
        slope, _, allowed, drops = owner
        if so_far + slope < self.length:
            self.length, self.last, self.goal = so_far + slope, source, None
        tried = self._tried.get((drops, so_far), 0)
        if allowed == tried or not (untried := allowed & ~(tried | self._seen)):
            return
        self._tried[drops, so_far] = tried | allowed
        for drop in map(drops.at, count()):
            if (distance := so_far + drop[0]) >= self.length:
                return
            sets = untried & drop[2]
            if free := sets & self._assignment.free:
                self.length, self.last, self.goal = distance, source, (free.bit_length() - 1, drop)
                return
            for dual, equal in self._assignment.duals.items():
                if distance + dual < self.length and (reached := equal & sets):
                    heappush(self._queue, (distance + dual, dual, reached, source, drop))
