"""Double greedy, from Buchbinder, Feldman, Naor and Schwartz, "A Tight Linear Time
(1/2)-Approximation for Unconstrained Submodular Maximization".
"""

from collections.abc import Callable

import numpy as np

from ..model.instance import Instance
from ..objectives import objective_of
from ..optimum.values import moving_set
from ..support import Mask, Progress, unwatched
from .rival import Rival

_VERTICES_PER_REPORT = 1024


def deterministic_double_greedy(
    instance: Instance, *, seed: int = 0, progress: Progress = unwatched
) -> Mask:
    """Add the vertex if that gains at least as much as dropping it. OPT/3."""
    return _double_greedy(instance, lambda a, b: a >= b, progress)


def randomised_double_greedy(
    instance: Instance, *, seed: int = 0, progress: Progress = unwatched
) -> Mask:
    """Add or drop with odds in proportion to the positive gains. OPT/2 in expectation."""
    rng = np.random.default_rng(seed)

    def adds(a: float, b: float) -> bool:
        a, b = max(a, 0), max(b, 0)
        return b == 0 or rng.random() < a / (a + b)

    return _double_greedy(instance, adds, progress)


def _double_greedy(
    instance: Instance, adds: Callable[[float, float], bool], progress: Progress
) -> Mask:
    """X grows from ∅ and Y shrinks from everything; each vertex joins X or leaves Y."""
    objective = objective_of(instance)
    growing = moving_set(objective)
    shrinking = moving_set(objective, ~growing.chosen)
    for vertex, tie in enumerate(growing.tie.tolist()):
        if vertex % _VERTICES_PER_REPORT == 0:
            progress(vertex / len(instance.vertices))
        a, b = growing.worth_of(vertex), -shrinking.worth_of(vertex)
        (growing if adds(a, a if abs(a - b) <= tie else b) else shrinking).flip(vertex)
    return growing.chosen


RIVALS = [
    Rival(
        "Deterministic double greedy", deterministic_double_greedy, 1 / 3, glossary="double greedy"
    ),
    Rival(
        "Randomised double greedy",
        randomised_double_greedy,
        1 / 2,
        randomised=True,
        glossary="double greedy",
    ),
]
