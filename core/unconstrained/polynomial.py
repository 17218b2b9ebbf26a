"""Polynomials in p and q = 1 − p, and the first grid point at which one exceeds a threshold."""

import math
from collections.abc import Callable
from functools import cache

import numpy as np

from ..support import Floats
from .grid import Grid

P, Q = 1 << 20, 1
"""The monomial pᵃqᵇ is the integer a·P + b·Q, so that multiplying monomials is adding."""

Polynomial = dict[int, float]

_MAX_BERNSTEIN_DEGREE = 128
_ROUGHNESS = 64
_SECANT_STEPS = 12


class Powers(dict[int, float]):
    """The values of monomials at one p, each worked out when first asked for."""

    def __init__(self, p: float) -> None:
        self._p = p

    def __missing__(self, monomial: int) -> float:
        value = self[monomial] = self._p ** (monomial // P) * (1 - self._p) ** (monomial % P)
        return value

    def evaluate(self, polynomial: Polynomial) -> float:
        return sum([self[monomial] * c for monomial, c in polynomial.items()])


def next_step_to_check(terms: Polynomial, threshold: float, grid: Grid, after: int) -> int | None:
    """The first step after `after` at which the terms may exceed the threshold, or an earlier one.

    It halves [1/2, 1] from the left, passing over each part that provably stays below.
    A polynomial never exceeds its largest Bernstein coefficient. Terms of very high degree, for
    which those cost too much, are bounded one by one instead.
    """
    steep = {m: c for m, c in terms.items() if _degree(m) > _MAX_BERNSTEIN_DEGREE}
    gentle = [monomial for monomial in terms if monomial not in steep]
    degree = max(map(_degree, gentle), default=0)
    coefficients = np.zeros(degree + 1)
    for monomial in gentle:
        coefficients += terms[monomial] * _bernstein(monomial, degree)
    parts, checked = [(0.5, 1.0, coefficients)], after
    while parts:
        low, high, coefficients = parts.pop()
        first, last = max(after, grid.step_at(low)) + 1, grid.step_at(high)
        if first > last or coefficients.max() + _upper_bound(steep, low, high) <= threshold:
            continue
        # A far crossing is only roughly placed: most are overtaken by some flip before they come.
        if (last - first) * _ROUGHNESS < first - after - 1:
            return first
        if first != checked and Powers(grid.p(first)).evaluate(terms) > threshold:
            return first
        checked = first
        if first < last:
            left, right = _halving(degree) @ coefficients
            middle = (low + high) / 2
            parts += [(middle, high, right), (low, middle, left)]
    return None


def first_step_above(
    value: Callable[[int], float],
    threshold: float,
    part: tuple[float, float, Floats],
    grid: Grid,
    after: int,
) -> int | None:
    """The first step after `after`, within a part of [1/2, 1], whose value exceeds the threshold.

    The part is its two ends and the Bernstein coefficients of the value's excess. If these change
    sign once then so does the excess, and the step is easy to find. If not, the part is halved.
    """
    parts = [part]
    while parts:
        low, high, coefficients = parts.pop()
        steps = range(max(after, grid.step_at(low)) + 1, grid.step_at(high) + 1)
        above = (coefficients > 0).tolist()
        if not steps or not any(above):
            continue
        if len(steps) == 1 or above == sorted(above):
            if (step := _crossing(value, threshold, steps)) is not None:
                return step
        elif above == sorted(above, reverse=True):
            if value(steps[0]) > threshold:
                return steps[0]
        else:
            left, right = _halving(len(above) - 1) @ coefficients
            middle = (low + high) / 2
            parts += [(middle, high, right), (low, middle, left)]
    return None


def _crossing(value: Callable[[int], float], threshold: float, steps: range) -> int | None:
    """The first step above the threshold, given that all later ones are above it too.

    The secant method nearly always finds it in a few tries. If not, bisection takes over.
    """
    low, high = before, latest = steps[0], steps[-1]
    if (earlier := value(low) - threshold) > 0:
        return low
    if (excess := value(high) - threshold) <= 0:
        return None
    tries = 0
    while high - low > 1:
        if (tries := tries + 1) <= _SECANT_STEPS and excess != earlier:
            guess = latest - excess / (excess - earlier) * (latest - before)
            step = int(min(max(guess, low + 1), high - 1))
        else:
            step = (low + high) // 2
        before, earlier, latest, excess = latest, excess, step, value(step) - threshold
        low, high = (low, step) if excess > 0 else (step, high)
    return high


def _degree(monomial: int) -> int:
    return sum(divmod(monomial, P))


def _upper_bound(terms: Polynomial, low: float, high: float) -> float:
    """Bound a polynomial on an interval. Each monomial has one peak, so its extremes are easy."""
    total = 0.0
    for monomial, c in terms.items():
        peak = min(max(monomial // P / _degree(monomial), low), high)
        total += max(c * Powers(p)[monomial] for p in (low, peak, high))
    return total


@cache
def _bernstein(monomial: int, degree: int) -> Floats:
    """The Bernstein coefficients on [1/2, 1], built up one linear factor at a time."""
    if degree == 0:
        return np.ones(1)
    if monomial >= P:
        factor, at_half, at_one = P, 0.5, 1.0
    else:
        factor, at_half, at_one = (Q, 0.5, 0.0) if monomial else (0, 1.0, 1.0)
    lower, share = _bernstein(monomial - factor, degree - 1), np.linspace(0, 1, degree + 1)
    from_half: Floats = (1 - share) * at_half * np.append(lower, 0)
    from_one: Floats = share * at_one * np.append(0, lower)
    return from_half + from_one


@cache
def _halving(degree: int) -> Floats:
    """De Casteljau's rule as two matrices: the coefficients on the left and the right half."""
    span = range(degree + 1)
    left = np.array([[math.comb(i, j) / 2**i for j in span] for i in span])
    return np.stack([left, left[::-1, ::-1]])
