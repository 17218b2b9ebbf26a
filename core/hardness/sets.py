"""The best symmetric set, which is a union of orbits. A climb over points can miss it."""

from typing import Any

import numpy as np
from scipy import sparse

from ..model.instance import Instance, mask_of
from ..optimum import find_optimum
from ..support import Floats
from ..unconstrained import anneal
from .polytope import Polytope
from .quotient import Quotient
from .symmetrize import Orbits

MAX_SOLVED_EDGES = 10_000
"""On more, HiGHS overruns its time by far."""


def best_free_union(instance: Instance, orbits: Orbits, seconds: float) -> tuple[Floats, bool]:
    """The best union of orbits with no constraint, as 0s and 1s, and whether that is proven."""
    leader = {vertex: orbit[0] for orbit in orbits for vertex in orbit}
    merged = Instance.from_edges(
        [(map(leader.get, tails), map(leader.get, heads), w) for tails, heads, w in instance.edges],
        vertices=[orbit[0] for orbit in orbits],
    )
    found = find_optimum(merged, seconds=seconds, known=anneal(merged).set)
    return mask_of(merged.vertices, found.set).astype(np.float64), found.proven


def best_feasible_union(
    quotient: Quotient, polytope: Polytope, seconds: float
) -> tuple[Floats | None, bool]:
    """The same under a constraint, in which an orbit counts with its size. There may be none."""
    from scipy.optimize import Bounds, LinearConstraint, milp  # slow to import

    orbits, edges = len(quotient.sizes), len(quotient.weights)
    if edges > MAX_SOLVED_EDGES:
        return None, False
    # An edge is cut at most as often as a tail is held, and as a head is left out.
    tails, heads, each = quotient.tails.sign(), quotient.heads.sign(), sparse.identity(edges)
    blocks: list[list[Any]] = [[-tails, each], [heads, each], [polytope.rows, None]]
    most = np.concatenate([np.zeros(edges), heads @ np.ones(orbits), polytope.limits])
    least = np.where(polytope.exact & (np.arange(len(most)) >= 2 * edges), most, -np.inf)
    result = milp(
        # The solver stops within 10⁻⁶ of the best value, so the values are made large.
        np.concatenate([np.zeros(orbits), -1e6 * quotient.weights / quotient.weights.max()]),
        constraints=LinearConstraint(sparse.csr_matrix(sparse.bmat(blocks)), least, most),
        integrality=(np.arange(orbits + edges) < orbits).astype(np.int64),
        bounds=Bounds(0, 1),
        options={"time_limit": seconds, "mip_rel_gap": 0},
    )
    optimal, infeasible = 0, 2
    found = None if result.x is None else (result.x[:orbits] > 0.5).astype(np.float64)
    return found, result.status in (optimal, infeasible)
