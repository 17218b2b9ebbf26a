"""How many calls of the user's function a piece of work may make, and the settings that fit."""

import math
from collections.abc import Callable, Iterator
from contextlib import contextmanager

from ..errors import InputError
from ..support.text import counted

FULL_SAMPLES = 200
DEFAULT_SAMPLES = DEFAULT_STEPS = 10
_GRADIENTS_A_STEP = 10
"""A step needs one whole gradient. The rest of its calls go to the searches."""


class OutOfCalls(Exception):
    """Ends a search within `Budget.at_most`, which keeps what the search has found."""


class Budget:
    """Counts calls. Only searches are cut short, and each leaves enough for what must follow."""

    def __init__(self, total: float = math.inf, *, chosen: bool = False) -> None:
        self.total, self._chosen = total, chosen
        """Unless the user has `chosen` the total, it grows with the steps that are asked for."""
        self.spent, self.ran_out = 0, False
        self._stop = math.inf
        self._watch: Callable[[], None] = lambda: None

    @property
    def is_limited(self) -> bool:
        return self.total < math.inf

    @property
    def left(self) -> float:
        return self.total - self.spent

    def spend(self, calls: int) -> None:
        self._watch()
        if self.spent + calls > self._stop:
            self.ran_out = True
            raise OutOfCalls
        self.spent += calls

    @contextmanager
    def at_most(self, calls: float) -> Iterator[None]:
        """Leave the block early if it needs more calls than these."""
        outer, self._stop = self._stop, min(self._stop, self.spent + calls)
        try:
            yield
        except OutOfCalls:
            pass
        finally:
            self._stop = outer

    @contextmanager
    def watched(self, watch: Callable[[], None]) -> Iterator[None]:
        """Call `watch` before each batch of calls, so that it can stop a slow function's run."""
        outer, self._watch = self._watch, watch
        try:
            yield
        finally:
            self._watch = outer

    def steps(self, asked: int | None, usual: int, samples: int, n: int) -> int:
        """The steps of a run: those asked for, or else as many of the `usual` ones as fit."""
        if not self.is_limited:
            return asked or usual
        steps = asked or max(1, min(int(self.total // default_calls(n, samples, 1)), usual))
        if not self._chosen:
            self.total = max(self.total, default_calls(n, samples, steps))
        if self.total < (needed := needed_calls(n, samples, steps)):
            raise InputError(
                f"With {counted(n, 'element')}, {samples:,} samples and {counted(steps, 'step')}, "
                f"a run needs {needed:,} calls, and it has {self.total:,.0f}. Raise max_calls, or "
                "take fewer samples or steps."
            )
        return steps


def default_calls(n: int, samples: int, steps: int = DEFAULT_STEPS) -> int:
    return _GRADIENTS_A_STEP * steps * samples * n


def samples_within(calls: int, n: int) -> int:
    """As many samples as the calls then allow steps."""
    return max(2, min(math.isqrt(calls // default_calls(n, 1, 1)), FULL_SAMPLES))


def needed_calls(n: int, samples: int, steps: int) -> int:
    """The most that a run needs outside its searches: a gradient a step, the start and rounding."""
    return (steps + 4) * (samples + 1) * (n + 2)
