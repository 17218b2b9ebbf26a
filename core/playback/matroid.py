"""The frames of a run of Algorithm 2: three phases for each t, and then the rounding."""

import math
from collections import defaultdict
from collections.abc import Iterator
from typing import Any, NamedTuple

import numpy as np

from ..matroid import MatroidTrace
from ..matroid.point import NOTHING, shift_counts
from ..model.constraint import groups_of
from ..model.instance import Instance, mask_of
from ..support import Floats, Ints, Progress
from .encoding import Json, Tape, marks, packed, timeline
from .matroid_details import stage_details

MAX_GAUGES = 60
_FEWEST_STAGES = 200
_WORK = 250_000
"""Vertices times stages: of a larger run, only evenly spaced values of t are shown."""
_PLAY_SECONDS = 20.0


class Shot(NamedTuple):
    """Its kind is search, check, relax, rewind, round or done."""

    kind: str
    stage: int
    counts: Ints
    rounded: int = 0
    """How many rounding steps have been made."""


def matroid_frames(instance: Instance, trace: MatroidTrace, progress: Progress) -> Json:
    objective, total = trace.objective, trace.total
    n, groups = len(instance.vertices), groups_of(instance.constraint)[:MAX_GAUGES]
    members = [mask_of(instance.vertices, group.members) for group in groups]
    tapes = {"marks": Tape(), "counts": Tape(), "loads": Tape()}
    columns: dict[str, list[Any]] = defaultdict(list)
    best = np.maximum.accumulate([stage.complementary.value for stage in trace.stages]).tolist()
    steps, before = _shown_steps(trace), np.zeros(n, dtype=np.int64)
    shots = list(_shots(trace, steps))
    for number, (kind, step, counts, rounded) in enumerate(shots):
        progress(0.5 * number / len(shots))
        stage, ceiling = trace.stages[step], step + (kind == "relax")
        heating = kind in ("search", "check", "relax", "rewind")
        moved = (counts != before) & (kind in ("relax", "round"))
        if kind == "search":
            moved[searched(trace, step)] = True
        flags = marks(
            n,
            chosen=trace.best & (kind == "done"),
            moved=moved,
            complementary=stage.complementary.chosen & (kind == "check"),
            saturated=(counts == ceiling) & heating,
        )
        tapes["marks"].append(flags)
        tapes["counts"].append(counts)
        tapes["loads"].append(np.array([counts[group].sum() for group in members], np.int64))
        so_far = {"search": best[step - 1] if step else 0.0, "done": trace.value}
        row = {
            "kind": kind,
            "step": step,
            "temperature": step / total,
            "ceiling": ceiling / total if heating else None,
            "rounded": rounded,
            "F": stage.phi if kind in ("search", "check") else objective.extension(counts / total),
            "phi": stage.phi,
            "complement": stage.complementary.value,
            "best": so_far.get(kind, best[step if kind in ("check", "relax") else -1]),
        }
        for name, value in row.items():
            columns[name].append(value)
        before = counts
    columns["time"] = timeline(_durations(shots))
    stages = {}
    for step in steps:
        progress(0.5 + 0.5 * step / total)
        stages[step] = stage_details(trace, step)
    moves = [(v, step) for step in range(total + 1) for v in searched(trace, step)]
    found = 3 * steps.index(trace.best_check) + 1 if trace.complementary_wins else len(shots) - 2
    return {
        "kind": "matroid",
        "total": total,
        "foundFrame": found,
        "frames": columns,
        "tapes": {name: tape.encoded() for name, tape in tapes.items()},
        "moves": {
            "vertex": packed([vertex for vertex, _ in moves]),
            "frame": packed(3 * np.searchsorted(steps, [step for _, step in moves])),
        },
        "stages": stages,
        "rounding": [
            {**step.move._asdict(), "value": step.value, "rejected": step.rejected}
            for step in trace.rounding
        ],
        "roundedValue": trace.rounded.value,
        "checkedValue": best[-1],
    }


def searched(trace: MatroidTrace, step: int) -> list[int]:
    """The vertices that the local search moves at a step, once for each move."""
    ends = (end for move in trace.stages[step].moves for end in (move.up, move.down))
    return [end for end in ends if end != NOTHING]


def _shown_steps(trace: MatroidTrace) -> list[int]:
    most = max(_WORK // max(len(trace.objective.vertices), 1), _FEWEST_STAGES)
    spaced = range(0, trace.total, math.ceil(trace.total / most))
    return sorted({*spaced, 1, trace.total, trace.peak, trace.best_check})


def _shots(trace: MatroidTrace, steps: list[int]) -> Iterator[Shot]:
    for step in steps:
        stage = trace.stages[step]
        counts = stage.counts
        yield Shot("search", step, counts)
        yield Shot("check", step, counts)
        if step < trace.total:
            relaxed = counts.copy()
            for edge in stage.matching:
                shift_counts(relaxed, edge.added, edge.dropped, 1)
            yield Shot("relax", step, relaxed)
    yield Shot("rewind", trace.peak, trace.stages[trace.peak].counts)
    for made, rounding in enumerate(trace.rounding, start=1):
        yield Shot("round", trace.peak, rounding.counts, made)
    yield Shot("done", trace.peak, trace.best * trace.total, len(trace.rounding))


def _durations(shots: list[Shot]) -> Floats:
    """Playback dwells on the three phases of the first step, then shows one frame for each t."""
    kinds = np.array([shot.kind for shot in shots])
    seconds = np.zeros(len(shots))
    seconds[:3] = seconds[kinds == "rewind"] = 1.0
    rounding = kinds == "round"
    seconds[rounding] = min(1.0, 4 / max(int(rounding.sum()), 1))
    later = (kinds == "search") & (seconds == 0)
    seconds[later] = (_PLAY_SECONDS - seconds.sum()) / later.sum()
    return seconds
