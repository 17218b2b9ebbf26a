"""Lines 12 and 13 of Algorithm 2: the fractional exchange graph and its best matching."""

from typing import NamedTuple

import numpy as np

from ..objectives import Objective
from ..support.arrays import Floats, Ints
from .point import IMPOSSIBLE, Exchange, Point, Sets


class ExchangeGraph(NamedTuple):
    """Definition 4.3, by saturated element and merged set. Only positive weights are kept."""

    saturated: Ints
    drops: Ints
    weights: Floats


def relax(objective: Objective, point: Point, ceiling: int) -> list[Exchange]:
    """Apply a maximum-weight matching to the point's sets, and return it."""
    if not (point.counts == ceiling).any():
        return []
    sets = point.sets()
    matching = best_matching(exchange_graph(objective, point, sets, ceiling), sets)
    point.exchange(sets, matching)
    return matching


def exchange_graph(objective: Objective, point: Point, sets: Sets, ceiling: int) -> ExchangeGraph:
    x, saturated = point.x, np.flatnonzero(point.counts == ceiling)
    gradient, error = objective.gradient(x), objective.gradient_error(x)
    drops = point.cheapest_drops(sets, saturated, gradient)
    weights = gradient[saturated, None] - np.append(gradient, 0)[drops]
    positive = weights > error[saturated, None] + np.append(error, 0)[drops]
    present = positive & (drops != IMPOSSIBLE) & ~sets.members[:, saturated].T
    return ExchangeGraph(saturated, drops, np.where(present, weights, 0))


def best_matching(graph: ExchangeGraph, sets: Sets) -> list[Exchange]:
    """A maximum-weight matching. Absent edges weigh 0, so it need not be perfect."""
    from scipy.optimize import linear_sum_assignment  # slow to import

    present = graph.weights > 0
    elements = np.flatnonzero(present.any(axis=1))
    # A set is never matched more often than it has edges, so further copies are left out.
    rows = np.repeat(np.arange(len(sets.copies)), np.minimum(sets.copies, present.sum(axis=0)))
    left, right = linear_sum_assignment(graph.weights[elements][:, rows], maximize=True)
    i, row = elements[left], rows[right]
    columns = (row, graph.saturated[i], graph.drops[i, row], graph.weights[i, row])
    edges = map(Exchange, *(column.tolist() for column in columns))
    return [edge for edge in edges if edge.weight > 0]
