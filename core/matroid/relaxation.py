"""Lines 12 and 13 of Algorithm 2: the fractional exchange graph and its best matching."""

from typing import NamedTuple

import numpy as np

from ..objectives import Objective
from ..support import Floats, Ints
from .disjoint import disjoint_matching
from .groups import group_matching
from .laminar import LaminarPoint
from .point import IMPOSSIBLE, NO_MATCHING, NOTHING, Matching, Point, Sets


class ExchangeGraph(NamedTuple):
    """Definition 4.3, by saturated element and merged set. Only positive weights are kept."""

    saturated: Ints
    drops: Ints
    weights: Floats


def apply_best_matching(
    point: Point, ceiling: int, gradient: Floats, error: Floats, *, quick: bool
) -> Matching:
    """Apply a maximum-weight matching to the point's sets, and return it.

    The `quick` methods never build the graph. They may choose other sets for x, or another of the
    heaviest matchings, than the assignment solver does.
    """
    saturated = (point.counts == ceiling).nonzero()[0]
    if not len(saturated):
        return NO_MATCHING
    matching = _quick_matching(point, saturated, gradient, error) if quick else None
    if matching is None:
        sets = point.sets()
        matching = best_matching(_graph(point, sets, saturated, gradient, error), sets)
    point.exchange(matching)
    return matching


def _quick_matching(
    point: Point, saturated: Ints, gradient: Floats, error: Floats
) -> Matching | None:
    if not isinstance(point, LaminarPoint):
        return None
    if point.matroid.is_disjoint:
        if (matching := disjoint_matching(point, saturated, gradient, error)) is not None:
            return matching
    elif 2 * len(saturated) > point.total:
        # With few sets to spare, nearly every element needs a long path, and the solver is quicker.
        return None
    matching = group_matching(point, saturated, gradient)
    doubt = error[matching.added] + error[matching.dropped] * (matching.dropped != NOTHING)
    return matching.where(matching.weights > doubt)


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
