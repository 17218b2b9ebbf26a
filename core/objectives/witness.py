"""Telling the user that their function is not submodular."""

import numpy as np

from ..errors import InputError
from ..model.instance import names_of
from ..support.arrays import Floats, Mask
from ..support.text import braced, quoted
from .base import Objective


def rounding_noise(values: Floats) -> float:
    """How far the user's own arithmetic may be off. It may have been in single precision."""
    digits = np.frexp(values)[0]
    single = (digits.astype(np.float32) == digits).all() and (values % 1).any()
    return (2e-6 if single else 1e-10) * float(values.max())


def not_submodular(objective: Objective, element: int, small: Mask, large: Mask) -> InputError:
    """The element adds more to the larger set than to the smaller one within it."""
    names, alone = objective.vertices, np.arange(len(small)) == element
    told = [
        f"{objective.value(chosen | alone) - objective.value(chosen):.12g} to "
        + braced(names_of(names, chosen), most=14)
        for chosen in (small, large)
    ]
    return InputError(
        f"The oracle is not submodular: {quoted(names[element])} adds {told[0]}, but {told[1]}. "
        "An element may never add more to a larger set."
    )
