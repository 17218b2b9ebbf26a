"""OPT by integer programming."""

import math

import numpy as np
from scipy import sparse

from ..model.instance import Instance, Sides
from ..objectives import Cut
from ..support.arrays import Floats, Mask
from .groups import Groups

MAX_SOLVER_EDGES = 30_000
SOLVER_EDGES_A_SECOND = 3_000


def is_solvable(instance: Instance, seconds: float) -> bool:
    """On more edges HiGHS overruns its time limit by far, and adds nothing to the cheap bounds."""
    most = min(SOLVER_EDGES_A_SECOND * max(seconds, 1), MAX_SOLVER_EDGES)
    return seconds > 0 and len(instance.weights) <= most


def are_whole(weights: Floats) -> bool:
    return bool((weights == np.floor(weights)).all())


def _incidence(sides: Sides, n: int) -> "sparse.csr_array[np.float64]":
    entries = (np.ones(len(sides.vertex)), sides.vertex, sides.start)
    return sparse.csr_array(entries, shape=(len(sides.sizes), n))


def solve(cut: Cut, groups: Groups, seconds: float) -> tuple[Mask | None, float]:
    """Maximise Σ w·y, where y_e is at most the tails held and at most the heads left out."""
    from scipy.optimize import Bounds, LinearConstraint, milp  # slow to import

    instance, n, m = cut.instance, groups.n, len(cut.instance.weights)
    weights, each = instance.weights, sparse.eye_array(m, format="csr")
    # The solver's tolerances are absolute, so the lightest weight is brought to 1 if it can be.
    unit = 1.0 if are_whole(weights) else float(weights.min())
    unit = max(unit, float(weights.max()) / 1e9)
    rows = sparse.block_array(
        [
            [-_incidence(instance.tails, n), each],
            [_incidence(instance.heads, n), each],
            [_incidence(groups.sides, n), None],
        ],
        format="csr",
        dtype=np.float64,
    )
    most = np.concatenate([np.zeros(m), instance.heads.sizes, groups.limits])
    least = np.where(groups.exact & (np.arange(len(most)) >= 2 * m), most, -np.inf)
    result = milp(
        np.concatenate([np.zeros(n), -weights / unit]),
        constraints=LinearConstraint(rows, least, most),
        integrality=(np.arange(n + m) < n).astype(np.int64),
        bounds=Bounds(0, 1),
        options={"time_limit": seconds, "mip_rel_gap": 0},
    )
    if result.x is None:
        return None, math.inf
    found = result.x[:n] > 0.5
    too_light = float(weights[weights < unit * 1e-4].sum())
    proven = (
        cut.value(found) if result.status == 0 else -(result.mip_dual_bound or -math.inf) * unit
    )
    return found, proven + too_light
