"""The unit that all weights are multiples of. OPT is then a multiple too, which sharpens bounds."""

import math
from dataclasses import dataclass

import numpy as np

from ..support import Floats

_MISFIT = 2.0**-48
"""A weight within this share of a multiple counts as one: 0.3 is not exactly three times 0.1."""
_MAX_UNITS = 2.0**50
_SAMPLE = 32


@dataclass(frozen=True)
class WeightUnit:
    """The unit of which every weight is a multiple, or 0. It is `exact` for whole weights."""

    size: float
    exact: bool = False

    @classmethod
    def of(cls, weights: Floats) -> "WeightUnit":
        lightest, total = float(weights.min(initial=math.inf)), float(weights.sum())
        decimals = (10.0**-digits for digits in range(7))
        for unit in (*decimals, *(lightest / parts for parts in range(1, 13))):
            tests = (weights[:_SAMPLE], weights)
            if 0 < total < _MAX_UNITS * unit and all(_fit(some, unit) for some in tests):
                multiples = np.rint(weights / unit)
                exact = unit == 1 and bool((multiples == weights).all())
                return cls(unit * int(np.gcd.reduce(multiples.astype(np.int64))), exact)
        return cls(0.0)

    def floor(self, upper: float) -> float:
        """An upper bound on OPT, given one that may be a few roundings too low."""
        upper *= 1 + 16 * _MISFIT
        if not upper < _MAX_UNITS * self.size:
            return upper
        return math.floor(upper / self.size) * self.size * (1 if self.exact else 1 + 2 * _MISFIT)


def _fit(weights: Floats, unit: float) -> bool:
    multiples = weights / unit
    return bool((np.abs(multiples - np.rint(multiples)) <= _MISFIT * multiples).all())
