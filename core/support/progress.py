"""`progress=True`: one line on standard error that is written over, in a terminal or a notebook."""

import sys
import time
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from time import monotonic

from . import Progress, unwatched
from .text import counted

_SECONDS_BETWEEN_LINES = 0.25


@contextmanager
def watching(progress: Progress | bool, label: str, subject: object = None) -> Iterator[Progress]:
    """The caller's own callback, or one that prints. An oracle as `subject` adds its calls."""
    if progress is not True:
        yield progress or unwatched
        return
    began = shown = time.monotonic()

    def show(share: float) -> None:
        calls = getattr(subject, "calls", None)
        counts = "" if calls is None else f", {counted(calls, 'call')}"
        line = f"\r{label}: {share:4.0%}{counts}, {time.monotonic() - began:.0f} s"
        print(line, end="", file=sys.stderr, flush=True)

    def report(share: float) -> None:
        nonlocal shown
        if time.monotonic() - shown >= _SECONDS_BETWEEN_LINES:
            shown = time.monotonic()
            show(share)

    show(0)
    try:
        yield report
        show(1)
    finally:
        print(file=sys.stderr)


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
