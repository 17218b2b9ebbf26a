"""Matroids given by limits on nested or disjoint groups, where group sums decide everything."""

from collections import Counter
from collections.abc import Sequence

import numpy as np

from ..model.constraint import Constraint, inner_first
from ..model.instance import mask_of
from ..support.arrays import Floats, Ints, Mask
from .point import IMPOSSIBLE, NOTHING, Exchange, Matroid, Point, Sets, shift_counts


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

    def point(self, independent: Mask, total: int) -> "LaminarPoint":
        return LaminarPoint(self, independent * total, total)

    def deal(self, counts: Ints, total: int) -> Sets:
        """Deal the elements round the N sets like cards, keeping each group together.

        A group with at most limit·N cards then gives no set more than its limit.
        """
        ends = np.empty_like(counts)
        ends[self._order] = np.cumsum(counts[self._order])
        cuts = np.unique(np.append(ends % total, 0))
        held = np.flatnonzero(counts)
        members = np.zeros((len(cuts), len(counts)), dtype=np.bool_)
        members[:, held] = (cuts[:, None] - (ends - counts)[held]) % total < counts[held]
        merged: Counter[bytes] = Counter()
        for row, copies in zip(members, np.diff(cuts, append=total).tolist(), strict=True):
            merged[row.tobytes()] += copies
        distinct = np.frombuffer(b"".join(merged), np.bool_).reshape(len(merged), len(counts))
        return Sets(distinct, np.array(list(merged.values())))


class LaminarPoint(Point):
    """Only the counts are stored: the N sets are dealt from them whenever they are needed."""

    def __init__(self, matroid: Laminar, counts: Ints, total: int) -> None:
        self._matroid, self.counts, self.total = matroid, counts, total
        self._slack: Ints = matroid.limits * total - matroid.membership @ counts

    def copy(self) -> "LaminarPoint":
        return LaminarPoint(self._matroid, self.counts.copy(), self.total)

    def _load_change(self, up: int, down: int) -> Ints:
        change = np.zeros_like(self._slack)
        if up != NOTHING:
            change += self._matroid.membership[:, up]
        if down != NOTHING:
            change -= self._matroid.membership[:, down]
        return change

    def _shift(self, up: int, down: int, most: int) -> int:
        change = self._load_change(up, down)
        units = int(self._slack.min(where=change > 0, initial=most))
        shift_counts(self.counts, up, down, units)
        self._slack -= units * change
        return units

    def free(self) -> Mask:
        return np.asarray(~self._matroid.membership[self._slack == 0].any(axis=0))

    def swaps(self, rows: Ints, columns: Ints) -> Mask:
        """The one that falls must lie in the smallest full group around the one that rises."""
        binding = self._slack == 0
        binding[-1] = True
        groups = self._matroid.membership[binding]
        return np.asarray(groups[:, columns][groups[:, rows].argmax(axis=0)])

    def sets(self) -> Sets:
        return self._matroid.deal(self.counts, self.total)

    def cheapest_drops(self, sets: Sets, elements: Ints, gradient: Floats) -> Ints:
        drops = np.full((len(elements), len(sets.copies)), NOTHING)
        groups = zip(self._matroid.membership[-2::-1], self._matroid.limits[-2::-1], strict=True)
        for group, limit in groups:
            rows, members = np.flatnonzero(group[elements]), np.flatnonzero(group)
            if not len(rows):
                continue
            held = sets.members[:, members]
            full = np.flatnonzero(held.sum(axis=1) == limit)
            cheapest = members[np.where(held[full], gradient[members], np.inf).argmin(axis=1)]
            drops[rows[:, None], full] = cheapest if limit else IMPOSSIBLE
        return drops

    def exchange(self, sets: Sets, matching: Sequence[Exchange]) -> None:
        for edge in matching:
            shift_counts(self.counts, edge.added, edge.dropped, 1)
        self._slack = self._matroid.limits * self.total - self._matroid.membership @ self.counts
