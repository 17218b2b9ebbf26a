"""Keep a graph's run, and choose the weights on which that run does worst."""

import math
from dataclasses import replace
from functools import cache
from random import Random

from ..errors import InputError, LimitError
from ..model.instance import Instance, size_text
from ..support import Progress, unwatched
from .case import WorstCase, evaluate_case
from .families import Edges
from .integer_weights import lightest, with_integer_weights
from .plan import Plan
from .program import solve
from .search import MAX_VERTICES

MAX_EDGES = 250
_MAX_READ_EDGES = 20
_STARTS = 6
_NOTABLE, _ROUNDING_LOSS = 0.001, 0.005


def make_worse(
    instance: Instance, *, new_arcs: bool = False, progress: Progress = unwatched
) -> WorstCase:
    """New weights on which Algorithm 1 makes the same flips at the same p, but does worse.

    An edge may get the weight 0, and so go. With `new_arcs`, any arc may be added. If no weights
    are found that do worse, the graph comes back as it is. A constraint is ignored.

    >>> path = Instance.from_edges([("a", "b", 1), ("b", "c", 5), ("c", "d", 1)])
    >>> round(make_worse(path).ratio, 1)
    0.5
    """
    n, free = len(instance.vertices), instance.with_constraint(None)
    if n > MAX_VERTICES or len(instance.weights) > MAX_EDGES:
        raise LimitError(
            f"This graph has {size_text(instance)}. Only one with at most {MAX_VERTICES} vertices "
            f"and {MAX_EDGES} edges can be made worse. Choose or draw a smaller one."
        )
    if not instance.edges:
        raise InputError("This graph has no edges, so every set is optimal. Draw a few first.")
    before, family = evaluate_case(free), Edges.of(free)
    if new_arcs:
        family = Edges(n, list(dict.fromkeys([*family.shapes, *Edges.complete(n).shapes])))
    run = Plan(n, before.flips, frozenset(free.index[name] for name in before.optimal_set))
    for cost, plan in _hardest_optima(family, run, progress):
        goal = min(cost + _ROUNDING_LOSS, (cost + before.ratio) / 2, before.ratio - _NOTABLE)
        if after := with_integer_weights(family, plan, "first", goal, free.vertices):
            after = _readable(after, plan, goal)
            name = f"{free.name or 'A graph'}, made worse"
            return replace(
                after, instance=replace(after.instance, positions=free.positions, name=name)
            )
    return before


def _readable(case: WorstCase, plan: Plan, goal: float) -> WorstCase:
    """Smaller weights on the same edges, where a graph is small enough to look for them."""
    graph = case.instance
    if len(graph.edges) > _MAX_READ_EDGES or graph.edge_sizes.max() > 2:
        return case
    return lightest(Edges.of(graph), plan, goal, graph.vertices) or case


def _hardest_optima(family: Edges, run: Plan, progress: Progress) -> list[tuple[float, Plan]]:
    """Choose sets to be the optimum, by local search from the present one and from random ones."""

    @cache
    def cost(optimum: frozenset[int]) -> float:
        solution = solve(family, replace(run, optimum=optimum))
        return solution.cost if solution else math.inf

    rng, vertices, ends = Random(0), range(run.n), []
    for attempt in range(_STARTS):
        held = frozenset(v for v in vertices if rng.random() < 0.5) if attempt else run.optimum
        while True:
            progress(attempt / _STARTS)
            nearby = min((held ^ {vertex} for vertex in vertices), key=cost)
            if cost(nearby) >= cost(held) - 1e-9:
                break
            held = nearby
        ends.append(held)
    return [(cost(c), replace(run, optimum=c)) for c in sorted(dict.fromkeys(ends), key=cost)]
