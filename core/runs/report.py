"""The result of a run, set beside OPT, as data and as text."""

import math
from collections.abc import Sequence
from typing import Any

from ..matroid import MatroidTrace
from ..model.instance import Instance, size_text
from ..optimum import Optimum, find_optimum
from ..support.text import braced, counted, number
from ..unconstrained import Trace

AnyTrace = Trace | MatroidTrace


def optimum_after(instance: Instance, trace: AnyTrace, seconds: float) -> Optimum:
    """OPT for the problem that the trace solved, with the help of what the run has shown."""
    if isinstance(trace, Trace):
        free = instance.with_constraint(None)
        return find_optimum(free, seconds=seconds, known=trace.set, ceiling=trace.ceiling)
    return find_optimum(instance, seconds=seconds, known=trace.set)


def opt_text(optimum: Optimum) -> str:
    if optimum.proven:
        return number(optimum.lower)
    return f"between {number(optimum.lower)} and {number(optimum.upper)}"


def credit_text(optimum: Optimum) -> str:
    """What gave each end.

    >>> credit_text(Optimum(6, 7, (), "", "annealing", "linear programming"))
    'lower end by annealing, upper end by linear programming'
    """
    caveat = ", numerical" if optimum.numerical else ""
    if not optimum.proven:
        return f"lower end by {optimum.lower_by}, upper end by {optimum.upper_by}{caveat}"
    if optimum.numerical:
        return f"by {optimum.upper_by}{caveat}"
    return f"proven by {optimum.upper_by}"


def ratio_text(optimum: Optimum, value: float) -> str:
    """value/OPT, rounded so that an interval only widens and a near miss never reads as 1."""
    least, most = optimum.ratio(value)
    if optimum.proven:
        return "1" if least > 1 - 1e-12 else f"{min(least, 0.999):.3f}"
    low, high = math.floor(least * 1000 + 1e-9), math.ceil(most * 1000 - 1e-9)
    return f"between {low / 1000:.3f} and {high / 1000:.3f}"


def found_text(trace: AnyTrace) -> str:
    """Where the returned set came from."""
    if isinstance(trace, MatroidTrace):
        if trace.complementary_wins:
            return f"by the complementary check at t = {number(trace.best_check / trace.total)}"
        return f"by rounding x at t = {number(trace.peak / trace.total)}"
    moves, complement = trace.found
    which = "as the complement of A" if complement else "as A"
    if not moves:
        return f"{which} at the start"
    p = trace.grid.p(trace.steps[moves - 1])
    return f"{which} after flip {moves:,}, at p = {p:.{trace.grid.decimals}f}"


def result_json(
    trace: AnyTrace, optimum: Optimum, temperatures: Sequence[float] = ()
) -> dict[str, Any]:
    states = [trace.state(temperature) for temperature in temperatures]
    return {
        "algorithm": 1 if isinstance(trace, Trace) else 2,
        "set": list(trace.set),
        "value": trace.value,
        "opt": {"lower": optimum.lower, "upper": optimum.upper},
        "ratio": dict(zip(("lower", "upper"), optimum.ratio(trace.value), strict=True)),
        "found": found_text(trace),
        "states": [
            {
                "temperature": state.temperature,
                "x": state.x,
                "F": state.F,
                "bound": trace.bound(temperature, optimum.lower),
            }
            for temperature, state in zip(temperatures, states, strict=True)
        ],
    }


def result_text(
    instance: Instance, trace: AnyTrace, optimum: Optimum, temperatures: Sequence[float] = ()
) -> str:
    if isinstance(trace, Trace):
        symbol, heading = "p", f"Algorithm 1, δ = {trace.grid.delta:g}"
        heading += f", {counted(len(trace.flipped), 'flip')}"
    else:
        symbol, heading = "t", f"Algorithm 2, N = {trace.total}"
    lines = [
        f"{heading}, on {size_text(instance)}",
        f"set    {braced(trace.set, most=40)}",
        f"value  {number(trace.value)}, found {found_text(trace)}",
        f"OPT    {opt_text(optimum)} ({optimum.method})",
        f"ratio  {ratio_text(optimum, trace.value)}",
    ]
    basis = "" if optimum.proven else " (from the best known value)"
    for state in result_json(trace, optimum, temperatures)["states"]:
        bound = "no bound" if state["bound"] is None else f"bound {number(state['bound'])}{basis}"
        lines.append(f"{symbol} = {state['temperature']:.10g}: F {number(state['F'])}, {bound}")
    return "\n".join(lines)
