"""Which algorithms meet on an instance, and what is proven of each as it is run here."""

import math
from collections.abc import Callable
from typing import Any, NamedTuple

from ..guarantees import MATROID, UNCONSTRAINED
from ..matroid import anneal_matroid, default_steps
from ..model.instance import Instance
from ..optimum.groups import Groups
from ..support import Mask, Progress
from ..unconstrained import anneal
from .constrained import (
    CONTINUOUS_STEPS,
    add_drop_swap,
    greedy,
    measured_continuous_greedy,
    random_greedy,
)
from .double_greedy import deterministic_double_greedy, randomised_double_greedy
from .hyperplane import relaxation, rounding_factor, sdp_rounding
from .local import fixed_temperature_search, local_search, random_set

ANNEALING = "Annealing"
SDP_ROUNDING = "SDP rounding"
_MOST_VERTICES_AT_DEFAULT = 1_200
_VERTICES_TIMES_STEPS = 300_000
_GRID = ", up to the error of the grid"


class Rival(NamedTuple):
    """`run` takes what `prepare` makes of the instance, once for all the seeds."""

    name: str
    run: Callable[..., Mask]
    guarantee: float | None
    statement: str
    randomised: bool = False
    prepare: Callable[[Instance, Progress], Any] = lambda instance, _: instance


def share_text(guarantee: float) -> str:
    """Rounded down, so that it claims no more than is proven.

    >>> share_text(1 / 3), share_text(0.410499), share_text(1 / math.e)
    ('1/3', '0.41', '1/e')
    """
    named = {1 / 4: "1/4", 1 / 3: "1/3", 1 / math.e: "1/e", 2 / 5: "2/5", 1 / 2: "1/2"}
    return named.get(guarantee) or f"{math.floor(1000 * guarantee) / 1000:g}"


def annealing(instance: Instance) -> Rival:
    """Algorithm 1, or under a constraint Algorithm 2, with a smaller N on a large graph."""
    if not instance.constraint:
        return _proven(ANNEALING, _algorithm_1, UNCONSTRAINED.guarantee, _GRID)
    n = len(instance.vertices)
    steps = default_steps(n) if n <= _MOST_VERTICES_AT_DEFAULT else _VERTICES_TIMES_STEPS // n + 1

    def algorithm_2(instance: Instance, *, seed: int, progress: Progress) -> Mask:
        return anneal_matroid(instance, steps=steps, progress=progress).best

    if steps >= n**4:
        return _proven(ANNEALING, algorithm_2, MATROID.guarantee, _GRID)
    share = share_text(MATROID.guarantee)
    statement = f"None at N = {steps:,}. The paper proves {share} of OPT only for N = n⁴."
    if steps < default_steps(n):
        statement += f" To save time, N is below its default of {default_steps(n):,}."
    return Rival(ANNEALING, algorithm_2, None, statement)


def rivals(instance: Instance) -> list[Rival]:
    return _constrained(instance) if instance.constraint else _unconstrained(instance)


def _unconstrained(instance: Instance) -> list[Rival]:
    found = [
        _expected("Random set", random_set, 1 / 4),
        _proven("Local search", local_search, 1 / 3),
        _expected("Search at p = 2/3", fixed_temperature_search, 2 / 5),
        _proven("Deterministic double greedy", deterministic_double_greedy, 1 / 3),
        _expected("Randomised double greedy", randomised_double_greedy, 1 / 2),
    ]
    if (instance.edge_sizes <= 2).all():
        share = rounding_factor(directed=not instance.undirected.all())
        terms = ", on graphs only, up to the error in solving the relaxation"
        found += [_expected(SDP_ROUNDING, sdp_rounding, share, terms)._replace(prepare=relaxation)]
    return found


def _constrained(instance: Instance) -> list[Rival]:
    limit = f"None with {CONTINUOUS_STEPS} steps. It tends to 1/e of OPT as they shrink."
    return [
        Rival("Greedy", greedy, None, "None: a cut function is not monotone."),
        _expected("Random greedy", random_greedy, 1 / math.e)
        if Groups(instance).is_uniform
        else _expected("Residual random greedy", random_greedy, 1 / 4),
        _proven("Add-drop-swap", add_drop_swap, 1 / 4),
        Rival("Measured continuous greedy", measured_continuous_greedy, None, limit),
    ]


def _algorithm_1(instance: Instance, *, seed: int, progress: Progress) -> Mask:
    return anneal(instance, progress=progress).best


def _proven(name: str, run: Callable[..., Mask], share: float, terms: str = "") -> Rival:
    return Rival(name, run, share, f"{share_text(share)} of OPT{terms}.")


def _expected(name: str, run: Callable[..., Mask], share: float, terms: str = "") -> Rival:
    return _proven(name, run, share, f" in expectation{terms}")._replace(randomised=True)
