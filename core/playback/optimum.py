"""A run set beside OPT: its bounds, how far they can be trusted, and the files of its result."""

import json
from collections import Counter

import numpy as np

from ..formats import csv_text, spreadsheet_text
from ..model.instance import mask_of
from ..optimum import Optimum
from ..report import credit_text, guarantee_text, opt_text, ratio_text, result_json
from ..run import Run
from ..support import Mask
from .encoding import packed
from .film import Film
from .schema import OptimumData


def optimum_data(film: Film, optimum: Optimum, *, pending: bool = False) -> OptimumData:
    trace, frames = film.trace, film.frames
    opt, guarantee, proof = optimum.lower, trace.papers_guarantee, trace.proof
    bounds = trace.bounds(frames["step"], opt)
    shares = [
        None if bound is None or guarantee is None else proof.worst_case(temperature)
        for temperature, bound in zip(frames["temperature"], bounds, strict=True)
    ]
    # Algorithm 2 rounds x without loss, so there F counts as a candidate too.
    reached = map(max, frames["best"], frames["F"]) if trace.constrained else frames["best"]
    passing = (k for k, value in enumerate(reached) if value > proof.guarantee * opt)
    secured = np.fmax.accumulate(np.array(bounds, dtype=np.float64))
    optimal = mask_of(trace.objective.vertices, optimum.set)
    return {
        "lower": opt,
        "upper": optimum.upper,
        "proven": optimum.proven,
        "pending": pending,
        "credit": credit_text(optimum),
        "opt": opt_text(optimum),
        "ratio": ratio_text(optimum, trace.value),
        "optimal": packed(optimal),
        "bound": bounds,
        "secured": [None if np.isnan(value) else value for value in secured.tolist()],
        "worst": [None if share is None else share * opt for share in shares],
        "caveat": trace.caveat,
        "guarantee": guarantee,
        "promise": guarantee_text(trace),
        "passedFrame": next(passing, None),
        "resultJson": json.dumps(result_json(trace, optimum), ensure_ascii=False),
        "resultCsv": _table(trace, trace.best, flips=_move_counts(trace)),
        "optimalCsv": _table(trace, optimal),
    }


def _move_counts(trace: Run) -> list[int]:
    moved = Counter(vertex for _, vertex in trace.search_moves)
    return [moved[vertex] for vertex in range(len(trace.objective.vertices))]


def _table(trace: Run, chosen: Mask, **more: list[int]) -> str:
    """A set as CSV, with each vertex's marginal value: f with it, less f without it."""
    marginals = trace.objective.settled_gradient(chosen.astype(np.float64))
    columns = {
        "vertex": map(spreadsheet_text, trace.objective.vertices),
        "chosen": chosen.astype(int).tolist(),
        "side": np.where(chosen, "in", "out").tolist(),
        "marginal_value": [f"{value:.12g}" for value in marginals.tolist()],
        **more,
    }
    return csv_text([tuple(columns), *zip(*columns.values(), strict=True)])
