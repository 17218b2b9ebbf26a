"""The result of a run, set beside OPT, as data and as text."""

import math
from collections.abc import Sequence
from decimal import ROUND_CEILING, ROUND_FLOOR, Context, Decimal
from typing import Any

from .guarantees import share_text
from .model.instance import Instance, size_text
from .optimum import Optimum, Search
from .run import Run
from .support.text import braced, number


def optimum_after(instance: Instance, trace: Run, seconds: float) -> Optimum:
    """OPT for the problem that the trace solved, with the help of what the run has shown."""
    search = Search(instance if trace.constrained else instance.with_constraint(None))
    search.offer(trace.set, "annealing")
    search.cap(trace.upper_bound, "Lemma 3.3")
    return search.finish(seconds)


def opt_text(optimum: Optimum) -> str:
    """OPT as text. An interval is rounded outwards, so that it still holds OPT.

    >>> opt_text(Optimum(2 / 3, 0.7000001, (), ""))
    'between 0.666666 and 0.700001'
    """
    if optimum.proven:
        return number(optimum.lower)
    lower, upper = _rounded(optimum.lower, ROUND_FLOOR), _rounded(optimum.upper, ROUND_CEILING)
    return f"between {lower} and {upper}"


def _rounded(value: float, direction: str) -> str:
    digits = max(6, len(f"{value:.0f}")) if value < 1e15 else 6
    # Twelve digits first, so that 0.1 + 0.2 is not rounded up as if it were above 0.3.
    decimal = Decimal(f"{value:.{max(digits, 12)}g}")
    return number(float(Context(digits, direction).plus(decimal)))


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
    """value/OPT, rounded so that an interval only widens and a near miss never reads as 1.

    Below one half it takes a fourth digit to tell the worst cases apart.
    """
    least, most = optimum.ratio(value)
    if optimum.proven:
        return "1" if least > 1 - 1e-12 else f"{min(least, 0.999):.{4 if least < 0.5 else 3}f}"
    low, high = math.floor(least * 1000 + 1e-9), math.ceil(most * 1000 - 1e-9)
    return f"between {low / 1000:.3f} and {high / 1000:.3f}"


def guarantee_text(trace: Run) -> str:
    """The share of OPT that is proven for the run, beside the paper's. Empty if there is none."""
    if (share := trace.guarantee) is None:
        return ""
    papers = trace.proof.guarantee
    if trace.constrained:
        return f"guarantee {share_text(share)}, by the paper"
    # Only the grid's error, which the paper leaves out, can put a run's share below the paper's.
    limit = " as δ → 0" if share < papers else ""
    return f"guarantee {share_text(share)} at this δ; paper {share_text(papers)}{limit}"


def result_json(trace: Run, optimum: Optimum, temperatures: Sequence[float] = ()) -> dict[str, Any]:
    states = [trace.state(temperature) for temperature in temperatures]
    return {
        "algorithm": trace.algorithm,
        "set": list(trace.set),
        "value": trace.value,
        "opt": {"lower": optimum.lower, "upper": optimum.upper},
        "opt_by": {"lower": optimum.lower_by, "upper": optimum.upper_by},
        "opt_numerical": optimum.numerical,
        "ratio": dict(zip(("lower", "upper"), optimum.ratio(trace.value), strict=True)),
        "guarantee": trace.guarantee,
        "found": trace.found_text,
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
    instance: Instance, trace: Run, optimum: Optimum, temperatures: Sequence[float] = ()
) -> str:
    lines = [
        f"Algorithm {trace.algorithm}, {trace.settings_text}, on {size_text(instance)}",
        f"set    {braced(trace.set, most=40)}",
        f"value  {number(trace.value)}, found {trace.found_text}",
        f"OPT    {opt_text(optimum)} ({credit_text(optimum)})",
        f"ratio  {ratio_text(optimum, trace.value)}",
    ]
    if promised := guarantee_text(trace):
        lines.append(promised)
    basis = "" if optimum.proven else " (from the best known value)"
    for state in result_json(trace, optimum, temperatures)["states"]:
        bound = "no bound" if state["bound"] is None else f"bound {number(state['bound'])}{basis}"
        lines.append(
            f"{trace.symbol} = {state['temperature']:.10g}: F {number(state['F'])}, {bound}"
        )
    return "\n".join(lines)
