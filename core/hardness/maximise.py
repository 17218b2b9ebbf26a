"""Numerical maxima. Nothing here is convex, so a result may fall short of the true maximum."""

import time
from collections.abc import Callable
from functools import partial

import numpy as np

from ..support import Floats, Ints, Progress
from .polytope import Polytope
from .quotient import Quotient

STARTS = 60
MAX_DENSE_ORBITS = 200
"""Under a constraint each step of SLSQP is cubic in the number of orbits."""

_MAX_STEPS = 200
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
    quotient: Quotient, polytope: Polytope, given: list[Floats], seconds: float, progress: Progress
) -> tuple[Floats, bool]:
    """The best point reached from the `given` and from random starts, and whether all were tried.

    The solvers' tolerances are absolute, so F should be scaled to a maximum near 1. The seconds
    are those of computing, so that a busy machine gets the same answer.
    """
    rng, deadline = np.random.default_rng(0), time.thread_time() + seconds
    starts = list(map(polytope.repaired, given))
    best = max(starts, key=quotient.value)
    many = len(polytope.limits) and len(polytope.sizes) > MAX_DENSE_ORBITS
    for attempt in range(STARTS):
        progress(attempt / STARTS)
        start = starts[attempt] if attempt < len(starts) else polytope.random_point(rng)
        # Many corners are stationary without being maxima, so most starts are nudged off them.
        if attempt % 4:
            start = 0.95 * start + 0.05 * polytope.random_point(rng)
        free = np.arange(len(start))
        if many:
            start = _head_for_corners(quotient, polytope, start, deadline)
            free = np.argsort(np.abs(start - 0.5))[:MAX_DENSE_ORBITS]
        best = max(
            best, start, _climb(quotient, polytope, start, free, deadline), key=quotient.value
        )
        if time.thread_time() > deadline:
            return best, False
    return best, True


def _head_for_corners(
    quotient: Quotient, polytope: Polytope, point: Floats, deadline: float
) -> Floats:
    """The method of Frank and Wolfe: each step is cheap, and it shows which orbits matter."""
    lengths = 0.5 ** np.arange(16)
    for _ in range(_MAX_STEPS):
        worth = quotient.gradient(point) / polytope.sizes
        corner = polytope.corner(np.argsort(-worth), worth > 0)
        tried = (point[:, None] + np.outer(corner - point, lengths)).clip(0, 1)
        values = quotient.values(tried)
        if values.max() <= quotient.value(point) or time.thread_time() > deadline:
            break
        point = tried[:, values.argmax()]
    return point


def _climb(
    quotient: Quotient, polytope: Polytope, start: Floats, free: Ints, deadline: float
) -> Floats:
    """Climb from `start` to a local maximum, moving only the `free` orbits."""
    from scipy.optimize import Bounds, LinearConstraint, minimize  # slow to import

    # In units of its maximum, a coordinate shared by a thousand tails is as easy as any other.
    maxima = polytope.maxima[free]
    scaled = np.divide(start[free], maxima, out=np.zeros(len(free)), where=maxima > 0)

    def point_of(shares: Floats) -> Floats:
        point = start.copy()
        point[free] = shares.clip(0, 1) * maxima
        return point

    def loss(shares: Floats) -> tuple[float, Floats]:
        point = point_of(shares)
        return -quotient.value(point), -quotient.gradient(point)[free] * maxima

    def stop_when_late(intermediate_result: object) -> None:
        if time.thread_time() > deadline:
            raise StopIteration

    solve = partial(
        minimize, loss, scaled.clip(0, 1), jac=True, bounds=Bounds(0, 1), callback=stop_when_late
    )
    rows = polytope.rows[:, free] * maxima
    room = polytope.limits - polytope.rows @ point_of(np.zeros(len(free)))
    if (binding := rows.any(axis=1)).any():
        unit = polytope.limits[binding]
        most = room[binding] / unit
        least = most if polytope.exact else -np.inf
        within = LinearConstraint(rows[binding] / unit[:, None], least, most)
        options = {"ftol": 1e-15, "maxiter": _MAX_STEPS}
        result = solve(method="SLSQP", constraints=within, options=options)
    else:
        result = solve(method="L-BFGS-B", options={"ftol": 1e-16, "gtol": 1e-11, "maxiter": 500})
    return polytope.repaired(point_of(result.x)) if np.isfinite(result.x).all() else start
