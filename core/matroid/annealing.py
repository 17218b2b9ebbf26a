"""Algorithm 2 of the paper."""

import math

import numpy as np

from ..errors import InputError
from ..model.constraint import Constraint
from ..model.instance import Instance
from ..model.limits import check_limit, whole
from ..objectives import ValueOracle, objective_of
from ..support.arrays import Progress, unwatched
from .complementary import ComplementaryCheck
from .laminar import Laminar
from .local_search import climb
from .oracle import IndependenceOracle, OracleMatroid
from .point import Matroid
from .relaxation import relax
from .rounding import pipage
from .trace import MatroidTrace, Stage

MAX_ELEMENTS = 2_000
MAX_STEPS = 100_000
MAX_STORED_COORDINATES = 20_000_000
NO_ALGORITHM_FOR_BASES = (
    "This constraint is exact: it asks for the bases of a matroid, and the paper has no "
    "algorithm for bases. Algorithm 2 can run if each limit means “at most”."
)


def default_steps(n: int) -> int:
    """Enough sets for (1 − t)N ≥ n to hold up to the proof's peak, at t ≈ 0.536."""
    return max(200, math.ceil(22 * n / 10))


def anneal_matroid(
    problem: Instance | ValueOracle,
    constraint: Constraint | IndependenceOracle | None = None,
    *,
    steps: int | None = None,
    progress: Progress = unwatched,
) -> MatroidTrace:
    """Run Algorithm 2 with N = `steps`, under the instance's own constraint unless given another.

    Unlike the printed loop, this one also searches at t = 1, and N is far below n⁴ by default.

    >>> star = Instance.from_edges([("a", "c", 3), ("b", "c", 2)])
    >>> anneal_matroid(star, Constraint.at_most(1, star.vertices)).set
    ('a',)
    """
    objective = objective_of(problem)
    n = len(objective.vertices)
    total = default_steps(n) if steps is None else whole(steps, "The number of steps N", least=1)
    check_limit(n, MAX_ELEMENTS, "vertices for Algorithm 2")
    check_limit(total, MAX_STEPS, "steps for Algorithm 2")
    check_limit(n * total, MAX_STORED_COORDINATES, "vertices times steps for Algorithm 2")
    if constraint is None and isinstance(problem, Instance):
        constraint = problem.constraint
    matroid = _matroid(objective.vertices, constraint)

    everything = np.ones(n, dtype=np.bool_)
    point, check = matroid.point(~everything, total), ComplementaryCheck(objective, matroid)
    stages: list[Stage] = []
    peak = 0
    for ceiling in range(total + 1):
        progress(ceiling / total)
        moves = climb(objective, point, ceiling, everything)
        settled, phi = point.copy(), objective.extension(point.x)
        thresholds = check(point.counts)
        matching = relax(objective, point, ceiling) if ceiling < total else []
        stages.append(Stage(moves, settled, phi, thresholds, matching))
        if phi > stages[peak].phi * (1 + 1e-12):
            peak = ceiling
    return MatroidTrace(objective, stages, peak, pipage(objective, stages[peak].point))


def _matroid(
    vertices: tuple[str, ...], constraint: Constraint | IndependenceOracle | None
) -> Matroid:
    if callable(constraint):
        return OracleMatroid(vertices, constraint)
    if constraint is not None:
        if constraint.exact:
            raise InputError(NO_ALGORITHM_FOR_BASES)
        constraint.check_members(set(vertices))
    return Laminar(vertices, constraint)
