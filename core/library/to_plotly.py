"""A run's curves as a Plotly figure."""

from itertools import accumulate
from typing import NamedTuple

import numpy as np
import plotly.graph_objects as go

from ..matroid import MatroidTrace
from ..playback.bundle import colour
from ..playback.optimum import caveat_of
from ..support.text import number
from ..unconstrained import Trace
from .result import Result

_POINTS = 200


class _Curves(NamedTuple):
    steps: list[int]
    temperatures: list[float]
    best: list[float]


def to_plotly(result: Result) -> go.Figure:
    trace, optimum, symbol = result.trace, result.optimum, result.symbol
    steps, temperatures, best = _sweep(trace) if isinstance(trace, Trace) else _stages(trace)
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

    states = [trace.state(temperature) for temperature in temperatures]
    exact = trace.objective.exact
    add("Φ = F(x)" if exact else "Φ = F(x), estimated", [s.F for s in states], "ink", "solid")
    if not exact:
        figure.data[0].error_y = {"array": [s.error for s in states], "thickness": 1, "width": 0}
    # The value of any feasible set may stand in for OPT in the bound.
    bounds = trace.bounds(steps, optimum.lower if optimum else trace.value)
    if any(bound is not None for bound in bounds):
        name = (
            "Bound so far (a guide, no guarantee)" if caveat_of(trace) else "Bound secured so far"
        )
        add(name, np.fmax.accumulate(np.array(bounds, dtype=np.float64)).tolist(), "bound", "dash")
    add("Best set so far", best, "cut", "solid", "hv")
    if optimum and optimum.proven:
        add("OPT", [optimum.lower] * len(steps), "opt", "12px,4px")
    elif optimum:
        add("OPT is at least", [optimum.lower] * len(steps), "opt", "12px,4px")
        add("OPT is at most", [optimum.upper] * len(steps), "opt", "dot")
    return figure


def _sweep(trace: Trace) -> _Curves:
    """An even spread of steps, with both sides of the flips unless there are too many."""
    steps = set(_spread(trace.grid.last))
    if len(flips := set(trace.steps)) <= _POINTS:
        steps |= flips | {step - 1 for step in flips}
    ordered = sorted(steps)
    best = np.maximum.accumulate(trace.values.max(axis=1))
    return _Curves(
        ordered,
        [trace.grid.p(step) for step in ordered],
        [float(best[trace.moves_by(step)]) for step in ordered],
    )


def _stages(trace: MatroidTrace) -> _Curves:
    steps = sorted({*_spread(trace.total), trace.peak})
    best = list(accumulate((stage.complementary.value for stage in trace.stages), max))
    # The rounding comes after the last stage.
    best[-1] = trace.value
    return _Curves(steps, [step / trace.total for step in steps], [best[step] for step in steps])


def _spread(last: int) -> list[int]:
    return [last * k // _POINTS for k in range(_POINTS + 1)]
