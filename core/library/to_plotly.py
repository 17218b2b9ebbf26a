"""A run's curves as a Plotly figure."""

import numpy as np
import plotly.graph_objects as go

from ..playback.bundle import colour
from ..support.text import number
from .result import Result

_POINTS = 200


def to_plotly(result: Result) -> go.Figure:
    trace, optimum, symbol = result.trace, result.optimum, result.trace.symbol
    spread = (trace.last_step * k // _POINTS for k in range(_POINTS + 1))
    key_steps = trace.key_steps
    steps = sorted({*spread, *(key_steps if len(key_steps) <= 2 * _POINTS else ())})
    temperatures, best = list(map(trace.temperature_at, steps)), trace.best_values(steps)
    figure = go.Figure(
        layout={
            "template": "plotly_white",
            "title": f"{result.algorithm} returns {number(trace.value)}",
            "xaxis_title": f"Temperature {symbol}",
            "yaxis": {"title": "Value", "rangemode": "tozero"},
            "legend": {"orientation": "h", "x": 0, "y": 1, "yanchor": "bottom"},
            "hovermode": "x unified",
        }
    )

    def add(name: str, values: object, shade: str, dash: str, shape: str = "linear") -> None:
        line = {"color": colour(shade), "dash": dash, "shape": shape, "width": 2.5}
        figure.add_scatter(x=temperatures, y=values, name=name, mode="lines", line=line)

    states = list(map(trace.state_at, steps))
    exact = trace.objective.exact
    add("F" if exact else "F, estimated", [s.F for s in states], "ink", "solid")
    if not exact:
        figure.data[0].error_y = {"array": [s.error for s in states], "thickness": 1, "width": 0}
    # The value of any feasible set may stand in for OPT in the bound.
    bounds = trace.bounds(steps, optimum.lower)
    if any(bound is not None for bound in bounds):
        name = "Bound (no guarantee at this δ)" if trace.caveat else "Bound"
        add(name, np.fmax.accumulate(np.array(bounds, dtype=np.float64)).tolist(), "bound", "dash")
    add("Best set so far", best, "cut", "solid", "hv")
    if optimum.proven:
        add("OPT", [optimum.lower] * len(steps), "opt", "12px,4px")
    else:
        add("OPT is at least", [optimum.lower] * len(steps), "opt", "12px,4px")
        add("OPT is at most", [optimum.upper] * len(steps), "opt", "dot")
    return figure
