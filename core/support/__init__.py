"""Array types and the product's own paths, which are the same in a checkout and in a wheel."""

from collections.abc import Callable
from pathlib import Path

import numpy as np
from numpy.typing import NDArray

Floats = NDArray[np.float64]
Ints = NDArray[np.int64]
Mask = NDArray[np.bool_]

Progress = Callable[[float], None]
"""Called now and then with the finished share of a job. It may raise to stop the job."""


def unwatched(_share: float) -> None:
    """The progress callback of a job that nobody watches."""


ROOT = Path(__file__).resolve().parents[2]
APP = ROOT / "app.py"
STATIC = ROOT / "static"
SAMPLES = ROOT / "sample_graphs"
