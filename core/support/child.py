"""Runs a call in a child process, for libraries that keep Python's lock and cannot be stopped.

Such a call would stall every other thread. The child runs this file, which is why it imports
nothing of the project.
"""

import faulthandler
import os
import pickle
import subprocess
import sys
import tempfile
import threading
import time
from collections.abc import Callable
from contextlib import suppress
from functools import partial
from typing import Any, TypeVar, cast

T = TypeVar("T")

MAX_SECONDS = 600
_POLL_SECONDS = 0.1
_ORPHAN_SECONDS = 5
"""This long after its time is up, a child ends by itself, in case its parent has died."""


class _Spent(threading.local):
    seconds = 0.0


_in_children = _Spent()


def run_in_child(
    call: Callable[[], T], seconds: float, progress: Callable[[float], None] = lambda _: None
) -> T:
    """The result of `call`, which must be fit for pickle. Raises TimeoutError after `seconds`.

    `progress` hears the share of that time that has passed, and may raise to stop the child.
    """
    # Imports skip whatever in sys.path is not a string.
    path = os.pathsep.join(entry for entry in sys.path if isinstance(entry, str))
    began = time.monotonic()
    with tempfile.TemporaryFile() as question, tempfile.TemporaryFile() as answer:
        pickle.dump((call, seconds), question)
        question.seek(0)
        # -P keeps this folder off the module path, where its files could hide Python's own.
        command = [sys.executable, "-P", __file__]
        environment = os.environ | {"PYTHONPATH": path}
        with subprocess.Popen(command, stdin=question, stdout=answer, env=environment) as child:
            try:
                while child.poll() is None:
                    if (waited := time.monotonic() - began) > seconds:
                        raise TimeoutError(f"A child process was stopped after {seconds:g} s.")
                    progress(waited / seconds)
                    with suppress(subprocess.TimeoutExpired):
                        child.wait(_POLL_SECONDS)
            finally:
                child.kill()
        if child.returncode:
            raise subprocess.CalledProcessError(child.returncode, command)
        answer.seek(0)
        result, spent = pickle.load(answer)
    _in_children.seconds += spent
    return cast(T, result)


def without_stalling(function: Callable[..., T], seconds: float = MAX_SECONDS) -> Callable[..., T]:
    """Wrap a function so that it runs in a child if it is called outside the main thread."""

    def call(*arguments: Any, **options: Any) -> T:
        if threading.current_thread() is threading.main_thread():
            return function(*arguments, **options)
        return run_in_child(partial(function, *arguments, **options), seconds)

    return call


def thread_time() -> float:
    """This thread's CPU time, with that of the calls that it sent away."""
    return time.thread_time() + _in_children.seconds


def _answer() -> None:
    with os.fdopen(os.dup(1), "wb") as parent:
        os.dup2(2, 1)  # What the library prints must stay out of the answer.
        call, seconds = pickle.load(sys.stdin.buffer)
        if seconds < threading.TIMEOUT_MAX / 2:
            # Unlike a timer of Python's, this needs no lock.
            faulthandler.dump_traceback_later(seconds + _ORPHAN_SECONDS, exit=True)
        began = time.thread_time()
        result = call()
        pickle.dump((result, time.thread_time() - began), parent)


if __name__ == "__main__":
    _answer()
