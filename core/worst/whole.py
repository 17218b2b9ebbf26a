"""From the program's real numbers to an instance with whole weights that really runs as planned."""

from collections.abc import Sequence
from itertools import product

import numpy as np

from ..model.instance import names_of
from .case import WorstCase, judged
from .families import Edges
from .plan import Plan
from .program import solve

SCALES = tuple(10**digits for digits in range(2, 10))
"""The sizes of OPT to try."""
MARGINS = (1, 5)
"""In units of weight. A vertex with many edges gathers more error from their rounding."""


def realised(
    family: Edges, plan: Plan, rule: str, goal: float, names: Sequence[str] = ()
) -> WorstCase | None:
    """The instance with the fewest digits whose run is the plan and whose ratio meets the goal.

    Coarser rounding needs a wider margin, and the margin raises the ratio.
    """
    for scale, units in product(SCALES, MARGINS):
        solution = solve(family, plan, rule, margin=units / scale)
        if solution is None or solution.cost > goal:
            continue
        instance = family.instance(np.rint(scale * solution.weights).tolist(), names)
        known = names_of(instance.vertices, plan.optimal_set)
        case = judged(instance, "first" if rule == "any" else rule, known)
        if case.flips == plan.flips and case.ratio <= goal:
            return case
    return None
