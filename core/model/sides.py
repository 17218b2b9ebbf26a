"""One side of every edge, as two arrays."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property
from itertools import chain, pairwise

import numpy as np

from ..support.arrays import Ints, Mask


@dataclass(frozen=True, eq=False)
class Sides:
    """The tails, or the heads, of every edge: edge e has `vertex[start[e]:start[e + 1]]`."""

    start: Ints
    vertex: Ints

    @classmethod
    def pack(cls, sides: Sequence[tuple[int, ...]]) -> "Sides":
        start = np.zeros(len(sides) + 1, dtype=np.int64)
        np.cumsum(np.fromiter(map(len, sides), np.int64, len(sides)), out=start[1:])
        return cls(start, np.fromiter(chain.from_iterable(sides), np.int64, start[-1]))

    @cached_property
    def sizes(self) -> Ints:
        return np.diff(self.start)

    @cached_property
    def edge(self) -> Ints:
        """The edge that each entry of `vertex` belongs to."""
        return np.repeat(np.arange(len(self.sizes)), self.sizes)

    def count_in(self, chosen: Mask) -> Ints:
        """For each edge, how many vertices of this side are chosen."""
        return np.bincount(self.edge[chosen[self.vertex]], minlength=len(self.sizes))

    def edges_of(self, n: int) -> list[list[int]]:
        """For each of the n vertices, the edges that have it on this side."""
        start = np.append(0, np.cumsum(np.bincount(self.vertex, minlength=n)))
        return Sides(start, self.edge[np.argsort(self.vertex, kind="stable")]).lists()

    def lists(self) -> list[list[int]]:
        vertex = self.vertex.tolist()
        return [vertex[begin:end] for begin, end in pairwise(self.start.tolist())]
