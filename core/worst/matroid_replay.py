"""A run of Algorithm 2 once more, in whole numbers, to vouch for a worst case.

The paper leaves choices open: which step the search takes, which local optimum a check finds, and
which heaviest matching is used. The replay takes those from the run, and tests each against the
printed lines. It shares no arithmetic with the real algorithm, and has no tolerance.
"""

from collections.abc import Iterable
from itertools import permutations

from ..errors import SubannealError
from ..matroid.point import NOTHING
from ..matroid.trace import MatroidRun, Stage
from ..model.instance import Instance
from ..support import Progress, unwatched
from .exact import arcs_of

Counts = list[int]
"""How many of the N sets hold each vertex. With N = 1 that is a set."""


def replay(graph: Instance, run: MatroidRun, progress: Progress = unwatched) -> int:
    """The value that the run returns. Raises an error at a step that the paper does not allow."""
    n, total = len(graph.vertices), run.total
    points, sets = _Points(graph, total), _Points(graph, 1)
    counts, highest, candidates = [0] * n, 0, set[tuple[int, ...]]()
    for step, stage in enumerate(run.stages):
        progress(step / total)
        ceiling = [step] * n
        for up, down, units in stage.moves:
            for _ in range(units):
                _require(points.improves(counts, up, down, ceiling), "a step that does not gain")
                counts = _stepped(counts, up, down)
        _require(points.is_local_optimum(counts, ceiling), "a search that ends too early")
        highest = max(highest, points.value(counts))
        found = {level: list(map(int, solution.chosen)) for level, solution in stage.thresholds}
        _require(set(found) == set(counts), "a threshold set that is not checked")
        for level, chosen in found.items():
            within = [int(count <= level) for count in counts]
            _require(sets.is_local_optimum(chosen, within), "a check that ends too early")
            candidates.add(tuple(chosen))
        if step < total:
            counts = _exchanged(points, sets, counts, step, stage)
    rounded = list(map(int, run.rounded.chosen))
    sound = sets.holds(rounded, [1] * n) and sets.value(rounded) * total**2 >= highest
    _require(sound, "a rounding that loses value")
    return max(sets.value(list(chosen)) for chosen in (rounded, *candidates))


class _Points:
    """The averages of `total` independent sets."""

    def __init__(self, graph: Instance, total: int) -> None:
        self.total, self._arcs = total, arcs_of(graph)
        groups = graph.constraint.groups if graph.constraint else ()
        self._groups = [([graph.index[v] for v in group.members], group.limit) for group in groups]

    def value(self, counts: Counts) -> int:
        """N²·F(x)."""
        return sum(w * counts[tail] * (self.total - counts[head]) for tail, head, w in self._arcs)

    def holds(self, counts: Counts, ceiling: Counts) -> bool:
        return all(0 <= count <= most for count, most in zip(counts, ceiling, strict=True)) and all(
            sum(counts[v] for v in members) <= limit * self.total for members, limit in self._groups
        )

    def improves(self, counts: Counts, up: int, down: int, ceiling: Counts) -> bool:
        moved = _stepped(counts, up, down)
        return self.holds(moved, ceiling) and self.value(moved) > self.value(counts)

    def is_local_optimum(self, counts: Counts, ceiling: Counts) -> bool:
        steps = permutations([NOTHING, *range(len(counts))], 2)
        stuck = not any(self.improves(counts, up, down, ceiling) for up, down in steps)
        return stuck and self.holds(counts, ceiling)


def _exchanged(points: _Points, sets: _Points, counts: Counts, step: int, stage: Stage) -> Counts:
    """Apply the best matching, as lines 12 and 13 do. The solver is exact on such numbers."""
    from scipy.optimize import linear_sum_assignment  # slow to import

    n, here = len(counts), points.value(counts)
    members, copies = (column.astype(int).tolist() for column in stage.point.sets())
    dealt = [held for held, times in zip(members, copies, strict=True) for _ in range(times)]
    sound = len(dealt) == points.total and all(sets.holds(held, [1] * n) for held in members)
    _require(sound and list(map(sum, zip(*dealt, strict=True))) == counts, "wrong sets for x")
    slopes = {v: points.value(_stepped(counts, v, NOTHING)) - here for v in (NOTHING, *range(n))}

    def weight(held: Counts, added: int, drops: Iterable[int]) -> int:
        fitting = (b for b in drops if sets.holds(_stepped(held, added, b), [1] * n))
        offered = counts[added] == step and not held[added]
        return max([0, *(slopes[added] - slopes[b] for b in fitting if offered)])

    rows = [[weight(held, added, slopes) for added in range(n)] for held in members]
    graph = [row for row, times in zip(rows, copies, strict=True) for _ in range(times)]
    pairs = zip(*linear_sum_assignment(graph, maximize=True), strict=True)
    missing, used = sum(graph[row][added] for row, added in pairs), set[int]()
    for row, added, dropped, _ in stage.matching:
        gain, copies[row] = weight(members[row], added, [dropped]), copies[row] - 1
        _require(gain > 0 and copies[row] >= 0 and added not in used, "a wrong exchange")
        missing, used = missing - gain, used | {added}
    _require(missing == 0, "a matching that is not the heaviest")
    for _, added, dropped, _ in stage.matching:
        counts = _stepped(counts, added, dropped)
    return counts


def _stepped(counts: Counts, up: int, down: int) -> Counts:
    return [count + (vertex == up) - (vertex == down) for vertex, count in enumerate(counts)]


def _require(holds: bool, fault: str) -> None:
    if not holds:
        raise SubannealError(f"In exact arithmetic, this run of Algorithm 2 has {fault}.")
