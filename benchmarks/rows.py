"""A row of the table, and the timing that the rows share."""

import gc
import statistics
import time
from collections.abc import Callable
from typing import NamedTuple

REPEATS = 5


class Row(NamedTuple):
    what: str
    ours: str
    beside: str
    target: str
    met: bool | None
    """None where there is no target."""

    def __str__(self) -> str:
        verdict = {True: "met", False: "**missed**", None: ""}[self.met]
        return f"| {' | '.join([*self[:-1], verdict])} |"


def median_seconds(*works: Callable[[], object], repeats: int = REPEATS) -> list[float]:
    """The works take turns, so that a busy moment on the machine falls on all alike."""
    times: list[list[float]] = [[] for _ in works]
    for _ in range(repeats):
        for taken, work in zip(times, works, strict=True):
            gc.collect()
            began = time.perf_counter()
            work()
            taken.append(time.perf_counter() - began)
    return [statistics.median(taken) for taken in times]
