"""Set functions f with their multilinear extensions F."""

from ..model.instance import Instance
from ..support import Progress, unwatched
from .base import Objective
from .cut import Cut
from .oracle import ValueOracle

__all__ = ["Cut", "Objective", "ValueOracle", "objective_of"]


def objective_of(
    problem: Instance | ValueOracle | Objective, progress: Progress = unwatched
) -> Objective:
    if isinstance(problem, Objective):
        return problem
    return Cut(problem) if isinstance(problem, Instance) else problem.prepared(progress)
