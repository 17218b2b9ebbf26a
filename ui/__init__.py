"""The parts of the pages. A page's script imports this package before any other of ours.

Streamlit runs each visitor's script in a thread of its own, and Python locks each module apart.
Threads that enter one package through different modules then wait for each other, and one of them
gets an error or a half-made module. That holds for core, and for the libraries that it imports
when first used. So from here on, only one thread at a time loads modules.
"""

import importlib
import threading
from typing import Any

_PATIENCE_SECONDS = 30
_loading = threading.RLock()
# The one step that every import of a module not yet loaded goes through.
_machinery: Any = importlib.import_module("importlib._bootstrap")
_find_and_load = _machinery._find_and_load


def _load_in_turn(*arguments: object) -> object:
    # The holder may be waiting for a module that this thread began before the lock was there.
    has_turn = _loading.acquire(timeout=_PATIENCE_SECONDS)
    try:
        return _find_and_load(*arguments)
    finally:
        if has_turn:
            _loading.release()


_machinery._find_and_load = _load_in_turn
