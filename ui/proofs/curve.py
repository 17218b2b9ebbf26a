"""The differential inequality's curve, with its start and β in the user's hands."""

from collections.abc import Callable
from functools import partial
from typing import NamedTuple

import numpy as np
import streamlit as st

from core.theory.bounds import MATROID, UNCONSTRAINED, Inequality, local_optimum_floor

from ..frame.toolbar import switcher
from ..state import settings
from ..widgets import figures
from ..widgets.messages import figures as show_numbers
from ..widgets.messages import message


class Algorithm(NamedTuple):
    proof: Inequality
    symbol: str
    lowest: float
    inequality: str
    presets: dict[str, tuple[float, float, float]]
    """The start, the value there and β."""
    floors: dict[float, Callable[[float], float]]
    """What is proven of Φ at each preset's start, given β."""


_ALGORITHMS = {
    1: Algorithm(
        UNCONSTRAINED,
        "p",
        0.5,
        r"(1-p)\,\Phi'(p) \ge 1 - 2\Phi(p) - (2p-1)\beta",
        {
            "A random set, p₀ = 1/2": (1 / 2, 1 / 4, 2 / 5),
            "The 2/5 search, p₀ = 2/3": (2 / 3, 2 / 5, 2 / 5),
        },
        {1 / 2: lambda _: 1 / 4, 2 / 3: partial(local_optimum_floor, 2 / 3)},
    ),
    2: Algorithm(
        MATROID,
        "t",
        0.0,
        r"(1-t)\,\Phi'(t) \ge 1 - 2\Phi(t) - 2t\beta",
        {"From nothing, t₀ = 0": (0.0, 0.0, MATROID.start_value(0))},
        {0.0: lambda _: 0.0},
    ),
}


def _set(s0: float | None = None, value0: float | None = None, beta: float | None = None) -> None:
    settings.put(s0=s0, value0=value0, beta=beta)


def show() -> None:
    controls, picture = st.columns([2, 3], gap="medium")
    with controls:
        algorithm = _ALGORITHMS[switcher("algorithm", {1: "Why 0.41", 2: "Why 0.325"}, _set)]
        proof, s = algorithm.proof, algorithm.symbol
        st.markdown(
            r"Take OPT = 1, and suppose that no set that the run may return is worth more than "
            r"$\beta$. "
            f"Then $\\Phi$ has to climb:\n\n$\\qquad {algorithm.inequality}$\n\n"
            r"If the curve reaches $\beta$, the run is worth $\beta$ either way. "
            r"The largest such $\beta$ is $\beta^*$."
        )
        with st.container(horizontal=True, gap="xsmall"):
            for label, preset in algorithm.presets.items():
                st.button(label, on_click=partial(_set, *preset))
            st.button("The paper's start", on_click=_set)
        s0, value0, beta = map(settings.get, ("s0", "value0", "beta"))
        # The paper's start value depends on β; a value that the user sets does not.
        start = proof.start_value if value0 is None else lambda _beta: float(value0)
        s0 = proof.start if s0 is None else max(s0, algorithm.lowest)
        critical = proof.critical_beta(s0, start)
        beta = critical if beta is None else beta
        _slider(f"Start {s}₀", "s0", s0, algorithm.lowest, 0.99)
        _slider(f"Value Φ({s}₀)", "value0", start(beta), 0.0, 0.5)
        with st.container(horizontal=True, vertical_alignment="center"):
            _slider("Cap β on those sets", "beta", beta, 0.0, 0.6)
            st.button("Set β to β*", on_click=partial(settings.put, beta=None))
    with picture:
        _outcome(algorithm, s0, start(beta), beta, critical)


def _slider(label: str, name: str, value: float, low: float, high: float) -> None:
    tie = settings.tied(name, value, lambda new: settings.put(**{name: new}))
    st.slider(label, low, high, step=0.001, format="%.4f", **tie)


def _outcome(algorithm: Algorithm, s0: float, value0: float, beta: float, critical: float) -> None:
    proof, s = algorithm.proof, algorithm.symbol
    at, height = proof.peak(s0, value0, beta)
    show_numbers(
        ("β* for this start", f"{critical:.6f}"),
        ("Peak of the curve", f"{height:.6f}"),
        (f"at {s}", f"{at:.6f}"),
        ("β", f"{beta:.6f}"),
    )
    grid = np.union1d(np.linspace(s0, 1, 200), [at]).tolist()
    curve = [proof.solve(point, s0, value0, beta) for point in grid]
    plot = figures.figure(s, "share of OPT", height=440)
    figures.add_line(plot, "β", (algorithm.lowest, 1), (beta, beta), "complement")
    figures.add_line(plot, "the least that Φ can be, from this start", grid, curve, "bound")
    figures.add_mark(plot, "start", s0, value0, "square")
    figures.add_mark(plot, "peak", at, height)
    figures.show(plot, "inequality")
    if height >= beta - 1e-9:
        verdict = f"The curve reaches β, so from this start a run is worth {beta:.6f} OPT or more."
    else:
        verdict = f"The curve peaks {beta - height:.4f} short of β, so it does not prove β."
    floors = {**algorithm.floors, proof.start: proof.start_value}
    if value0 > (floors[s0](beta) if s0 in floors else 0) + 1e-12:
        verdict += " But this start is your assumption: the paper does not prove it for this β."
    elif critical < proof.guarantee - 1e-9:
        verdict += f" The paper's start does better, with β* = {proof.guarantee:.6f}."
    message("info", verdict)
