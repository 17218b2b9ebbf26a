"""The symmetric points of a constraint's polytope, with one coordinate for each orbit."""

from dataclasses import dataclass
from typing import Self

import numpy as np

from ..model.constraint import inner_first
from ..model.instance import Instance
from ..support import Floats, Ints, Mask
from .symmetrize import Orbits


@dataclass(frozen=True, eq=False)
class Polytope:
    """Points y in [0, 1] with `rows @ y` at most, or exactly, `limits`.

    Every group is a union of orbits. When `exact`, the groups must be disjoint, as `essential`
    makes them.
    """

    sizes: Floats
    members: Mask
    limits: Floats
    exact: bool

    @classmethod
    def of(cls, instance: Instance, orbits: Orbits) -> Self:
        constraint = instance.constraint
        exact = bool(constraint and constraint.exact)
        groups = inner_first(constraint)
        orbit_of = {vertex: i for i, orbit in enumerate(orbits) for vertex in orbit}
        members = np.zeros((len(groups), len(orbits)), dtype=np.bool_)
        limits = np.zeros(len(groups))
        for row, group in enumerate(groups):
            members[row, [orbit_of[vertex] for vertex in group.members]] = True
            limits[row] = min(group.limit, len(group.members) + 1)
        used = members.any(axis=1)
        sizes = np.array([len(orbit) for orbit in orbits], dtype=np.float64)
        return cls(sizes, members[used], limits[used], exact)

    @property
    def rows(self) -> Floats:
        return self.members * self.sizes

    @property
    def maxima(self) -> Floats:
        """The most that each coordinate can be."""
        room = np.where(self.members, self.limits[:, None], np.inf).min(axis=0, initial=np.inf)
        return np.asarray(np.minimum(room / self.sizes, 1), dtype=np.float64)

    def random_point(self, rng: np.random.Generator) -> Floats:
        """A mixture of a few random corners, so that faces are met as well as the interior."""
        shares = rng.dirichlet(np.ones(rng.integers(1, 5)))
        return self.repaired(shares @ np.array([self._random_corner(rng) for _ in shares]))

    def _random_corner(self, rng: np.random.Generator) -> Floats:
        count = len(self.sizes)
        return self.corner(rng.permutation(count), rng.random(count) < rng.uniform(0.2, 1))

    def corner(self, order: Ints, wanted: Mask) -> Floats:
        """Fill the wanted orbits in this order, each as far as it goes. Exact totals want all."""
        grouped = self.members.any(axis=0)
        wanted = wanted | (grouped & self.exact)
        held, room = self.sizes * wanted, self.limits.copy()
        for orbit in order[(wanted & grouped)[order]]:
            around = self.members[:, orbit]
            held[orbit] = min(held[orbit], room[around].min())
            room[around] -= held[orbit]
        return held / self.sizes

    def repaired(self, point: Floats) -> Floats:
        """A feasible point, close to `point` if that is nearly feasible."""
        point = np.clip(point, 0, 1)
        for inside, limit in zip(self.members, self.limits, strict=True):
            held, size = self.sizes[inside] @ point[inside], self.sizes[inside].sum()
            if held > limit:
                point[inside] *= limit / held
            elif self.exact and held < limit:
                point[inside] += (1 - point[inside]) * (limit - held) / (size - held)
        return np.clip(point, 0, 1)
