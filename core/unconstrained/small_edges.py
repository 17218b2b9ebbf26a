"""The engine of a hypergraph with small edges, kept in arrays.

With u = 2p − 1, every factor x_i or 1 − x_i of F is (1 + u)/2 or (1 − u)/2. So a vertex's gain is a
short polynomial in u, and no product's coefficients add up to more than 1 in size.
"""

import math
from collections.abc import Collection
from functools import cache, partial
from itertools import pairwise

import numpy as np

from ..objectives import Cut
from ..objectives.base import TIE
from ..objectives.cut import products, spans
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
    """Row i of `_gains` is the polynomial of vertex i, from the constant term up.

    A factor's *code* is `_width + 1` if it is (1 + u)/2, and 1 if it is (1 − u)/2. A product's code
    is the sum of its factors' codes, and finds its polynomial in `_expansions`.
    """

    def __init__(self, cut: Cut, grid: Grid, start: Mask) -> None:
        super().__init__(grid, start)
        n, instance = len(start), cut.instance
        width = self._width = int(instance.edge_sizes.max())
        product, factor, weight = products(instance, instance.edge_sizes > 0)
        vertex = factor % n
        self._code: Ints = np.where(np.append(start, ~start), width + 1, 1)
        own = self._code[factor]
        self._product_code = np.bincount(product, own).astype(np.int64)
        table = _expansions(width)
        signed = np.where(own > 1, -weight[product], weight[product])
        terms = table[self._product_code[product] - own].T * signed
        self._gains = np.column_stack([np.bincount(vertex, term, n) for term in terms])
        self._times_u = np.roll(table, 1, axis=1)
        self._pair_up(product, factor, weight, n)
        self._tolerance: Floats = TIE * cut.scales
        self._windows = min(n // _VERTICES_PER_WINDOW + 1, _MAX_WINDOWS)
        self._window = 0
        self._columns = np.arange(width)
        self._powers: Floats = np.zeros(width)
        self._bernstein: Floats = np.eye(width)

    def _pair_up(self, product: Ints, factor: Ints, weight: Floats, n: int) -> None:
        """List, vertex by vertex, each factor that shares a product with one of the vertex's."""
        by_product, by_vertex = np.argsort(product, kind="stable"), np.argsort(factor % n)
        product_start = np.append(0, np.cumsum(np.bincount(product)))
        place, entry = spans(product_start, product[by_vertex])
        own, other = by_vertex[place], by_product[entry]
        own, other = own[own != other], other[own != other]
        self._own, self._other, self._product = factor[own], factor[other], product[own]
        self._weight = weight
        pairs = np.bincount(self._own % n, minlength=n)
        self._pairs = list(pairwise([0, *np.cumsum(pairs).tolist()]))

    def cool_to(self, step: int) -> None:
        super().cool_to(step)
        self._powers = np.power(2 * self.grid.excess(step), self._columns, dtype=np.float64)

    def _value(self, polynomial: list[float], step: int) -> float:
        u, total = 2 * self.grid.excess(step), 0.0
        for coefficient in reversed(polynomial):
            total = total * u + coefficient
        return total

    def gain(self, vertex: int) -> float:
        gain = self._value(self._gains[vertex].tolist(), self.step)
        return gain if gain > self._tolerance[vertex] else 0.0

    def candidates(self, vertices: Collection[int]) -> list[int]:
        among = np.fromiter(vertices, np.int64, len(vertices))
        rising: list[int] = among[self._gains.take(among, axis=0) @ self._powers > 0].tolist()
        return rising

    def changes(self, vertex: int) -> tuple[float, float]:
        polynomial = self._gains[vertex].tolist()
        even, odd = sum(polynomial[::2]), sum(polynomial[1::2])
        return odd + even, odd - even

    def flip(self, vertex: int) -> Collection[int]:
        n, code = len(self.sign), self._code
        self.sign[vertex] *= -1
        self._gains[vertex] *= -1
        code[vertex], code[vertex + n] = code[vertex + n], code[vertex]
        pairs = slice(*self._pairs[vertex])
        product, factor = self._product[pairs], self._other[pairs]
        own, other = code[self._own[pairs]], code[factor]
        rest = self._product_code[product] + own - (self._width + 2)
        self._product_code[product] = rest + own
        # The flipped factor moves by ±u, which the rest of the product passes on to the other.
        weight = self._weight[product]
        change = self._times_u.take(rest - other, axis=0)
        change *= np.where(own == other, -weight, weight)[:, None]
        neighbours = factor % n
        cells = (neighbours * self._width)[:, None] + self._columns
        np.add.at(self._gains.ravel(), cells.ravel(), change.ravel())
        return set(neighbours.tolist())

    def next_active(self, active: Collection[int]) -> tuple[int, set[int]] | None:
        """The queue covers one window of p at a time, in which few vertices can gain."""
        if self._window:
            self._schedule(np.fromiter(active, np.int64, len(active)))
        while (following := self.events.pop()) is None and self._window < self._windows:
            self._window += 1
            self._bernstein = _to_bernstein(self._width, self._window, self._windows)
            self._schedule(np.arange(len(self.sign)))
        return following

    def _schedule(self, vertices: Ints) -> None:
        """A polynomial never exceeds its largest Bernstein coefficient."""
        low, high = (0.5 + k / self._windows / 2 for k in (self._window - 1, self._window))
        excess = self._bernstein @ self._gains.take(vertices, axis=0).T
        excess -= 0.99 * self._tolerance[vertices]
        for place in np.flatnonzero(excess.max(axis=0) > 0).tolist():
            vertex = vertices.item(place)
            value = partial(self._value, self._gains[vertex].tolist())
            part = (low, high, excess[:, place])
            tolerance = self._tolerance.item(vertex)
            self.events.schedule(
                vertex, first_step_above(value, tolerance, part, self.grid, self.step)
            )


@cache
def _expansions(width: int) -> Floats:
    """Row a·(width + 1) + b is ((1 + u)/2)ᵃ·((1 − u)/2)ᵇ."""
    table = np.zeros((width * (width + 1), width))
    for a in range(width):
        product = np.array([math.comb(a, k) / 2**a for k in range(a + 1)])
        for b in range(width - a):
            table[a * (width + 1) + b, : len(product)] = product
            product = np.convolve(product, [0.5, -0.5])
    return table


def _to_bernstein(width: int, window: int, windows: int) -> Floats:
    """Column k is uᵏ on the window. Entry j is the mean product of k among j highs and the lows."""
    low, high = (window - 1) / windows, window / windows
    means = np.zeros((width, width))
    means[:, 0] = 1
    for placed in range(width - 1):
        means[:, 1:] += np.where(np.arange(width) > placed, high, low)[:, None] * means[:, :-1]
    return means / [math.comb(width - 1, k) for k in range(width)]
