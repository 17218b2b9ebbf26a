"""The engine of a sampled oracle, which spends its calls on the vertices that might flip."""

import math
from collections.abc import Collection

import numpy as np

from ..objectives.base import TIE
from ..objectives.sampled import STANDARD_ERRORS, Sampled, error_of_mean
from ..support import Mask
from .engine import Engine, noisy
from .grid import Grid

_BATCH = 16
_MARGIN_IN_ERRORS = 1.5
"""A vertex is sampled further while this many standard errors more would make it flip."""


class SampledEngine(Engine):
    """The engine for estimated derivatives. They cannot be extrapolated, so it tries each step."""

    def __init__(self, objective: Sampled, grid: Grid, start: Mask) -> None:
        super().__init__(grid, start)
        self._objective = objective
        self._met: set[bytes] = set()
        self._gains: dict[int, float] = {}
        self._draws, self._stop = start[None], math.inf

    def cool_to(self, step: int) -> None:
        super().cool_to(step)
        self._met.clear()
        # A step may take twice its share of the calls, since most need few. The last takes all.
        budget, steps_left = self._objective.budget, self.grid.last - step + 1
        self._stop = budget.spent + (budget.left - len(self.sign)) * 2 / (steps_left + 1)
        self._draw()

    def _draw(self) -> None:
        chosen = self.chosen
        draws = self._objective.draws(noisy(chosen, self.grid.p(self.step)))
        # Each step starts at another batch, so that one unlucky batch hides no vertex for long.
        self._draws = np.roll(draws, -_BATCH * self.step, axis=0)
        # Noise could lead in a circle; the search at this p ends if a set comes back.
        repeated = chosen.tobytes() in self._met
        self._gains = dict.fromkeys(range(len(chosen)), 0.0) if repeated else {}
        self._met.add(chosen.tobytes())

    def gain(self, vertex: int) -> float:
        if vertex not in self._gains:
            self._gains[vertex], budget = 0.0, self._objective.budget
            with budget.at_most(self._stop - budget.spent):
                self._gains[vertex] = self._estimate(vertex)
        return self._gains[vertex]

    def _estimate(self, vertex: int) -> float:
        """Estimate a flip's gain. It can be given up after any batch, but is made only on all."""
        total, gains = len(self._draws), np.zeros(0)
        while True:
            batch = self._draws[len(gains) : len(gains) + _BATCH]
            gains = np.append(gains, -self.sign[vertex] * self._objective.marginals(batch, vertex))
            gain = float(gains.mean()) - TIE * self._objective.scales.item(vertex)
            if len(gains) == total:
                return gain if gain > error_of_mean(gains) else 0.0
            margin = _MARGIN_IN_ERRORS * math.sqrt(1 / len(gains) - 1 / total)
            if gain <= gains.std(ddof=1) * (STANDARD_ERRORS / math.sqrt(total) - margin):
                return 0.0

    def candidates(self, vertices: Collection[int]) -> list[int]:
        return list(vertices)

    def changes(self, vertex: int) -> tuple[float, float]:
        value, before, after = self._objective.value, self.chosen, self.chosen
        after[vertex] ^= True
        return value(after) - value(before), value(~after) - value(~before)

    def flip(self, vertex: int) -> Collection[int]:
        self.sign[vertex] *= -1
        self._draw()
        return range(len(self.sign))

    def next_active(self, active: Collection[int]) -> tuple[int, set[int]]:
        return self.step + 1, set(range(len(self.sign)))
