"""A run set beside OPT: its bounds, how far they can be trusted, and the files of its result."""

import json

import numpy as np

from ..formats import csv_text, spreadsheet_text
from ..guarantees import MATROID, UNCONSTRAINED
from ..model.instance import mask_of
from ..optimum import Optimum
from ..report import AnyTrace, credit_text, opt_text, ratio_text, result_json
from ..support import Mask
from ..unconstrained import Trace
from ..unconstrained.grid import default_delta
from .encoding import Json, packed
from .matroid import searched

_HALF = 0.5
"""A bound of Algorithm 2 that ends before this t has lost its peak."""


def verdict_on(trace: AnyTrace, frames: Json, optimum: Optimum) -> Json:
    opt, caveat = optimum.lower, caveat_of(trace)
    proof = UNCONSTRAINED if isinstance(trace, Trace) else MATROID
    bounds = trace.bounds(frames["step"], opt)
    shares = [
        None if bound is None or caveat else proof.worst_case(temperature)
        for temperature, bound in zip(frames["temperature"], bounds, strict=True)
    ]
    # Algorithm 2 rounds x without loss, so there F counts as a candidate too.
    reached = frames["best"] if proof is UNCONSTRAINED else map(max, frames["best"], frames["F"])
    passing = (k for k, value in enumerate(reached) if value > proof.guarantee * opt)
    secured = np.fmax.accumulate(np.array(bounds, dtype=np.float64))
    optimal = mask_of(trace.objective.vertices, optimum.set)
    return {
        "lower": opt,
        "upper": optimum.upper,
        "proven": optimum.proven,
        "credit": credit_text(optimum),
        "opt": opt_text(optimum),
        "ratio": ratio_text(optimum, trace.value),
        "optimal": packed(optimal),
        "bound": bounds,
        "secured": [None if np.isnan(value) else value for value in secured.tolist()],
        "worst": [None if share is None else share * opt for share in shares],
        "caveat": caveat,
        "guarantee": None if caveat else proof.guarantee,
        "passedFrame": next(passing, None),
        "resultJson": json.dumps(result_json(trace, optimum), ensure_ascii=False),
        "resultCsv": _table(trace, trace.best, flips=_move_counts(trace)),
        "optimalCsv": _table(trace, optimal),
    }


def caveat_of(trace: AnyTrace) -> str:
    """Why the paper's theorem does not cover a run with so large a step, if it does not."""
    n = len(trace.objective.vertices)
    if isinstance(trace, Trace):
        if trace.grid.delta <= max(default_delta(n), 1 / max(n, 1) ** 3):
            return ""
        return "$δ$ is above the paper’s $1/n^3$: the bound is no guarantee."
    total = trace.total
    if total >= n**4:
        return ""
    if total <= n:
        return (
            f"With $N$ = {total:,} for {n:,} vertices there is no bound: it needs $(1 − t)N ≥ n$. "
            "The result and $OPT$ stand."
        )
    if (last := 1 - n / total) < _HALF:
        return f"With $N$ = {total:,} the bound ends at $t$ = {last:.2g}, and is no guarantee."
    return f"$N$ = {total:,} is below the paper’s $n^4$: the bound is no guarantee."


def _move_counts(trace: AnyTrace) -> list[int]:
    if isinstance(trace, Trace):
        moved = trace.flipped
    else:
        moved = [vertex for step in range(trace.total + 1) for vertex in searched(trace, step)]
    n = len(trace.objective.vertices)
    counts: list[int] = np.bincount(np.array(moved, dtype=np.int64), minlength=n).tolist()
    return counts


def _table(trace: AnyTrace, chosen: Mask, **more: list[int]) -> str:
    """A vertex's marginal value is f of the set with it, less f of the set without it."""
    marginals = trace.objective.settled_gradient(chosen.astype(np.float64))
    columns = {
        "vertex": map(spreadsheet_text, trace.objective.vertices),
        "chosen": chosen.astype(int).tolist(),
        "side": np.where(chosen, "in", "out").tolist(),
        "marginal_value": [f"{value:.12g}" for value in marginals.tolist()],
        **more,
    }
    return csv_text([tuple(columns), *zip(*columns.values(), strict=True)])
