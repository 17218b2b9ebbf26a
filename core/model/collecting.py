"""Edges as arrays, collected under the rules and limits that every format shares."""

import math
from array import array
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property
from itertools import chain, pairwise

import numpy as np
from numpy.typing import ArrayLike

from ..errors import InputError, LimitError
from ..support import Floats, Ints, Mask
from ..support.text import counted, quoted
from .limits import LIMITS, MAX_ENDPOINTS, MAX_TOTAL_WEIGHT, MAX_VERTICES, Limits


@dataclass(frozen=True, eq=False)
class Ends:
    """The tails, or the heads, of every edge: edge e has `vertex[start[e]:start[e + 1]]`."""

    start: Ints
    vertex: Ints

    @classmethod
    def pack(cls, sides: Sequence[tuple[int, ...]]) -> "Ends":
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
        return Ends(start, self.edge[np.argsort(self.vertex, kind="stable")]).lists()

    def lists(self) -> list[list[int]]:
        vertex = self.vertex.tolist()
        return [vertex[begin:end] for begin, end in pairwise(self.start.tolist())]


_Side = tuple[int, ...]


class Collector:
    """Keeps each edge as one number, its key, so that a million of them take little memory."""

    def __init__(self, limits: Limits = LIMITS) -> None:
        self.index: dict[str, int] = {}
        self._limits = limits
        self._keys, self._weights = array("q"), array("d")
        self._hyperedges: dict[tuple[_Side, _Side], int] = {}
        self._endpoints, self._room = 0, min(limits.endpoints, MAX_ENDPOINTS) - 1
        self._repeated = self._loops = self._weightless = self._one_sided = 0

    def add_vertex(self, name: str) -> int:
        index = self.index.get(name)
        if index is None:
            self._limits.check_vertices(len(self.index) + 1)
            index = self.index[name] = len(self.index)
        return index

    def add_edge(self, tails: Sequence[str], heads: Sequence[str], weight: float = 1.0) -> None:
        """Add an edge and its vertices. For an undirected edge, pass the members twice."""
        first, second = self._side(tails), self._side(heads)
        weight = _checked(weight)
        undirected = first == second
        self._endpoints += len(first) + (0 if undirected else len(second))
        self._limits.check_endpoints(self._endpoints)
        if not first or not second:
            self._one_sided += 1
        elif undirected and len(first) == 1:
            # A loop of weight zero is how an edge list declares a vertex.
            self._loops += weight > 0
        elif weight == 0:
            self._weightless += 1
        else:
            self._keys.append(self._key(first, second, undirected))
            self._weights.append(weight)

    def add_pair(self, source: str, target: str, weight: float, directed: bool) -> None:
        """As `add_edge`, and several times as fast for an ordinary edge between known vertices."""
        u, v = self.index.get(source), self.index.get(target)
        if (
            u is None
            or v is None
            or u == v
            or not 0 < weight < math.inf
            or self._endpoints >= self._room
        ):
            pair = (source, target)
            self.add_edge(pair[:1] if directed else pair, pair[1:] if directed else pair, weight)
            return
        if not directed and u > v:
            u, v = v, u
        self._endpoints += 2
        self._keys.append(2 * (u * MAX_VERTICES + v) + (not directed))
        self._weights.append(weight)

    def add_pairs(
        self, tails: ArrayLike, heads: ArrayLike, weights: ArrayLike, *, undirected: bool = False
    ) -> None:
        """As `add_edge` for each pair of positions in `index`, but all at once."""
        first, second = np.asarray(tails, np.int64), np.asarray(heads, np.int64)
        values = np.broadcast_to(np.asarray(weights, np.float64), first.shape)
        low, high = np.minimum(first, second), np.maximum(first, second)
        if len(low) and (low.min() < 0 or high.max() >= len(self.index)):
            raise InputError("An edge has an end that is not a vertex.")
        for wrong in values[~(np.isfinite(values) & (values >= 0))][:1]:
            _checked(float(wrong))
        loops, weighted = first == second, values > 0
        self._endpoints += 2 * len(first) - int(loops.sum())
        self._limits.check_endpoints(self._endpoints)
        self._loops += int((loops & weighted).sum())
        self._weightless += int((~loops & ~weighted).sum())
        first, second = (low, high) if undirected else (first, second)
        keys, kept = 2 * (first * MAX_VERTICES + second) + undirected, weighted & ~loops
        self._keys.frombytes(keys[kept].tobytes())
        self._weights.frombytes(values[kept].tobytes())

    def _side(self, names: Sequence[str]) -> _Side:
        if len(names) == 1:
            return (self.add_vertex(names[0]),)
        return tuple(sorted({self.add_vertex(name) for name in names}))

    def _key(self, tails: _Side, heads: _Side, undirected: bool) -> int:
        """A number for an edge. A pair's spells its ends and direction, and others are negative."""
        if len(tails) == len(heads) == 1 + undirected:
            return 2 * (tails[0] * MAX_VERTICES + heads[-1]) + undirected
        return ~self._hyperedges.setdefault((tails, heads), len(self._hyperedges))

    @property
    def tally(self) -> tuple[int, int, int]:
        """How many of the edges so far were loops, how many weighed 0, and how many were kept."""
        return self._loops, self._weightless, len(self._keys)

    @property
    def notes(self) -> list[str]:
        """What was merged or dropped, with counts. Ask after `merged`."""
        kept = "which no set can cut; the vertices stay."
        reports = (
            (self._repeated, "Added up {}.", "repeated edge"),
            (self._loops, "Dropped {}, " + kept, "loop"),
            (self._weightless, "Dropped {} of weight zero; the vertices stay.", "edge"),
            (self._one_sided, "Dropped {} with an empty side, " + kept, "edge"),
        )
        return [text.format(counted(count, noun)) for count, text, noun in reports if count]

    def merged(self) -> tuple[Ends, Ends, Floats]:
        """The tails, heads and weights, with repeated edges added up."""
        keys, groups = distinct(np.array(self._keys, np.int64))
        self._repeated = len(groups) - len(keys)
        weights: Floats = np.bincount(groups, np.array(self._weights)).astype(np.float64)
        if (weights / MAX_TOTAL_WEIGHT).sum() > 1:
            raise LimitError(f"The weights add up to more than the limit of {MAX_TOTAL_WEIGHT:g}.")
        return self._sides(keys, 0), self._sides(keys, 1), weights

    def _sides(self, keys: Ints, which: int) -> Ends:
        """The tails (0) or the heads (1) of the edges with these distinct keys."""
        others = Ends.pack([sides[which] for sides in self._hyperedges])
        is_pair, ends = keys >= 0, np.divmod(keys >> 1, MAX_VERTICES)
        both = is_pair & (keys & 1 == 1)
        sizes = 1 + both.astype(np.int64)
        sizes[~is_pair] = others.sizes
        start = np.append(0, np.cumsum(sizes))
        vertex = np.repeat(ends[which], sizes)
        vertex[start[:-1][both]], vertex[start[1:][both] - 1] = ends[0][both], ends[1][both]
        vertex[np.repeat(~is_pair, sizes)] = others.vertex
        return Ends(start, vertex)


def distinct(values: Ints) -> tuple[Ints, Ints]:
    """The distinct values in order of first appearance, and each value's position among them.

    >>> [part.tolist() for part in distinct(np.array([7, 3, 7, 5]))]
    [[7, 3, 5], [0, 1, 0, 2]]
    """
    order = np.argsort(values)
    is_new = np.ones(len(values), np.bool_)
    is_new[1:] = np.diff(values[order]) != 0
    earliest = np.minimum.reduceat(order, np.flatnonzero(is_new))
    is_earliest = np.zeros(len(values), np.bool_)
    is_earliest[earliest] = True
    ranks = np.empty(len(values), np.int64)
    ranks[order] = (np.cumsum(is_earliest) - 1)[earliest][np.cumsum(is_new) - 1]
    return values[is_earliest], ranks


def _checked(weight: float) -> float:
    try:
        value = float(weight)
    except OverflowError:
        value = math.inf
    except (TypeError, ValueError):
        value = math.nan
    if math.isnan(value):
        raise InputError(f"The weight {quoted(weight)} is not a number.")
    if value < 0:
        raise InputError(
            f"The weight {value:g} is negative. With a negative weight the cut is not submodular."
        )
    if value == math.inf:
        raise InputError("A weight is infinite. Weights must be finite.")
    return value
