"""A value oracle on many elements, whose F is estimated from random sets."""

import math
from functools import cached_property, lru_cache

import numpy as np

from ..support import Floats, Ints, Mask
from .base import TIE, Objective, not_submodular, rounding_noise
from .budget import Budget
from .values import Values

SHOWN_SAMPLES = 32
"""The player draws every derivative in every frame, which takes far more calls than a run."""
STANDARD_ERRORS = 3
RISK = math.erfc(STANDARD_ERRORS / math.sqrt(2))
"""The chance that F lies outside its stated error: that of three standard errors, 0.27%."""


class Sampled(Objective):
    """F estimated from fixed random thresholds, so that estimates repeat exactly.

    F has its own, since the derivatives' thresholds steer x and would flatter it.
    """

    exact = False

    def __init__(self, values: Values, samples: int, seed: int) -> None:
        self.vertices, self.values, self.budget = values.vertices, values, values.budget
        self.samples, self.seed, n = samples, seed, len(values.vertices)
        self._for_slopes, self._for_values = np.random.default_rng(seed).random((2, samples, n))
        self._marginals = lru_cache(2)(self._sample_marginals)

    @cached_property
    def scales(self) -> Floats:  # type: ignore[override]  # It is only read.
        empty = np.zeros(len(self.vertices), dtype=np.bool_)
        return np.full(len(empty), self.values.around(empty).max())

    def value(self, chosen: Mask) -> float:
        return self.values(chosen[None]).item()

    def signed_values(self, sets: Mask) -> Floats:
        return self.values.signed(sets)

    def afresh(self, calls: float) -> "Sampled":
        if not self.budget.is_limited:
            return self
        return Sampled(self.values.under(Budget(calls)), self.samples, self.seed)

    def draws(self, x: Floats) -> Mask:
        """The random sets from which the derivatives at x are estimated."""
        return _drawn(self._for_slopes, x)

    def marginals(self, sets: Mask, element: int) -> Floats:
        """What the element adds to each set, or to the rest of it."""
        both = np.concatenate([sets, sets])
        both[: len(sets), element], both[len(sets) :, element] = True, False
        values = self.values(both)
        return values[: len(sets)] - values[len(sets) :]

    def marginals_at(self, chosen: Mask) -> Floats:
        """What each element adds to the set, or to the rest of it."""
        return np.where(chosen, -1, 1) * (self.values.around(chosen) - self.value(chosen))

    def _sample_marginals(self, x_bytes: bytes) -> Floats:
        return np.array([*map(self.marginals_at, self.draws(np.frombuffer(x_bytes)))])

    def shown_gradient(self, x: Floats) -> Floats:
        return np.asarray(np.mean([*map(self.marginals_at, self.draws(x)[:SHOWN_SAMPLES])], axis=0))

    def derivative(self, x: Floats, element: int) -> float:
        return float(self.marginals(self.draws(x), element).mean())

    def derivative_range(self, x: Floats, element: int) -> tuple[float, float]:
        marginals = self.marginals(self.draws(x), element)
        mean, error = marginals.mean(), TIE * self.scales[element] + error_of_mean(marginals)
        return float(mean - error), float(mean + error)

    def extension(self, x: Floats) -> float:
        return float(self.values(_drawn(self._for_values, x)).mean())

    def extension_error(self, x: Floats) -> float:
        """Bound the sampling error of F.

        By Bernstein's inequality for bounded differences (McDiarmid, “Concentration”, 1998).

        The spread of the samples would not do: it is 0 if they all miss a rare, valuable element.
        """
        effects = self.largest_effects(x == 1, x > 0)
        if not (largest := float(effects.max())):
            return 0.0
        samples, surprise = len(self._for_values), math.log(2 / RISK)
        variance = float((x * (1 - x)) @ (effects / largest) ** 2) / samples
        skew = surprise / (3 * samples)
        return largest * (skew + math.sqrt(skew**2 + 2 * surprise * variance))

    def largest_effects(self, least: Mask, greatest: Mask) -> Floats:
        """The most that each undecided element can change f of a set between these two.

        By submodularity it adds most to the least set, and least to the greatest.
        """
        undecided, effects = least != greatest, np.zeros(len(least))
        low, high = self.values.signed(np.array([least, greatest]))
        above, below = (
            self.values.around(end, undecided, signed=True) for end in (least, greatest)
        )
        first, last = above - low, high - below
        for k in np.flatnonzero(last > first).tolist():
            if last[k] - first[k] > rounding_noise(np.array([low, high, above[k], below[k]])):
                element = int(undecided.nonzero()[0][k])
                others = greatest & (np.arange(len(least)) != element)
                raise not_submodular(self.vertices, element, (least, first[k]), (others, last[k]))
        effects[undecided] = np.maximum(np.abs(first), np.abs(last))
        return effects

    def spot_check(self, chosen: Mask) -> None:
        self.largest_effects(np.zeros_like(chosen), chosen)

    def gradient(self, x: Floats) -> Floats:
        return np.asarray(self._marginals(x.tobytes()).mean(axis=0))

    def gradient_error(self, x: Floats) -> Floats:
        return TIE * self.scales + error_of_mean(self._marginals(x.tobytes()))

    def mixed(self, x: Floats, rows: Ints, columns: Ints) -> Floats:
        """Exact at a set. Elsewhere zero, which by submodularity can only understate a swap."""
        mixed = np.zeros((len(rows), len(columns)))
        if _is_a_set(x):
            here = self.gradient(x)
            for place, j in enumerate(columns):
                toggled = x.copy()
                toggled[j] = 1 - x[j]
                mixed[:, place] = (self.gradient(toggled) - here)[rows] * (toggled[j] - x[j])
        return mixed


def _drawn(thresholds: Floats, x: Floats) -> Mask:
    return (x > 0)[None] if _is_a_set(x) else thresholds < x


def _is_a_set(x: Floats) -> bool:
    return bool(((x == 0) | (x == 1)).all())


def error_of_mean(samples: Floats) -> Floats:
    if len(samples) == 1:
        return np.zeros(samples.shape[1:])
    return np.asarray(STANDARD_ERRORS * samples.std(axis=0, ddof=1) / math.sqrt(len(samples)))
