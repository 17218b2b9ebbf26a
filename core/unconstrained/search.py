"""Algorithm 1 as in core/algorithms.py, but passing over the steps at which nothing flips."""

from array import array
from collections.abc import Callable, Collection, Iterable, Iterator
from fractions import Fraction
from functools import partial
from heapq import heappop, heappush
from itertools import accumulate

import numpy as np

from ..algorithms import Point, algorithm_1
from ..errors import FlipLimitError, InputError
from ..model.instance import Instance, mask_of, names_of
from ..model.limits import checked_integer
from ..objectives import Cut, Objective, ValueOracle, objective_of
from ..objectives.base import TIE
from ..objectives.budget import needed_calls
from ..objectives.greedy import lazy_greedy
from ..objectives.sampled import Sampled
from ..objectives.tabulated import Tabulated
from ..support import Mask, Progress, unwatched
from ..support.text import counted, quoted
from .engine import Engine, GraphEngine
from .grid import Grid, default_delta
from .polynomial_engines import HypergraphEngine, TableEngine
from .sampled import SampledEngine
from .small_edges import SmallEdgeEngine, has_small_edges
from .trace import UnconstrainedRun

RULES = ("first", "best")
SAMPLED_STEPS = 32
MAX_FLIPS = 5_000_000
_FLIPS_PER_REPORT = 256
_Search = Callable[[Engine, set[int]], Iterator[int]]


def anneal(
    problem: Instance | ValueOracle | Objective,
    *,
    delta: float | None = None,
    rule: str = "first",
    start: Iterable[str] | None = None,
    progress: Progress = unwatched,
    max_flips: int = MAX_FLIPS,
    watch: Callable[[float, int], None] | None = None,
) -> UnconstrainedRun:
    """Run Algorithm 1. It knows no constraint, so it ignores one that the instance may have.

    Unlike the printed loop, this one also searches at p = 1. Of the improving flips, the rule
    "first" takes the earliest vertex and "best" the largest gain. A run that needs more than
    `max_flips` flips is refused. Beside `progress`, `watch` is told p and the flips so far.
    It starts from ∅ by default, but under a budget of calls from the greedy set.

    >>> trace = anneal(Instance.from_edges([("a", "b", 3), ("b", "c", 1)]))
    >>> trace.set, trace.value
    (('a',), 3.0)
    """
    if rule not in RULES:
        raise InputError(f"The flip rule is “first” or “best”, not {quoted(rule)}.")
    max_flips = checked_integer(max_flips, "The most flips", least=0)
    objective = objective_of(problem, progress)
    grid, chosen = _grid_for(objective, delta), mask_of(objective.vertices, start or ())
    with objective.budget.watched(lambda: progress(0.0)):
        objective.spot_check(np.ones_like(chosen))
        if start is None and objective.budget.is_limited:
            chosen = _greedy_start(objective, grid)
    engine = _engine_for(objective, grid, chosen, rule)
    if engine is None:
        return _plain_run(objective, grid, chosen, rule, max_flips, progress)
    steps: list[int] = []
    flipped, changes = array("q"), array("d", [objective.value(chosen), objective.value(~chosen)])
    flips_per_report = _FLIPS_PER_REPORT if objective.exact else 1

    def report() -> None:
        progress(engine.step / grid.last)
        if watch:
            watch(grid.p(engine.step), len(steps))

    with objective.budget.watched(report):
        for vertex in _cool(engine, _search_for(objective, rule), report):
            if len(steps) == max_flips:
                raise _too_many_flips(max_flips, grid.p(engine.step), rule)
            steps.append(engine.step)
            flipped.append(vertex)
            changes.extend(engine.changes(vertex))
            if len(steps) % flips_per_report == 0:
                report()
    values = np.frombuffer(changes).reshape(-1, 2).cumsum(axis=0)
    return UnconstrainedRun(objective, grid, chosen, steps, flipped.tolist(), values)


def _grid_for(objective: Objective, delta: float | None) -> Grid:
    n = len(objective.vertices)
    if objective.exact:
        return Grid(default_delta(n) if delta is None else delta)
    asked = None if delta is None else Grid(delta).last
    steps = objective.budget.steps(asked, SAMPLED_STEPS, objective.samples, n)
    return Grid(1 / (2 * steps) if delta is None else delta)


def _greedy_start(objective: Objective, grid: Grid) -> Mask:
    """A few samples hide the small gains. From this start, the run still does as well as greedy."""
    x, budget = np.zeros(len(objective.vertices)), objective.budget
    with budget.at_most((budget.left - needed_calls(len(x), objective.samples, grid.last)) / 2):
        gains = objective.settled_gradient(x)
        for element in lazy_greedy(gains, lambda i: objective.derivative_range(x, i)[0]):
            x[element] = 1
    return x > 0


def _plain_run(
    objective: Objective, grid: Grid, start: Mask, rule: str, max_flips: int, progress: Progress
) -> UnconstrainedRun:
    """The printed loop, for an objective that has no engine."""
    names, tie = objective.vertices, TIE * objective.scales.max(initial=0)

    def extension(point: Point) -> float:
        x = np.array(list(point.values()), dtype=np.float64)
        if (p := np.maximum(x, 1 - x).max(initial=1 / 2)) < 1:
            progress(2 * p - 1)
        return objective.extension(x)

    _, flips = algorithm_1(
        names, extension, Fraction(grid.delta), start=names_of(names, start), rule=rule, tie=tie
    )
    if len(flips) > max_flips:
        raise _too_many_flips(max_flips, float(flips[max_flips][0]), rule)
    steps, flipped = [grid.step_at(float(p)) for p, _ in flips], [names.index(i) for _, i in flips]
    sets = accumulate(flipped, lambda held, v: held ^ (np.arange(len(names)) == v), initial=start)
    values = np.array([(objective.value(held), objective.value(~held)) for held in sets])
    return UnconstrainedRun(objective, grid, start, steps, flipped, values)


def _too_many_flips(limit: int, p: float, rule: str) -> FlipLimitError:
    advice = "The rule “best” (--rule best) often needs far fewer. " if rule == "first" else ""
    return FlipLimitError(
        f"Algorithm 1 stopped at its limit of {counted(limit, 'flip')}, at p = {p:.4g}. {advice}"
        "To allow more, raise --max-flips, or max_flips in Python."
    )


def search_at(objective: Objective, p: float) -> Mask:
    """A local optimum of F(x_p(A)) from ∅ at one fixed p. At p = 1 this is plain local search."""
    grid, empty = Grid(p - 0.5), mask_of(objective.vertices, ())
    engine = _engine_for(objective, grid, empty, "first")
    if engine is None:
        return _plain_run(objective, grid, empty, "first", MAX_FLIPS, unwatched).x_at(1) > 1 / 2
    engine.cool_to(1)
    for _ in _search_for(objective, "first")(engine, set(range(len(empty)))):
        pass
    return engine.chosen


def _engine_for(objective: Objective, grid: Grid, start: Mask, rule: str) -> Engine | None:
    if isinstance(objective, Sampled):
        return SampledEngine(objective, grid, start)
    if isinstance(objective, Tabulated):
        return TableEngine(objective, grid, start)
    if not isinstance(objective, Cut):
        return None
    if objective.is_graph:
        return GraphEngine(objective, grid, start)
    # Among gains that are almost equal, the choice of "best" depends on how they are added up.
    if rule == "first" and has_small_edges(objective):
        return SmallEdgeEngine(objective, grid, start)
    return HypergraphEngine(objective, grid, start)


def _search_for(objective: Objective, rule: str) -> _Search:
    if objective.budget.is_limited:
        return partial(_flips_in_passes, rule=rule)
    return _first_flips if rule == "first" else _best_flips


def _cool(engine: Engine, search: _Search, report: Callable[[], None]) -> Iterator[int]:
    """Lines 3 to 7. Yields each vertex just before it flips."""
    following: tuple[int, set[int]] | None = 1, set(range(len(engine.sign)))
    while following:
        step, active = following
        engine.cool_to(step)
        yield from search(engine, active)
        report()
        following = engine.next_active(active) if step < engine.grid.last else None


def _first_flips(engine: Engine, active: set[int]) -> Iterator[int]:
    """Lines 4 to 6, given that only `active` vertices can gain. Adds those that it disturbs."""
    queue = sorted(engine.candidates(active))
    queued = set(queue)
    while queue:
        queued.remove(vertex := heappop(queue))
        if engine.gain(vertex):
            yield vertex
            disturbed = engine.flip(vertex)
            active.update(disturbed)
            for other in engine.candidates(disturbed):
                if other not in queued:
                    queued.add(other)
                    heappush(queue, other)


def _best_flips(engine: Engine, active: set[int]) -> Iterator[int]:
    """The same search, taking the largest gain first."""

    def ranked(vertices: Collection[int]) -> list[tuple[float, int]]:
        gains = ((engine.gain(vertex), vertex) for vertex in engine.candidates(vertices))
        return [(-_rounded(gain), vertex) for gain, vertex in gains if gain]

    queue = sorted(ranked(active))
    while queue:
        rank, vertex = heappop(queue)
        gain = _rounded(engine.gain(vertex))
        if gain == -rank:
            yield vertex
            disturbed = engine.flip(vertex)
            active.update(disturbed)
            for entry in ranked(disturbed):
                heappush(queue, entry)
        elif 0 < gain < -rank:
            heappush(queue, (-gain, vertex))


def _flips_in_passes(engine: Engine, active: set[int], rule: str) -> Iterator[int]:
    """The same search for few calls: the rule orders a whole pass, and not each flip afresh."""
    flipped = True
    while flipped:
        flipped = False
        for vertex in sorted(active, key=None if rule == "first" else lambda v: -engine.gain(v)):
            if engine.gain(vertex):
                yield vertex
                engine.flip(vertex)
                flipped = True


def _rounded(value: float) -> float:
    """The value to 40 bits (Veltkamp's split), so that rounding noise breaks no tie."""
    stretched = value * (2**13 + 1)
    return stretched - (stretched - value)
