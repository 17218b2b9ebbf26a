"""The symmetry gap of the current instance."""

from dataclasses import replace

import streamlit as st

from core.hardness import SymmetryGap, symmetry_gap
from core.hardness.report import gap_notes, order_text
from core.runs.report import opt_text
from core.support.text import braced, number

from ..frame.toolbar import graph_picker, upload_button
from ..state.session import session
from ..widgets.messages import figures, message, table
from ..widgets.picture import show_picture
from ..work.budget import budget
from ..work.jobs import remembered

_SOLVER_SECONDS = 3
_LISTED_ORBITS = 50


def controls() -> None:
    graph_picker()
    upload_button()


def show() -> None:
    instance, seconds = session().instance, min(budget().solver_seconds, _SOLVER_SECONDS)
    with st.spinner("Finding the orbits and the best symmetric point…"):
        found = remembered(
            ("gap", instance.fingerprint),
            lambda: symmetry_gap(instance, seconds=seconds),
            lambda result: 300 * len(result.x),
        )
    _numbers(found)
    picture, words = st.columns([3, 2])
    with picture:
        title = f"{'Orbits' if found.group_order > 1 else 'No symmetry'}; x̄ is in blue if it fits"
        height = "max(20em, 100dvh - 14.7rem)"
        show_picture("orbits", instance, title, found.x, height=height, orbits=found.orbits)
    with words:
        message("info", " ".join(gap_notes(found)))
        shared = [orbit for orbit in found.orbits if len(orbit) > 1]
        rows = [
            [str(rank), f"{found.x[orbit[0]]:.4f}", braced(orbit)]
            for rank, orbit in enumerate(shared[:_LISTED_ORBITS], start=1)
        ]
        if rows:
            table(["Orbit", "x̄", "Vertices"], rows, name="Orbits")
            alone = len(found.orbits) - len(shared)
            st.caption(f"Orbits of one vertex, which are left blank: {alone:,}.")
        else:
            st.caption("For a graph with symmetry, try the karate club, or generate a cycle.")


def _numbers(found: SymmetryGap) -> None:
    least, most = found.gap_interval
    label = " (numerical)" if found.numerical and found.group_order > 1 else ""
    opt = opt_text(replace(found.optimum, lower=found.opt))
    symmetric = number(found.symmetric_opt) if found.group_order > 1 else opt
    figures(
        (f"Symmetry gap{label}", f"{most:.6f}" if least == most else f"{least:.4f} to {most:.4f}"),
        (f"Best symmetric F(x̄){label}", symmetric),
        ("OPT", opt),
        ("Symmetries", order_text(found.group_order)),
        ("Orbits", f"{len(found.orbits):,}"),
    )
