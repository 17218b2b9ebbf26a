"""Work done once: in a bounded cache, with progress, a way to cancel, and a time budget."""

import threading
import time
from collections.abc import Callable, Hashable
from contextlib import ExitStack, suppress
from typing import Any, TypeVar, cast

import streamlit as st
from cachetools import LRUCache

from core import LimitError
from core.support import Progress, shared_cache

from ..text import message
from .budget import budget

T = TypeVar("T")

_QUIET_SECONDS = 0.4
_REFRESH_SECONDS = 0.25
_SMALLEST_ENTRY = 20_000
_cache_lock = threading.Lock()
_under_way: dict[Hashable, threading.Event] = {}


class PageStopped(Exception):
    """Raised to end a page that has already said why it ends."""


@shared_cache
def _results() -> LRUCache[Hashable, tuple[Any, int]]:
    return LRUCache(budget().cache_mb * 2**20, getsizeof=lambda entry: entry[1])


@shared_cache
def _long_run_slots() -> threading.Semaphore:
    return threading.Semaphore(max(1, int(budget().long_runs)))


def cached(
    key: Hashable,
    work: Callable[[], T],
    size: Callable[[T], int],
    waiting: Callable[[], None] = lambda: None,
) -> T:
    """The result of `work`, from a cache of bounded size that all sessions share.

    A key must hold a digest of the whole instance. Then only someone who already has a graph
    can reach its results. While another session does the same work, this one calls `waiting`
    now and then, and takes over if the other gives up.
    """
    mine = threading.Event()
    while True:
        with _cache_lock:
            if (entry := _results().get(key)) is not None:
                return cast(T, entry[0])
            done = _under_way.setdefault(key, mine)
        if done is mine:
            break
        while not done.wait(_REFRESH_SECONDS):
            waiting()
    try:
        value = work()
        entry = (value, max(size(value), _SMALLEST_ENTRY))
        # An entry larger than the whole cache is refused, and simply not kept.
        with _cache_lock, suppress(ValueError):
            _results()[key] = entry
        return value
    finally:
        with _cache_lock:
            _under_way.pop(key).set()


def job(label: str, key: Hashable, work: Callable[[Progress], T], size: Callable[[T], int]) -> T:
    """As `cached`, for work that may be long. `label` is the product's own text."""
    place, state = st.empty(), st.session_state
    key = (label, key)
    if state.get("stopped", (None, ""))[0] == key:
        with place.container():
            message("warning", state.stopped[1])
            st.button("Start again", on_click=lambda: state.pop("stopped", None))
        raise PageStopped

    try:
        with ExitStack() as cleanup:
            watch = _Watch(label, key, place, cleanup)
            result = cached(key, lambda: work(watch), size, watch.wait_for_other)
    except _OutOfTime as error:
        state.stopped = (key, str(error))
        st.rerun()
    place.empty()
    return result


class _OutOfTime(LimitError):
    pass


class _Watch:
    """A progress callback. Streamlit can interrupt a script only where it updates the page."""

    def __init__(self, label: str, key: Hashable, place: Any, cleanup: ExitStack) -> None:
        self._label, self._key, self._place, self._cleanup = label, key, place, cleanup
        self._began = time.monotonic()
        self._next_update = self._began + _QUIET_SECONDS
        self._bar: Any = None
        self._has_slot = False

    def __call__(self, share: float) -> None:
        now = time.monotonic()
        if now < self._next_update:
            return
        self._next_update = now + _REFRESH_SECONDS
        if self._bar is None:
            self._show()
        if not self._has_slot and now - self._began > 2:
            self._wait_for_slot()
        if time.monotonic() - self._began > budget().run_seconds:
            raise _OutOfTime(
                f"This run was stopped at the server's limit of {budget().run_seconds:g} seconds. "
                "Try a smaller graph or fewer steps, or use the command line, which has no limit."
            )
        self._bar.progress(min(max(share, 0.0), 1.0), text=f"{self._label}…")

    def wait_for_other(self) -> None:
        """Show progress while someone else does this work. That uses no slot and no time budget."""
        self._began = time.monotonic()
        if self._began >= self._next_update:
            self._next_update = self._began + 1
            if self._bar is None:
                self._show()
            self._bar.progress(0.0, text=f"{self._label}…")

    def _show(self) -> None:
        def cancel() -> None:
            st.session_state.stopped = (self._key, "You cancelled this run.")

        with self._place.container(horizontal=True, vertical_alignment="bottom"):
            self._bar = st.progress(0.0)
            st.button("Cancel", key=f"cancel-{hash(self._key)}", on_click=cancel)

    def _wait_for_slot(self) -> None:
        """Wait for a turn, so that long runs leave the server to everyone else's short ones."""
        arrived = time.monotonic()
        while not _long_run_slots().acquire(timeout=_REFRESH_SECONDS):
            self._bar.progress(0.0, text="Waiting for other people's long runs to finish…")
        self._cleanup.callback(_long_run_slots().release)
        self._has_slot = True
        self._began += time.monotonic() - arrived
