"""A film is every number that the player shows; its verdict is the part that depends on OPT."""

import hashlib
import json
from dataclasses import dataclass

import numpy as np

from ..formats import csv_text, spreadsheet_text
from ..matroid import default_steps
from ..model.instance import Instance
from ..model.limits import check_limit
from ..optimum import Optimum
from ..runs.report import AnyTrace, found_text, opt_text, ratio_text, result_json
from ..support.arrays import Progress, unwatched
from ..support.text import braced
from ..theory.bounds import MATROID, UNCONSTRAINED
from ..unconstrained import Trace
from .drawing import Drawing
from .encoding import Json, dumps
from .matroid import matroid_frames
from .unconstrained import unconstrained_frames

MAX_MATROID_VERTICES = 500
MAX_MATROID_STEPS = 2_000


@dataclass(frozen=True, eq=False)
class Film:
    trace: AnyTrace
    text: str
    """The film as JSON."""
    id: str
    steps: list[int]
    """The grid step of each frame."""
    reached: list[float]
    """For each frame, the best value that the run is sure to return by then."""


def check_playable(vertices: int, steps: int | None = None) -> None:
    """Refuse a run of Algorithm 2 that is too large for the player."""
    check_limit(vertices, MAX_MATROID_VERTICES, "vertices to play Algorithm 2")
    check_limit(steps or default_steps(vertices), MAX_MATROID_STEPS, "steps to play Algorithm 2")


def make_film(instance: Instance, trace: AnyTrace, progress: Progress = unwatched) -> Film:
    if isinstance(trace, Trace):
        drawing = Drawing(instance.with_constraint(None))
        content = unconstrained_frames(drawing, trace, progress)
    else:
        check_playable(len(instance.vertices), trace.total)
        drawing = Drawing(instance)
        content = matroid_frames(drawing, trace, progress)
    result = {
        "set": braced(trace.set, most=24),
        "size": len(trace.set),
        "value": trace.value,
        "found": found_text(trace),
    }
    frames = content["frames"]
    text = dumps({**content, "title": instance.name, "graph": drawing.encoded(), "result": result})
    # Algorithm 2 rounds x without loss, so there F counts as a candidate too.
    reached = (
        frames["best"] if isinstance(trace, Trace) else np.maximum(frames["best"], frames["F"])
    )
    identity = hashlib.sha256(text.encode()).hexdigest()
    return Film(trace, text, identity, frames["step"], list(map(float, reached)))


def verdict(film: Film, optimum: Optimum, *, pending: bool = False) -> Json:
    trace, opt = film.trace, optimum.lower
    if isinstance(trace, Trace):
        proof, temperatures = UNCONSTRAINED, [trace.grid.p(step) for step in film.steps]
    else:
        proof, temperatures = MATROID, [step / trace.total for step in film.steps]
    bounds = trace.bounds(film.steps, opt)
    shares = [
        None if bound is None else proof.worst_case(temperature)
        for temperature, bound in zip(temperatures, bounds, strict=True)
    ]
    passing = (k for k, value in enumerate(film.reached) if value > proof.guarantee * opt)
    chosen = set(trace.set)
    rows = [(spreadsheet_text(v), int(v in chosen)) for v in trace.objective.vertices]
    return {
        "lower": opt,
        "upper": optimum.upper,
        "proven": optimum.proven,
        "pending": pending,
        "method": optimum.method,
        "opt": opt_text(optimum),
        "ratio": ratio_text(optimum, trace.value),
        "bound": bounds,
        "worst": [None if share is None else share * opt for share in shares],
        "guarantee": proof.guarantee,
        "passedFrame": next(passing, None),
        "resultJson": json.dumps(result_json(trace, optimum), ensure_ascii=False),
        "resultCsv": csv_text([("vertex", "chosen"), *rows]),
    }
