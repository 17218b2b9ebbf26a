"""The entry point, and the page of Algorithm 1: streamlit run app.py"""

from functools import partial

import streamlit as st

import ui  # noqa: F401 (first: see its docstring)
from core.catalogue.samples import SAMPLE_KEYS
from core.course.prose import PAPER_URL
from core.model.instance import size_text
from core.unconstrained import RULES
from core.unconstrained.grid import SMALLEST_DELTA, default_delta
from ui.frame.next_steps import flip_limit
from ui.frame.shell import page
from ui.frame.toolbar import graph_picker, toolbar, tour_button, upload_button
from ui.state import settings
from ui.state.session import session
from ui.text import introduce
from ui.widgets.player import show_player, web_page
from ui.widgets.whatif import run_with_what_if
from ui.work.runs import unconstrained_run

INTRODUCTION = (
    "Which set of vertices [[cuts|cut]] the most weight? "
    f"From [Submodular Maximization by Simulated Annealing]({PAPER_URL})."
)
MAX_LISTED_VERTICES = 2_000
RULE_LABELS = {"first": "the first in vertex order", "best": "the one that gains most"}

with page("anneal") as this:
    with toolbar():
        instance = session().instance
        start = [name for name in settings.get("start") if name in instance.index]
        settings.put(start=start)
        graph_picker()
        upload_button()
        with st.popover("Settings"), st.container(width=380):
            st.radio(
                "Of the improving flips, take",
                RULES,
                format_func=RULE_LABELS.__getitem__,
                **settings.bound("rule"),
            )
            st.number_input(
                "Step δ",
                SMALLEST_DELTA,
                0.5,
                value=None,
                step=0.001,
                format="%g",
                placeholder=f"{default_delta(len(instance.vertices)):g}, the default",
                **settings.bound("delta"),
            )
            st.multiselect(
                "Start set",
                list(dict.fromkeys([*instance.vertices[:MAX_LISTED_VERTICES], *start])),
                placeholder="∅",
                **settings.bound("start"),
            )
        ignored = "Algorithm 1 ignores this graph's constraint. Algorithm 2 keeps to it."
        own = instance.description or size_text(instance)
        introduce(INTRODUCTION, ignored if instance.constraint else own)
        tour_button()
    chosen = {"delta": settings.get("delta"), "rule": settings.get("rule"), "start": start}
    with flip_limit():
        run = run_with_what_if(instance, partial(unconstrained_run, **chosen))
    this.standalone = web_page(run, show_player(run, secret=session().origin in SAMPLE_KEYS))
