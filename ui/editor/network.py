"""A run's result as a pyvis page, for Save and for Share."""

from contextlib import suppress

import streamlit as st

from core import SubannealError
from core.library.result import Result, check_draggable
from core.library.to_pyvis import to_pyvis
from core.run import Run

from ..state.session import session
from ..text import message
from ..widgets.download import download_button
from ..work.jobs import PageStopped
from ..work.runs import matroid_run, unconstrained_run

NETWORK = "Network to drag (pyvis HTML)"


def network_form(stem: str) -> None:
    instance = session().instance
    # A refusal or a cancelled run must not take the editor off the page.
    with suppress(PageStopped):
        try:
            check_draggable(instance)
            run = matroid_run(instance) if instance.constraint else unconstrained_run(instance)
        except SubannealError as error:
            message("error", str(error))
            return
        st.caption(
            f"The set that Algorithm {2 if instance.constraint else 1} returns, on a graph with "
            "physics. One file that opens offline; it cannot be loaded back."
        )
        download_button(
            "Download",
            lambda: network_page(run.film.trace),
            f"{stem}.html",
            "text/html",
            type="primary",
        )


def network_page(trace: Run) -> str:
    return to_pyvis(Result(trace), None).generate_html()
