"""The lemmas, checked on the current instance at a chosen temperature."""

import streamlit as st

from core import MatroidTrace, Trace
from core.model.instance import mask_of, names_of
from core.support.arrays import Mask
from core.support.text import braced
from core.theory.lemmas import Claim, Term, matroid_claims, unconstrained_claims

from ..frame import constraint_editor
from ..frame.toolbar import graph_picker, switcher, toolbar
from ..state import settings
from ..state.session import session
from ..widgets.messages import blurb, table
from ..work import solver
from ..work.runs import matroid_run, unconstrained_run


def show() -> None:
    with st.container(horizontal=True, vertical_alignment="center", gap="medium"):
        with toolbar(width="content"):
            graph_picker()
        algorithm = switcher(
            "algorithm",
            {1: "Algorithm 1", 2: "Algorithm 2"},
            lambda: settings.put(s0=None, value0=None, beta=None),
        )
        symbol, lowest = ("p", 0.5) if algorithm == 1 else ("t", 0.0)
        temperature = st.slider(
            f"Temperature {symbol}",
            lowest,
            1.0,
            step=0.005,
            format="%.3f",
            **settings.bound(symbol),
        )
    instance = session().instance
    if algorithm == 1:
        run = unconstrained_run(instance)
    else:
        run = matroid_run(constraint_editor.playable(instance))
    optimum, _ = solver.optimum(run.instance, run.cheap)
    best = mask_of(instance.vertices, optimum.set)
    about = "an optimal set" if optimum.proven else "the best set known, which the proofs allow"
    blurb(f"C = {braced(optimum.set, 8)} is {about}. G(x) is the slope of F from x towards C.")
    if isinstance(run.film.trace, Trace):
        _unconstrained(run.film.trace, temperature, best)
    else:
        _matroid(run.film.trace, temperature, best)


def _unconstrained(trace: Trace, p: float, best: Mask) -> None:
    # At p = 1/2 every set is a local optimum whatever its derivatives, so the lemmas start after.
    step = max(trace.grid.step_at(p), 1)
    lemmas, steps = unconstrained_claims(trace, step, best)
    held, vertices = trace.set_after(trace.moves_by(step)), trace.objective.vertices
    _claims(f"At the grid point p = {trace.grid.p(step):.{trace.grid.decimals}f}", lemmas)
    _claims("The proof of Lemma 3.3", steps)
    st.markdown("A diagram is $F$ at the point that has its four numbers on these four parts:")
    rows = [
        [label, *(braced(names_of(vertices, row & column), 6) for column in (best, ~best))]
        for label, row in (("in A", held), ("outside A", ~held))
    ]
    table(["Vertices", "in C", "outside C"], rows, name="The four parts of a diagram")


def _matroid(trace: MatroidTrace, t: float, best: Mask) -> None:
    step = min(trace.step_at(t), trace.total - 1)
    heading = f"At the grid point t = {step / trace.total:.4g}, with N = {trace.total}"
    _claims(heading, matroid_claims(trace, step, best))


def _claims(heading: str, claims: list[Claim]) -> None:
    st.markdown(f"**{heading}**")
    for claim in claims:
        left, right = claim.sides
        holds = claim.slack >= 0
        outcome = f"slack **{claim.slack:.4g}**" + ("" if claim.slack else ": it is tight")
        outcome += "" if holds or claim.unmet else ": **it fails**"
        row = st.container(key=f"claim-{claim.name}")
        words, formula, numbers = row.columns([7, 10, 6], vertical_alignment="center")
        words.markdown(f"**{claim.name}.** {claim.meaning} {claim.unmet}")
        formula.markdown(rf"${_sum(claim.left)} \;\ge\; {_sum(claim.right)}$")
        compared = f"{left:.5g} {'≥' if holds else '<'} {right:.5g}, {outcome}"
        numbers.markdown(compared.replace("-", "−"))


def _latex(value: float, digits: int = 5) -> str:
    mantissa, _, exponent = f"{value + 0.0:.{digits}g}".partition("e")
    return rf"{mantissa}\cdot10^{{{int(exponent)}}}" if exponent else mantissa


def _sum(terms: tuple[Term, ...]) -> str:
    written = ""
    for symbol, value, coefficient in terms:
        sign = "-" if coefficient < 0 else "+" if written else ""
        factor = "" if abs(coefficient) == 1 else _latex(abs(coefficient), 3) + r"\cdot"
        if not isinstance(symbol, str):
            a, b, c, d = (f"{cell:.3g}" for cell in symbol)
            cells = rf"\hline {a}&{b}\\\hline {c}&{d}\\\hline"
            symbol = rf"\small\begin{{array}}{{|c|c|}}{cells}\end{{array}}"
        written += rf"{sign}{factor}\underset{{\textstyle {_latex(value)}}}{{{symbol}}}"
    return written or "0"
