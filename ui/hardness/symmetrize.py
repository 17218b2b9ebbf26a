"""Symmetrization as something to do: choose a point, apply the generators, and watch F."""

from collections.abc import Callable
from contextlib import suppress
from functools import partial

import streamlit as st

from core.hardness import Gadget, cycle_average, indicator, symmetrized, value_at, violation

from ..parameters.kinds import ranged
from ..state import settings
from ..widgets import figures
from ..widgets.messages import figures as show_numbers
from ..widgets.messages import message
from ..widgets.picture import show_picture
from .controls import gadget_controls, reduced

Point = dict[str, float]
_MAX_OPERATIONS = 60


def show() -> None:
    chosen = reduced(gadget_controls(), tails=6, hyperedges=3)
    operations = _operations(chosen)
    applied = [code for code in settings.get("applied") if code in operations][:_MAX_OPERATIONS]
    path = [_start(chosen)]
    for code in applied:
        path.append(operations[code][1](path[-1]))
    x, values = path[-1], [value_at(chosen.instance, point) for point in path]
    problem, centre = violation(chosen.instance, x), symmetrized(x, chosen.orbits)

    left, right = st.columns([3, 2])
    with left:
        whole = all(share in (0, 1) for share in x.values())
        show_picture(
            "symmetrizing",
            chosen.instance,
            "Click vertices in and out to choose a set, then apply the symmetries.",
            [v for v in x if x[v]] if whole else x,
            height="max(18em, 100dvh - 24.4rem)",
            on_pick=lambda vertex: _restart(path[0], vertex, 0.0 if path[0][vertex] else 1.0),
        )
        with st.container(horizontal=True, gap="xsmall"):
            for code, (label, _) in operations.items():
                st.button(
                    label,
                    disabled=problem is not None or len(applied) == _MAX_OPERATIONS,
                    on_click=partial(settings.put, applied=[*applied, code]),
                )
            st.button("Start again", on_click=partial(settings.put, applied=[]))
        st.caption("; ".join(f"{g.label} {g.description}" for g in chosen.generators) + ".")
        _fraction_editor(path[0])
    with right:
        show_numbers(
            ("F(x)", f"{values[-1]:.4f}"),
            ("F(x̄)", f"{value_at(chosen.instance, centre):.4f}"),
            ("Largest |x − x̄|", f"{max(abs(x[v] - centre[v]) for v in x):.4f}"),
        )
        _history(chosen, values)
        if problem:
            message("warning", f"This point is not feasible. {problem}")
        else:
            st.markdown(
                "A symmetry only renames vertices, so applying one leaves $F$ as it is. Averaging "
                r"keeps $x$ feasible but blurs it, and ends at the symmetric point $\bar x$."
            )


def _operations(chosen: Gadget) -> dict[str, tuple[str, Callable[[Point], Point]]]:
    """The codes appear in links."""
    operations: dict[str, tuple[str, Callable[[Point], Point]]] = {}
    for rank, generator in enumerate(chosen.generators, start=1):
        average = partial(cycle_average, permutation=generator)
        operations[f"s{rank}"] = (f"Apply {generator.label}", generator.apply)
        operations[f"m{rank}"] = (f"Average over {generator.label}", average)
    operations["all"] = ("Average over all", partial(symmetrized, orbits=chosen.orbits))
    return operations


def _start(chosen: Gadget) -> Point:
    """An optimal set, with the user's changes, which are stored as "name=share"."""
    x = indicator(chosen.instance, chosen.optimal_set)
    for vertex, _, share in (entry.partition("=") for entry in settings.get("point")):
        if vertex in x:
            with suppress(ValueError):
                x[vertex] = ranged(float, 0, 1)(share)
    return x


def _restart(start: Point, vertex: str, share: float) -> None:
    changed = {**start, vertex: share}
    settings.put(point=[f"{v}={value:g}" for v, value in changed.items()], applied=[])


def _fraction_editor(start: Point) -> None:
    with st.container(horizontal=True, vertical_alignment="bottom"):
        vertex = st.selectbox("Or give a vertex", start, width=160)
        st.number_input(
            "any starting share",
            0.0,
            1.0,
            step=0.05,
            format="%.3f",
            width=160,
            **settings.tied("share", start[vertex], partial(_restart, start, vertex)),
        )


def _history(chosen: Gadget, values: list[float]) -> None:
    plot = figures.figure("operations applied", "F", height=330)
    span = (0, max(len(values) - 1, 5))
    figures.add_line(plot, "OPT", span, [chosen.opt] * 2, "opt")
    figures.add_line(plot, "best symmetric", span, [chosen.symmetric_opt] * 2, "soft")
    figures.add_line(plot, "F(x)", range(len(values)), values, "ink")
    figures.add_mark(plot, "now", len(values) - 1, values[-1])
    plot.update_yaxes(rangemode="tozero")
    figures.show(plot, "symmetrizing-history")
