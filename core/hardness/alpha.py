"""The α that makes a gadget hardest. The gadget is never built, so any k is quick."""

from collections.abc import Callable
from dataclasses import replace
from functools import partial
from itertools import compress, product

import numpy as np

from ..errors import InputError
from ..support import Floats, shared_cache
from .figures import PAPER_ALPHA, Figure
from .gadgets import checked_figure
from .maximise import maximise_on_interval
from .profile import Profile, limit_values
from .symmetrize import value_at, violation


def best_alpha(name: str, k: int | None = None) -> tuple[float, float]:
    """The α of the smallest gap, and that gap, found numerically. Without k, as k → ∞.

    >>> [round(number, 5) for number in best_alpha("independence")]
    [0.35128, 0.4773]
    """
    gaps = _gaps(name, k)
    alpha, negated = maximise_on_interval(lambda grid: -gaps(grid[0])[None], 0.0, 1.0)
    return float(alpha[0]), -float(negated[0])


def _gaps(name: str, k: int | None) -> Callable[[Floats], Floats]:
    """The gap as a function of α. Both f and F are linear in α, so two instances give them all."""
    ends = [checked_figure(name, 1 if k is None else k, alpha, 2) for alpha in (0.0, 1.0)]
    if name not in PAPER_ALPHA:
        raise InputError(f"The {name} gadget has no α.")
    q_range = Profile.of(ends[0]).q_range
    edge, fans = (partial(limit_values, f) if k is None else Profile.of(f).values for f in ends)
    set_edge, set_fans = (_feasible_values(replace(figure, k=1)) for figure in ends)

    def gaps(alphas: Floats) -> Floats:
        alpha = alphas[:, None]
        _, symmetric_opt = maximise_on_interval(
            lambda q: (1 - alpha) * edge(q) + alpha * fans(q), *q_range, count=len(alphas)
        )
        opt: Floats = ((1 - alpha) * set_edge + alpha * set_fans).max(axis=1)
        return symmetric_opt / opt

    return gaps


@shared_cache
def _feasible_values(figure: Figure) -> Floats:
    """f of every feasible set of a gadget on four vertices."""
    instance = figure.instance
    picks = product((False, True), repeat=len(instance.vertices))
    sets = (list(compress(instance.vertices, pick)) for pick in picks)
    return np.array([value_at(instance, s) for s in sets if violation(instance, s) is None])
