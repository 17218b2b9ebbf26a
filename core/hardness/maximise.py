"""Numerical maxima. Nothing here is convex, so a result may fall short of the true maximum."""

import time
from collections.abc import Callable

import numpy as np

from ..support.arrays import Floats
from .polytope import Polytope
from .quotient import Quotient

STARTS = 60
_GRID_STEPS = 32
_ZOOMS = 6


def maximise_on_interval(
    curves: Callable[[Floats], Floats], low: float, high: float, count: int = 1
) -> tuple[Floats, Floats]:
    """Where each of `count` curves peaks, to 1e-7 of the interval, and how high.

    `curves` maps an array with a row of arguments for each curve to their values. All of them
    are searched at once, on a grid that closes in on its best point.
    """
    left, right = np.full(count, low), np.full(count, high)
    steps, each = np.linspace(0, 1, _GRID_STEPS + 1), np.arange(count)
    for _ in range(_ZOOMS):
        grid = np.clip(left[:, None] + (right - left)[:, None] * steps, low, high)
        values = curves(grid)
        best = values.argmax(axis=1)
        left, right = (grid[each, np.clip(best + side, 0, _GRID_STEPS)] for side in (-1, 1))
    return grid[each, best], values[each, best]


def maximise_on_polytope(
    quotient: Quotient, polytope: Polytope, first: Floats, *, seed: int, seconds: float
) -> tuple[Floats, bool]:
    """The best point reached from `first` and from random starts, and whether all were tried.

    The solvers' tolerances are absolute, so F should be scaled to a maximum near 1.
    """
    rng, deadline = np.random.default_rng(seed), time.monotonic() + seconds
    best = polytope.repaired(first)
    for attempt in range(STARTS):
        start = polytope.random_point(rng) if attempt else best
        # Many corners are stationary without being maxima, so most starts are nudged off them.
        if attempt % 4:
            start = 0.95 * start + 0.05 * polytope.random_point(rng)
        reached = _climb(quotient, polytope, start, deadline)
        if quotient.value(reached) > quotient.value(best):
            best = reached
        if time.monotonic() > deadline:
            return best, False
    return best, True


def _climb(quotient: Quotient, polytope: Polytope, start: Floats, deadline: float) -> Floats:
    from scipy.optimize import Bounds, LinearConstraint, minimize  # slow to import

    # In units of its ceiling, a coordinate shared by a thousand tails is as easy as any other.
    ceilings = polytope.ceilings
    scaled = np.divide(start, ceilings, out=np.zeros_like(start), where=ceilings > 0).clip(0, 1)

    def loss(shares: Floats) -> tuple[float, Floats]:
        point = shares.clip(0, 1) * ceilings
        return -quotient.value(point), -quotient.gradient(point) * ceilings

    def stop_when_late(intermediate_result: object) -> None:
        if time.monotonic() > deadline:
            raise StopIteration

    binding = polytope.limits > 0
    if binding.any():
        rows = (polytope.rows * ceilings)[binding] / polytope.limits[binding, None]
        result = minimize(
            loss,
            scaled,
            jac=True,
            method="SLSQP",
            bounds=Bounds(0.0, 1.0),
            constraints=LinearConstraint(rows, 1 if polytope.exact else -np.inf, 1),
            callback=stop_when_late,
            options={"ftol": 1e-15, "maxiter": 200},
        )
    else:
        result = minimize(
            loss,
            scaled,
            jac=True,
            method="L-BFGS-B",
            bounds=Bounds(0.0, 1.0),
            callback=stop_when_late,
            options={"ftol": 1e-16, "gtol": 1e-11, "maxiter": 500},
        )
    return polytope.repaired(result.x * ceilings) if np.isfinite(result.x).all() else start
