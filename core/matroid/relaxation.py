"""Lines 12 and 13 of Algorithm 2: the fractional exchange graph and its best matching."""

from typing import NamedTuple

import numpy as np

from ..objectives import Objective
from ..support import Floats, Ints
from .groups import group_matching
from .laminar import LaminarPoint
from .point import IMPOSSIBLE, NO_MATCHING, NOTHING, Matching, Point, Sets
from .uniform import uniform_matching


class ExchangeGraph(NamedTuple):
    """Definition 4.3, by saturated element and merged set. Only positive weights are kept."""

    saturated: Ints
    drops: Ints
    weights: Floats


def apply_best_matching(
    objective: Objective, point: Point, ceiling: int, gradient: Floats, *, quick: bool
) -> Matching:
    """Apply a maximum-weight matching to the point's sets, and return it.

    The `quick` methods never build the graph. Among equally heavy matchings they may choose
    another than the assignment solver does.
    """
    saturated = (point.counts == ceiling).nonzero()[0]
    if not len(saturated):
        return NO_MATCHING
    error = objective.gradient_error(point.x)
    # With few sets to spare, nearly every element needs a long path, and the solver is quicker.
    # The default N always leaves enough.
    spare_sets = 2 * len(saturated) <= point.total
    if quick and isinstance(point, LaminarPoint) and point.matroid.size_limit:
        matching = uniform_matching(point, saturated, gradient)
    elif quick and isinstance(point, LaminarPoint) and spare_sets:
        matching = group_matching(point, saturated, gradient)
    else:
        sets = point.sets()
        matching = best_matching(_graph(point, sets, saturated, gradient, error), sets)
    doubt = error[matching.added] + error[matching.dropped] * (matching.dropped != NOTHING)
    matching = matching.where(matching.weights > doubt)
    point.exchange(matching)
    return matching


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
