"""Many moves of the local search for the price of one gradient.

An old gradient says which moves are worth trying. Each is then judged by the present derivatives
of its own two ends, which on a graph take only the time of their edges.
"""

from collections.abc import Hashable, Iterator
from heapq import heapify, heappop, heappush

import numpy as np

from ..objectives import Objective
from ..support import Floats, Ints, Mask
from .point import NOTHING, Move, Point


def sweep(
    objective: Objective, point: Point, ceiling: int, usable: Mask, gradient: Floats, error: Floats
) -> Iterator[Move]:
    """Make moves that raise F, and yield each. They need not end at a local optimum."""
    x, counts = point.x, point.counts

    def move(up: int, down: int) -> Move:
        made = point.move(up, down, ceiling)
        for end in {up, down} - {NOTHING}:
            x[end] = counts[end] / point.total
        return made

    held = (counts > 0).nonzero()[0]
    held = held[gradient[held].argsort(kind="stable")]
    for element in held[gradient[held] < -error[held]].tolist():
        if objective.derivative_range(x, element)[1] < 0:
            yield move(NOTHING, element)

    queue = _risers(point, usable & (counts < ceiling), gradient - error, held, gradient + error)
    partners: dict[Hashable, list[int]] = {}
    while queue:
        element = heappop(queue)[1]
        gain = objective.derivative_range(x, element)[0]
        if point.total == 1 and queue and 0 < gain < -queue[0][0]:
            # A set takes the best element first, as in Minoux's lazy greedy.
            heappush(queue, (-gain, element))
            continue
        # The element's derivative can only grow as others make room for it.
        while gain > 0 and counts[element] < ceiling:
            if (blocker := point.blocker(element)) is None:
                yield move(element, NOTHING)
                continue
            if blocker not in partners:
                partners[blocker] = held[point.swaps(np.array([element]), held)[0]][::-1].tolist()
            cheapest = partners[blocker]
            while cheapest and not counts[cheapest[-1]]:
                cheapest.pop()
            if not cheapest or objective.derivative_range(x, cheapest[-1])[1] >= gain:
                break
            yield move(element, cheapest[-1])


def _risers(
    point: Point, can_rise: Mask, gains: Floats, held: Ints, costs: Floats
) -> list[tuple[float, int]]:
    """A heap of the elements that seem to gain, alone or by a swap, with the best on top."""
    rows = (can_rise & (gains > 0)).nonzero()[0]
    if len(held):
        rows = rows[
            point.free()[rows] | (gains[rows] > -point.best_partners(rows, held, -costs[held]))
        ]
    queue = list(zip((-gains[rows]).tolist(), rows.tolist(), strict=True))
    heapify(queue)
    return queue
