"""A set that changes a vertex at a time, and knows what each vertex is worth to it."""

import numpy as np

from ..model.collecting import Ends
from ..objectives import Cut
from ..objectives.base import TIE
from ..support import Floats, Ints, Mask


class MovingSet:
    """A set that keeps every vertex's worth up to date as vertices flip.

    `worth[v]` is f(S + v) − f(S − v). A flip takes the time of the edges at its vertex.
    """

    def __init__(self, cut: Cut, start: Mask | None = None) -> None:
        self.chosen = np.zeros(len(cut.vertices), dtype=np.bool_) if start is None else start.copy()
        self.worth = cut.gradient(self.chosen.astype(np.float64))
        self._coupling, self.tie = cut.coupling, TIE * cut.scales
        self._large = None if cut.is_graph else _LargeEdges(cut, self.chosen)

    def gains(self, vertices: Ints | slice = slice(None)) -> Floats:
        """What flipping each of these vertices would add to f, with ties as exact zeros."""
        gains = np.where(self.chosen[vertices], -self.worth[vertices], self.worth[vertices])
        return np.where(np.abs(gains) > self.tie[vertices], gains, 0.0)

    def worth_of(self, vertex: int) -> float:
        """One entry of `worth`, with a tie as an exact zero."""
        worth = self.worth.item(vertex)
        return worth if abs(worth) > self.tie.item(vertex) else 0.0

    def flip(self, vertex: int) -> Ints:
        """Move the vertex in or out. Returns those whose worth may have changed."""
        sign = -1 if self.chosen[vertex] else 1
        row = slice(*self._coupling.indptr[vertex : vertex + 2])
        disturbed: Ints = self._coupling.indices[row].astype(np.int64)
        self.worth[disturbed] -= sign * self._coupling.data[row]
        if self._large:
            members, change = self._large.flip(vertex, self.chosen)
            np.add.at(self.worth, members, change)
            disturbed = np.union1d(disturbed, members)
        self.chosen[vertex] = sign > 0
        return disturbed


class _LargeEdges:
    """The edges on more than two vertices, as a list of (edge, member) pairs sorted by edge."""

    def __init__(self, cut: Cut, chosen: Mask) -> None:
        instance, n = cut.instance, len(cut.vertices)
        large = instance.edge_sizes > 2
        tails, heads = (
            (sides.edge * n + sides.vertex)[large[sides.edge]]
            for sides in (instance.tails, instance.heads)
        )
        pairs = np.union1d(tails, heads)
        self._edge, self._member = np.divmod(pairs, n)
        self._is_tail, self._is_head = np.isin(pairs, tails), np.isin(pairs, heads)
        self._by_edge = _index(self._edge, len(large))
        self._by_member = _index(self._member, n)
        self._weights = instance.weights
        self._tails_in = instance.tails.count_in(chosen)
        self._heads_out = instance.heads.count_in(~chosen)

    def flip(self, vertex: int, chosen: Mask) -> tuple[Ints, Floats]:
        """The other members of the vertex's edges, and the change in their worth."""
        own = _rows(self._by_member, np.array([vertex]))
        edges, sign = self._edge[own], -1 if chosen[vertex] else 1
        pairs = _rows(self._by_edge, edges)
        pairs = pairs[self._member[pairs] != vertex]
        before = self._effect(pairs, chosen)
        self._tails_in[edges] += sign * self._is_tail[own]
        self._heads_out[edges] -= sign * self._is_head[own]
        change = self._effect(pairs, chosen) - before
        pairs, change = pairs[change != 0], change[change != 0]
        return self._member[pairs], change * self._weights[self._edge[pairs]]

    def _effect(self, pairs: Ints, chosen: Mask) -> Ints:
        """1 if the edge is cut only with the member in, −1 if only with it out, and else 0."""
        edge, inside = self._edge[pairs], chosen[self._member[pairs]]
        is_tail, is_head = self._is_tail[pairs], self._is_head[pairs]
        other_tail = self._tails_in[edge] > (is_tail & inside)
        other_head = self._heads_out[edge] > (is_head & ~inside)
        cut_when_in: Mask = (other_tail | is_tail) & other_head
        return cut_when_in.astype(np.int64) - (other_tail & (other_head | is_head))


def _index(keys: Ints, count: int) -> Ends:
    """For each key below `count`, the places where it stands."""
    start = np.append(0, np.cumsum(np.bincount(keys, minlength=count)))
    return Ends(start, np.argsort(keys, kind="stable"))


def _rows(index: Ends, keys: Ints) -> Ints:
    sizes = index.sizes[keys]
    first = np.repeat(index.start[keys] - np.cumsum(sizes) + sizes, sizes)
    return index.vertex[first + np.arange(len(first))]
