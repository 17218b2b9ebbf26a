"""A run of Algorithm 1 written down before there are weights that make it happen."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass

import numpy as np

from ..support import Mask
from ..unconstrained.grid import Grid, default_delta

Move = tuple[int, int]
"""A grid step, and the vertex that flips at it."""


@dataclass(frozen=True)
class Plan:
    """The flips from ∅ at the default δ, in order, and the set that is to be the optimum."""

    n: int
    flips: tuple[Move, ...]
    optimum: frozenset[int]
    any_step: bool = False
    """Whether every smaller δ must give the same flips. This is for graphs and the rule `first`."""

    @staticmethod
    def of(n: int, steps: Mapping[int, Iterable[int]], optimum: Iterable[int]) -> "Plan":
        """A plan from the vertices that flip at each step.

        >>> Plan.of(3, {1: [0, 2], 40: [0]}, [1]).flips
        ((1, 0), (1, 2), (40, 0))
        """
        flips = tuple((step, v) for step in sorted(steps) for v in steps[step])
        return Plan(n, flips, frozenset(optimum))

    @property
    def grid(self) -> Grid:
        return Grid(default_delta(self.n))

    @property
    def sets(self) -> Mask:
        """The sets that the run meets: row k is A after k flips."""
        toggles = np.zeros((len(self.flips) + 1, self.n), dtype=np.bool_)
        toggles[np.arange(1, len(toggles)), [vertex for _, vertex in self.flips]] = True
        return np.logical_xor.accumulate(toggles)

    @property
    def optimal_set(self) -> Mask:
        return np.isin(np.arange(self.n), list(self.optimum))


ROLES = "abcd"
