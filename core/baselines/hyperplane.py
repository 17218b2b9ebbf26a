"""SDP rounding, from Goemans and Williamson, "Improved Approximation Algorithms for Maximum Cut
and Satisfiability Problems Using Semidefinite Programming". It reads the edges, not only f.
"""

import math

import numpy as np

from ..model.instance import Instance
from ..objectives import Cut, OracleInstance
from ..optimum.semidefinite import Semidefinite
from ..support import Mask, Progress, unwatched
from .rival import Rival, has_no_constraint


def relaxation(instance: Instance, progress: Progress = unwatched) -> Semidefinite:
    return Semidefinite(Cut(instance), progress)


def sdp_rounding(solved: Semidefinite, *, seed: int = 0, progress: Progress = unwatched) -> Mask:
    """One random hyperplane, with no local search after it."""
    return solved.hyperplane(np.random.default_rng(seed))


def rounding_factor(*, directed: bool) -> float:
    """The least share of its relaxed value that an edge keeps: their α, or for arcs their β."""
    if directed:
        angles = np.linspace(0, math.acos(-1 / 3), 10_000, endpoint=False)
        shares = (2 * math.pi - 3 * angles) / (1 + 3 * np.cos(angles))
    else:
        angles = np.linspace(math.pi, 0, 10_000, endpoint=False)
        shares = angles / (1 - np.cos(angles))
    return 2 / math.pi * float(shares.min())


def _rival(*, directed: bool) -> Rival:
    def applies(instance: Instance) -> bool:
        is_graph = has_no_constraint(instance) and bool((instance.edge_sizes <= 2).all())
        is_graph &= not isinstance(instance, OracleInstance)
        return is_graph and directed != instance.undirected.all()

    return Rival(
        SDP_ROUNDING,
        sdp_rounding,
        rounding_factor(directed=directed),
        ", on graphs only, up to the error in solving the relaxation",
        randomised=True,
        applies=applies,
        glossary="sdp rounding",
        prepare=relaxation,
    )


SDP_ROUNDING = "SDP rounding"
RIVALS = [_rival(directed=True), _rival(directed=False)]
