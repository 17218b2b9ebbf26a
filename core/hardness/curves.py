"""A gadget's value and gap as q, α and k vary. No curve builds the gadget, so any k is quick."""

from collections.abc import Callable, Iterable
from dataclasses import dataclass, replace
from functools import cache, partial
from itertools import compress, product

import numpy as np

from ..errors import InputError
from ..support.arrays import Floats
from .figures import PAPER_ALPHA, Figure
from .gadgets import MAX_K, Gadget, checked_figure
from .maximise import maximise_on_interval
from .profile import Profile, limit_values
from .symmetrize import value_at, violation


@dataclass(frozen=True, eq=False)
class Curve:
    """`values` at each argument in `at`, the same as k → ∞, and the one point to mark."""

    at: Floats
    values: Floats
    limits: Floats
    mark: tuple[float, float]


def value_against_q(gadget: Gadget) -> Curve:
    """F(x̄) for q from 0 to 1, marked at its best. Only q within `gadget.q_range` is feasible."""
    q = np.union1d(np.linspace(0, 1, 201), [gadget.q, *gadget.q_range])
    values, limits = Profile.of(gadget.figure).values(q), limit_values(gadget.figure, q)
    return Curve(q, values, limits, (gadget.q, gadget.symmetric_opt))


def gap_against_alpha(gadget: Gadget, points: int = 101) -> Curve:
    """The gap for α from 0 to 1, marked at its minimum for this k."""
    mark = best_alpha(gadget.name, gadget.k)
    alpha = np.union1d(np.linspace(0, 1, points), mark[:1])
    values, limits = (_gaps(gadget.name, k)(alpha) for k in (gadget.k, None))
    return Curve(alpha, values, limits, mark)


def gap_against_k(gadget: Gadget, ks: Iterable[int] | None = None) -> Curve:
    """The gap at each k, marked at the gadget's own. By default k suits a logarithmic axis."""
    if not gadget.k:
        raise InputError("The edge gadget has no k.")
    if ks is None:
        spread = np.geomspace(1, max(gadget.k, 1000), 30).round().clip(1, MAX_K)
        ks = sorted({*range(1, 6), *map(int, spread), gadget.k})
    figures = [checked_figure(gadget.name, k, gadget.alpha, gadget.ell) for k in ks]
    gaps = np.array([Profile.of(figure).peak()[1] / gadget.opt for figure in figures])
    at = np.array([figure.k for figure in figures], dtype=np.float64)
    return Curve(at, gaps, np.full(len(at), gadget.gap_limit), (gadget.k, gadget.gap))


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


@cache
def _feasible_values(figure: Figure) -> Floats:
    """f of every feasible set of a gadget on four vertices."""
    instance = figure.instance
    picks = product((False, True), repeat=len(instance.vertices))
    sets = (list(compress(instance.vertices, pick)) for pick in picks)
    return np.array([value_at(instance, s) for s in sets if violation(instance, s) is None])
