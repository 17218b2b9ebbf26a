"""Matroids given by limits on nested or disjoint groups, where group sums decide everything."""

from collections.abc import Callable, Sequence
from functools import cached_property

import numpy as np

from ..model.constraint import Constraint, inner_first
from ..model.instance import mask_of
from ..support import Floats, Ints, Mask
from .point import IMPOSSIBLE, NOTHING, Matching, Matroid, Point, Sets, shift_counts


class Laminar(Matroid):
    """The matroid of nested or disjoint groups: the rows of `membership`, smallest first."""

    def __init__(self, vertices: Sequence[str], constraint: Constraint | None) -> None:
        groups = inner_first(constraint)
        # A last group of everything, which never fills, spares the case of "no group".
        rows = [mask_of(vertices, group.members) for group in groups]
        self.membership: Mask = np.array([*rows, np.ones(len(vertices), dtype=np.bool_)])
        limits = [min(group.limit, len(vertices)) for group in groups]
        self.limits: Ints = np.array([*limits, len(vertices) + 1])
        self.size_limit = min([*limits, len(vertices) + 1]) if self.membership.all() else None
        """The limit of a uniform matroid, in which every group holds everything."""
        self.order: Ints = np.lexsort(self.membership)
        """The elements in the order of dealing, which keeps each group together."""
        self.begin: Ints = (~np.logical_or.accumulate(self.membership[:, self.order], 1)).sum(1)
        self.end: Ints = self.begin + self.membership.sum(axis=1)
        """Group g is `order[begin[g] : end[g]]`."""
        smallest = self.membership.argmax(axis=0)
        _, examples, self.chain_of = np.unique(smallest, return_index=True, return_inverse=True)
        self.chains: list[list[int]] = [
            np.flatnonzero(self.membership[:, element]).tolist() for element in examples
        ]
        """`chains[chain_of[i]]` lists the groups around element i, from the inside out."""
        self.chain_table = np.full(
            (len(self.chains), max(map(len, self.chains), default=1)), len(groups)
        )
        """The chains as rows, padded with the last group."""
        for row, chain in zip(self.chain_table, self.chains, strict=True):
            row[: len(chain)] = chain
        in_chains = np.bincount(self.chain_table.ravel(), minlength=len(self.limits))
        self.is_disjoint = bool((in_chains[:-1] <= 1).all())
        """Whether any two groups that share an element are equal. Each chain is then one group."""

    @cached_property
    def rank(self) -> int:
        """The size of the largest independent sets."""
        kept = self.membership[-1].copy()
        for group, limit in zip(self.membership, self.limits, strict=True):
            kept[(kept & group).nonzero()[0][limit:]] = False
        return int(kept.sum())

    def point(self, independent: Mask, total: int) -> "LaminarPoint":
        return LaminarPoint(self, independent * total, total)

    def dealt(self, counts: Ints) -> Ints:
        """Entry k is the sum of the counts of the first k elements of `order`."""
        return np.concatenate([[0], counts[self.order].cumsum()])

    def slack(self, counts: Ints, total: int) -> Ints:
        """How far each group's sum of the counts is below its limit."""
        if self.size_limit is not None:
            return self.limits * total - int(counts.sum())
        dealt = self.dealt(counts)
        return self.limits * total - (dealt[self.end] - dealt[self.begin])

    def deal(self, counts: Ints, total: int) -> Sets:
        """Deal the elements round the N sets like cards, keeping each group together.

        A group with at most limit·N cards then gives no set more than its limit. The sets change
        only where an element's cards end.
        """
        held = self.order[counts[self.order] > 0]
        return sets_of_intervals(counts, held, counts[held].cumsum() - counts[held], total)


def sets_of_intervals(counts: Ints, held: Ints, starts: Ints, total: int, apart: int = 0) -> Sets:
    """Put each `held` element into as many sets as its count, from its start on and round again.

    Neighbouring sets that are equal share a row, but for the first `apart`.
    """
    edges = np.concatenate([starts, starts + counts[held], np.arange(apart + 1)])
    laps, places = np.divmod(edges, total)
    cuts, place = np.unique(places, return_inverse=True)
    first, last = (laps * len(cuts) + place)[: 2 * len(held)].reshape(2, -1)
    lengths = last - first
    rows = np.arange(lengths.sum()) + np.repeat(last - lengths.cumsum(), lengths)
    members = np.zeros((len(cuts), len(counts)), dtype=np.bool_)
    members[rows % len(cuts), np.repeat(held, lengths)] = True
    return Sets(members, np.diff(cuts, append=total))


class LaminarPoint(Point):
    """A point that stores only its counts, and deals the N sets from them when they are needed."""

    def __init__(self, matroid: Laminar, counts: Ints, total: int) -> None:
        self.matroid, self.counts, self.total = matroid, counts, total
        self._slack = matroid.slack(counts, total)

    def copy(self) -> "LaminarPoint":
        return LaminarPoint(self.matroid, self.counts.copy(), self.total)

    def saved(self) -> Callable[[], Point]:
        """A function that gives the point back. It keeps only the elements held, which are few."""
        matroid, total, n = self.matroid, self.total, len(self.counts)
        held = (self.counts > 0).nonzero()[0].astype(np.int32)
        amounts = self.counts[held].astype(np.min_scalar_type(total))

        def restore() -> Point:
            counts = np.zeros(n, dtype=np.int64)
            counts[held] = amounts
            return LaminarPoint(matroid, counts, total)

        return restore

    def _shift(self, up: int, down: int, most: int) -> int:
        chains, chain_of, slack = self.matroid.chains, self.matroid.chain_of, self._slack
        rising, falling = (set() if i == NOTHING else set(chains[chain_of[i]]) for i in (up, down))
        units = min([most, *map(slack.item, rising - falling)])
        shift_counts(self.counts, up, down, units)
        for group in rising ^ falling:
            slack[group] += units if group in falling else -units
        return units

    def room(self) -> Ints:
        """For each chain, the least slack of its groups."""
        return np.asarray(self._slack[self.matroid.chain_table].min(axis=1))

    def blocker(self, element: int) -> int | None:
        chain = self.matroid.chains[self.matroid.chain_of[element]]
        return next((group for group in chain if not self._slack[group]), None)

    def _smallest_full(self) -> Ints:
        """For each chain, its first group with no slack, or else the last group."""
        table = self.matroid.chain_table
        return np.asarray(np.where(self._slack[table], len(self._slack) - 1, table).min(axis=1))

    def free(self) -> Mask:
        if self.matroid.size_limit is not None:
            return np.full(len(self.counts), 0 not in self._slack.tolist())
        return np.asarray(self._smallest_full() == len(self._slack) - 1)[self.matroid.chain_of]

    def swaps(self, rows: Ints, columns: Ints) -> Mask:
        """The one that falls must lie in the smallest full group around the one that rises."""
        if self.matroid.size_limit is not None:
            return np.ones((len(rows), len(columns)), dtype=np.bool_)
        within = self._smallest_full()[self.matroid.chain_of[rows]]
        return np.asarray(self.matroid.membership[:, columns][within])

    def best_partners(self, rows: Ints, columns: Ints, values: Floats) -> Floats:
        if self.matroid.size_limit is not None:
            return np.full(len(rows), values.max())
        table, chain_of = self.matroid.chain_table, self.matroid.chain_of
        best = np.full(len(self._slack), -np.inf)
        np.maximum.at(best, table[chain_of[columns]].ravel(), values.repeat(table.shape[1]))
        return best[self._smallest_full()][chain_of[rows]]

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
        self._slack = self.matroid.slack(self.counts, self.total)
