"""Calls to a library that keeps Python's lock while it works, and so stalls every other thread.

A server's worker sends such a call to a process of its own. That process runs this file, which is
why it imports nothing of the project.
"""

import os
import pickle
import subprocess
import sys
import threading
import time
from collections.abc import Callable
from typing import Any, TypeVar, cast

T = TypeVar("T")


class _Spent(threading.local):
    seconds = 0.0


_in_children = _Spent()


def without_stalling(function: Callable[..., T]) -> Callable[..., T]:
    """The function, run in a child process if it is called outside the main thread."""

    def call(*arguments: Any, **options: Any) -> T:
        if threading.current_thread() is threading.main_thread():
            return function(*arguments, **options)
        answer = subprocess.check_output(
            [sys.executable, "-P", __file__],
            input=pickle.dumps((function, arguments, options)),
            env=os.environ | {"PYTHONPATH": os.pathsep.join(sys.path)},
        )
        result, seconds = pickle.loads(answer)
        _in_children.seconds += seconds
        return cast(T, result)

    return call


def thread_time() -> float:
    """This thread's CPU time, with that of the calls that it sent away."""
    return time.thread_time() + _in_children.seconds


def _answer() -> None:
    with os.fdopen(os.dup(1), "wb") as parent:
        os.dup2(2, 1)  # What the library prints must stay out of the answer.
        function, arguments, options = pickle.load(sys.stdin.buffer)
        began = time.thread_time()
        result = function(*arguments, **options)
        pickle.dump((result, time.thread_time() - began), parent)


if __name__ == "__main__":
    _answer()
