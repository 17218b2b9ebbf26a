"""A Lagrange multiplier μ ≥ 0 for each limit, which lets the semidefinite bound see them.

On a feasible set S, f(S) ≤ f(S) + Σ μ·(limit − |S ∩ group|), whatever the multipliers are. So the
search for good ones needs no trust. Exact limits are read as “at most”.
"""

import numpy as np

from ..support import Floats, Ints, Mask
from .groups import Groups, Level

_BISECTIONS = 18
_MAX_LEVELS = 4
"""Deeper nests keep μ = 0, as each level costs a bisection in every step."""


class Multipliers:
    """Lagrange multipliers for the groups' limits.

    For the `joined` vertices. The others have no arcs, and are best left out of every set.
    """

    def __init__(self, groups: Groups, joined: Mask) -> None:
        self._limits, number = groups.limits, np.cumsum(joined) - 1
        self._levels = [
            Level(number[vertex[joined[vertex]]], group[joined[vertex]])
            for vertex, group in groups.levels[-_MAX_LEVELS:]
        ]
        self._values = np.zeros((len(self._levels), len(self._limits)))
        self._tolls = np.zeros((len(self._levels), int(joined.sum())))

    @property
    def tolls(self) -> Floats:
        """What each vertex pays for being in the set: the sum of μ over its groups."""
        tolls: Floats = self._tolls.sum(axis=0)
        return tolls

    @property
    def allowance(self) -> float:
        """Σ μ·limit."""
        return float((self._values @ self._limits).sum())

    def steer(self, vectors: Floats, degrees: Floats) -> None:
        """Push the vectors away from the reference, the last one, until every limit holds.

        A vector at the angle θ to the reference counts as (1 + cos θ)/2 of a vertex. Each group's
        μ becomes the least for which the gradient step, with its tolls, meets the group's limit.
        """
        wished, reference, pull = vectors[:-1], vectors[-1], 1 / (4 * degrees[:-1])
        along = wished @ reference
        # Without a floor, a vector right opposite the reference would stay there at too low a μ.
        across = np.maximum(np.einsum("ij,ij->i", wished, wished) - along**2, 1e-8)
        for level, (vertex, group) in enumerate(self._levels):
            self._tolls[level] = 0
            start = (along - self.tolls * pull)[vertex]
            self._values[level] = self._least(start, pull[vertex], across[vertex], group)
            self._tolls[level, vertex] = self._values[level, group]
        wished -= np.outer(self.tolls * pull, reference)

    def _least(self, start: Floats, rate: Floats, across: Floats, group: Ints) -> Floats:
        values, span = np.zeros((2, len(self._limits)))
        # No vertex adds more than 8 of its degrees to a set, so a higher toll is of little use.
        np.maximum.at(span, group, 4 / rate)
        for _ in range(_BISECTIONS):
            span /= 2
            along = start - rate * (values + span)[group]
            held = (1 + along / np.sqrt(along * along + across)) / 2
            values += span * (np.bincount(group, held, len(span)) > self._limits)
        return values
