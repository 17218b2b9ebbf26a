"""The derivatives of F at x_p(A), kept up to date while A and p change."""

from abc import ABC, abstractmethod
from collections.abc import Callable, Iterable, Sequence
from itertools import pairwise

import numpy as np

from ..objectives import Cut, Objective
from ..objectives.base import TIE
from ..support.arrays import Floats, Mask
from .grid import Grid


def noisy(chosen: Mask, p: float) -> Floats:
    """x_p(A): p on A, and 1 − p elsewhere."""
    return np.where(chosen, p, 1 - p)


class Landscape(ABC):
    """A flip of i changes F by (2p − 1) times its *pull*: ∂F/∂x_i outside A, −∂F/∂x_i inside."""

    def __init__(self, grid: Grid, start: Mask) -> None:
        self.grid, self.step = grid, 0
        self.sign: list[float] = np.where(start, 1.0, -1.0).tolist()

    @property
    def chosen(self) -> Mask:
        return np.array(self.sign) > 0

    def cool_to(self, step: int) -> None:
        self.step = step

    @abstractmethod
    def pull(self, vertex: int) -> float:
        """The vertex's pull at this step, or 0 unless a flip strictly raises F."""

    def pulled(self, vertices: Iterable[int]) -> list[int]:
        return [vertex for vertex in vertices if self.pull(vertex)]

    @abstractmethod
    def changes(self, vertex: int) -> tuple[float, float]:
        """How a flip of the vertex would change f(A) and f(Ā)."""

    @abstractmethod
    def flip(self, vertex: int) -> Sequence[int]:
        """Flip the vertex, and return the vertices whose derivative this may change."""

    @abstractmethod
    def due(self, vertex: int) -> int | None:
        """The next step at which the vertex may be pulled, if A stays as it is."""


class GraphSlopes:
    """In a graph, ∂F/∂x_i = bias_i − (p − 1/2)·field_i, where only the field depends on A."""

    def __init__(self, cut: Cut) -> None:
        bias = (cut.arcs.sum(axis=1) - cut.arcs.sum(axis=0)) / 2
        balanced = np.abs(bias) <= TIE * cut.scales
        self.bias: Floats = np.where(balanced, 0, bias)
        # The field's tolerance shrinks with p − 1/2, or a tiny δ would delay the first flips.
        self.bias_tolerance: Floats = np.where(balanced, 0, TIE / 10 * cut.scales)
        self.field_tolerance: Floats = TIE * cut.scales
        self._coupling = cut.coupling

    def field(self, chosen: Mask) -> Floats:
        field: Floats = self._coupling @ np.where(chosen, 1.0, -1.0)
        return field

    def __call__(self, chosen: Mask, excess: float) -> Floats:
        slopes = self.bias - excess * self.field(chosen)
        tolerance = self.bias_tolerance + excess * self.field_tolerance
        return np.where(np.abs(slopes) > tolerance, slopes, 0.0)


def slopes_of(objective: Objective) -> Callable[[Mask, float], Floats]:
    """The gradient as the search sees it, given A and p − 1/2. Ties are exact zeros."""
    if isinstance(objective, Cut) and objective.is_graph:
        return GraphSlopes(objective)
    return lambda chosen, excess: objective.settled_gradient(noisy(chosen, 0.5 + excess))


class GraphLandscape(Landscape):
    """`GraphSlopes` in plain lists, which are quicker for one vertex at a time."""

    def __init__(self, cut: Cut, grid: Grid, start: Mask) -> None:
        super().__init__(grid, start)
        slopes = GraphSlopes(cut)
        self._bias: list[float] = slopes.bias.tolist()
        self._field: list[float] = slopes.field(start).tolist()
        self._bias_tolerance: list[float] = slopes.bias_tolerance.tolist()
        self._field_tolerance: list[float] = slopes.field_tolerance.tolist()
        self._rows = list(pairwise(cut.coupling.indptr.tolist()))
        self._neighbours, self._weights = cut.coupling.indices, 2 * cut.coupling.data
        self._excess = 0.0

    def cool_to(self, step: int) -> None:
        super().cool_to(step)
        self._excess = self.grid.excess(step)

    def pull(self, vertex: int) -> float:
        pull = self.sign[vertex] * (self._excess * self._field[vertex] - self._bias[vertex])
        tolerance = self._bias_tolerance[vertex] + self._excess * self._field_tolerance[vertex]
        return pull if pull > tolerance else 0.0

    def pulled(self, vertices: Iterable[int]) -> list[int]:
        # The hot loop: the sign alone rules out most vertices without a call.
        sign, field, bias, excess = self.sign, self._field, self._bias, self._excess
        return [v for v in vertices if sign[v] * (excess * field[v] - bias[v]) > 0 and self.pull(v)]

    def changes(self, vertex: int) -> tuple[float, float]:
        sign, bias, half_field = self.sign[vertex], self._bias[vertex], self._field[vertex] / 2
        return sign * (half_field - bias), sign * (half_field + bias)

    def flip(self, vertex: int) -> Sequence[int]:
        sign = self.sign[vertex] = -self.sign[vertex]
        begin, end = self._rows[vertex]
        neighbours: list[int] = self._neighbours[begin:end].tolist()
        field = self._field
        for other, weight in zip(neighbours, self._weights[begin:end].tolist(), strict=True):
            field[other] += sign * weight
        return neighbours

    def due(self, vertex: int) -> int | None:
        rate = self.sign[vertex] * self._field[vertex] - self._field_tolerance[vertex]
        deficit = self.sign[vertex] * self._bias[vertex] + self._bias_tolerance[vertex]
        if rate <= 0 or deficit >= rate / 2:
            return None
        # Rounding may wake the vertex a step early, which costs only a second look.
        crossing = int(deficit / rate / self.grid.delta * (1 - 1e-15)) + 1
        return min(max(crossing, self.step + 1), self.grid.last)


class SampledLandscape(Landscape):
    """Estimated derivatives cannot be extrapolated, so this one looks at every step."""

    def __init__(self, objective: Objective, grid: Grid, start: Mask) -> None:
        super().__init__(grid, start)
        self._objective = objective
        self._met: set[bytes] = set()
        self._pulls: list[float] = []

    def cool_to(self, step: int) -> None:
        super().cool_to(step)
        self._met.clear()
        self._estimate()

    def _estimate(self) -> None:
        chosen = self.chosen
        x = noisy(chosen, self.grid.p(self.step))
        pulls = -np.array(self.sign) * self._objective.gradient(x)
        believed = pulls > self._objective.gradient_error(x)
        # Noise could lead in a circle; the search at this p ends if a set comes back.
        self._pulls = np.where(believed & (chosen.tobytes() not in self._met), pulls, 0).tolist()
        self._met.add(chosen.tobytes())

    def pull(self, vertex: int) -> float:
        return self._pulls[vertex]

    def changes(self, vertex: int) -> tuple[float, float]:
        value, before, after = self._objective.value, self.chosen, self.chosen
        after[vertex] ^= True
        return value(after) - value(before), value(~after) - value(~before)

    def flip(self, vertex: int) -> Sequence[int]:
        self.sign[vertex] *= -1
        self._estimate()
        return range(len(self.sign))

    def due(self, vertex: int) -> int | None:
        return self.step + 1
