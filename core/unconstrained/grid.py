"""The temperatures that Algorithm 1 visits."""

import math
from dataclasses import dataclass
from functools import cached_property

from ..errors import InputError

SMALLEST_DELTA = 1e-12


def default_delta(n: int) -> float:
    return max(1 / max(n, 8) ** 3, 1e-9)


@dataclass(frozen=True)
class Grid:
    """p = 1/2 + step·δ, except that the last step is at p = 1."""

    delta: float

    def __post_init__(self) -> None:
        if not SMALLEST_DELTA <= self.delta < math.inf:
            raise InputError(
                f"δ must be a finite number of at least {SMALLEST_DELTA:g}, not {self.delta:g}."
            )

    @cached_property
    def last(self) -> int:
        return max(1, math.ceil(0.5 / self.delta * (1 - 1e-15)))

    def excess(self, step: int) -> float:
        """p − 1/2, which keeps the digits that p itself would lose."""
        return 0.5 if step >= self.last else step * self.delta

    def p(self, step: int) -> float:
        return 0.5 + self.excess(step)

    def step_at(self, p: float) -> int:
        """The last step that is not above p, forgiving the rounding in p."""
        if p >= 1:
            return self.last
        return min(math.floor((p - 0.5 + 4e-16) / self.delta), self.last - 1)

    @property
    def decimals(self) -> int:
        """How many decimals of p tell neighbouring steps apart."""
        return max(3, math.ceil(-math.log10(self.delta) - 1e-9))
