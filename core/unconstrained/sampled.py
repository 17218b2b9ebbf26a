"""The landscape of a sampled oracle, which spends its calls on the vertices that might flip."""

import math
from collections.abc import Collection

import numpy as np

from ..objectives.base import TIE
from ..objectives.sampled import STANDARD_ERRORS, Sampled, error_of_mean
from ..support import Mask
from .engine import Landscape, noisy
from .grid import Grid

_BATCH = 16
_HOPE = 1.5
"""A vertex is sampled further while this many standard errors of luck would make it flip."""


class SampledLandscape(Landscape):
    """Estimated derivatives cannot be extrapolated, so this one looks at every step."""

    def __init__(self, objective: Sampled, grid: Grid, start: Mask) -> None:
        super().__init__(grid, start)
        self._objective = objective
        self._met: set[bytes] = set()
        self._pulls: dict[int, float] = {}
        self._draws = start[None]

    def cool_to(self, step: int) -> None:
        super().cool_to(step)
        self._met.clear()
        self._draw()

    def _draw(self) -> None:
        chosen = self.chosen
        draws = self._objective.draws(noisy(chosen, self.grid.p(self.step)))
        # Each step starts at another batch, so that one unlucky batch hides no vertex for long.
        self._draws = np.roll(draws, -_BATCH * self.step, axis=0)
        # Noise could lead in a circle; the search at this p ends if a set comes back.
        repeated = chosen.tobytes() in self._met
        self._pulls = dict.fromkeys(range(len(chosen)), 0.0) if repeated else {}
        self._met.add(chosen.tobytes())

    def pull(self, vertex: int) -> float:
        if vertex not in self._pulls:
            self._pulls[vertex] = self._estimate(vertex)
        return self._pulls[vertex]

    def _estimate(self, vertex: int) -> float:
        """A vertex can be given up after any batch, but flips only on all the samples."""
        total, pulls = len(self._draws), np.zeros(0)
        while True:
            batch = self._draws[len(pulls) : len(pulls) + _BATCH]
            pulls = np.append(pulls, -self.sign[vertex] * self._objective.marginals(batch, vertex))
            pull = float(pulls.mean()) - TIE * self._objective.scales.item(vertex)
            if len(pulls) == total:
                return pull if pull > error_of_mean(pulls) else 0.0
            luck = _HOPE * math.sqrt(1 / len(pulls) - 1 / total)
            if pull <= pulls.std(ddof=1) * (STANDARD_ERRORS / math.sqrt(total) - luck):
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

    def next_awake(self, awake: Collection[int]) -> tuple[int, set[int]]:
        return self.step + 1, set(range(len(self.sign)))
