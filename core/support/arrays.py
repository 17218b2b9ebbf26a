"""Names for the types that recur throughout the engine."""

from collections.abc import Callable

import numpy as np
from numpy.typing import NDArray

Floats = NDArray[np.float64]
Ints = NDArray[np.int64]
Mask = NDArray[np.bool_]

Progress = Callable[[float], None]
"""Called now and then with the finished share of a job. It may raise to stop the job."""


def unwatched(_share: float) -> None:
    """The progress callback of a job that nobody watches."""
