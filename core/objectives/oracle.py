"""Any nonnegative submodular function, given as a Python callable."""

import math
from collections.abc import Callable, Iterable
from functools import cached_property, lru_cache
from typing import SupportsFloat

import numpy as np

from ..errors import InputError
from ..model.instance import names_of
from ..support.arrays import Floats, Ints, Mask
from ..support.text import braced, quoted
from .base import TIE, Objective

MAX_TABULATED = 14
STANDARD_ERRORS = 3


class ValueOracle:
    """A set function on named elements. It must be nonnegative and submodular.

    Up to 14 elements F is exact, from a table of all values. Above that F is the mean over
    `samples` seeded random sets, its stated error is three standard errors, and the algorithms
    accept only gains above their own error.
    """

    def __init__(
        self,
        elements: Iterable[str],
        function: Callable[[frozenset[str]], float],
        *,
        samples: int = 200,
        seed: int = 0,
    ) -> None:
        self.vertices = tuple(elements)
        if not all(isinstance(element, str) for element in self.vertices):
            raise InputError("The elements of a value oracle are names, so they must be strings.")
        if len(set(self.vertices)) < len(self.vertices):
            raise InputError("The elements of a value oracle must be distinct.")
        if samples < 2:
            raise InputError(f"Sampling needs at least 2 samples, not {samples}.")
        self._function, self._samples, self._seed = function, samples, seed

    def _evaluate(self, chosen: Mask) -> float:
        names = names_of(self.vertices, chosen)
        value = self._function(frozenset(names))
        if not (isinstance(value, SupportsFloat) and 0 <= float(value) < math.inf):
            raise InputError(
                f"The oracle gives {quoted(value)} for {braced(names)}. "
                "Its values must be finite and not negative."
            )
        return float(value)

    @cached_property
    def objective(self) -> Objective:
        if len(self.vertices) <= MAX_TABULATED:
            return Tabulated(self.vertices, self._evaluate)
        return Sampled(self.vertices, self._evaluate, self._samples, self._seed)


def subset_masks(n: int) -> Mask:
    """Row s is the set whose members are the bits of s."""
    return (np.arange(1 << n)[:, None] >> np.arange(n) & 1).astype(np.bool_)


class Tabulated(Objective):
    """Exact F from the values of all 2ⁿ sets."""

    def __init__(self, vertices: tuple[str, ...], evaluate: Callable[[Mask], float]) -> None:
        self.vertices = vertices
        self.subsets = subset_masks(len(vertices))
        self.table: Floats = np.array([evaluate(chosen) for chosen in self.subsets])
        self.scales = np.full(len(vertices), self.table.max())

    def value(self, chosen: Mask) -> float:
        return float(self.table[(1 << np.flatnonzero(chosen)).sum()])

    def _taylor(self, x: Floats) -> Floats:
        """Entry s is F at x, differentiated once by each coordinate in the set s."""
        terms = self.table.copy()
        for i, share in enumerate(x):
            halves = terms.reshape(-1, 2, 1 << i)
            halves[:, 1] -= halves[:, 0]
            halves[:, 0] += share * halves[:, 1]
        return terms

    def extension(self, x: Floats) -> float:
        return float(self._taylor(x)[0])

    def gradient(self, x: Floats) -> Floats:
        return np.take(self._taylor(x), 1 << np.arange(len(x)))

    def mixed(self, x: Floats, rows: Ints, columns: Ints) -> Floats:
        pairs = self._taylor(x)[1 << rows[:, None] | 1 << columns]
        return np.where(rows[:, None] == columns, 0.0, pairs)


class Sampled(Objective):
    """F estimated from one fixed set of random thresholds, so that estimates repeat exactly."""

    exact = False

    def __init__(
        self, vertices: tuple[str, ...], evaluate: Callable[[Mask], float], samples: int, seed: int
    ) -> None:
        self.vertices = vertices
        self._thresholds = np.random.default_rng(seed).random((samples, len(vertices)))
        self._remembered = lru_cache(200_000)(lambda key: evaluate(np.frombuffer(key, np.bool_)))
        self._marginals = lru_cache(2)(self._sample_marginals)
        alone = [self.value(chosen) for chosen in np.eye(len(vertices), dtype=np.bool_)]
        self.scales = np.full(len(vertices), max(alone))

    def value(self, chosen: Mask) -> float:
        return self._remembered(chosen.tobytes())

    def _draws(self, x: Floats) -> Mask:
        return (x > 0)[None] if _is_a_set(x) else self._thresholds < x

    def _values(self, sets: Mask) -> Floats:
        return np.array([self.value(chosen) for chosen in sets])

    def _sample_marginals(self, x_bytes: bytes) -> Floats:
        toggles = np.eye(len(self.vertices), dtype=np.bool_)
        return np.array(
            [
                np.where(drawn, -1, 1) * (self._values(drawn ^ toggles) - self.value(drawn))
                for drawn in self._draws(np.frombuffer(x_bytes))
            ]
        )

    def extension(self, x: Floats) -> float:
        return float(self._values(self._draws(x)).mean())

    def extension_error(self, x: Floats) -> float:
        return float(_error_of_mean(self._values(self._draws(x))))

    def gradient(self, x: Floats) -> Floats:
        return np.asarray(self._marginals(x.tobytes()).mean(axis=0))

    def gradient_error(self, x: Floats) -> Floats:
        return TIE * self.scales + _error_of_mean(self._marginals(x.tobytes()))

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


def _is_a_set(x: Floats) -> bool:
    return bool(((x == 0) | (x == 1)).all())


def _error_of_mean(samples: Floats) -> Floats:
    if len(samples) == 1:
        return np.zeros(samples.shape[1:])
    return np.asarray(STANDARD_ERRORS * samples.std(axis=0, ddof=1) / math.sqrt(len(samples)))
