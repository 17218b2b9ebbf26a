"""Plotly figures in the product's colours."""

from collections.abc import Iterable
from typing import Any

import plotly.graph_objects as go
import streamlit as st

COLOURS = ("ink", "soft", "line", "edge", "set", "cut", "move", "bound", "complement", "opt")
"""The order of chartCategoricalColors in .streamlit/config.toml."""
DASHES = {"bound": "7px,3px", "soft": "2px,3px", "complement": "8px,2px,2px,2px", "opt": "14px,4px"}
_CONFIG = {
    "modeBarButtons": [["toImage"]],
    "toImageButtonOptions": {"filename": "subanneal-chart", "scale": 2},
    "displaylogo": False,
    "showSendToCloud": False,
}


def colour(name: str) -> str:
    """Streamlit swaps #000001 to #000010 for the theme's chart colours, live in the browser."""
    return f"#{COLOURS.index(name) + 1:06}"


def figure(x_title: str, y_title: str = "", *, height: int) -> Any:
    text = {"size": 15, "color": colour("ink")}
    axis = {"tickfont": {"size": 14, "color": colour("soft")}, "fixedrange": True}
    return go.Figure(
        layout={
            "height": height,
            "margin": {"l": 8, "r": 12, "t": 8, "b": 8},
            "font": text,
            "legend": {"orientation": "h", "x": 0, "y": 1, "yanchor": "bottom", "font": text},
            "showlegend": True,
            "xaxis": {**axis, "title": {"text": x_title, "font": text, "standoff": 4}},
            "yaxis": {**axis, "title": {"text": y_title, "font": text, "standoff": 6}},
        }
    )


def add_line(plot: Any, name: str, x: Iterable[float], y: Iterable[float], shade: str) -> None:
    """Add a line. Each colour has its own dash, so that colour is never the only cue."""
    line = {"color": colour(shade), "dash": DASHES.get(shade), "width": 2.5}
    plot.add_scatter(x=list(x), y=list(y), name=name, mode="lines", line=line)


def add_mark(plot: Any, name: str, x: float, y: float, symbol: str = "circle") -> None:
    marker = {"color": colour("move"), "size": 12, "symbol": symbol}
    plot.add_scatter(x=[x], y=[y], name=name, mode="markers", marker=marker, cliponaxis=False)


def show(plot: Any, key: str) -> None:
    st.plotly_chart(plot, key=key, config=_CONFIG)
