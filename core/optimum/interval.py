"""What is known of OPT: two ends and a set."""

from dataclasses import dataclass


@dataclass(frozen=True)
class Optimum:
    """lower ≤ OPT ≤ upper, where `set` is feasible and worth `lower`."""

    lower: float
    upper: float
    set: tuple[str, ...]
    method: str

    @property
    def proven(self) -> bool:
        return self.lower == self.upper

    def combined(self, other: "Optimum") -> "Optimum":
        """The tighter of each bound, credited to this one's method."""
        best, upper = max(self, other, key=lambda o: o.lower), min(self.upper, other.upper)
        return Optimum(best.lower, settled(best.lower, upper), best.set, self.method)

    def ratio(self, value: float) -> tuple[float, float]:
        """The interval that value/OPT lies in. When OPT is 0, every set is optimal."""
        least = value / self.upper if self.upper else 1.0
        return least, value / self.lower if value < self.lower else 1.0


def settled(lower: float, upper: float) -> float:
    """The upper bound, or the lower one if only rounding keeps them apart."""
    return lower if upper <= lower * (1 + 1e-12) else upper
