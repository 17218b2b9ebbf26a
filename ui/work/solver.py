"""OPT for the pages: one record for each problem, which all of them improve and read.

The relaxations and the solver work in the background, and no page waits for them.
"""

import hashlib
import logging
import os
import sys
import threading
import time
from collections.abc import Callable
from concurrent.futures import Future, ThreadPoolExecutor
from contextlib import suppress

import streamlit as st
from cachetools import LRUCache

from core import Instance, Optimum
from core.model.constraint import groups_of
from core.optimum import Search, is_enumerable
from core.support.child import thread_time

from .budget import budget

_POLL_SECONDS = 1.0
_ABANDONED_SECONDS = 5.0
_FAIR_SHARE = 0.7
"""The solver has had its time once it has computed for this share of it."""
_MAX_STRETCH = 8
_FIRST_TRY_SECONDS = 0.5
_NICENESS = 10
_RECORD_BYTES = 32 * 2**20


def _yield_to_pages() -> None:
    if sys.platform == "linux":
        with suppress(OSError):
            os.setpriority(os.PRIO_PROCESS, threading.get_native_id(), _NICENESS)


# Short work has the usual priority: it takes Python's lock, and if starved would hold pages up.
_quick_worker = ThreadPoolExecutor(1, "bounds")
_slow_worker = ThreadPoolExecutor(1, "solver", _yield_to_pages)
_lock = threading.RLock()


class Record:
    """What is known of one problem's OPT. It is `final` when no method is left to try."""

    def __init__(self, instance: Instance) -> None:
        search, small = Search(instance), is_enumerable(instance)
        self.optimum = search.finish(1 if small else 0)
        self.size = 2_000 + 64 * len(instance.vertices)
        self._tried_all = not budget().solver_seconds
        self._asked = time.monotonic()
        self._work: Future[None] | None = None

    @property
    def final(self) -> bool:
        return self._tried_all or self.optimum.proven

    def improve(self, known: Optimum) -> None:
        with _lock:
            self.optimum = self.optimum.combined(known)

    def keep_searching(self, instance: Instance) -> None:
        """Start or resume the work. It stops when no page has asked for it for a while."""
        with _lock:
            self._asked = time.monotonic()
            if not self.final and (self._work is None or self._work.done()):
                self._queue(_quick_worker, lambda: self._tighten_bounds(instance))

    def _queue(self, worker: ThreadPoolExecutor, step: Callable[[], None]) -> None:
        def unless_abandoned() -> None:
            if not self.final and time.monotonic() - self._asked < _ABANDONED_SECONDS:
                try:
                    step()
                except Exception:
                    # The ends so far still hold, and another try would fail the same way.
                    logging.getLogger(__name__).exception("The search for OPT failed.")
                    self._tried_all = True

        # A server that is stopping takes no more work.
        with _lock, suppress(RuntimeError):
            self._work = worker.submit(unless_abandoned)

    def _tighten_bounds(self, instance: Instance) -> None:
        search = Search(instance)
        search.learn(self.optimum)
        search.tighten_bounds()
        self.improve(search.optimum)
        if search.solver_can_help(budget().solver_seconds):
            self._solve(search, min(_FIRST_TRY_SECONDS, budget().solver_seconds))
        else:
            self._tried_all = True

    def _solve(self, search: Search, seconds: float, stretch: int = 1) -> None:
        """Run the integer program. HiGHS goes by the clock, so it gets more if others took it."""
        began, allowed = thread_time(), budget().solver_seconds
        finished = search.solve(seconds * stretch)
        self.improve(search.optimum)
        starved = thread_time() - began < _FAIR_SHARE * seconds
        if finished or (seconds == allowed and not starved):
            self._tried_all = True
        elif starved:
            worker = _quick_worker if seconds <= _FIRST_TRY_SECONDS else _slow_worker
            longer = min(2 * stretch, _MAX_STRETCH)
            self._queue(worker, lambda: self._solve(search, seconds, longer))
        else:
            self._queue(_slow_worker, lambda: self._solve(search, allowed))


_records: LRUCache[str, Record] = LRUCache(_RECORD_BYTES, getsizeof=lambda record: record.size)


def optimum(instance: Instance, known: Optimum | None = None) -> tuple[Optimum, bool]:
    """What is known of OPT now, and whether the search goes on.

    If it does, the page runs again when there is news. `known` holds bounds found elsewhere.
    """
    record = record_of(instance)
    if known is not None:
        record.improve(known)
    record.keep_searching(instance)
    with _lock:
        shown, pending = record.optimum, not record.final
    if pending:
        st.fragment(_poll, run_every=_POLL_SECONDS)(record, instance, shown)
    return shown, pending


def record_of(instance: Instance) -> Record:
    key = problem_key(instance)
    with _lock:
        record = _records.get(key)
    if record is None:
        record = Record(instance)
        with _lock:
            record = _records.setdefault(key, record)
    return record


def _poll(record: Record, instance: Instance, shown: Optimum) -> None:
    record.keep_searching(instance)
    if record.final or record.optimum != shown:
        st.rerun()


def problem_key(instance: Instance) -> str:
    """A digest of what OPT depends on: no name, drawing or limit that restricts nothing."""
    exact = bool(instance.constraint and instance.constraint.exact)
    limits = {
        (tuple(sorted(group.members)), group.limit)
        for group in groups_of(instance.constraint)
        if exact or group.limit < len(group.members)
    }
    digest = hashlib.sha256(ascii((instance.vertices, exact, sorted(limits))).encode())
    for sides in (instance.tails, instance.heads):
        digest.update(sides.start.tobytes() + sides.vertex.tobytes())
    digest.update(instance.weights.tobytes())
    return digest.hexdigest()
