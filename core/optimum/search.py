"""OPT: by enumeration when small, by integer programming otherwise, and as an interval if open."""

import math

from ..errors import InputError
from ..model.instance import Instance, mask_of, names_of
from ..objectives import Cut
from ..support.arrays import Mask
from .cheap import cheap_ceiling
from .enumeration import best_of_all, is_enumerable
from .groups import Groups
from .integer import are_whole, is_solvable, solve
from .interval import Optimum, settled

DEFAULT_SECONDS = 10.0


def find_optimum(
    instance: Instance,
    *,
    seconds: float = DEFAULT_SECONDS,
    known: tuple[str, ...] | None = None,
    ceiling: float = math.inf,
) -> Optimum:
    """The best cut under the instance's constraint. With `seconds` 0, only the cheap bounds.

    `known` is a feasible set to start from, and `ceiling` an upper bound proven elsewhere.
    """
    if not seconds >= 0:
        raise InputError(f"The solver's time must be 0 or more seconds, not {seconds}.")
    cut, groups = Cut(instance), Groups(instance)
    best = groups.some_feasible_set() if known is None else mask_of(instance.vertices, known)
    if not groups.allow(best):
        raise InputError("The known set does not meet the constraint.")
    upper, method = min(ceiling, cheap_ceiling(cut, groups)), "cheap bounds"
    found: Mask | None = None
    if seconds and is_enumerable(instance):
        found, method = best_of_all(instance, groups), "enumeration"
        upper = cut.value(found)
    elif cut.value(best) < upper and is_solvable(instance, seconds):
        found, solver_ceiling = solve(cut, groups, seconds)
        upper, method = min(upper, solver_ceiling), "integer programming"
    if found is not None and groups.allow(found) and cut.value(found) > cut.value(best):
        best = found
    lower = cut.value(best)
    if are_whole(instance.weights):
        upper = float(math.floor(upper * (1 + 1e-12) + 1e-6))
    return Optimum(lower, settled(lower, upper), names_of(instance.vertices, best), method)
