"""The frames of a run of Algorithm 2: three phases for each t, and then the rounding."""

import math
from collections.abc import Iterator
from typing import NamedTuple

import numpy as np

from ..matroid import MatroidRun
from ..matroid.point import shift_counts
from ..model.constraint import groups_of
from ..model.instance import Instance, mask_of
from ..support import Floats, Ints, Progress
from .encoding import DeltaEncoder, gradients_at, marks, packed, timeline
from .matroid_details import move_data, stage_details
from .schema import FilmBase, MatroidFilm

MAX_GAUGES = 60
_MIN_STAGES = 200
_WORK = 250_000
"""Vertices times stages: of a larger run, only evenly spaced values of t are shown."""
_PLAY_SECONDS = 20.0


class Frame(NamedTuple):
    """Its kind is search, check, relax, rewind, round or done."""

    kind: str
    stage: int
    counts: Ints
    rounded: int = 0
    """How many rounding steps have been made."""


def matroid_film(
    trace: MatroidRun, instance: Instance, base: FilmBase, progress: Progress
) -> MatroidFilm:
    objective, total = trace.objective, trace.total
    n, groups = len(instance.vertices), groups_of(instance.constraint)[:MAX_GAUGES]
    members = [mask_of(instance.vertices, group.members) for group in groups]
    deltas = {"marks": DeltaEncoder(), "counts": DeltaEncoder(), "loads": DeltaEncoder()}
    ceilings, expected, best_so_far = [], [], []
    best = np.maximum.accumulate([stage.complementary.value for stage in trace.stages]).tolist()
    steps, before = _shown_steps(trace), np.zeros(n, dtype=np.int64)
    frames = list(_frames(trace, steps))
    for number, (kind, step, counts, _) in enumerate(frames):
        progress(0.5 * number / len(frames))
        stage, ceiling = trace.stages[step], step + (kind == "relax")
        heating = kind in ("search", "check", "relax", "rewind")
        moved = (counts != before) & (kind in ("relax", "round"))
        if kind == "search":
            moved[stage.moved] = True
        flags = marks(
            n,
            chosen=trace.best & (kind == "done"),
            moved=moved,
            complementary=stage.complementary.chosen & (kind == "check"),
            saturated=(counts == ceiling) & heating,
        )
        deltas["marks"].append(flags)
        deltas["counts"].append(counts)
        deltas["loads"].append(np.array([counts[group].sum() for group in members], np.int64))
        so_far = {"search": best[step - 1] if step else 0.0, "done": trace.value}
        ceilings.append(ceiling / total if heating else None)
        settled = kind in ("search", "check")
        expected.append(stage.phi if settled else objective.extension(counts / total))
        best_so_far.append(so_far.get(kind, best[step if kind in ("check", "relax") else -1]))
        before = counts
    stages = {}
    for step in steps:
        progress(0.5 + 0.5 * step / total)
        stages[step] = stage_details(trace, step)
    moves = trace.search_moves
    found = 3 * steps.index(trace.best_check) + 1 if trace.complementary_wins else len(frames) - 2
    return {
        **base,
        "kind": "matroid",
        "total": total,
        "foundFrame": found,
        "frames": {
            "kind": [frame.kind for frame in frames],
            "step": [frame.stage for frame in frames],
            "temperature": [frame.stage / total for frame in frames],
            "time": timeline(_durations(frames)),
            "ceiling": ceilings,
            "rounded": [frame.rounded for frame in frames],
            "F": expected,
            "error": [objective.extension_error(frame.counts / total) for frame in frames],
            "phi": [trace.stages[frame.stage].phi for frame in frames],
            "complement": [trace.stages[frame.stage].complementary.value for frame in frames],
            "best": best_so_far,
        },
        "gradients": gradients_at(objective, (frame.counts / total for frame in frames)),
        "deltas": {name: encoder.encoded() for name, encoder in deltas.items()},
        "moves": {
            "vertex": packed([vertex for _, vertex in moves]),
            "frame": packed(3 * np.searchsorted(steps, [step for step, _ in moves])),
        },
        "stages": stages,
        "rounding": [
            {**move_data(step.move), "value": step.value, "rejected": step.rejected}
            for step in trace.rounding
        ],
        "roundedValue": trace.rounded.value,
        "checkedValue": best[-1],
        "checkWins": trace.complementary_wins,
    }


def _shown_steps(trace: MatroidRun) -> list[int]:
    most = max(_WORK // max(len(trace.objective.vertices), 1), _MIN_STAGES)
    spaced = range(0, trace.total, math.ceil(trace.total / most))
    return sorted({*spaced, 1, trace.total, trace.peak, trace.best_check})


def _frames(trace: MatroidRun, steps: list[int]) -> Iterator[Frame]:
    for step in steps:
        stage = trace.stages[step]
        counts = stage.counts
        yield Frame("search", step, counts)
        yield Frame("check", step, counts)
        if step < trace.total:
            relaxed = counts.copy()
            for edge in stage.matching:
                shift_counts(relaxed, edge.added, edge.dropped, 1)
            yield Frame("relax", step, relaxed)
    yield Frame("rewind", trace.peak, trace.stages[trace.peak].counts)
    for made, rounding in enumerate(trace.rounding, start=1):
        yield Frame("round", trace.peak, rounding.counts, made)
    yield Frame("done", trace.peak, trace.best * trace.total, len(trace.rounding))


def _durations(frames: list[Frame]) -> Floats:
    """Playback dwells on the three phases of the first step, then shows one frame for each t."""
    kinds = np.array([frame.kind for frame in frames])
    seconds = np.zeros(len(frames))
    seconds[:3] = seconds[kinds == "rewind"] = 1.0
    rounding = kinds == "round"
    seconds[rounding] = min(1.0, 4 / max(int(rounding.sum()), 1))
    later = (kinds == "search") & (seconds == 0)
    seconds[later] = (_PLAY_SECONDS - seconds.sum()) / later.sum()
    return seconds
