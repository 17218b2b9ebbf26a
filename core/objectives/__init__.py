"""Set functions f with their multilinear extensions F."""

from ..model.instance import Instance
from ..support import Progress, unwatched
from .base import Objective
from .cut import Cut
from .oracle import OracleInstance, ValueOracle

__all__ = ["Cut", "Objective", "OracleInstance", "ValueOracle", "objective_of"]


def objective_of(
    problem: Instance | ValueOracle | Objective, progress: Progress = unwatched
) -> Objective:
    if isinstance(problem, OracleInstance):
        problem = problem.objective or problem.oracle
    if isinstance(problem, ValueOracle):
        return problem.prepared(progress)
    return Cut(problem) if isinstance(problem, Instance) else problem
