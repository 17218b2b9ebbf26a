"""The frames of a run of Algorithm 1."""

import math
from bisect import bisect_left
from collections import defaultdict
from collections.abc import Iterator
from itertools import pairwise
from typing import NamedTuple

import numpy as np

from ..errors import FlipLimitError
from ..model.instance import Instance, names_of
from ..support import Floats, Mask, Progress
from ..unconstrained import UnconstrainedRun, anneal
from ..unconstrained.engine import noisy, slopes_of
from .encoding import DeltaEncoder, Mark, gradients_at, marks, packed
from .pacing import (
    HOLD_SECONDS,
    MIN_HOLD_SECONDS,
    MIN_SECONDS,
    PLAY_SECONDS,
    hold_seconds,
    passages,
    timeline,
)
from .schema import FilmBase, FlipData, UnconstrainedFilm

MAX_FLIP_FRAMES = 4_000
_WORK = 200_000_000
"""Frames times endpoints: a larger run shows several flips in each frame."""
_COOLING_FRAMES = {300: 250, math.inf: 500}
"""By the most vertices. A small graph's film must be ready at once."""
_COOLING_SECONDS = 10.0
"""From p = 1/2 to 1, in a run whose flips are told singly."""
_MAX_RIVAL_FLIPS = 1_000_000


class Frame(NamedTuple):
    """A frame shows the grid step after so many moves. Its kind is start, cool, flip or done."""

    kind: str
    step: int
    moves: int


def unconstrained_film(
    trace: UnconstrainedRun, instance: Instance, base: FilmBase, progress: Progress
) -> UnconstrainedFilm:
    objective, n = trace.objective, len(trace.start)
    frames, encoder = list(_frames(instance, trace)), DeltaEncoder()
    flips: list[FlipData | None] = []
    stuck = _plain_local_search(trace, lambda _: progress(0))
    improving_counts, expected, errors = [], [], []
    held, made, calm, slopes = trace.start.copy(), 0, False, slopes_of(objective)
    for number, (kind, step, moves) in enumerate(frames):
        progress(number / len(frames))
        p = trace.grid.p(step)
        searching = moves < trace.moves_by(step)
        eventful = searching or kind != "cool" or moves > made
        if eventful or not calm:  # Most frames only cool, and have the marks of the one before.
            moved = np.zeros(n, dtype=np.bool_)
            for vertex in trace.flipped[made:moves]:
                held[vertex] ^= True
                moved[vertex] = True
            sloped = searching or kind == "flip"
            gradient = np.zeros(n)
            if sloped and objective.exact:
                gradient = slopes(held, trace.grid.excess(step))
            elif sloped:  # A sampled search vouches only for the flips that it makes.
                for vertex in trace.flipped[moves - (kind == "flip") : moves + searching]:
                    gradient[vertex] = objective.derivative(noisy(held, p), vertex)
            improving = (np.where(held, -gradient, gradient) > 0) & searching
            chosen = trace.best if kind == "done" else held
            flags = marks(n, chosen=chosen, in_a=held, moved=moved, improving=improving)
        encoder.append(flags)
        calm = not eventful
        flip: FlipData | None = None
        if kind == "flip":
            # A flip leaves its own derivative as it was, so the gradient after it explains it.
            vertex = trace.flipped[moves - 1]
            flip = {
                "vertex": vertex,
                "joined": bool(flags[vertex] & Mark.IN_A),
                "derivative": float(gradient[vertex]),
                "trapped": stuck is not None and np.array_equal(held, stuck),
                "count": moves - made,
            }
        flips.append(flip)
        improving_counts.append(int(np.count_nonzero(improving)))
        expected.append(objective.extension(noisy(held, p)))
        errors.append(objective.extension_error(noisy(held, p)))
        made = moves
    steps, counts = [frame.step for frame in frames], [frame.moves for frame in frames]
    temperatures, phi = list(map(trace.grid.p, steps)), dict(zip(steps, expected, strict=True))
    values = np.where(trace.values > trace.values.max() * 1e-13, trace.values, 0)
    time, told = _pace(frames, np.array(temperatures))
    return {
        **base,
        "kind": "unconstrained",
        "undirected": bool(
            len(instance.weights) and (instance.undirected & (instance.edge_sizes == 2)).all()
        ),
        "localSearch": None if stuck is None else objective.value(stuck),
        "passages": told,
        "flipCount": len(trace.flipped),
        "foundFrame": int(np.searchsorted(counts, trace.found[0])),
        "foundAfter": trace.found[0],
        "complementWins": trace.found[1],
        "frames": {
            "kind": [frame.kind for frame in frames],
            "step": steps,
            "temperature": temperatures,
            "time": time,
            "moves": counts,
            "flip": flips,
            "searching": [frame.moves < trace.moves_by(frame.step) for frame in frames],
            "improving": improving_counts,
            "F": [*expected[:-1], trace.value],  # The last frame shows the returned set.
            "error": [*errors[:-1], 0.0],
            "phi": [phi[step] for step in steps],
            "value": values[counts, 0].tolist(),
            "complement": values[counts, 1].tolist(),
            "best": np.maximum.accumulate(values.max(axis=1))[counts].tolist(),
        },
        "gradients": gradients_at(objective, (_point(trace, frame) for frame in frames)),
        "deltas": {"marks": encoder.encoded()},
        "moves": {
            "vertex": packed(trace.flipped),
            "frame": packed(np.searchsorted(counts, range(len(trace.flipped)), "right")),
        },
    }


def _plain_local_search(trace: UnconstrainedRun, progress: Progress) -> Mask | None:
    """Where the steepest flips lead from the run's start with no noise, if that is cheap to say."""
    objective = trace.objective
    if not objective.exact:
        return None
    start = names_of(objective.vertices, trace.start)
    try:
        plain = anneal(
            objective,
            delta=1 / 2,
            rule="best",
            start=start,
            max_flips=_MAX_RIVAL_FLIPS,
            progress=progress,
        )
    except FlipLimitError:
        return None
    return plain.set_after(len(plain.flipped))


def _point(trace: UnconstrainedRun, frame: Frame) -> Floats:
    if frame.kind == "done":
        return trace.best.astype(np.float64)
    return noisy(trace.set_after(frame.moves), trace.grid.p(frame.step))


def _frames(instance: Instance, trace: UnconstrainedRun) -> Iterator[Frame]:
    """Every flip, the moment before the flips at each p, and evenly spaced steps in between."""
    grid, flips = trace.grid, len(trace.flipped)
    size = int(instance.edge_sizes.sum()) + len(instance.vertices) + 1
    affordable = max(_WORK // size // (1 if (instance.edge_sizes == 2).all() else 8), 60)
    stride = math.ceil(max(flips, 1) / min(affordable, MAX_FLIP_FRAMES))
    kept: dict[int, list[int]] = defaultdict(list)
    for moves in range(stride, flips + 1, stride):
        kept[trace.steps[moves - 1]].append(moves)
    smooth = next(count for most, count in _COOLING_FRAMES.items() if len(trace.start) <= most)
    samples = min(smooth, affordable // 2)
    spaced = map(grid.step_at, np.linspace(0.5, 1, samples + 1).tolist())
    yield Frame("start", 0, 0)
    after = 0
    for step in sorted({1, *spaced, *kept} - {0}):
        if (before := trace.moves_by(step - 1)) > after:  # flips that the stride passed over
            yield Frame("flip", trace.steps[before - 1], before)
        after = trace.moves_by(step)
        yield Frame("cool", step, before)
        for moves in sorted({*kept.get(step, ()), after} - {before}):
            yield Frame("flip", step, moves)
    yield Frame("done", grid.last, flips)


def _pace(frames: list[Frame], temperatures: Floats) -> tuple[list[float], list[int]]:
    """Each frame's time, and the frames at which a sentence begins."""
    flips, last = [k for k, frame in enumerate(frames) if frame.kind == "flip"], len(frames) - 1
    cooling, hold = 2 * np.diff(temperatures, append=1.0), hold_seconds(len(flips))
    if not hold:
        # Time passes through the moves as well as through p.
        eventful = np.union1d(flips, np.subtract(flips, 1))
        seconds = np.zeros(len(frames))
        seconds[eventful] = 0.6 * PLAY_SECONDS / len(eventful)
        seconds[[0, -2]] += 0.5
        time = timeline(seconds + cooling * (PLAY_SECONDS - seconds.sum()))
        return time, passages(time, [0, last], [*flips, *_rests(time, flips)])
    # The noise goes on fading while a sentence is read.
    seconds = cooling * _COOLING_SECONDS
    for frame, following in pairwise([0, *flips, last]):
        wanted = hold if frame else MIN_HOLD_SECONDS
        seconds[frame] += max(wanted - seconds[frame:following].sum(), 0.6)
    time = timeline(seconds)
    return time, passages(time, [0, *flips, last], _rests(time, flips))


def _rests(time: list[float], flips: list[int]) -> Iterator[int]:
    """After each flip, the frame from which nothing happens for long enough to say so."""
    for frame, following in pairwise([0, *flips, len(time) - 1]):
        rest = bisect_left(time, time[frame] + HOLD_SECONDS)
        if rest < following and time[following] - time[rest] >= MIN_SECONDS:
            yield rest
