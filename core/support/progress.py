"""One line on standard error that is written over as a long run goes on."""

import sys
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from time import monotonic

from . import Progress, unwatched
from .text import counted

_QUIET_SECONDS = 1.0
_SECONDS_BETWEEN = 0.2


@contextmanager
def status_line(*, asked_for: bool = False) -> Iterator[Callable[[str], None]]:
    """Show one line of status, and give a function that replaces it.

    A line that the user `asked_for` shows at once and stays. Any other shows only on a terminal,
    when the run has taken a while, and is wiped at the end.
    """
    visible, latest, width = asked_for or sys.stderr.isatty(), "", 0
    due = monotonic() + (0 if asked_for else _QUIET_SECONDS)

    def show(text: str) -> None:
        nonlocal due, latest, width
        latest = text
        if visible and monotonic() >= due:
            due, width = monotonic() + _SECONDS_BETWEEN, max(width, len(text))
            print(f"\r{text:{width}}", end="", file=sys.stderr, flush=True)

    try:
        yield show
    finally:
        if width:
            ending = f"{latest:{width}}\n" if asked_for else f"{'':{width}}\r"
            print(f"\r{ending}", end="", file=sys.stderr, flush=True)


@contextmanager
def watching(progress: Progress | bool, label: str, subject: object = None) -> Iterator[Progress]:
    """The caller's callback, or one that prints. An oracle as `subject` adds its calls."""
    if progress is not True:
        yield progress or unwatched
        return
    began = monotonic()
    with status_line(asked_for=True) as show:

        def report(share: float) -> None:
            calls = getattr(subject, "calls", None)
            counts = "" if calls is None else f", {counted(calls, 'call')}"
            show(f"{label}: {share:4.0%}{counts}, {monotonic() - began:.0f} s")

        report(0)
        yield report
        report(1)
