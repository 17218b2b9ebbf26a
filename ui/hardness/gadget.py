"""A gadget's optimum beside its best symmetric point, and how the gap depends on its settings."""

from typing import Any

import streamlit as st

from core.hardness import Curve, Gadget, gap_against_alpha, gap_against_k, value_against_q
from core.support.text import braced, number

from ..widgets import figures
from ..widgets.messages import figures as show_numbers
from ..widgets.picture import show_picture
from .controls import gadget_controls

_DRAWN_TAILS = 20
_PICTURE_HEIGHT = "max(14em, 100dvh - 255px - 15.6rem)"
_PLOT_HEIGHT = 255


def show() -> None:
    chosen = gadget_controls()
    found = " (numerical maximum)" if chosen.numerical else ""
    show_numbers(
        ("Symmetry gap", f"{chosen.gap:.6f}"),
        (f"Best symmetric F(x̄){found}", f"{chosen.symmetric_opt:.6f}"),
        ("OPT", number(chosen.opt)),
        *([("Gap as k → ∞", f"{chosen.gap_limit:.6f}")] if chosen.k else []),
    )
    _pictures(chosen)
    plots = [_value_plot, *([_alpha_plot] if chosen.alpha is not None else [])]
    plots += [_k_plot] if chosen.k else []
    for column, plot in zip(st.columns(len(plots)), plots, strict=True):
        with column:
            plot(chosen)


def _pictures(chosen: Gadget) -> None:
    drawn = chosen.stand_in(max(1, _DRAWN_TAILS // chosen.ell))
    instance = drawn.instance
    x = {v: chosen.q if v in drawn.orbits[0] else chosen.tail_value for v in instance.vertices}
    shares = f"{chosen.q:.4g} on each " + ("head" if chosen.k else "vertex")
    shares += f", {chosen.tail_value:.4g} on each tail" if chosen.k else ""
    left, right = st.columns(2, gap="xsmall")
    with left:
        title = f"An optimal set, {braced(chosen.optimal_set, 4)}, cuts {number(chosen.opt)}"
        part = f" ({drawn.k} of {chosen.k:,} tails drawn)" if drawn.k < chosen.k else ""
        show_picture("optimal", instance, title + part, chosen.optimal_set, height=_PICTURE_HEIGHT)
    with right:
        title = f"x̄ is {shares}: F(x̄) = {chosen.symmetric_opt:.4f}"
        show_picture("symmetric", instance, title, x, height=_PICTURE_HEIGHT)


def _plot(curve: Curve, x_title: str, y_title: str, mark: str, *, limit: bool = True) -> Any:
    plot = figures.figure(x_title, y_title, height=_PLOT_HEIGHT)
    figures.add_line(plot, y_title, curve.at, curve.values, "ink")
    if limit:
        figures.add_line(plot, "k → ∞", curve.at, curve.limits, "soft")
    figures.add_mark(plot, mark, *curve.mark)
    return plot


def _value_plot(chosen: Gadget) -> None:
    curve = value_against_q(chosen)
    plot = _plot(curve, "q, the share of each head", "F(x̄)", "best", limit=bool(chosen.k))
    low, high = chosen.q_range
    for begin, end in ((0, low), (high, 1)):
        if end > begin:
            plot.add_vrect(
                begin,
                end,
                fillcolor=figures.colour("edge"),
                opacity=0.2,
                line_width=0,
                annotation_text="infeasible",
                annotation_position="bottom left",
            )
    figures.show(plot, "against-q")


def _alpha_plot(chosen: Gadget) -> None:
    curve = gap_against_alpha(chosen)
    plot = _plot(curve, "α", "gap", f"least, α = {curve.mark[0]:.4f}")
    plot.add_vline(
        chosen.alpha, line_color=figures.colour("soft"), line_width=1, annotation_text="this α"
    )
    figures.show(plot, "against-alpha")


def _k_plot(chosen: Gadget) -> None:
    plot = _plot(gap_against_k(chosen), "k", "gap", "this k")
    plot.update_xaxes(type="log", dtick=1 if chosen.k < 10**6 else 3, exponentformat="power")
    figures.show(plot, "against-k")
