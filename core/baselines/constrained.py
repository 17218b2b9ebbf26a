"""The rivals under a matroid independence constraint."""

import math

import numpy as np

from ..errors import InputError
from ..matroid import Laminar, pipage
from ..matroid.laminar import LaminarPoint
from ..model.instance import Instance
from ..objectives import objective_of
from ..objectives.greedy import lazy_greedy
from ..optimum.climbing import exchange
from ..optimum.groups import Groups
from ..optimum.values import moving_set, spare_calls
from ..support import Mask, Progress, unwatched
from .rival import Rival, has_constraint

CONTINUOUS_STEPS = 200
_UNITS = 2**40
"""x is kept in whole multiples of 1/_UNITS, so that the group sums are exact."""


def greedy(instance: Instance, *, seed: int = 0, progress: Progress = unwatched) -> Mask:
    """Add the feasible vertex of largest gain while one gains (Fisher, Nemhauser, Wolsey).

    Their guarantee needs a monotone function, which a cut is not. It also runs with no constraint.
    """
    moving, groups = moving_set(objective_of(instance)), _groups(instance)
    addable = groups.addable(moving.chosen)
    order = lazy_greedy(moving.gains(), lambda v: moving.worth_of(v) if addable[v] else 0.0)
    for added, vertex in enumerate(order):
        progress(added / groups.rank)
        moving.flip(vertex)
        if groups.members:
            addable = groups.addable(moving.chosen)
    return moving.chosen


def random_greedy(instance: Instance, *, seed: int = 0, progress: Progress = unwatched) -> Mask:
    """From Buchbinder, Feldman, Naor and Schwartz, "Submodular Maximization with Cardinality
    Constraints". Under “at most k”, OPT/e in expectation.

    Each of k times, add one of the k vertices of largest gain at random. Dummies of gain 0 stand in
    for those that would lose. Under another matroid it is their residual random greedy, which
    draws from the heaviest way to complete the set to a base, and gets OPT/4.
    """
    moving, groups = moving_set(objective_of(instance)), _groups(instance)
    rng, rank, uniform = np.random.default_rng(seed), groups.rank, groups.is_uniform
    for step in range(rank):
        progress(step / rank)
        gains = moving.gains() * ~moving.chosen
        if uniform:
            offered, place = np.flatnonzero(gains > 0), int(rng.integers(rank))
        else:
            offered = np.flatnonzero(groups.heaviest(gains, groups.room(moving.chosen)))
            place = int(rng.integers(rank - step))
        if place < len(offered):
            moving.flip(int(offered[np.argsort(-gains[offered], kind="stable")[place]]))
    return moving.chosen


def add_drop_swap(instance: Instance, *, seed: int = 0, progress: Progress = unwatched) -> Mask:
    """From Lee, Mirrokni, Nagarajan and Sviridenko, "Non-monotone Submodular Maximization under
    Matroid and Knapsack Constraints", with ε → 0. OPT/4.

    Find a local optimum, then another among the vertices that it left out, and keep the better.
    """
    objective, groups = objective_of(instance), _groups(instance)
    everyone = np.ones(groups.n, dtype=np.bool_)
    first = exchange(moving_set(objective), groups, everyone, lambda share: progress(share / 2))
    second = exchange(
        moving_set(objective), groups, ~first, lambda share: progress((1 + share) / 2)
    )
    return max(first, second, key=objective.value)


def measured_continuous_greedy(
    instance: Instance, *, seed: int = 0, progress: Progress = unwatched
) -> Mask:
    """From Feldman, Naor and Schwartz, "A Unified Continuous Greedy Algorithm for Submodular
    Maximization". OPT/e as the steps shrink.

    On a graph F is exact, and pipage rounding is deterministic, so nothing is sampled.
    """
    objective, groups = objective_of(instance), _groups(instance)
    counts = np.zeros(len(instance.vertices), dtype=np.int64)
    rounding_calls = 2 * objective.samples * len(counts)
    with objective.budget.at_most(spare_calls(objective) - rounding_calls):
        for step in range(CONTINUOUS_STEPS):
            progress(step / CONTINUOUS_STEPS)
            x = counts / _UNITS
            direction = groups.heaviest((1 - x) * objective.settled_gradient(x))
            counts += direction * (_UNITS - counts) // CONTINUOUS_STEPS
    matroid = Laminar(instance.vertices, instance.constraint)
    rounding = pipage(objective, LaminarPoint(matroid, counts, _UNITS))
    return (rounding[-1].counts if rounding else counts) > 0


def _groups(instance: Instance) -> Groups:
    if instance.constraint and instance.constraint.exact:
        raise InputError("These algorithms need limits that mean “at most”, not exact ones.")
    return Groups(instance)


RIVALS = [
    Rival(
        "Greedy",
        greedy,
        terms=": it needs a monotone function",
        applies=lambda instance: True,
        glossary="greedy",
    ),
    Rival(
        "Random greedy",
        random_greedy,
        1 / math.e,
        randomised=True,
        applies=lambda instance: has_constraint(instance) and Groups(instance).is_uniform,
        glossary="random greedy",
    ),
    Rival(
        "Residual random greedy",
        random_greedy,
        1 / 4,
        randomised=True,
        applies=lambda instance: not Groups(instance).is_uniform,
        glossary="residual random greedy",
    ),
    Rival("Add-drop-swap", add_drop_swap, 1 / 4, applies=has_constraint, glossary="add-drop-swap"),
    Rival(
        "Measured continuous greedy",
        measured_continuous_greedy,
        terms=f" with {CONTINUOUS_STEPS} steps. It tends to 1/e of OPT as they shrink",
        applies=has_constraint,
        glossary="measured continuous greedy",
    ),
]
