"""The inequality behind the paper's guarantees (Appendices B and D), and ours for Algorithm 1."""

import math
from collections.abc import Callable
from dataclasses import dataclass
from fractions import Fraction
from functools import cached_property

from .support.text import rounded_down


@dataclass(frozen=True)
class Inequality:
    """(1 − s)·Φ′ ≥ OPT − 2Φ − (2s − shift)·β, where β caps the complementary values."""

    shift: float
    start: float
    """The temperature at which the proof picks up the curve."""
    start_value: Callable[[float], float]
    """What an earlier analysis guarantees there, given β, with OPT = 1."""

    def drift(self, s: float, beta: float, opt: float = 1.0) -> float:
        """D(s), the linear solution that every other one closes in on."""
        return opt / 2 + beta * (1 + self.shift / 2 - 2 * s)

    def solve(self, s: float, s0: float, value0: float, beta: float, opt: float = 1.0) -> float:
        """L(s), starting from L(s0) = value0 with a constant β."""
        if s == s0:
            return value0
        shrink = ((1 - s) / (1 - s0)) ** 2
        return self.drift(s, beta, opt) - shrink * (self.drift(s0, beta, opt) - value0)

    def peak(self, s0: float, value0: float, beta: float) -> tuple[float, float]:
        """Where on [s0, 1] the curve with OPT = 1 is highest, and its height there."""
        lag = self.drift(s0, beta) - value0
        at = max(s0, 1 - beta * (1 - s0) ** 2 / lag) if lag > 0 else s0
        return at, self.solve(at, s0, value0, beta)

    def critical_beta(self, s0: float, value0: Callable[[float], float]) -> float:
        """The β at which the curve's peak equals β: the factor that this start proves."""
        from scipy.optimize import brentq  # slow to import

        return float(brentq(lambda b: self.peak(s0, value0(b), b)[1] - b, 0, 1, xtol=1e-14))

    @cached_property
    def guarantee(self) -> float:
        """β*, the algorithm's approximation factor."""
        return self.critical_beta(self.start, self.start_value)

    def worst_case(self, s: float) -> float | None:
        """The proof's curve as a share of OPT. It binds only while no candidate beats β*·OPT."""
        if s < self.start:
            return None
        return self.solve(s, self.start, self.start_value(self.guarantee), self.guarantee)


def local_optimum_floor(p: float, beta: float) -> float:
    """Lemma B.2: F at a local optimum for p in [√2/(1 + √2), 2/3], if f(A), f(Ā) ≤ β."""
    q = 1 - p
    return (1 - q * q) / 2 - q * (1 - 2 * q) * beta


_P0 = math.sqrt(2) / (1 + math.sqrt(2))
_T0 = (3 - math.sqrt(5)) / 2

UNCONSTRAINED = Inequality(1, _P0, lambda beta: local_optimum_floor(_P0, beta))
MATROID = Inequality(0, _T0, lambda _beta: (1 - _T0) / 2)

# Algorithm 1's factors as δ tends to 0. They are ours and not the paper's. docs/worst-cases.md has
# the proofs, and scripts/prove_*.py derive and check the two certificates.
GRAPH_GUARANTEE = 0.4541
HYPERGRAPH_GUARANTEE = 1 / math.sqrt(5)
SUBMODULAR_GUARANTEE = 0.414

TEMPERATURES = tuple(Fraction(k, 512) for k in (286, 293, 300, 308, 317, 328, 346))
"""Where the proof for graphs looks at the run."""
DISTANCE_COST = 10
"""What that proof loses for each unit of distance from these temperatures to the grid."""
MAX_SUBMODULAR_DELTA = Fraction(1, 512)
"""The largest step that the proof for any submodular function covers."""


def proven_share(delta: float, n: int, edge_size: int | None) -> float:
    """The largest share of OPT that is proven for Algorithm 1 on n elements, with F exact.

    `edge_size` is the most vertices in an edge, or None if the function is not a cut.

    >>> [share_text(proven_share(1 / 512, 8, k)) for k in (2, 3, None)]
    ['0.45', '0.435', '0.359']
    """
    shares = [1 / 3]  # the last step is a plain local search
    if delta <= MAX_SUBMODULAR_DELTA:
        shares.append(SUBMODULAR_GUARANTEE - n * (n - 1) * delta / 2)
    if edge_size is not None:
        k = max(edge_size, 2)
        shares.append(HYPERGRAPH_GUARANTEE - k * (k - 1) * delta)
        if k == 2:
            distance = max(abs(math.remainder(p - 1 / 2, delta)) for p in TEMPERATURES)
            shares.append(GRAPH_GUARANTEE - 2 * delta - DISTANCE_COST * distance)
    return max(shares)


def share_text(guarantee: float) -> str:
    """Rounded down, so that it claims no more than is proven.

    >>> share_text(1 / 3), share_text(0.410499), share_text(1 / math.e)
    ('1/3', '0.41', '1/e')
    """
    named = {1 / 4: "1/4", 1 / 3: "1/3", 1 / math.e: "1/e", 2 / 5: "2/5", 1 / 2: "1/2"}
    return named.get(guarantee) or rounded_down(guarantee)
