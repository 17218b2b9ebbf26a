"""A point of a matroid polytope, as the average of N independent sets."""

from abc import ABC, abstractmethod
from collections.abc import Callable, Hashable
from typing import NamedTuple, Self

import numpy as np

from ..support import Floats, Ints, Mask

NOTHING = -1
"""The paper's extra element 0, whose derivative is 0. As an index it finds an appended zero."""
IMPOSSIBLE = -2
UNPLACED = -3
"""In place of an exchange's set, where the sets have yet to be arranged to suit the exchanges."""


class Sets(NamedTuple):
    """The N sets with equal ones merged: row r of `members` occurs `copies[r]` times."""

    members: Mask
    copies: Ints


class Move(NamedTuple):
    """`units` steps of δ(e_up − e_down), where either end may be NOTHING."""

    up: int
    down: int
    units: int


class Exchange(NamedTuple):
    """An edge of the exchange graph: one copy of set `row` takes `added` and loses `dropped`."""

    row: int
    added: int
    dropped: int
    weight: float


class Matching(NamedTuple):
    """Exchanges that use each element and each copy of a set at most once, in columns."""

    rows: Ints
    added: Ints
    dropped: Ints
    weights: Floats

    def edges(self) -> list[Exchange]:
        return list(map(Exchange, *(column.tolist() for column in self)))

    def where(self, kept: Mask) -> "Matching":
        return Matching(self.rows[kept], self.added[kept], self.dropped[kept], self.weights[kept])


NO_MATCHING = Matching(np.zeros(0, int), np.zeros(0, int), np.zeros(0, int), np.zeros(0))


class Point(ABC):
    """x = counts / total, where `counts[i]` of the `total` independent sets hold element i."""

    counts: Ints
    total: int

    @property
    def x(self) -> Floats:
        return self.counts / self.total

    def move(self, up: int, down: int, ceiling: int) -> Move:
        """Go along e_up − e_down as far as the polytope, and a ceiling on the count, allow."""
        most = self.total if up == NOTHING else ceiling - int(self.counts[up])
        most = most if down == NOTHING else min(most, int(self.counts[down]))
        return Move(up, down, self._shift(up, down, most))

    @abstractmethod
    def _shift(self, up: int, down: int, most: int) -> int:
        """Make up to `most` steps along e_up − e_down, and return how many fitted."""

    @abstractmethod
    def free(self) -> Mask:
        """Where x + δe_i keeps every rank inequality."""

    @abstractmethod
    def blocker(self, element: int) -> Hashable | None:
        """A name for the smallest tight set that holds the element, or None if it is free."""

    @abstractmethod
    def swaps(self, rows: Ints, columns: Ints) -> Mask:
        """Where x + δ(e_row − e_column) keeps every rank inequality."""

    def best_partners(self, rows: Ints, columns: Ints, values: Floats) -> Floats:
        """For each row, the largest of the columns' values that `swaps` allows, or −∞."""
        return np.asarray(np.where(self.swaps(rows, columns), values, -np.inf).max(axis=1))

    @abstractmethod
    def sets(self) -> Sets:
        """The N independent sets."""

    @abstractmethod
    def cheapest_drops(self, sets: Sets, elements: Ints, gradient: Floats) -> Ints:
        """Definition 4.1: b_ℓ(i) for each element and set, NOTHING, or IMPOSSIBLE for a loop.

        If it is the same for all the elements, one row may stand for them.
        """

    @abstractmethod
    def exchange(self, matching: Matching) -> None:
        """Apply each exchange to its own copy of one of the present sets."""

    @abstractmethod
    def copy(self) -> Self: ...

    def saved(self) -> Callable[[], "Point"]:
        """A function that gives the point back as it is now."""
        return self.copy().copy


class Matroid(ABC):
    @abstractmethod
    def point(self, independent: Mask, total: int) -> Point:
        """`total` copies of one independent set."""


def shift_counts(counts: Ints, up: int, down: int, units: int) -> None:
    if up != NOTHING:
        counts[up] += units
    if down != NOTHING:
        counts[down] -= units
