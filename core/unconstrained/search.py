"""Algorithm 1 of the paper, on its own grid, passing over the steps at which nothing flips."""

from collections.abc import Callable, Iterable, Iterator
from heapq import heapify, heappop, heappush

import numpy as np

from ..errors import InputError
from ..model.instance import Instance, mask_of
from ..objectives import Cut, Objective, ValueOracle, objective_of
from ..objectives.oracle import Tabulated
from ..support.arrays import Mask, Progress, unwatched
from ..support.text import quoted
from .grid import Grid, default_delta
from .landscape import GraphLandscape, Landscape, SampledLandscape
from .polynomial_landscapes import HypergraphLandscape, TableLandscape
from .trace import Trace

RULES = ("first", "best")
SAMPLED_DELTA = 1 / 64
_FLIPS_PER_REPORT = 256


def anneal(
    problem: Instance | ValueOracle,
    *,
    delta: float | None = None,
    rule: str = "first",
    start: Iterable[str] = (),
    progress: Progress = unwatched,
) -> Trace:
    """Run Algorithm 1. It knows no constraint, so it ignores one that the instance may have.

    Unlike the printed loop, this one also searches at p = 1. Of the improving flips, the rule
    "first" takes the earliest vertex and "best" the largest gain.

    >>> trace = anneal(Instance.from_edges([("a", "b", 3), ("b", "c", 1)]))
    >>> trace.set, trace.value
    (('a',), 3.0)
    """
    if rule not in RULES:
        raise InputError(f"The flip rule is “first” or “best”, not {quoted(rule)}.")
    objective = objective_of(problem)
    if delta is None:
        delta = default_delta(len(objective.vertices)) if objective.exact else SAMPLED_DELTA
    grid, chosen = Grid(delta), mask_of(objective.vertices, start)
    landscape = _landscape(objective, grid, chosen)
    steps: list[int] = []
    flipped: list[int] = []
    changes = [(objective.value(chosen), objective.value(~chosen))]
    for vertex in _cool(landscape, rule):
        steps.append(landscape.step)
        flipped.append(vertex)
        changes.append(landscape.changes(vertex))
        if len(flipped) % _FLIPS_PER_REPORT == 0 or landscape.step > steps[0]:
            progress(landscape.step / grid.last)
    return Trace(objective, grid, chosen, steps, flipped, np.cumsum(changes, axis=0))


def search_at(objective: Objective, p: float) -> Mask:
    """A local optimum of F(x_p(A)) from ∅ at one fixed p. At p = 1 this is plain local search."""
    n = len(objective.vertices)
    landscape = _landscape(objective, Grid(p - 0.5), np.zeros(n, dtype=np.bool_))
    landscape.cool_to(1)
    for _ in _local_search(landscape, set(range(n)), "first"):
        pass
    return landscape.chosen


def _landscape(objective: Objective, grid: Grid, start: Mask) -> Landscape:
    if isinstance(objective, Cut):
        kind = GraphLandscape if objective.is_graph else HypergraphLandscape
        return kind(objective, grid, start)
    if isinstance(objective, Tabulated):
        return TableLandscape(objective, grid, start)
    return SampledLandscape(objective, grid, start)


def _cool(landscape: Landscape, rule: str) -> Iterator[int]:
    """Lines 3 to 7. Yields each vertex just before it flips."""
    due: list[int | None] = [1] * len(landscape.sign)
    calendar = [(1, vertex) for vertex in range(len(due))]
    while calendar:
        step, awake = calendar[0][0], set()
        while calendar and calendar[0][0] == step:
            vertex = heappop(calendar)[1]
            if due[vertex] == step:
                awake.add(vertex)
        landscape.cool_to(step)
        yield from _local_search(landscape, awake, rule)
        if step == landscape.grid.last:
            return
        for vertex in awake:
            next_step = landscape.due(vertex)
            if next_step is not None and next_step != due[vertex]:
                heappush(calendar, (next_step, vertex))
            due[vertex] = next_step


def _local_search(landscape: Landscape, awake: set[int], rule: str) -> Iterator[int]:
    """Lines 4 to 6, given that only `awake` vertices can be pulled. Adds those that it disturbs."""
    rank: Callable[[int], float] = (
        (lambda v: -_blunted(landscape.pull(v))) if rule == "best" else (lambda _: 0)
    )
    queue = [(rank(vertex), vertex) for vertex in landscape.pulled(awake)]
    heapify(queue)
    while queue:
        queued_rank, vertex = heappop(queue)
        if landscape.pull(vertex) and queued_rank == rank(vertex):
            yield vertex
            disturbed = landscape.flip(vertex)
            awake.update(disturbed)
            for other in landscape.pulled(disturbed):
                heappush(queue, (rank(other), other))


def _blunted(value: float) -> float:
    """The value to 40 bits (Veltkamp's split), so that rounding noise breaks no tie."""
    stretched = value * (2**13 + 1)
    return stretched - (stretched - value)
