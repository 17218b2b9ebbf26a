"""Array types, callbacks, a cache, and paths that are the same in a checkout and in a wheel."""

import threading
from collections.abc import Callable
from pathlib import Path
from typing import ParamSpec, TypeVar

import numpy as np
from cachetools import cached
from numpy.typing import NDArray

P = ParamSpec("P")
T = TypeVar("T")

Floats = NDArray[np.float64]
Ints = NDArray[np.int64]
Mask = NDArray[np.bool_]

Progress = Callable[[float], None]
"""Called now and then with the finished share of a job. It may raise to stop the job."""


def unwatched(_share: float) -> None:
    """The progress callback of a job that nobody watches."""


def shared_cache(function: Callable[P, T]) -> Callable[P, T]:
    """Cache a function, and make threads that arrive during a call wait for its result.

    With `functools.cache`, each visitor to a server that has just started would repeat the call.
    """
    return cached({}, condition=threading.Condition())(function)


ROOT = Path(__file__).resolve().parents[2]
APP = ROOT / "app.py"
STATIC = ROOT / "static"
SAMPLES = ROOT / "sample_graphs"
