"""The frames of a run of Algorithm 2: three phases for each t, and then the rounding."""

import math
from collections.abc import Iterator
from itertools import pairwise
from typing import NamedTuple

import numpy as np

from ..matroid import MatroidRun
from ..matroid.point import shift_counts
from ..model.constraint import groups_of
from ..model.instance import Instance, mask_of
from ..support import Ints, Progress
from .encoding import DeltaEncoder, gradients_at, marks, packed
from .matroid_details import move_data, stage_details
from .pacing import HOLD_SECONDS, MIN_HOLD_SECONDS, PLAY_SECONDS, hold_seconds, passages, timeline
from .schema import FilmBase, MatroidFilm

MAX_GAUGES = 60
_MIN_STAGES = 200
_WORK = 250_000
"""Vertices times stages: of a larger run, only evenly spaced values of t are shown."""
_MAX_TOLD_CHECKS = 3


class Frame(NamedTuple):
    """One moment of Algorithm 2. Its kind is search, check, relax, rewind, round or done."""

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
    time, told = _pace(frames, best_so_far)
    return {
        **base,
        "kind": "matroid",
        "total": total,
        "localSearch": trace.stages[0].complementary.value,
        "passages": told,
        "foundFrame": found,
        "frames": {
            "kind": [frame.kind for frame in frames],
            "step": [frame.stage for frame in frames],
            "temperature": [frame.stage / total for frame in frames],
            "time": time,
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


def _pace(frames: list[Frame], best: list[float]) -> tuple[list[float], list[int]]:
    """Each frame's time, and the frames at which a sentence begins.

    Playback waits at the first check, at the last few that beat it, and in the rounding. In
    between it shows one frame for each t.
    """
    searches, checks, rewinds, rounds = (
        [k for k, frame in enumerate(frames) if frame.kind == kind]
        for kind in ("search", "check", "rewind", "round")
    )
    better = [k for k in checks[1:] if best[k] > best[k - 1] * (1 + 1e-12)][-_MAX_TOLD_CHECKS:]
    seconds = np.zeros(len(frames))
    seconds[searches[1:]] = 0.8 * PLAY_SECONDS / (len(searches) - 1)
    seconds[0] = MIN_HOLD_SECONDS
    seconds[[checks[0], *better, *rewinds]] = HOLD_SECONDS
    hold = hold_seconds(3 * len(rounds))
    seconds[rounds] = hold or 2 * HOLD_SECONDS / len(rounds)
    fixed = [0, checks[0], *better, *rewinds, *(rounds if hold else rounds[:1]), len(frames) - 1]
    # The story turns where another group of vertices begins to rise or to fall.
    trends = (np.sign(frames[b].counts - frames[a].counts) for a, b in pairwise(searches))
    turns = [k for k, (a, b) in zip(searches[2:], pairwise(trends), strict=True) if (a != b).any()]
    resumed = [k + 2 for k in (checks[0], *better) if k != checks[-1]]
    time = timeline(seconds)
    return time, passages(time, fixed, [*resumed, *turns])
