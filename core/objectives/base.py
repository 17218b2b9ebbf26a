"""What the algorithms need to know about a set function."""

from abc import ABC, abstractmethod
from functools import cached_property

import numpy as np

from ..errors import InputError
from ..model.instance import names_of
from ..support import Floats, Ints, Mask
from ..support.text import braced, quoted
from .budget import Budget

TIE = 1e-13
"""A derivative within this share of its scale counts as zero."""
MAX_SMALL = 50
"""Up to this many elements, a run is the same in every release, since lessons and links rest on it.

The paper allows any improving move and any heaviest matching. Larger runs choose the quickest way.
"""


class Objective(ABC):
    """A nonnegative submodular f over `vertices`, and its multilinear extension F."""

    vertices: tuple[str, ...]
    exact = True
    samples = 0
    """How many random sets an estimate takes, where F is not exact."""
    scales: Floats
    """For each vertex, the size of the numbers that make up its derivative."""

    @abstractmethod
    def value(self, chosen: Mask) -> float:
        """f of a set."""

    def signed_values(self, sets: Mask) -> Floats:
        """f of each row, for work that needs only differences, and so allows negative values."""
        return np.array([self.value(chosen) for chosen in sets])

    def afresh(self, calls: float) -> "Objective":
        """The same function with a new budget, if it has one, and with the values known so far."""
        return self

    def spot_check(self, chosen: Mask) -> None:  # noqa: B027
        """Refuse a user's function if the set's members show that it is not submodular."""

    @cached_property
    def budget(self) -> Budget:
        return Budget()

    @property
    def is_quick(self) -> bool:
        """Whether a run may leave the moves of earlier releases for quicker ones."""
        return len(self.vertices) > MAX_SMALL or self.budget.is_limited

    @abstractmethod
    def extension(self, x: Floats) -> float:
        """F(x)."""

    def extension_given(self, x: Floats, gradient: Floats) -> float:
        """F(x), for a caller who has the gradient there. Its last digits may differ."""
        return self.extension(x)

    @abstractmethod
    def gradient(self, x: Floats) -> Floats:
        """Every ∂F/∂x_i."""

    @abstractmethod
    def mixed(self, x: Floats, rows: Ints, columns: Ints) -> Floats:
        """∂²F/∂x_i∂x_j for i in `rows` and j in `columns`."""

    @cached_property
    def interaction(self) -> Floats:
        """For each vertex, a size that none of its mixed derivatives exceeds."""
        return np.full(len(self.vertices), np.inf)

    def extension_error(self, x: Floats) -> float:
        """The sampling error of `extension`."""
        return 0.0

    def gradient_error(self, x: Floats) -> Floats:
        """How large each derivative must be before its sign is believed."""
        return self._ties

    @cached_property
    def _ties(self) -> Floats:
        return TIE * self.scales

    def shown_gradient(self, x: Floats) -> Floats:
        """The gradient for a picture. A sampled one may spend less on it."""
        return self.settled_gradient(x)

    def derivative(self, x: Floats, element: int) -> float:
        return float(self.gradient(x)[element])

    def derivative_range(self, x: Floats, element: int) -> tuple[float, float]:
        """One derivative, less and plus its error."""
        derivative, error = self.derivative(x, element), self._ties.item(element)
        return derivative - error, derivative + error

    def settled_gradient(self, x: Floats) -> Floats:
        """The gradient with ties shown as exact zeros."""
        gradient = self.gradient(x)
        return np.where(np.abs(gradient) > self.gradient_error(x), gradient, 0.0)


def precision(values: Floats) -> float:
    """By what share the user's own arithmetic may be off. It may have been in single precision."""
    digits = np.frexp(values)[0]
    single = (digits.astype(np.float32) == digits).all() and (values % 1).any()
    return 2e-6 if single else 1e-10


def rounding_noise(values: Floats) -> float:
    return precision(values) * float(np.abs(values).max())


def not_submodular(
    names: tuple[str, ...], element: int, small: tuple[Mask, float], large: tuple[Mask, float]
) -> InputError:
    """The element adds more to the larger set than to the smaller one within it."""
    told = [
        f"{gain:.12g} to {braced(names_of(names, chosen), most=14)}"
        for chosen, gain in (small, large)
    ]
    return InputError(
        f"The oracle is not submodular: {quoted(names[element])} adds {told[0]}, but {told[1]}. "
        "An element may never add more to a larger set."
    )
