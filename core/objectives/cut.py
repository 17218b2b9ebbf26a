"""The cut function of an instance, with its exact multilinear extension."""

from functools import cached_property
from typing import Any

import numpy as np
from numpy.typing import NDArray
from scipy import sparse

from ..model.instance import Instance
from ..support import Floats, Ints, Mask
from .base import Objective
from .monomials import Monomials

_LARGE = 100_000
"""From this many entries on, taking rows out of a matrix is quicker than one product with it."""


class Cut(Objective):
    """f(S) is the weight of the edges with some tail in S and some head outside it.

    Edges on two vertices become a sparse matrix of arcs. With a = Π(1 − x_tail) and
    b = Π x_head, a larger edge adds w(1 − a − b), and w·ab too if its sides are disjoint.
    """

    def __init__(self, instance: Instance) -> None:
        self.instance, self.vertices = instance, instance.vertices
        n, large = len(self.vertices), instance.edge_sizes > 2
        self.is_graph = not large.any()
        self.arcs = _arc_matrix(instance, ~large)
        self.coupling = (self.arcs + self.arcs.T).tocsr()
        self._out_weight: Floats = self.arcs.sum(axis=1)
        self._recent_rows: _Rows | None = None
        self._large_weight = float(instance.weights[large].sum())
        self.scales = np.zeros(n)
        for sides in (instance.tails, instance.heads):
            self.scales += np.bincount(sides.vertex, instance.weights[sides.edge], n)

    @cached_property
    def _monomials(self) -> Monomials:
        return Monomials(len(self.vertices), *products(self.instance, self.instance.edge_sizes > 2))

    def cut_edges(self, chosen: Mask) -> Mask:
        tails, heads = self.instance.tails, self.instance.heads
        return (tails.count_in(chosen) > 0) & (heads.count_in(~chosen) > 0)

    def value(self, chosen: Mask) -> float:
        return float(self.instance.weights[self.cut_edges(chosen)].sum())

    def extension(self, x: Floats) -> float:
        few, terms = self._few_rows(x), np.zeros(len(x))
        held, arcs = (few.held, few.arcs) if few else (slice(None), self.arcs)
        terms[held] = x[held] * np.asarray(arcs @ (1 - x))
        total = float(terms.sum())
        if self._monomials:
            total += max(0.0, self._large_weight + self._monomials.value(x))
        return total

    def extension_given(self, x: Floats, gradient: Floats) -> float:
        """F(x) from the gradient. On a graph F is quadratic, so its mean slope is the two ends'."""
        if not self.is_graph:
            return self.extension(x)
        return max(float((x * (self._out_weight + gradient)).sum()) / 2, 0.0)

    def gradient(self, x: Floats) -> Floats:
        few = self._few_rows(x)
        pull = few.columns @ x[few.held] if few else self.coupling @ x
        gradient: Floats = self._out_weight - pull
        return gradient + self._monomials.gradient(x) if self._monomials else gradient

    def derivative(self, x: Floats, element: int) -> float:
        coupling = self.coupling
        row = slice(coupling.indptr.item(element), coupling.indptr.item(element + 1))
        pull = float(coupling.data[row].dot(x.take(coupling.indices[row])))
        large = self._monomials.derivative(x, element) if self._monomials else 0.0
        return self._out_weight.item(element) - pull + large

    def _few_rows(self, x: Floats) -> "_Rows | None":
        """On a large graph, the rows in which x is not 0, if they are few.

        Under a constraint they stay the same for many steps. Leaving out the zeros changes no sum.
        """
        if self.coupling.nnz < _LARGE or 8 * len(held := (x != 0).nonzero()[0]) > len(x):
            return None
        rows = self._recent_rows
        if rows is None or not np.array_equal(rows.held, held):
            rows = self._recent_rows = _Rows(self, held)
        return rows

    def mixed(self, x: Floats, rows: Ints, columns: Ints) -> Floats:
        place = np.full(len(x), len(rows))
        place[rows] = np.arange(len(rows))
        column, entry = _spans(self.coupling.indptr, columns)
        # A spare last row takes the neighbours that were not asked for.
        spare = np.zeros((len(rows) + 1, len(columns)))
        spare[place[self.coupling.indices[entry]], column] = -self.coupling.data[entry]
        mixed = spare[:-1]
        return mixed + self._monomials.mixed(x, columns)[rows] if self._monomials else mixed

    @cached_property
    def interaction(self) -> Floats:
        instance, n = self.instance, len(self.vertices)
        most = np.zeros(n)
        np.maximum.at(most, self.coupling.indices, self.coupling.data)
        large = np.where(instance.edge_sizes > 2, instance.weights, 0)
        for sides in (instance.tails, instance.heads):
            most += np.bincount(sides.vertex, large[sides.edge], n)
        return most


class _Rows:
    """The parts of a cut's matrices that belong to the `held` vertices."""

    def __init__(self, cut: Cut, held: Ints) -> None:
        self.held, self._all_arcs = held, cut.arcs
        self.columns = cut.coupling[held].T

    @cached_property
    def arcs(self) -> "sparse.csr_array[np.float64]":
        return self._all_arcs[self.held]


def _spans(start: "NDArray[np.integer[Any]]", rows: Ints) -> tuple[Ints, Ints]:
    """Every entry from `start[r]` up to `start[r + 1]`: its r's place in `rows`, and itself."""
    begin, end = start[rows], start[rows + 1]
    place = np.repeat(np.arange(len(rows)), end - begin)
    return place, np.arange(len(place)) + (end - np.cumsum(end - begin))[place]


def _arc_matrix(instance: Instance, pairs: Mask) -> "sparse.csr_array[np.float64]":
    """Entry (u, v) is the weight cut by holding u and not v, over the edges on two vertices."""
    tails, heads, edges = instance.tails, instance.heads, np.flatnonzero(pairs)
    first_tail, last_tail = (
        tails.vertex[i] for i in (tails.start[edges], tails.start[edges + 1] - 1)
    )
    first_head, last_head = (
        heads.vertex[i] for i in (heads.start[edges], heads.start[edges + 1] - 1)
    )
    # Ends are sorted, so these two pairings cover every way to share two vertices.
    forward = first_tail != last_head
    backward = (last_tail != first_head) & (instance.overlap[edges] > 0)
    source = np.concatenate([first_tail[forward], last_tail[backward]])
    target = np.concatenate([last_head[forward], first_head[backward]])
    weight = np.concatenate([instance.weights[edges[forward]], instance.weights[edges[backward]]])
    n = len(instance.vertices)
    return sparse.csr_array((weight, (source, target)), shape=(n, n))


def products(instance: Instance, edges: Mask) -> tuple[Ints, Ints, Floats]:
    """What the edges add to F, but for their weights, in the form that `Monomials` takes."""
    n, m = len(instance.vertices), len(instance.weights)
    tails, heads = instance.tails, instance.heads
    disjoint = edges & (instance.overlap == 0)
    # Product e is a, product m + e is b, and product 2m + e is ab.
    parts = (
        (tails, edges, 0, n),
        (heads, edges, m, 0),
        (tails, disjoint, 2 * m, n),
        (heads, disjoint, 2 * m, 0),
    )
    owner = [sides.edge[wanted[sides.edge]] + first for sides, wanted, first, _ in parts]
    literal = [sides.vertex[wanted[sides.edge]] + shift for sides, wanted, _, shift in parts]
    coefficient = np.concatenate([-instance.weights, -instance.weights, instance.weights])
    return np.concatenate(owner), np.concatenate(literal), coefficient
