"""Engines in which each derivative is a polynomial in p: hypergraphs and exact oracles."""

from collections.abc import Collection, Sequence

import numpy as np

from ..objectives import Cut, Objective
from ..objectives.base import TIE
from ..objectives.tabulated import Tabulated
from ..support import Mask
from .engine import Engine
from .grid import Grid
from .polynomial import P, Polynomial, Powers, Q, next_step_to_check


class PolynomialEngine(Engine):
    """Subclasses keep `slopes[i]` equal to ∂F/∂x_i at x_p(A), as a polynomial in p."""

    def __init__(self, objective: Objective, grid: Grid, start: Mask) -> None:
        super().__init__(grid, start)
        self.slopes: list[Polynomial] = [{} for _ in objective.vertices]
        self.tolerance: list[float] = (TIE * objective.scales).tolist()
        self._here, self._at_set, self._at_complement = Powers(0.5), Powers(1.0), Powers(0.0)
        self._due: dict[tuple[float, ...], int | None] = {}

    def cool_to(self, step: int) -> None:
        super().cool_to(step)
        self._here = Powers(self.grid.p(step))
        self._due.clear()

    def gain(self, vertex: int) -> float:
        gain = -self.sign[vertex] * self._here.evaluate(self.slopes[vertex])
        return gain if gain > self.tolerance[vertex] else 0.0

    def changes(self, vertex: int) -> tuple[float, float]:
        sign, slope = self.sign[vertex], self.slopes[vertex]
        return -sign * self._at_set.evaluate(slope), sign * self._at_complement.evaluate(slope)

    def next_active(self, active: Collection[int]) -> tuple[int, set[int]] | None:
        for vertex in active:
            self.events.schedule(vertex, self._next_check(vertex))
        return self.events.pop()

    def _next_check(self, vertex: int) -> int | None:
        gain = {monomial: -self.sign[vertex] * c for monomial, c in self.slopes[vertex].items()}
        # The many tails of a large edge often share one polynomial.
        key = (self.tolerance[vertex], *gain, *gain.values())
        if key not in self._due:
            self._due[key] = next_step_to_check(gain, key[0], self.grid, self.step)
        return self._due[key]


class HypergraphEngine(PolynomialEngine):
    """The engine for hyperedges of any size.

    Each edge's a = Π(1 − x_tail) and b = Π x_head is a single monomial in p and q.
    """

    def __init__(self, cut: Cut, grid: Grid, start: Mask) -> None:
        super().__init__(cut, grid, start)
        instance = cut.instance
        tails, heads = instance.tails, instance.heads
        self._tails, self._heads = tails.lists(), heads.lists()
        self._weights: list[float] = instance.weights.tolist()
        self._disjoint: list[bool] = (instance.overlap == 0).tolist()
        self._a: list[int] = (Q * tails.count_in(start) + P * tails.count_in(~start)).tolist()
        self._b: list[int] = (P * heads.count_in(start) + Q * heads.count_in(~start)).tolist()
        self._as_tail, self._as_head = (sides.edges_of(len(start)) for sides in (tails, heads))
        for edge, weight in enumerate(self._weights):
            self._spread(edge, weight)

    def _spread(self, edge: int, weight: float) -> None:
        """Add the edge's share to its vertices' derivatives; a negative weight takes it back."""
        a, b, disjoint = self._a[edge], self._b[edge], self._disjoint[edge]
        for tail in self._tails[edge]:
            rest = a - (Q if self.sign[tail] > 0 else P)
            self._add(tail, rest, weight)
            if disjoint:
                self._add(tail, rest + b, -weight)
        for head in self._heads[edge]:
            rest = b - (P if self.sign[head] > 0 else Q)
            self._add(head, rest, -weight)
            if disjoint:
                self._add(head, rest + a, weight)

    def _add(self, vertex: int, monomial: int, amount: float) -> None:
        slope = self.slopes[vertex]
        total = slope.pop(monomial, 0.0) + amount
        if abs(total) * 1000 > self.tolerance[vertex]:
            slope[monomial] = total

    def flip(self, vertex: int) -> Sequence[int]:
        edges = dict.fromkeys(self._as_tail[vertex] + self._as_head[vertex])
        for edge in edges:
            self._spread(edge, -self._weights[edge])
        self.sign[vertex] *= -1
        shift = P - Q if self.sign[vertex] > 0 else Q - P
        for edge in self._as_tail[vertex]:
            self._a[edge] -= shift
        for edge in self._as_head[vertex]:
            self._b[edge] += shift
        for edge in edges:
            self._spread(edge, self._weights[edge])
        return list({v for edge in edges for v in self._tails[edge] + self._heads[edge]})


class TableEngine(PolynomialEngine):
    """A set that differs from A in d of the other elements has the chance p^(n−1−d)·q^d."""

    def __init__(self, objective: Tabulated, grid: Grid, start: Mask) -> None:
        super().__init__(objective, grid, start)
        self._objective = objective
        self._tabulate()

    def _tabulate(self) -> None:
        n, table, subsets = len(self.sign), self._objective.table, self._objective.subsets
        distance = (subsets != self.chosen).sum(axis=1)
        for i in range(n):
            without = np.flatnonzero(~subsets[:, i])
            marginals = table[without + (1 << i)] - table[without]
            sums = np.bincount(distance[without] - (self.sign[i] > 0), marginals)
            self.slopes[i] = {(n - 1 - d) * P + d * Q: c for d, c in enumerate(sums.tolist())}

    def flip(self, vertex: int) -> Sequence[int]:
        self.sign[vertex] *= -1
        self._tabulate()
        return range(len(self.sign))
