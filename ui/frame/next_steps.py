"""What the algorithms' pages offer where a run is too large or too long."""

from collections.abc import Iterator
from contextlib import contextmanager

import streamlit as st

from core import Instance, LimitError
from core.matroid import default_steps, max_steps
from core.matroid.annealing import MAX_ELEMENTS

from ..state import settings
from ..text import blurb, message
from ..work.jobs import PageStopped
from ..work.runs import MAX_PAGE_FLIPS
from .pages import open_page

MAX_UNASKED_STEPS = 4_400
"""The default N for 2,000 vertices. A larger graph starts with `QUICK_STEPS`."""
QUICK_STEPS = 200


def first_steps(instance: Instance) -> int:
    """N, where the user has not chosen it: the default, unless that would be a long wait."""
    usual = default_steps(len(instance.vertices))
    return max(min(usual if usual <= MAX_UNASKED_STEPS else QUICK_STEPS, max_steps(instance)), 1)


def steps_for(instance: Instance) -> int:
    return min(settings.get("steps") or first_steps(instance), max(max_steps(instance), 1))


def offer_more_steps(instance: Instance) -> bool:
    """Say so if N is lower than was wanted, and offer the default."""
    asked, usual = settings.get("steps"), default_steps(len(instance.vertices))
    steps, most = steps_for(instance), max_steps(instance)
    if not most or steps >= (asked or usual):
        return False
    if steps == most:
        blurb(f"N is {most:,}, the most for a graph of this size under this constraint.")
    else:
        blurb(f"N is {steps:,}, to keep the wait short. The default is {usual:,}.")
        wanted = min(usual, most)
        st.button(f"Use N = {wanted:,}", on_click=settings.put, kwargs={"steps": wanted})
    return True


def refuse_if_too_large(instance: Instance) -> None:
    if len(instance.vertices) <= MAX_ELEMENTS:
        return
    message(
        "warning",
        f"Algorithm 2 takes up to {MAX_ELEMENTS:,} vertices, and this graph has "
        f"{len(instance.vertices):,}. Compare runs the quicker methods under the same "
        "constraint, and Algorithm 1 plays the graph without it.",
    )
    with st.container(horizontal=True):
        for name, label in (("compare", "Open Compare"), ("anneal", "Open Algorithm 1")):
            if st.button(label):
                open_page(name)
    raise PageStopped


@contextmanager
def flip_limit() -> Iterator[None]:
    """Ends the page with a way on, if the run within takes too many flips."""
    try:
        yield
    except LimitError:
        first = settings.get("rule") == "first"
        advice = "Taking the flip that gains most usually needs far fewer. " if first else ""
        message(
            "warning",
            f"This run was stopped after {MAX_PAGE_FLIPS:,} flips. {advice}"
            "On the command line, “subanneal run FILE --max-flips N” goes further.",
        )
        if first:
            st.button("Take the flip that gains most", on_click=lambda: settings.put(rule="best"))
        raise PageStopped from None
