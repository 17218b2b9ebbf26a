"""What is known of OPT: two ends, a set, and who found them."""

from collections.abc import Hashable, Mapping
from dataclasses import dataclass, field, replace
from typing import NamedTuple

ROUNDING = 1e-12
"""Ends within this share of each other differ only by the rounding of sums."""


class UpperBound(NamedTuple):
    """An upper bound on OPT. It is `numerical` if it rests on an estimate or a tolerance."""

    upper: float
    numerical: bool = False


@dataclass(frozen=True)
class Optimum:
    """What is known of OPT, as `find_optimum` returns it.

    Attributes
    ----------
    lower, upper : float
        OPT lies between them.
    set : tuple of str
        A feasible set that is worth `lower`.
    nodes : tuple
        The same set, as the caller's own objects.
    proven : bool
        Whether the two ends meet. They may do so while `numerical` is true.
    numerical : bool
        Whether `upper` rests on an estimate or on a solver's tolerances, and so is not a proof.
    method, lower_by, upper_by : str
        What gave the result, and each of its ends.

    Examples
    --------
    >>> import subanneal
    >>> best = subanneal.find_optimum(subanneal.sample("figure-3"))
    >>> best.lower, best.proven, best.set
    (35.0, True, ('4', '5', '6', '7'))
    """

    lower: float
    upper: float
    set: tuple[str, ...]
    method: str
    lower_by: str = field(default="", compare=False)
    upper_by: str = field(default="", compare=False)
    numerical: bool = field(default=False, compare=False)
    originals: Mapping[str, Hashable] = field(default_factory=dict, compare=False, repr=False)

    def __post_init__(self) -> None:
        for credit in ("lower_by", "upper_by"):
            object.__setattr__(self, credit, getattr(self, credit) or self.method)

    @property
    def nodes(self) -> tuple[Hashable, ...]:
        return tuple(self.originals.get(name, name) for name in self.set)

    @property
    def proven(self) -> bool:
        return self.lower == self.upper

    def combined(self, other: "Optimum") -> "Optimum":
        """The tighter of each end, with its credit. On a tie it stays with this one."""
        best = other if other.lower > self.lower * (1 + ROUNDING) else self
        tightest = min(self, other, key=lambda o: (settled(best.lower, o.upper), o.numerical))
        upper = settled(best.lower, tightest.upper)
        return replace(
            tightest, lower=best.lower, upper=upper, set=best.set, lower_by=best.lower_by
        )

    def ratio(self, value: float) -> tuple[float, float]:
        """The interval that value/OPT lies in. When OPT is 0, every set is optimal."""
        least = min(value / self.upper, 1.0) if self.upper else 1.0
        return least, value / self.lower if value < self.lower else 1.0


def settled(lower: float, upper: float) -> float:
    """The upper bound, or the lower one if only rounding keeps them apart."""
    return lower if upper <= lower * (1 + ROUNDING) else upper
