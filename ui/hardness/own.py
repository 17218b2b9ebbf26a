"""The symmetry gap of the current instance."""

import cmath
import math
from dataclasses import replace
from html import escape

import networkx as nx
import streamlit as st

from core import Instance, LimitError
from core.course.prose import marked
from core.hardness import SymmetryGap, symmetries
from core.hardness.gap import gap_under, started_search
from core.hardness.report import gap_notes, order_text
from core.hardness.size import busiest_part, check_size
from core.report import opt_text
from core.support.text import braced, number

from ..frame.shell import presenting
from ..frame.toolbar import graph_picker, upload_button
from ..state.session import session
from ..text import message, prose, table
from ..widgets.picture import show_picture
from ..work import solver
from ..work.jobs import cached, job

_LISTED_ORBITS = 50


def controls() -> None:
    graph_picker()
    upload_button()


def show() -> None:
    prose(
        "Vertices that a [[symmetry]] can swap form an [[orbit]]. The [[gap]] is the share of "
        "$OPT$ that is left when each orbit must be treated alike."
    )
    instance = session().instance
    try:
        check_size(instance)
    except LimitError as error:
        message("error", str(error))
        part = busiest_part(instance)
        label = f"Take its {len(part.vertices):,} busiest vertices, with no constraint"
        st.button(label, on_click=session().visit, args=(part,))
        return
    found = _gap_of(instance)
    picture, words = st.columns([3, 2])
    with picture:
        title = "Each colour is an orbit" if found.group_order > 1 else "No symmetry"
        height = f"clamp(18em, 100dvh - {13.5 if presenting() else 10}rem, 100vw)"
        show_picture("orbits", instance, title, found.x, height=height, orbits=found.orbits)
    with words:
        _numbers(found)
        message("info", " ".join(gap_notes(found)))
        _orbits(found)
        if found.gap == 1:
            st.button("Try a graph with a gap", on_click=lambda: session().visit(_petersen()))


def _gap_of(instance: Instance) -> SymmetryGap:
    key, size = instance.fingerprint, 300 * len(instance.vertices)
    record = solver.record_of(instance)
    record.improve(cached(("start", key), lambda: started_search(instance).optimum, lambda _: size))
    record.keep_searching(instance)
    group = job("Finding the orbits", key, lambda tick: symmetries(instance, tick), lambda _: size)
    known = record.optimum
    found = job(
        "Looking for the best symmetric point",
        (key, known.set, known.proven),
        lambda tick: gap_under(instance, group, known, tick),
        lambda _: size,
    )
    optimum, _ = solver.optimum(instance, found.optimum)
    if (optimum.set, optimum.proven) != (known.set, known.proven):
        st.rerun()  # The better set may be symmetric, or lead to a better point.
    return replace(found, optimum=optimum)


def _numbers(found: SymmetryGap) -> None:
    least, most = found.gap_interval
    label = " ([[numerical]])" if found.numerical and not found.lossless else ""
    opt = opt_text(found.optimum)
    entries = {
        "gap": (
            f"Symmetry gap{label}",
            f"{most:.4f}" if least == most else f"{least:.3f} to {most:.3f}",
        ),
        "F": (
            f"Best symmetric $F${label}",
            "OPT" if found.lossless else number(found.symmetric_opt),
        ),
        "opt": ("$OPT$" + " ([[numerical]])" * found.optimum.numerical, opt),
        "order": ("Symmetries", order_text(found.group_order)),
        "orbits": ("Orbits", f"{len(found.orbits):,}"),
    }
    items = (
        f'<div><dt>{marked(term)}</dt><dd data-value="{name}">{escape(value)}</dd></div>'
        for name, (term, value) in entries.items()
    )
    st.html(f'<dl class="sa-figures">{"".join(items)}</dl>')


def _orbits(found: SymmetryGap) -> None:
    """List the orbits. Those of one vertex are left out, and left blank in the picture."""
    shared = [orbit for orbit in found.orbits if len(orbit) > 1]
    rows = [
        [str(rank), f"{found.x[orbit[0]]:.3g}", braced(orbit)]
        for rank, orbit in enumerate(shared[:_LISTED_ORBITS], start=1)
    ]
    if rows:
        table(["Orbit", "Chance", "Vertices, if more than one"], rows, name="Orbits")


def _petersen() -> Instance:
    edges = [(ends, ends) for ends in nx.petersen_graph().edges]
    corners = [cmath.rect(200 if v < 5 else 100, 2 * math.pi * (v / 5 - 1 / 4)) for v in range(10)]
    positions = {str(v): (corner.real, corner.imag) for v, corner in enumerate(corners)}
    return Instance.from_edges(
        edges, vertices=range(10), positions=positions, name="The Petersen graph"
    )
