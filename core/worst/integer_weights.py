"""From the program's real numbers to an instance with whole weights that really runs as planned."""

from collections.abc import Sequence
from itertools import product

import numpy as np

from ..model.instance import names_of
from ..support import Floats
from .case import WorstCase, evaluate_case
from .families import Edges
from .plan import Plan
from .program import MANY_CHECKS, conditions, solve

SCALES = tuple(10**digits for digits in range(2, 10))
"""The sizes of OPT to try."""
MARGINS = (1, 5)
"""In units of weight. A vertex with many edges gathers more error from their rounding."""
_MAX_NODES = 300


def with_integer_weights(
    family: Edges, plan: Plan, rule: str, goal: float, names: Sequence[str] = ()
) -> WorstCase | None:
    """The instance with the fewest digits whose run is the plan and whose ratio meets the goal.

    Coarser rounding needs a wider margin, and the margin raises the ratio.
    """
    for scale, units in product(SCALES, MARGINS):
        solution = solve(family, plan, rule, units / scale)
        if solution and solution.cost <= goal and not family.linear:
            solution = solve(family, plan, rule, units / scale, MANY_CHECKS)
        if solution is None or solution.cost > goal:
            continue
        if case := _as_planned(family, scale * solution.weights, plan, rule, goal, names):
            return case
    return None


def lightest(family: Edges, plan: Plan, goal: float, names: Sequence[str] = ()) -> WorstCase | None:
    """An instance whose run is the plan, with weights of at most three digits."""
    from scipy.optimize import Bounds, LinearConstraint, milp  # slow to import

    flips, stays, met, optimum = conditions(family, plan)
    # In a graph with whole weights, each derivative is a multiple of δ/2. A tie needs no margin.
    unit = plan.grid.delta / 2
    rows = [(flips / unit, -0.5), (stays / unit, 1e-6), (met - goal * optimum, -1e-6)]
    result = milp(
        optimum + 0.01,
        constraints=[LinearConstraint(block, ub=most) for block, most in rows],
        integrality=np.ones(family.size, dtype=np.int64),
        bounds=Bounds(0, 999),
        options={"node_limit": _MAX_NODES},
    )
    return None if result.x is None else _as_planned(family, result.x, plan, "first", goal, names)


def _as_planned(
    family: Edges, weights: Floats, plan: Plan, rule: str, goal: float, names: Sequence[str]
) -> WorstCase | None:
    instance = family.instance(np.rint(weights).tolist(), names)
    known = names_of(instance.vertices, plan.optimal_set)
    case = evaluate_case(instance, "first" if rule == "any" else rule, known)
    return case if case.flips == plan.flips and case.ratio <= goal else None
