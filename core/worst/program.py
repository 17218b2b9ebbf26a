"""The weights on which a planned run does worst. Every condition is linear in them."""

from collections.abc import Iterator
from itertools import pairwise
from typing import Any, NamedTuple

import numpy as np
from scipy import sparse

from ..objectives.tabulated import subset_masks
from ..support import Floats, Mask
from .families import Family
from .plan import Plan

MARGIN = 5e-8
"""How far from zero each derivative stays, as a share of OPT, so that rounding changes no sign."""
PENALTY = 20_000.0
"""The price of the slack, which keeps every program feasible and gives a search a slope."""
FEW_CHECKS, MANY_CHECKS = 8, 256
"""At how many steps A is held to be a local optimum. In a graph, the two ends vouch for all."""
_SCALE = 1e4
"""OPT within the program, so that the margin stands well above the solver's tolerance."""
_NOISE = 1e-11


class Conditions(NamedTuple):
    """What a planned run asks of the weights, as rows to multiply by them."""

    flips: Floats
    """Negative where the planned flips happen."""
    stays: Floats
    """Not positive where no other flip happens."""
    met: Floats
    """f of every set that the run could return."""
    optimum: Floats


class Solution(NamedTuple):
    weights: Floats
    """Scaled so that the planned optimum is worth 1."""
    cost: float
    """The best value met, plus the price of the slack. It guides a search, and proves nothing."""
    slack: float


def conditions(
    family: Family, plan: Plan, rule: str = "first", checks: int = FEW_CHECKS
) -> Conditions:
    """The linear conditions under which Algorithm 1 follows the plan.

    `rule` is one of Algorithm 1's, or "any" to bind every strictly improving run.

    Under "any", the flips of the first step may come in every order, and each later flip is the
    only one that gains.
    """
    sets, grid, everyone = plan.sets, plan.grid, np.arange(plan.n)
    flips, stays, met = [], list(_held(family, plan, 2 if family.linear else checks)), [sets]
    opening = [v for step, v in plan.flips if step == 1] if rule == "any" else []
    if opening:
        # By submodularity the derivatives only fall as A grows, so its two ends are enough.
        before, after = (_gains(family, sets[k], grid.p(1)) for k in (0, len(opening)))
        flips.append(after[opening])
        stays.append(np.delete(before, opening, axis=0))
        met.append(subset_masks(len(opening)) @ np.eye(plan.n, dtype=np.bool_)[opening])
    for k, (step, vertex) in list(enumerate(plan.flips))[len(opening) :]:
        leads = step > 1 and step not in (earlier for earlier, _ in plan.flips[:k])
        for near in _window(plan, step):
            gains = _gains(family, sets[k], grid.p(near))
            if near >= step or not leads:
                flips.append(-gains[[vertex]])
            # Until the flip that leads a jump gains, a finer grid must find no other that does.
            in_order = rule == "first" and not (plan.any_step and leads and near == step)
            rivals = gains[everyone < vertex if in_order else everyone != vertex]
            stays.append(rivals - gains[vertex] if rule == "best" else rivals)
    candidates = np.vstack(met)
    return Conditions(
        np.vstack([np.empty((0, family.size)), *flips]),
        np.vstack(stays),
        family.terms(np.vstack([candidates, ~candidates]), 1.0),
        family.terms(plan.optimal_set[None], 1.0)[0],
    )


def _window(plan: Plan, step: int) -> range:
    """The steps between which the planned step's flips fall on any grid that the plan is for."""
    return range(step - 1, step + 1 + (step > 1)) if plan.any_step else range(step, step + 1)


def _held(family: Family, plan: Plan, checks: int) -> Iterator[Floats]:
    """The rows that keep A a local optimum between two steps with flips."""
    steps = [1, *(step for step, _ in plan.flips), plan.grid.last + 1]
    for chosen, (first, following) in zip(plan.sets, pairwise(steps), strict=True):
        if first < following:
            for step in np.unique(
                np.linspace(_window(plan, first)[0], following - 1, checks).round()
            ):
                yield _gains(family, chosen, plan.grid.p(int(step)))


def _gains(family: Family, chosen: Mask, p: float) -> Floats:
    """The gain of each flip at x_p(A).

    Row v is ∂F/∂x_v, signed so that a flip of v gains where it is positive.
    """
    if p == 0.5:  # No flip changes F here, but a graph's derivatives are linear in p.
        return 2 * _gains(family, chosen, 0.75) - _gains(family, chosen, 1.0)
    terms = family.terms(chosen ^ np.eye(len(chosen) + 1, len(chosen), dtype=np.bool_), p)
    gains = (terms[:-1] - terms[-1]) / (2 * p - 1)
    return np.where(np.abs(gains) > _NOISE, gains, 0.0)


def solve(
    family: Family,
    plan: Plan,
    rule: str = "first",
    margin: float = MARGIN,
    checks: int = FEW_CHECKS,
) -> Solution | None:
    return minimise(family, conditions(family, plan, rule, checks), margin)


def minimise(family: Family, asked: Conditions, margin: float = MARGIN) -> Solution | None:
    """Minimise the best value met. None if no edge leaves the planned optimum."""
    from scipy.optimize import linprog  # slow to import

    flips, stays, met, optimum = asked
    signs = np.vstack([flips, stays[(stays > 0).any(axis=1)]])
    # The variables are the weights, the best value met, and the slack.
    rows = np.zeros((len(signs) + len(met), family.size + 2))
    rows[:, :-2] = np.vstack([signs, met])
    rows[: len(signs), -1] = rows[len(signs) :, -2] = -1
    matrix: Any = sparse.csr_array(rows)  # linprog's stubs do not know that it may be sparse
    shape = family.submodularity()
    if shape is not None:
        matrix = sparse.vstack([matrix, shape @ sparse.eye(family.size, family.size + 2)])
    result = linprog(
        np.append(np.zeros(family.size), (1, PENALTY)),
        matrix,
        np.where(np.arange(matrix.shape[0]) < len(signs), -margin * _SCALE, 0),
        [np.append(optimum, (0, 0))],
        [_SCALE],
        # The simplex method stalls on the many ties among the rows of submodularity.
        method="highs-ds" if shape is None else "highs-ipm",
        options={"presolve": shape is not None},
    )
    if result.x is None or result.fun is None:
        return None
    found = np.maximum(result.x, 0) / _SCALE
    return Solution(found[:-2], result.fun / _SCALE, float(found[-1]))
