"""The symmetry gap of any instance: the best F at a symmetric point, over OPT (Section 5)."""

from dataclasses import dataclass, field

import numpy as np

from ..baselines.constrained import greedy
from ..model.instance import Instance, names_of
from ..optimum import DEFAULT_SECONDS, Optimum, Search
from ..support import Floats, Progress, unwatched
from ..unconstrained import anneal
from .essential import essential
from .group import Symmetries, symmetries
from .maximise import maximise_on_polytope
from .polytope import Polytope
from .quotient import Quotient
from .sets import best_feasible_union, best_free_union
from .size import check_size
from .symmetrize import Orbits, indicator, symmetrized, value_at

SEARCH_SECONDS = 4.0
"""For the best symmetric set, and as much again for the climbs to x̄."""

_ROUNDING = 1e-12


@dataclass(frozen=True)
class SymmetryGap:
    """The best symmetric point that was found, beside OPT.

    `x` is a feasible symmetric point, and `symmetric_opt` is F(x).

    If `lossless`, symmetrizing never changes F, so the gap is 1 whatever OPT is. Otherwise no
    symmetric set is better than x, unless the search `timed_out`. If `numerical`, a better point
    may have been missed, so the true gap may be larger.
    """

    orbits: Orbits
    group_order: int = field(repr=False)
    optimum: Optimum
    symmetric_opt: float
    x: dict[str, float]
    numerical: bool
    timed_out: bool = False
    lossless: bool = False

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
        if self.lossless or self.optimum.proven:
            return self.gap, self.gap
        return min(self.symmetric_opt / self.optimum.upper, self.gap), self.gap


def symmetry_gap(instance: Instance, *, seconds: float = DEFAULT_SECONDS) -> SymmetryGap:
    """Find an instance's symmetries and its best symmetric point, and compare that with OPT.

    The solver for OPT gets `seconds`. The search for x̄ has its own `SEARCH_SECONDS`.

    >>> round(symmetry_gap(Instance.from_edges([(i, (i + 1) % 6) for i in range(6)])).gap, 9)
    0.5
    """
    optimum = started_search(instance).finish(seconds)
    return gap_under(instance, symmetries(instance), optimum)


def started_search(instance: Instance) -> Search:
    """The search for OPT, given a good set in case the solver has no time to find one."""
    check_size(instance)
    search = Search(instance)
    if instance.constraint is None:
        search.offer(anneal(instance).set, "annealing")
    elif not instance.constraint.exact:
        search.offer(names_of(instance.vertices, greedy(instance)), "greedy")
    return search


def gap_under(
    instance: Instance, group: Symmetries, optimum: Optimum, progress: Progress = unwatched
) -> SymmetryGap:
    """The gap, given the group and what is known of OPT. A symmetric set may add to that."""
    orbits = group.orbits
    x = symmetrized(indicator(instance, optimum.set), orbits)
    value, finished = optimum.lower if group.lossless else value_at(instance, x), True
    if not group.lossless and value < optimum.upper * (1 - _ROUNDING):
        first = np.array([x[orbit[0]] for orbit in orbits])
        point, finished = _best_point(instance, orbits, first, optimum.upper, progress)
        x.update((v, share) for o, share in zip(orbits, point.tolist(), strict=True) for v in o)
        value = min(value_at(instance, x), optimum.upper)
        if set(x.values()) <= {0, 1}:
            chosen = tuple(vertex for vertex in x if x[vertex])
            optimum = optimum.combined(Optimum(value, np.inf, chosen, "a symmetric set"))
    if abs(value - optimum.lower) <= _ROUNDING * value:
        value = optimum.lower
    numerical = value < optimum.upper
    timed_out = numerical and not finished
    return SymmetryGap(orbits, group.order, optimum, value, x, numerical, timed_out, group.lossless)


def _best_point(
    instance: Instance, orbits: Orbits, first: Floats, upper: float, progress: Progress
) -> tuple[Floats, bool]:
    """One share for each orbit, and whether the search did all that it set out to do."""
    plain = instance.with_constraint(essential(instance.constraint))
    quotient, polytope = Quotient.of(plain, orbits).in_units_of(upper), Polytope.of(plain, orbits)
    union, proven = (
        best_feasible_union(quotient, polytope, SEARCH_SECONDS)
        if plain.constraint
        else best_free_union(plain, orbits, SEARCH_SECONDS)
    )
    if union is not None and quotient.value(union) >= 1 - _ROUNDING:
        return union, proven
    starts = [first] if union is None else [union, first]
    point, finished = maximise_on_polytope(quotient, polytope, starts, SEARCH_SECONDS, progress)
    return point, proven and finished
