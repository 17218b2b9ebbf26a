"""The engine of a hypergraph with small edges, kept in arrays.

With u = 2p − 1, every factor x_i or 1 − x_i of F is (1 + u)/2 or (1 − u)/2. So a vertex's gain is a
short polynomial in u, and no product's coefficients add up to more than 1 in size.
"""

import math
from collections.abc import Collection
from functools import cache, partial
from itertools import pairwise, starmap

import numpy as np

from ..objectives import Cut
from ..objectives.base import TIE
from ..objectives.cut import products
from ..support import Floats, Ints, Mask
from .engine import Engine
from .grid import Grid
from .polynomial import first_step_above

MAX_EDGE_SIZE = 32
MAX_PAIRS = 8_000_000
_VERTICES_PER_WINDOW = 100
_MAX_WINDOWS = 256


def has_small_edges(cut: Cut) -> bool:
    sizes = cut.instance.edge_sizes
    return bool(sizes.max() <= MAX_EDGE_SIZE and (sizes * (sizes - 1)).sum() <= MAX_PAIRS)


class SmallEdgeEngine(Engine):
    """The engine for small hyperedges.

    Row i of `_gains` is the polynomial of vertex i, from the constant term up.

    A factor's *code* is `width + 1` if it is (1 + u)/2, and 1 if it is (1 − u)/2. A product's code
    is the sum of its factors' codes, and finds its polynomial in `_expansions`.

    The range of p is cut into windows. Few vertices can gain within one, and only those are
    looked at one by one.
    """

    def __init__(self, cut: Cut, grid: Grid, start: Mask) -> None:
        super().__init__(grid, start)
        n, instance = len(start), cut.instance
        width = self._width = int(instance.edge_sizes.max())
        product, factor, weight = products(instance, instance.edge_sizes > 0)
        vertex = np.tile(np.arange(n), 2)[factor]
        self._code: Ints = np.where(np.append(start, ~start), width + 1, 1)
        own = self._code[factor]
        self._product_code = np.bincount(product, own).astype(np.int64)
        table, rest = _expansions(width), self._product_code[product] - own
        signed = np.where(own > 1, -1, 1) * weight[product]
        terms = (np.bincount(vertex, column.take(rest) * signed, n) for column in table.T)
        self._gains = np.column_stack(list(terms))
        self._cells = np.arange(n * width).reshape(n, width)
        self._changes = _changes(width)
        self._pair_up(product, factor, vertex, weight)
        self._tolerance: list[float] = (TIE * cut.scales).tolist()
        self._windows = min(n // _VERTICES_PER_WINDOW + 1, _MAX_WINDOWS)
        self._window = 0
        self._bounds: Floats = np.eye(width)
        """Takes a polynomial to values, the largest of which it cannot exceed in this window."""

    def _pair_up(self, product: Ints, factor: Ints, vertex: Ints, weight: Floats) -> None:
        """List, vertex by vertex, each factor that shares a product with one of the vertex's."""
        n, length = len(self.sign), np.bincount(product)
        by_product = np.argsort(product, kind="stable")
        product, factor, vertex = product[by_product], factor[by_product], vertex[by_product]
        own = np.argsort(vertex.astype(np.min_scalar_type(n)), kind="stable")
        product = product[own]
        others = length[product] - 1
        first = (np.cumsum(length) - length)[product] - (np.cumsum(others) - others)
        other = first.repeat(others)
        other += np.arange(len(other))
        other += other >= own.repeat(others)
        self._own, self._other = factor[own].repeat(others), factor[other]
        self._product, self._neighbour = product.repeat(others), vertex[other]
        self._weight = weight[product].repeat(others)[:, None]
        pairs = np.bincount(vertex[own], others, n).astype(np.int64)
        self._pairs = list(starmap(slice, pairwise([0, *np.cumsum(pairs).tolist()])))

    def cool_to(self, step: int) -> None:
        super().cool_to(step)
        if not self._window:
            u, degrees = 2 * self.grid.excess(step), np.arange(self._width)[:, None]
            self._bounds = np.power(u, degrees, dtype=np.float64)

    def _value(self, polynomial: list[float], step: int) -> float:
        u, total = 2 * self.grid.excess(step), 0.0
        for coefficient in reversed(polynomial):
            total = total * u + coefficient
        return total

    def gain(self, vertex: int) -> float:
        gain = self._value(self._gains[vertex].tolist(), self.step)
        return gain if gain > self._tolerance[vertex] else 0.0

    def changes(self, vertex: int) -> tuple[float, float]:
        polynomial = self._gains[vertex].tolist()
        even, odd = sum(polynomial[::2]), sum(polynomial[1::2])
        return odd + even, odd - even

    def flip(self, vertex: int) -> Collection[int]:
        n, code, pairs = len(self.sign), self._code, self._pairs[vertex]
        self.sign[vertex] *= -1
        np.negative(row := self._gains[vertex], out=row)
        code[vertex], code[vertex + n] = code[vertex + n], code[vertex]
        product, neighbours = self._product[pairs], self._neighbour[pairs]
        own = code[self._own[pairs]]
        now = self._product_code[product] + own + own - (self._width + 2)
        self._product_code[product] = now
        change = self._changes.take(3 * now + (own + code[self._other[pairs]]) // self._width, 0)
        change *= self._weight[pairs]
        np.add.at(self._gains.ravel(), self._cells.take(neighbours, 0).ravel(), change.ravel())
        return self._may_gain(neighbours)

    def _may_gain(self, vertices: Ints) -> set[int]:
        """Those that cannot be ruled out in this window, or at this step before the first."""
        bounds = self._gains.take(vertices, 0).dot(self._bounds)
        return set(vertices[(bounds > 0).ravel().nonzero()[0] // bounds.shape[1]].tolist())

    def next_active(self, active: Collection[int]) -> tuple[int, set[int]] | None:
        if self._window:
            self._schedule(active)
        while (following := self.events.pop()) is None and self._window < self._windows:
            self._window += 1
            # A polynomial never exceeds its largest Bernstein coefficient.
            self._bounds = _to_bernstein(self._width, self._window, self._windows).T.copy()
            self._schedule(self._may_gain(np.arange(len(self.sign))))
        return following

    def _schedule(self, vertices: Collection[int]) -> None:
        window, windows = self._window, self._windows
        low, high = 0.5 + (window - 1) / windows / 2, 0.5 + window / windows / 2
        for vertex in vertices:
            polynomial, tolerance = self._gains[vertex], self._tolerance[vertex]
            value = partial(self._value, polynomial.tolist())
            part = (low, high, polynomial.dot(self._bounds) - 0.99 * tolerance)
            self.events.schedule(
                vertex, first_step_above(value, tolerance, part, self.grid, self.step)
            )


@cache
def _changes(width: int) -> Floats:
    """How a flip changes another vertex's gain, for each unit of a product's weight.

    The flipped factor moves by ±u, which the rest of the product passes on. Row 3c + k is for a
    product whose code is now c, where k of the two vertices' factors are (1 + u)/2.
    """
    times_u = np.roll(_expansions(width), 1, axis=1)
    table = np.zeros((len(times_u) + 2 * width + 2, 3, width))
    for k, sign in enumerate((-1, 1, -1)):
        table[k * width + 2 :][: len(times_u), k] = sign * times_u
    return table.reshape(-1, width)


@cache
def _expansions(width: int) -> Floats:
    """A table of polynomials in u. Row a·(width + 1) + b is ((1 + u)/2)ᵃ·((1 − u)/2)ᵇ."""
    table = np.zeros((width * (width + 1), width))
    for a in range(width):
        product = np.array([math.comb(a, k) / 2**a for k in range(a + 1)])
        for b in range(width - a):
            table[a * (width + 1) + b, : len(product)] = product
            product = np.convolve(product, [0.5, -0.5])
    return table


def _to_bernstein(width: int, window: int, windows: int) -> Floats:
    """The matrix that takes a polynomial to Bernstein's basis on a window.

    Column k is uᵏ on the window. Entry j is the mean product of k among j highs and the lows.
    """
    low, high = (window - 1) / windows, window / windows
    means = np.zeros((width, width))
    means[:, 0] = 1
    for placed in range(width - 1):
        means[:, 1:] += np.where(np.arange(width) > placed, high, low)[:, None] * means[:, :-1]
    return means / [math.comb(width - 1, k) for k in range(width)]
