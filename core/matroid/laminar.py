"""Matroids given by limits on nested or disjoint groups, where group sums decide everything."""

from collections.abc import Callable, Sequence

import numpy as np

from ..model.constraint import Constraint, inner_first
from ..model.instance import mask_of
from ..support import Floats, Ints, Mask
from .point import IMPOSSIBLE, NOTHING, Matching, Matroid, Point, Sets, shift_counts


class Laminar(Matroid):
    """The rows of `membership` are the groups, smallest first."""

    def __init__(self, vertices: Sequence[str], constraint: Constraint | None) -> None:
        groups = inner_first(constraint)
        # A last group of everything, which never fills, spares the case of "no group".
        rows = [mask_of(vertices, group.members) for group in groups]
        self.membership: Mask = np.array([*rows, np.ones(len(vertices), dtype=np.bool_)])
        limits = [min(group.limit, len(vertices)) for group in groups]
        self.limits: Ints = np.array([*limits, len(vertices) + 1])
        self._order = np.lexsort(self.membership)
        self.size_limit = min([*limits, len(vertices) + 1]) if self.membership.all() else None
        """The limit of a uniform matroid, in which every group holds everything."""

    def point(self, independent: Mask, total: int) -> "LaminarPoint":
        return LaminarPoint(self, independent * total, total)

    def deal(self, counts: Ints, total: int) -> Sets:
        """Deal the elements round the N sets like cards, keeping each group together.

        A group with at most limit·N cards then gives no set more than its limit. The sets change
        only where an element's cards end.
        """
        held = self._order[counts[self._order] > 0]
        laps, ends = np.divmod(np.append(0, np.cumsum(counts[held])), total)
        cuts, place = np.unique(ends, return_inverse=True)
        cards = np.repeat(held, np.diff(laps * len(cuts) + place))
        members = np.zeros((len(cuts), len(counts)), dtype=np.bool_)
        members[np.arange(len(cards)) % len(cuts), cards] = True
        return Sets(members, np.diff(cuts, append=total))


class LaminarPoint(Point):
    """Only the counts are stored: the N sets are dealt from them whenever they are needed."""

    def __init__(self, matroid: Laminar, counts: Ints, total: int) -> None:
        self.matroid, self.counts, self.total = matroid, counts, total
        self._slack: Ints = matroid.limits * total - matroid.membership @ counts

    def copy(self) -> "LaminarPoint":
        return LaminarPoint(self.matroid, self.counts.copy(), self.total)

    def saved(self) -> Callable[[], Point]:
        """Only the elements held are kept, which on a large graph are few."""
        matroid, total, n = self.matroid, self.total, len(self.counts)
        held = np.flatnonzero(self.counts).astype(np.int32)
        amounts = self.counts[held].astype(np.min_scalar_type(total))

        def restore() -> Point:
            counts = np.zeros(n, dtype=np.int64)
            counts[held] = amounts
            return LaminarPoint(matroid, counts, total)

        return restore

    def _load_change(self, up: int, down: int) -> Ints:
        change = np.zeros_like(self._slack)
        if up != NOTHING:
            change += self.matroid.membership[:, up]
        if down != NOTHING:
            change -= self.matroid.membership[:, down]
        return change

    def _shift(self, up: int, down: int, most: int) -> int:
        change = self._load_change(up, down)
        units = int(self._slack.min(where=change > 0, initial=most))
        shift_counts(self.counts, up, down, units)
        self._slack -= units * change
        return units

    def free(self) -> Mask:
        return np.asarray(~self.matroid.membership[self._slack == 0].any(axis=0))

    def swaps(self, rows: Ints, columns: Ints) -> Mask:
        """The one that falls must lie in the smallest full group around the one that rises."""
        binding = self._slack == 0
        binding[-1] = True
        groups = self.matroid.membership[binding]
        return np.asarray(groups[:, columns][groups[:, rows].argmax(axis=0)])

    def sets(self) -> Sets:
        return self.matroid.deal(self.counts, self.total)

    def cheapest_drops(self, sets: Sets, elements: Ints, gradient: Floats) -> Ints:
        if self.matroid.size_limit is not None:
            elements = elements[:1]
        drops = np.full((len(elements), len(sets.copies)), NOTHING)
        groups = zip(self.matroid.membership[-2::-1], self.matroid.limits[-2::-1], strict=True)
        rising = np.flatnonzero(self.counts)
        rising = rising[np.argsort(gradient[rising], kind="stable")]
        for group, limit in groups:
            rows, members = np.flatnonzero(group[elements]), rising[group[rising]]
            if not limit:
                drops[rows] = IMPOSSIBLE
            elif len(rows) and len(members):
                held = sets.members[:, members]
                full = np.flatnonzero(np.count_nonzero(held, axis=1) == limit)
                drops[rows[:, None], full] = members[held.argmax(axis=1)[full]]
        return drops

    def exchange(self, matching: Matching) -> None:
        self.counts[matching.added] += 1
        np.subtract.at(self.counts, matching.dropped[matching.dropped != NOTHING], 1)
        self._slack = self.matroid.limits * self.total - self.matroid.membership @ self.counts
