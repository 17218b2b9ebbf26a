"""Algorithm 2 as in core/algorithms.py, with arrays in place of the N sets."""

import math

import numpy as np

from ..errors import InputError, LimitError
from ..model.constraint import Constraint
from ..model.instance import Instance
from ..model.limits import check_limit, checked_integer
from ..objectives import Objective, ValueOracle, objective_of
from ..objectives.budget import needed_calls
from ..support import Progress, unwatched
from .complementary import ComplementaryCheck
from .laminar import Laminar
from .local_search import climb
from .oracle import IndependenceOracle, OracleMatroid
from .point import NO_MATCHING, Matroid
from .relaxation import apply_best_matching
from .rounding import pipage
from .trace import MatroidRun, Stage
from .workload import Workload

MAX_ELEMENTS = 20_000
MAX_ASSIGNED = 2_000
"""Above this many elements, the assignment solver's time limits N under nested groups."""
MAX_STEPS = 100_000
MAX_STORED_COORDINATES = 20_000_000
NO_ALGORITHM_FOR_BASES = (
    "This constraint is exact: it asks for the bases of a matroid, and the paper has no "
    "algorithm for bases. Algorithm 2 can run if each limit means “at most”."
)


def default_steps(n: int) -> int:
    """Enough sets for (1 − t)N ≥ n to hold up to the proof's peak, at t ≈ 0.536."""
    return max(200, math.ceil(22 * n / 10))


def max_steps(instance: Instance) -> int:
    """The largest N that Algorithm 2 takes under the instance's constraint, or 0 if none."""
    n = len(instance.vertices)
    if n > MAX_ELEMENTS:
        return 0
    return _max_steps(Laminar(instance.vertices, instance.constraint), n)


def _max_steps(matroid: Matroid, n: int) -> int:
    if n > MAX_ASSIGNED and not (isinstance(matroid, Laminar) and matroid.is_disjoint):
        # The assignment solver's cost is about n·N² for each of the N steps.
        return int(MAX_ASSIGNED / 2 * (MAX_ASSIGNED / n) ** (1 / 3))
    # About rank/t elements are held at t. This is their mean over the run.
    rank = _rank(matroid, n)
    held = rank * (1 + math.log(n / rank)) if rank else 1
    return min(MAX_STEPS, int(MAX_STORED_COORDINATES // held))


def _rank(matroid: Matroid, n: int) -> int:
    """The size of the largest independent sets, or n if that is not known."""
    return matroid.rank if isinstance(matroid, Laminar) else n


def anneal_matroid(
    problem: Instance | ValueOracle | Objective,
    constraint: Constraint | IndependenceOracle | None = None,
    *,
    steps: int | None = None,
    progress: Progress = unwatched,
) -> MatroidRun:
    """Run Algorithm 2 with N = `steps`, under the instance's own constraint unless given another.

    Unlike the printed loop, this one also searches at t = 1, and N is far below n⁴ by default.
    The default is lowered to what fits the memory and the budget of calls, so it is never refused.

    >>> star = Instance.from_edges([("a", "c", 3), ("b", "c", 2)])
    >>> anneal_matroid(star, Constraint.at_most(1, star.vertices)).set
    ('a',)
    """
    objective = objective_of(problem, progress)
    n = len(objective.vertices)
    check_limit(n, MAX_ELEMENTS, "vertices for Algorithm 2")
    if constraint is None and isinstance(problem, Instance):
        constraint = problem.constraint
    matroid = _matroid(objective.vertices, constraint)
    most = _max_steps(matroid, n)
    asked = None if steps is None else checked_integer(steps, "The number of steps N", least=1)
    total = objective.budget.steps(asked, min(default_steps(n), most), objective.samples, n)
    check_limit(total, MAX_STEPS, "steps for Algorithm 2")
    if total > most:
        raise LimitError(
            f"Too many steps for Algorithm 2: with {n:,} vertices and this constraint, N can be at "
            f"most {most:,}, not {total:,}. Choose a smaller N."
        )
    return _anneal(objective, matroid, total, progress)


def _anneal(objective: Objective, matroid: Matroid, total: int, progress: Progress) -> MatroidRun:
    n, budget, quick = len(objective.vertices), objective.budget, objective.is_quick
    everything = np.ones(n, dtype=np.bool_)
    point = matroid.point(~everything, total)
    workload, done = Workload(n, _rank(matroid, n), total), 0.0

    def report(moves: int = 0) -> None:
        nonlocal done
        progress(done := max(done, workload.share(ceiling, moves), budget.spent / budget.total))

    def allowance(searches: float) -> float:
        """An equal share of the spare calls, for one of so many searches."""
        return (budget.left - needed_calls(n, objective.samples, total - ceiling - 1)) / searches

    check = ComplementaryCheck(objective, matroid, lambda _: report())
    stages: list[Stage] = []
    peak = 0
    with budget.watched(report):
        for ceiling in range(total + 1):
            report()
            searches = 2 * (total - ceiling + 1)
            moves, gradient, error = climb(
                objective, point, ceiling, everything, calls=allowance(searches), on_move=report
            )
            settled, x = point.saved(), point.x
            phi = objective.extension_given(x, gradient) if quick else objective.extension(x)
            # The first check is plain local search on all the elements, and often gives the answer.
            thresholds = check(point.counts, allowance(searches - 1 if ceiling else 1.5))
            if not ceiling:
                objective.spot_check(thresholds[0].solution.chosen)
            matching = (
                apply_best_matching(point, ceiling, gradient, error, quick=quick)
                if ceiling < total
                else NO_MATCHING
            )
            stages.append(Stage(moves, settled, phi, thresholds, matching))
            if phi > stages[peak].phi * (1 + 1e-12):
                peak = ceiling
        rounding = pipage(objective, stages[peak].point, report)
    progress(1.0)
    return MatroidRun(objective, stages, peak, rounding)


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
