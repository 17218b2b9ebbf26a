"""Greedy algorithms for a matroid independence constraint."""

import numpy as np

from ..errors import InputError
from ..matroid import Laminar, pipage
from ..matroid.laminar import LaminarPoint
from ..model.instance import Instance
from ..objectives import Cut
from ..support.arrays import Floats, Mask, Progress, unwatched

CONTINUOUS_STEPS = 200
_UNITS = 2**40
"""x is kept in whole multiples of 1/_UNITS, so that the group sums are exact."""


def greedy(instance: Instance, *, seed: int = 0, progress: Progress = unwatched) -> Mask:
    """Add the feasible vertex of largest gain while one gains (Fisher, Nemhauser, Wolsey).

    Their guarantee needs a monotone function, which a cut is not.
    """
    cut, matroid = Cut(instance), _matroid(instance)
    chosen = np.zeros(len(instance.vertices), dtype=np.bool_)
    while True:
        addable = ~chosen & matroid.point(chosen, 1).free()
        gains = np.where(addable, cut.settled_gradient(chosen.astype(np.float64)), 0)
        if not (gains > 0).any():
            return chosen
        progress(float(1 - addable.mean()))
        chosen[gains.argmax()] = True


def measured_continuous_greedy(
    instance: Instance, *, seed: int = 0, progress: Progress = unwatched
) -> Mask:
    """From Feldman, Naor and Schwartz, "A Unified Continuous Greedy Algorithm for Submodular
    Maximization". OPT/e as the steps shrink.

    F is exact here and pipage rounding is deterministic, so nothing is sampled.
    """
    cut, matroid = Cut(instance), _matroid(instance)
    counts = np.zeros(len(instance.vertices), dtype=np.int64)
    for step in range(CONTINUOUS_STEPS):
        progress(step / CONTINUOUS_STEPS)
        x = counts / _UNITS
        direction = _heaviest_independent(matroid, (1 - x) * cut.settled_gradient(x))
        counts += direction * (_UNITS - counts) // CONTINUOUS_STEPS
    rounding = pipage(cut, LaminarPoint(matroid, counts, _UNITS))
    return (rounding[-1].counts if rounding else counts) > 0


def _matroid(instance: Instance) -> Laminar:
    if instance.constraint and instance.constraint.exact:
        raise InputError("The greedy algorithms need limits that mean “at most”, not exact ones.")
    return Laminar(instance.vertices, instance.constraint)


def _heaviest_independent(matroid: Laminar, worth: Floats) -> Mask:
    """From the smallest group up, keep only the heaviest members that fit."""
    kept = worth > 0
    for group, limit in zip(matroid.membership, matroid.limits, strict=True):
        members = np.flatnonzero(group & kept)
        kept[members[np.argsort(-worth[members], kind="stable")[limit:]]] = False
    return kept
