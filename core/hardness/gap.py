"""The symmetry gap of any instance: the best F at a symmetric point, over OPT (Section 5)."""

from dataclasses import dataclass, field

import numpy as np

from ..baselines import greedy
from ..model.instance import Instance, names_of
from ..model.limits import check_limit
from ..optimum import DEFAULT_SECONDS, Optimum, find_optimum
from ..unconstrained import anneal
from .group import symmetries
from .maximise import maximise_on_polytope
from .polytope import Polytope
from .quotient import Quotient
from .symmetrize import Orbits, indicator, symmetrized, value_at

MAX_CONSTRAINED_ORBITS = 200
"""Under a constraint each step of the search is cubic in the number of orbits."""

SEARCH_SECONDS = 4.0


@dataclass(frozen=True)
class SymmetryGap:
    """`x` is a feasible symmetric point, and `symmetric_opt` is F(x).

    If `numerical`, x came from a search that may have missed a better point, so the true gap
    may be larger. `timed_out` says that the search could not try all its starts.
    """

    orbits: Orbits
    group_order: int = field(repr=False)
    optimum: Optimum
    symmetric_opt: float
    x: dict[str, float]
    numerical: bool
    timed_out: bool = False

    @property
    def opt(self) -> float:
        """OPT if it is proven, else the best lower bound. Any F(x) is one, by pipage rounding."""
        return min(max(self.optimum.lower, self.symmetric_opt), self.optimum.upper)

    @property
    def gap(self) -> float:
        """Measured against `opt`. When OPT is 0, every point is optimal."""
        return min(self.symmetric_opt / self.opt, 1.0) if self.opt else 1.0

    @property
    def gap_interval(self) -> tuple[float, float]:
        """`symmetric_opt` over the two ends of OPT's interval."""
        if self.group_order == 1 or self.optimum.proven:
            return self.gap, self.gap
        return min(self.symmetric_opt / self.optimum.upper, self.gap), self.gap


def symmetry_gap(instance: Instance, *, seconds: float = DEFAULT_SECONDS) -> SymmetryGap:
    """The solver for OPT gets `seconds`, and the search for x̄ at most `SEARCH_SECONDS` more.

    >>> from ..catalogue.generators import cycle
    >>> round(symmetry_gap(cycle(6)).gap, 9)
    0.5
    """
    group = symmetries(instance)
    orbits = group.orbits
    if instance.constraint and group.order > 1:
        check_limit(len(orbits), MAX_CONSTRAINED_ORBITS, "orbits for a search under a constraint")
    optimum = find_optimum(instance, seconds=seconds, known=_good_set(instance))
    best_set = indicator(instance, optimum.set)
    x = symmetrized(best_set, orbits)
    if group.order == 1 or (optimum.proven and x == best_set):
        return SymmetryGap(orbits, group.order, optimum, optimum.lower, x, not optimum.proven)
    if optimum.upper == 0:
        return SymmetryGap(orbits, group.order, optimum, 0.0, x, numerical=False)

    point, finished = maximise_on_polytope(
        Quotient.of(instance, orbits).in_units_of(optimum.upper),
        Polytope.of(instance, orbits),
        np.array([x[orbit[0]] for orbit in orbits]),
        seed=0,
        seconds=SEARCH_SECONDS,
    )
    for orbit, value in zip(orbits, point.tolist(), strict=True):
        x.update(dict.fromkeys(orbit, value))
    value = min(value_at(instance, x), optimum.upper)
    return SymmetryGap(
        orbits, group.order, optimum, value, x, numerical=True, timed_out=not finished
    )


def _good_set(instance: Instance) -> tuple[str, ...] | None:
    """A lower bound on OPT for when the solver runs out of time."""
    if instance.constraint is None:
        return anneal(instance).set
    return None if instance.constraint.exact else names_of(instance.vertices, greedy(instance))
