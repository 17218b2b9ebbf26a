"""The derivatives of F at x_p(A), kept up to date while A and p change."""

from abc import ABC, abstractmethod
from array import array
from collections.abc import Callable, Collection
from heapq import heappop, heappush

import numpy as np

from ..objectives import Cut, Objective
from ..objectives.base import TIE
from ..support import Floats, Mask
from .grid import Grid


class EventQueue:
    """The step at which to look at each vertex again. A new step replaces the old one."""

    def __init__(self, n: int) -> None:
        self._due: list[int | None] = [None] * n
        self._heap: list[tuple[int, int]] = []

    def schedule(self, vertex: int, step: int | None) -> None:
        if step is not None and step != self._due[vertex]:
            heappush(self._heap, (step, vertex))
        self._due[vertex] = step

    def pop(self) -> tuple[int, set[int]] | None:
        """The earliest scheduled step, with its vertices."""
        heap, due = self._heap, self._due
        while heap:
            step, active = heap[0][0], set()
            while heap and heap[0][0] == step:
                vertex = heappop(heap)[1]
                if due[vertex] == step:
                    active.add(vertex)
            if active:
                return step, active
        return None


def noisy(chosen: Mask, p: float) -> Floats:
    """x_p(A): p on A, and 1 − p elsewhere."""
    return np.where(chosen, p, 1 - p)


class Engine(ABC):
    """Tells which flips raise F, and when the next one can.

    A flip of i changes F by (2p − 1) times its *gain*: ∂F/∂x_i outside A, and −∂F/∂x_i inside.
    """

    def __init__(self, grid: Grid, start: Mask) -> None:
        self.grid, self.step = grid, 0
        self.sign: list[float] = np.where(start, 1.0, -1.0).tolist()
        self.events = EventQueue(len(start))

    @property
    def chosen(self) -> Mask:
        return np.array(self.sign) > 0

    def cool_to(self, step: int) -> None:
        self.step = step

    @abstractmethod
    def gain(self, vertex: int) -> float:
        """The vertex's gain at this step, or 0 unless a flip strictly raises F."""

    def candidates(self, vertices: Collection[int]) -> list[int]:
        """Those of the vertices that a quick look cannot rule out. All that gain are there."""
        return [vertex for vertex in vertices if self.gain(vertex)]

    @abstractmethod
    def changes(self, vertex: int) -> tuple[float, float]:
        """How a flip of the vertex would change f(A) and f(Ā)."""

    @abstractmethod
    def flip(self, vertex: int) -> Collection[int]:
        """Flip the vertex, and return the others whose gain this may raise, now or later."""

    @abstractmethod
    def next_active(self, active: Collection[int]) -> tuple[int, set[int]] | None:
        """The next step at which some vertices may gain, and those vertices.

        `active` holds every vertex that was looked at or disturbed at this step.
        """


class GraphSlopes:
    """The derivatives of a graph's cut at any p.

    In a graph, ∂F/∂x_i = bias_i − (p − 1/2)·field_i, where only the field depends on A.
    """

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


class GraphEngine(Engine):
    """`GraphSlopes` in plain lists, which are quicker for one vertex at a time."""

    def __init__(self, cut: Cut, grid: Grid, start: Mask) -> None:
        super().__init__(grid, start)
        slopes = GraphSlopes(cut)
        self._bias: list[float] = slopes.bias.tolist()
        self._field: list[float] = slopes.field(start).tolist()
        self._bias_tolerance: list[float] = slopes.bias_tolerance.tolist()
        self._field_tolerance: list[float] = slopes.field_tolerance.tolist()
        self._start: list[int] = cut.coupling.indptr.tolist()
        self._neighbours = array("q", cut.coupling.indices.astype(np.int64).tobytes())
        self._weights = array("d", (2 * cut.coupling.data).tobytes())
        self._excess = 0.0

    def cool_to(self, step: int) -> None:
        super().cool_to(step)
        self._excess = self.grid.excess(step)

    def gain(self, vertex: int) -> float:
        gain = self.sign[vertex] * (self._excess * self._field[vertex] - self._bias[vertex])
        tolerance = self._bias_tolerance[vertex] + self._excess * self._field_tolerance[vertex]
        return gain if gain > tolerance else 0.0

    def candidates(self, vertices: Collection[int]) -> list[int]:
        sign, field, bias, excess = self.sign, self._field, self._bias, self._excess
        return [v for v in vertices if sign[v] * (excess * field[v] - bias[v]) > 0]

    def changes(self, vertex: int) -> tuple[float, float]:
        sign, bias, half_field = self.sign[vertex], self._bias[vertex], self._field[vertex] / 2
        return sign * (half_field - bias), sign * (half_field + bias)

    def flip(self, vertex: int) -> Collection[int]:
        signs, field, raised = self.sign, self._field, []
        sign = signs[vertex] = -signs[vertex]
        begin, end = self._start[vertex], self._start[vertex + 1]
        # The hot loop. Only neighbours on the vertex's new side gain more than before.
        for other, weight in zip(self._neighbours[begin:end], self._weights[begin:end]):  # noqa: B905
            field[other] += sign * weight
            if signs[other] == sign:
                raised.append(other)
        return raised

    def next_active(self, active: Collection[int]) -> tuple[int, set[int]] | None:
        # A vertex that does not gain even at p = 1 needs no event. An old one does no harm.
        sign, field, bias = self.sign, self._field, self._bias
        for vertex in [v for v in active if sign[v] * (0.5 * field[v] - bias[v]) > 0]:
            self.events.schedule(vertex, self._due(vertex))
        return self.events.pop()

    def _due(self, vertex: int) -> int | None:
        rate = self.sign[vertex] * self._field[vertex] - self._field_tolerance[vertex]
        deficit = self.sign[vertex] * self._bias[vertex] + self._bias_tolerance[vertex]
        if rate <= 0 or deficit >= rate / 2:
            return None
        # Rounding may schedule it a step early, which costs only a second look.
        crossing = int(deficit / rate / self.grid.delta * (1 - 1e-15)) + 1
        return min(max(crossing, self.step + 1), self.grid.last)
