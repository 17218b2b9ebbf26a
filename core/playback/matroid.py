"""The frames of a run of Algorithm 2: three phases for each t, and then the rounding."""

from collections import defaultdict
from collections.abc import Iterator
from typing import Any, NamedTuple

import numpy as np

from ..matroid import MatroidTrace
from ..matroid.point import shift_counts
from ..model.constraint import groups_of
from ..model.instance import mask_of
from ..support.arrays import Floats, Ints, Mask, Progress
from .drawing import Drawing
from .encoding import Json, Tape, marks, timeline
from .matroid_details import stage_details

_PLAY_SECONDS = 20.0


class Shot(NamedTuple):
    """Its kind is search, check, relax, rewind, round or done."""

    kind: str
    stage: int
    counts: Ints
    best: Mask
    """The best feasible set so far."""
    rounded: int = 0
    """How many rounding steps have been made."""


def matroid_frames(drawing: Drawing, trace: MatroidTrace, progress: Progress) -> Json:
    objective, total, instance = trace.objective, trace.total, drawing.instance
    n, groups = len(instance.vertices), groups_of(instance.constraint)
    members = np.array([mask_of(instance.vertices, group.members) for group in groups])
    tapes = {
        "marks": Tape(np.uint8),
        "gradient": Tape(np.float32, objective.scales.max(initial=0)),
        "counts": Tape(np.uint32),
        "loads": Tape(np.uint32),
    }
    columns: dict[str, list[Any]] = defaultdict(list)
    before, values = np.zeros(n, dtype=np.int64), dict[int, float]()
    shots = list(_shots(trace))
    for number, shot in enumerate(shots):
        progress(0.5 * number / len(shots))
        stage, x = trace.stages[shot.stage], shot.counts / total
        ceiling = shot.stage + (shot.kind == "relax")
        heating = shot.kind in ("search", "check", "relax", "rewind")
        saturated = (shot.counts == ceiling) & heating
        flags = marks(
            n,
            chosen=shot.best,
            moved=(shot.counts != before) & (shot.kind != "rewind"),
            complementary=stage.complementary.chosen & (shot.kind == "check"),
            saturated=saturated,
        )
        tapes["marks"].append(flags)
        tapes["gradient"].append(objective.settled_gradient(x))
        tapes["counts"].append(shot.counts)
        tapes["loads"].append(members.reshape(len(groups), n) @ shot.counts)
        if id(shot.best) not in values:
            values[id(shot.best)] = objective.value(shot.best)
        row = {
            "kind": shot.kind,
            "step": shot.stage,
            "temperature": shot.stage / total,
            "ceiling": ceiling / total if heating else None,
            "rounded": shot.rounded,
            "F": objective.extension(x),
            "phi": stage.phi,
            "complement": stage.complementary.value,
            "best": values[id(shot.best)],
        }
        for name, value in row.items():
            columns[name].append(value)
        before = shot.counts
    columns["time"] = timeline(_durations(shots))
    stages = []
    for step in range(total + 1):
        progress(0.5 + 0.5 * step / total)
        stages.append(stage_details(trace, step))
    return {
        "kind": "matroid",
        "decimals": max(3, len(str(total - 1))),
        "total": total,
        "foundFrame": 3 * trace.best_check + 1 if trace.complementary_wins else len(shots) - 2,
        "frames": columns,
        "tapes": {name: tape.encoded() for name, tape in tapes.items()},
        "stages": stages,
        "rounding": [
            {**step.move._asdict(), "value": step.value, "rejected": step.rejected}
            for step in trace.rounding
        ],
        "roundedValue": trace.rounded.value,
        "checkedValue": trace.stages[trace.best_check].complementary.value,
    }


def _shots(trace: MatroidTrace) -> Iterator[Shot]:
    best = np.zeros(len(trace.objective.vertices), dtype=np.bool_)
    best_value = 0.0
    for step, stage in enumerate(trace.stages):
        yield Shot("search", step, stage.counts, best)
        if stage.complementary.value > best_value:
            best, best_value = stage.complementary
        yield Shot("check", step, stage.counts, best)
        if step < trace.total:
            relaxed = stage.counts.copy()
            for edge in stage.matching:
                shift_counts(relaxed, edge.added, edge.dropped, 1)
            yield Shot("relax", step, relaxed, best)
    counts = trace.stages[trace.peak].counts
    yield Shot("rewind", trace.peak, counts, best)
    for made, rounding in enumerate(trace.rounding, start=1):
        counts = rounding.counts
        yield Shot("round", trace.peak, counts, best, made)
    yield Shot("done", trace.peak, counts, trace.best, len(trace.rounding))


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
