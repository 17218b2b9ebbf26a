"""F(x̄) of a gadget as a function of q, the value of x̄ on each head, at any k."""

from dataclasses import dataclass, replace
from functools import lru_cache

import numpy as np

from ..support import Floats
from .figures import Figure
from .maximise import maximise_on_interval
from .polytope import Polytope
from .quotient import Quotient

_HEADS, _TAILS = 0, 1


@dataclass(frozen=True, eq=False)
class Profile:
    """A tail never lowers F, so the tails take all the room that the heads leave."""

    quotient: Quotient
    polytope: Polytope

    @staticmethod
    def of(figure: Figure) -> "Profile":
        """Read off the real instance with one tail a fan; the other tails are its twins."""
        quotient, polytope = _one_tail(replace(figure, k=min(figure.k, 1)))
        quotient = quotient.with_twins(_TAILS, figure.k)
        return Profile(quotient, replace(polytope, sizes=quotient.sizes))

    @property
    def q_range(self) -> tuple[float, float]:
        """The feasible q. For bases there is just one."""
        most = float(self.polytope.maxima[_HEADS])
        return most if self.polytope.exact else 0.0, most

    def points(self, q: Floats) -> Floats:
        """x̄ for each q, with a row for the heads and, if there are any, one for the tails."""
        if len(self.quotient.sizes) == 1:
            return q[None]
        tail = np.ones_like(q)
        for row, limit in zip(self.polytope.rows, self.polytope.limits, strict=True):
            if row[_TAILS]:
                tail = np.minimum(tail, (limit - row[_HEADS] * q) / row[_TAILS])
        return np.stack([q, np.maximum(tail, 0)])

    def values(self, q: Floats) -> Floats:
        return self.quotient.values(self.points(q.ravel())).reshape(q.shape)

    def peak(self) -> tuple[float, float]:
        """The best feasible q, and F there."""
        q, value = maximise_on_interval(self.values, *self.q_range)
        return float(q[0]), float(value[0])


@lru_cache(maxsize=32)
def _one_tail(figure: Figure) -> tuple[Quotient, Polytope]:
    return Quotient.of(figure.instance, figure.orbits), Polytope.of(figure.instance, figure.orbits)


def limit_values(figure: Figure, q: Floats) -> Floats:
    """F(x̄) as k → ∞: a fan whose values add up to z is hit with probability 1 − e^(−z)."""
    fan_total = 1 - q if figure.name == "cardinality" else 1 / figure.ell
    fans = figure.ell * (1 - q) * -np.expm1(-fan_total)
    alpha = {"edge": 0.0, "bases": 1.0}.get(figure.name, figure.alpha or 0.0)
    return np.asarray(alpha * fans + (1 - alpha) * 2 * q * (1 - q), dtype=np.float64)
