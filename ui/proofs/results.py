"""The paper's table of results as a picture, from the algorithm to the hardness."""

import math

import streamlit as st

from core.theory.results import Result, results

from ..widgets import figures
from ..widgets.messages import table

_ERAS = {"earlier": ("soft", "-open", 11), "this paper": ("ink", "", 16), "later": ("move", "", 12)}
_LABEL_SIDES = {
    "earlier": ("middle left", "middle right"),
    "this paper": ("top center", "top center"),
    "later": ("bottom center", "bottom center"),
}
"""For an algorithm and for a hardness bound. They keep close values apart on a phone."""
_SYMBOLS = {"algorithm": "triangle-right", "hardness": "triangle-left"}


def _stated(result: Result) -> str:
    """Rounded in the direction that keeps the claim true."""
    rounded = math.floor if result.kind == "algorithm" else math.ceil
    return f"{rounded(round(result.factor * 1000, 6)) / 1000:g}"


def show() -> None:
    st.markdown(
        "An algorithm (▶) guarantees its share of OPT, in expectation if it is randomised. None "
        "with polynomially many value queries guarantees more than a hardness bound (◀). "
        "The bar is what the paper left open."
    )
    plot = figures.figure("share of OPT", height=560)
    problems = list(results())
    for row, (problem, known) in enumerate(results().items()):
        # Above its bar, a name leaves the whole width of a phone to the chart.
        plot.add_annotation(
            text=f"<b>{problem}</b>", x=0.2, y=row - 0.42, xanchor="left", showarrow=False
        )
        then = [result for result in known if result.era != "later"]
        low = max(result.factor for result in then if result.kind == "algorithm")
        high = min(result.factor for result in then if result.kind == "hardness")
        plot.add_scatter(
            x=[low, high],
            y=[row, row],
            mode="lines",
            line={"color": figures.colour("line"), "width": 14},
            name="open in 2010",
            showlegend=row == 0,
            hoverinfo="skip",
        )
    for era, (shade, hollow, size) in _ERAS.items():
        shown = [
            (row, r) for row, known in enumerate(results().values()) for r in known if r.era == era
        ]
        later = era == "later"
        plot.add_scatter(
            x=[result.factor for _, result in shown],
            y=[row + 0.16 * later for row, _ in shown],
            name="later, not in the paper" if later else era,
            mode="markers+text",
            text=[_stated(result) for _, result in shown],
            textposition=[_LABEL_SIDES[era][result.kind == "hardness"] for _, result in shown],
            textfont={"color": figures.colour(shade), "size": 14},
            hovertext=[f"{result.kind}: {result.source}" for _, result in shown],
            hoverinfo="text",
            marker={
                "color": figures.colour(shade),
                "size": size,
                "symbol": [_SYMBOLS[result.kind] + hollow for _, result in shown],
            },
        )
    plot.update_xaxes(range=[0.2, 0.54])
    plot.update_yaxes(range=[len(problems) - 0.7, -0.6], visible=False)
    figures.show(plot, "results")
    rows = [
        [problem, *(_cell(known, era) for era in _ERAS)] for problem, known in results().items()
    ]
    table(["Problem", "Earlier", "This paper", "Later"], rows, name="The results as a table")


def _cell(known: tuple[Result, ...], era: str) -> str:
    told = [
        f"{'▶' if r.kind == 'algorithm' else '◀'}\u00a0{_stated(r)}"
        + (f" ({r.source})" if era == "later" else "")
        for r in known
        if r.era == era
    ]
    return "\u2003".join(told) or "–"
