"""One line on a terminal that says how far a long run has come."""

import sys
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from time import monotonic

_QUIET_SECONDS = 1.0
_SECONDS_BETWEEN = 0.2


@contextmanager
def status_line() -> Iterator[Callable[[str], None]]:
    """Gives a function that replaces the line. Short runs, pipes and files get no line."""
    terminal, due, width = sys.stderr.isatty(), monotonic() + _QUIET_SECONDS, 0

    def show(text: str) -> None:
        nonlocal due, width
        if terminal and monotonic() >= due:
            due, width = monotonic() + _SECONDS_BETWEEN, max(width, len(text))
            print(f"\r{text:{width}}", end="", file=sys.stderr, flush=True)

    try:
        yield show
    finally:
        if width:
            print(f"\r{'':{width}}\r", end="", file=sys.stderr, flush=True)
