"""The search for OPT, cheapest method first, until the two ends meet."""

import math
from collections.abc import Iterable
from dataclasses import replace

import numpy as np

from ..errors import InputError
from ..model.instance import Instance, mask_of, names_of
from ..objectives import Cut
from ..support import Mask
from .climbing import polished
from .enumeration import best_of_all, is_enumerable, weight_sum_bound
from .groups import Groups
from .integer import FEW_EDGES, Program
from .interval import Optimum, UpperBound
from .linear import linear_bound
from .roof import Roof, roof_bound
from .semidefinite import Semidefinite
from .weight_unit import WeightUnit

DEFAULT_SECONDS = 10.0

_HYPERPLANES = 64
_MAX_POLISHED = 8
_POLISHED_VERTICES = 20_000
_NARROW_GAP = 0.03


def find_optimum(
    instance: Instance,
    *,
    seconds: float = DEFAULT_SECONDS,
    known: tuple[str, ...] | None = None,
    upper_bound: float = math.inf,
) -> Optimum:
    """The best cut under the instance's constraint. With `seconds` 0, only the cheap bounds.

    `seconds` limits the integer program; the relaxations before it do a fixed amount of work.
    `known` is a feasible set to start from, and `upper_bound` one that was proven elsewhere.
    """
    search = Search(instance)
    if known is not None:
        search.offer(known, "the known set")
    search.cap(upper_bound, "the known ceiling")
    return search.finish(seconds)


class Search:
    """A search for OPT. `optimum` is what is known so far, and each step can only narrow it."""

    def __init__(self, instance: Instance) -> None:
        self._instance, self._cut, self._groups = instance, Cut(instance), Groups(instance)
        self._weight_unit, self._linear = WeightUnit.of(instance.weights), math.inf
        self._roof: Roof | None = None
        first = self._groups.some_feasible_set()
        named = names_of(instance.vertices, first)
        by = "a feasible set" if named else "the empty set"
        self.optimum = Optimum(self._cut.value(first), math.inf, named, "cheap bounds", by)
        self.cap(weight_sum_bound(self._cut, self._groups), "adding up weights")

    def offer(self, chosen: Iterable[str], by: str) -> None:
        """Take a set that was found elsewhere."""
        mask = mask_of(self._instance.vertices, chosen)
        if not self._groups.allow(mask):
            raise InputError("The known set does not meet the constraint.")
        self._raise_lower(mask, by)

    def learn(self, known: Optimum) -> None:
        """Take both ends from another search of the same problem."""
        self.optimum = known.combined(self.optimum)

    def cap(self, upper: float, by: str) -> None:
        """Take an upper bound that was proven elsewhere."""
        self._lower_upper(UpperBound(upper), by, "cheap bounds")

    def finish(self, seconds: float) -> Optimum:
        if not seconds >= 0:
            raise InputError(f"The solver's time must be 0 or more seconds, not {seconds}.")
        if seconds:
            self.tighten_bounds()
            if self.solver_can_help(seconds):
                self.solve(seconds)
        return self.optimum

    def tighten_bounds(self) -> None:
        """The methods whose work is bounded, so that a busy machine gets the same answer."""
        if is_enumerable(self._instance):
            self._enumerate()
        if not self.optimum.proven:
            self._relax_linearly()
        if not self.optimum.proven:
            self._relax_semidefinitely()

    def solver_can_help(self, seconds: float) -> bool:
        """Whether the integer solver is worth its time.

        Branching starts from the linear bound, and on many edges gets only a little below it.
        """
        if self.optimum.proven:
            return False
        program = Program(self._instance, self._groups, self._roof)
        near = self._linear <= (1 + _NARROW_GAP) * self.optimum.lower
        hopeful = near or program.open_edges <= FEW_EDGES or self._groups.exact
        return hopeful and program.fits(seconds)

    def solve(self, seconds: float) -> bool:
        """Run the integer program. Says whether it ended before its time did."""
        answer = Program(self._instance, self._groups, self._roof).solve(self._weight_unit, seconds)
        if answer.found is not None and self._groups.allow(answer.found):
            self._raise_lower(answer.found, "integer programming")
        self._lower_upper(answer.upper_bound, "integer programming")
        return not answer.timed_out

    def _enumerate(self) -> None:
        self._raise_lower(best_of_all(self._instance, self._groups), "enumeration")
        by, value = "enumeration", self.optimum.lower
        self.optimum = replace(self.optimum, upper=value, method=by, upper_by=by, numerical=False)

    def _relax_linearly(self) -> None:
        known = mask_of(self._instance.vertices, self.optimum.set)
        if self._cut.is_graph and not self._groups.members:
            self._linear, x, _ = self._roof = roof_bound(self._cut, self._weight_unit)
            # Taking over the whole coordinates of x makes no set worse.
            rounded = np.where(x == 0.5, known, x > 0.5)
        else:
            self._linear, x = linear_bound(self._instance, self._groups)
            rounded = self._groups.heaviest(x - 0.5)
        self._lower_upper(UpperBound(self._linear), "linear programming")
        start = self.optimum.lower_by.removesuffix(" and local search")
        self._polish(known, f"{start} and local search" if known.any() else "local search")
        if (rounded != known).any():
            self._polish(rounded, "LP rounding")

    def _relax_semidefinitely(self) -> None:
        """Bound OPT by the semidefinite relaxation, counting every hyperedge as cut."""
        cut, instance, groups = self._cut, self._instance, self._groups
        large = float(instance.weights[instance.edge_sizes > 2].sum())
        # The relaxation is worth at least as much as giving every vertex the same chance.
        chance = (groups.limits / np.maximum(groups.sides.sizes, 1)).min(initial=1 / 2)
        if large + cut.arcs.sum() * chance * (1 - chance) >= self.optimum.upper:
            return
        relaxation, rng = Semidefinite(cut, groups=groups), np.random.default_rng(0)
        sets = [relaxation.hyperplane(rng) for _ in range(_HYPERPLANES)]
        count = min(max(_POLISHED_VERTICES // self._groups.n, 1), _MAX_POLISHED)
        for chosen in sorted(sets, key=cut.value)[-count:]:
            if not self._groups.allow(chosen):
                chosen = self._groups.heaviest(chosen * cut.gradient(chosen.astype(np.float64)))
            self._polish(chosen, "SDP rounding")
        if self.optimum.proven or large + relaxation.value >= self.optimum.upper:
            return
        if bound := relaxation.upper_bound():
            upper = large + bound.upper
            self._lower_upper(UpperBound(upper, bound.numerical), "semidefinite programming")

    def _polish(self, chosen: Mask, by: str) -> None:
        if not self.optimum.proven:
            better = polished(self._cut, self._groups, chosen)
            if self._groups.allow(better):
                self._raise_lower(better, by)

    def _raise_lower(self, chosen: Mask, by: str) -> None:
        names = names_of(self._instance.vertices, chosen)
        self.optimum = self.optimum.combined(Optimum(self._cut.value(chosen), math.inf, names, by))

    def _lower_upper(self, bound: UpperBound, by: str, method: str = "") -> None:
        upper = self._weight_unit.floor(bound.upper)
        known = Optimum(0.0, upper, (), method or by, upper_by=by, numerical=bound.numerical)
        self.optimum = self.optimum.combined(known)
