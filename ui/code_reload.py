"""Takes up new code after the files change under a running server, as on a push to a host.

Streamlit reads a page's script afresh but keeps the modules that it imports, and its file watcher
sees a change only while someone is connected. So every page calls this before its own imports.
This module is never replaced, and must import nothing from the product.
"""

import importlib
import math
import sys
import threading
import time
from pathlib import Path

import streamlit as st
from streamlit import runtime

_ROOT = Path(__file__).resolve().parents[1]
_PACKAGES = ("core", "ui")
_SOURCES = ("app.py", "pages/*.py", "core/**/*.py", "ui/**/*.py", "static/**/*", "sample_graphs/*")
_PAUSE_SECONDS = 2.0


def _files() -> int:
    paths = (path for pattern in _SOURCES for path in _ROOT.glob(pattern))
    return hash(frozenset((path, path.stat().st_mtime_ns) for path in paths))


class _Loaded:
    lock = threading.Lock()
    files = _files()
    checked = -math.inf


def reload_if_changed() -> None:
    changed = _forget_old_code()
    # A session's objects belong to the old classes. Its address and its browser restore them.
    if st.session_state.setdefault("code", _Loaded.files) != _Loaded.files:
        st.session_state.clear()
        st.session_state.code = _Loaded.files
    if changed:
        st.rerun()  # This very script may be the old one.


def _forget_old_code() -> bool:
    with _Loaded.lock:
        if time.monotonic() - _Loaded.checked < _PAUSE_SECONDS:
            return False
        _Loaded.checked = time.monotonic()
        try:
            files = _files()
        except OSError:  # The update is still under way.
            return False
        if files == _Loaded.files:
            return False
        for name in list(sys.modules):
            if name.partition(".")[0] in _PACKAGES and name != __name__:
                del sys.modules[name]
        importlib.invalidate_caches()
        runtime.get_instance()._script_cache.clear()
        _Loaded.files = files
        return True
