"""Lines 12 and 13 of Algorithm 2: the fractional exchange graph and its best matching."""

from typing import NamedTuple

import numpy as np

from ..objectives import Objective
from ..support import Floats, Ints
from .laminar import LaminarPoint
from .point import IMPOSSIBLE, NO_MATCHING, Matching, Point, Sets
from .uniform import uniform_matching

MAX_ASSIGNED = 2_000
"""The most elements that the assignment solver is given. Its cost is cubic."""
FEW_ELEMENTS = 16
"""Up to here the assignment solver is as quick as `uniform_matching`."""


class ExchangeGraph(NamedTuple):
    """Definition 4.3, by saturated element and merged set. Only positive weights are kept."""

    saturated: Ints
    drops: Ints
    weights: Floats


class Relaxation:
    """Applies a maximum-weight matching to the point's sets at each step of one run.

    Under a limit on the size alone, `uniform_matching` is far quicker than the assignment solver.
    The solver still decides ties wherever it can, so a run is the same whichever of them is asked.
    """

    def __init__(self, objective: Objective) -> None:
        self._objective = objective
        self._affordable = len(objective.vertices) <= MAX_ASSIGNED
        self._margin = 1e-10 * float(objective.scales.max(initial=0)) + np.finfo(float).tiny
        self._ties_in_a_row = self._resume_at = 0

    def __call__(self, point: Point, ceiling: int, gradient: Floats) -> Matching:
        saturated = np.flatnonzero(point.counts == ceiling)
        if not len(saturated):
            return NO_MATCHING
        error = self._objective.gradient_error(point.x)
        matching = self._shortcut(point, ceiling, saturated, gradient)
        if matching is None:
            sets = point.sets()
            matching = best_matching(_graph(point, sets, saturated, gradient, error), sets)
        doubt = error[matching.added] + np.append(error, 0)[matching.dropped]
        matching = matching.where(matching.weights > doubt)
        point.exchange(matching)
        return matching

    def _shortcut(
        self, point: Point, ceiling: int, saturated: Ints, gradient: Floats
    ) -> Matching | None:
        if not (isinstance(point, LaminarPoint) and (limit := point.matroid.size_limit)):
            return None
        worthwhile = len(saturated) > FEW_ELEMENTS and ceiling >= self._resume_at
        if self._affordable and not (worthwhile and self._objective.exact):
            return None
        matching, unique = uniform_matching(
            point.counts, point.total, limit, saturated, gradient, self._margin
        )
        # Equal weights make ties for hundreds of steps on end, and then trying is a waste.
        self._ties_in_a_row = 0 if unique else self._ties_in_a_row + 1
        self._resume_at = ceiling + self._ties_in_a_row // 2
        return None if self._affordable and not unique else matching


def exchange_graph(objective: Objective, point: Point, sets: Sets, ceiling: int) -> ExchangeGraph:
    x, saturated = point.x, np.flatnonzero(point.counts == ceiling)
    return _graph(point, sets, saturated, objective.gradient(x), objective.gradient_error(x))


def _graph(
    point: Point, sets: Sets, saturated: Ints, gradient: Floats, error: Floats
) -> ExchangeGraph:
    drops = point.cheapest_drops(sets, saturated, gradient)
    weights = gradient[saturated, None] - np.append(gradient, 0)[drops]
    absent = weights <= error[saturated, None] + np.append(error, 0)[drops]
    absent |= sets.members.T[saturated]
    absent |= drops == IMPOSSIBLE
    weights[absent] = 0
    return ExchangeGraph(saturated, np.broadcast_to(drops, weights.shape), weights)


def best_matching(graph: ExchangeGraph, sets: Sets) -> Matching:
    """A maximum-weight matching. Absent edges weigh 0, so it need not be perfect."""
    from scipy.optimize import linear_sum_assignment  # slow to import

    present = graph.weights > 0
    elements = np.flatnonzero(present.any(axis=1))
    # A set is never matched more often than it has edges, so further copies are left out.
    rows = np.repeat(np.arange(len(sets.copies)), np.minimum(sets.copies, present.sum(axis=0)))
    left, right = linear_sum_assignment(np.take(-graph.weights[elements], rows, axis=1))
    i, row = elements[left], rows[right]
    matching = Matching(row, graph.saturated[i], graph.drops[i, row], graph.weights[i, row])
    return matching.where(matching.weights > 0)
