"""OPT for the pages. The solver works in the background, and no page waits for it."""

import os
import sys
import threading
import time
from concurrent.futures import Future, ThreadPoolExecutor
from contextlib import suppress
from dataclasses import replace

import streamlit as st
from cachetools import LRUCache

from core import Instance, Optimum, find_optimum
from core.optimum import is_enumerable, is_solvable

from .budget import budget
from .jobs import remembered

_POLL_SECONDS = 1.0
_ABANDONED_SECONDS = 5.0


def _yield_to_pages() -> None:
    if sys.platform == "linux":
        with suppress(OSError):
            os.setpriority(os.PRIO_PROCESS, threading.get_native_id(), 19)


class _Ticket:
    """A place in the solver's queue. It lapses when no page has asked after it for a while."""

    def __init__(self, problem: Instance) -> None:
        self.asked = time.monotonic()
        self.answer: Future[Optimum | None] = _worker.submit(self._solve, problem)

    def _solve(self, problem: Instance) -> Optimum | None:
        if time.monotonic() - self.asked > _ABANDONED_SECONDS:
            return None
        return find_optimum(problem, seconds=budget().solver_seconds)


_worker = ThreadPoolExecutor(1, "solver", _yield_to_pages)
_tickets: LRUCache[str, _Ticket] = LRUCache(256)
_lock = threading.Lock()


def optimum(instance: Instance, known: Optimum | None = None) -> tuple[Optimum, bool]:
    """What is known of OPT now, and whether the solver is still at it.

    If it is, the page runs again when the answer comes. `known` holds bounds found elsewhere.
    """
    problem = replace(instance, positions={}, name="", description="")
    key, small = problem.fingerprint, is_enumerable(problem)
    if small or known is None:
        seconds = 1 if small else 0
        known = remembered(
            ("optimum", key), lambda: find_optimum(problem, seconds=seconds), _optimum_size
        )
    if known.proven or not is_solvable(problem, budget().solver_seconds):
        return known, False
    with _lock:
        ticket = _tickets.get(key)
        if ticket is None or (ticket.answer.done() and ticket.answer.result() is None):
            ticket = _tickets[key] = _Ticket(problem)
    if ticket.answer.done() and (solved := ticket.answer.result()):
        return solved.combined(known), False
    st.fragment(_poll, run_every=_POLL_SECONDS)(ticket)
    return known, True


def _poll(ticket: _Ticket) -> None:
    ticket.asked = time.monotonic()
    if ticket.answer.done():
        st.rerun()


def _optimum_size(found: Optimum) -> int:
    return 64 * len(found.set)
