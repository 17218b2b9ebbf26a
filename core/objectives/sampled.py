"""A value oracle on many elements, whose F is estimated from random sets."""

import math
from collections.abc import Callable
from functools import lru_cache

import numpy as np

from ..support import Floats, Ints, Mask
from .base import TIE, Objective, not_submodular, rounding_noise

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

    def __init__(
        self, vertices: tuple[str, ...], evaluate: Callable[[Mask], float], samples: int, seed: int
    ) -> None:
        self.vertices = vertices
        thresholds = np.random.default_rng(seed).random((2, samples, len(vertices)))
        self._for_slopes, self._for_values = thresholds
        self._cached = lru_cache(200_000)(lambda key: evaluate(np.frombuffer(key, np.bool_)))
        self._marginals = lru_cache(2)(self._sample_marginals)
        alone = [self.value(chosen) for chosen in np.eye(len(vertices), dtype=np.bool_)]
        self.scales = np.full(len(vertices), max(alone))
        self._largest_effects(np.full(len(vertices), 0.5))

    def value(self, chosen: Mask) -> float:
        return self._cached(chosen.tobytes())

    def draws(self, x: Floats) -> Mask:
        """The random sets from which the derivatives at x are estimated."""
        return _drawn(self._for_slopes, x)

    def _values(self, sets: Mask) -> Floats:
        return np.array([self.value(chosen) for chosen in sets])

    def marginals(self, sets: Mask, element: int) -> Floats:
        """What the element adds to each set, or to the rest of it."""
        toggled = sets.copy()
        toggled[:, element] ^= True
        return np.where(sets[:, element], -1, 1) * (self._values(toggled) - self._values(sets))

    def _sample_marginals(self, x_bytes: bytes, most: int | None = None) -> Floats:
        toggles = np.eye(len(self.vertices), dtype=np.bool_)
        return np.array(
            [
                np.where(drawn, -1, 1) * (self._values(drawn ^ toggles) - self.value(drawn))
                for drawn in self.draws(np.frombuffer(x_bytes))[:most]
            ]
        )

    def shown_gradient(self, x: Floats) -> Floats:
        return np.asarray(self._sample_marginals(x.tobytes(), SHOWN_SAMPLES).mean(axis=0))

    def derivative(self, x: Floats, element: int) -> float:
        return float(self.marginals(self.draws(x), element).mean())

    def derivative_range(self, x: Floats, element: int) -> tuple[float, float]:
        marginals = self.marginals(self.draws(x), element)
        mean, error = marginals.mean(), TIE * self.scales[element] + error_of_mean(marginals)
        return float(mean - error), float(mean + error)

    def extension(self, x: Floats) -> float:
        return float(self._values(_drawn(self._for_values, x)).mean())

    def extension_error(self, x: Floats) -> float:
        """By Bernstein's inequality for bounded differences (McDiarmid, “Concentration”, 1998).

        The spread of the samples would not do: it is 0 if they all miss a rare, valuable element.
        """
        effects = self._largest_effects(x)
        if not (largest := float(effects.max())):
            return 0.0
        samples, surprise = len(self._for_values), math.log(2 / RISK)
        variance = float((x * (1 - x)) @ (effects / largest) ** 2) / samples
        skew = surprise / (3 * samples)
        return largest * (skew + math.sqrt(skew**2 + 2 * surprise * variance))

    def _largest_effects(self, x: Floats) -> Floats:
        """The most that each undecided element can change f of a set drawn from x.

        By submodularity it adds most to the least such set, and least to the greatest.
        """
        ends, effects = np.array([x == 1, x > 0]), np.zeros(len(x))
        for i in np.flatnonzero(ends[0] != ends[1]).tolist():
            most, least = self.marginals(ends, i)
            if least > most:
                toggled = ends ^ (np.arange(len(x)) == i)
                if least - most > rounding_noise(self._values(np.vstack([ends, toggled]))):
                    raise not_submodular(self, i, ends[0], toggled[1])
            effects[i] = max(abs(most), abs(least))
        return effects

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
