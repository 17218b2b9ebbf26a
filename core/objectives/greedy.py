"""Greedy with few evaluations, after Minoux, "Accelerated Greedy Algorithms for Maximizing
Submodular Set Functions".
"""

from collections.abc import Callable, Iterator
from heapq import heapify, heappop, heappush

from ..support import Floats


def lazy_greedy(first_gains: Floats, gain: Callable[[int], float]) -> Iterator[int]:
    """Yield the element of largest gain while one gains. The caller adds each to its set.

    Gains only fall as the set grows, so only the leader's present `gain` is asked for.
    """
    queue = [(-first, element) for element, first in enumerate(first_gains.tolist()) if first > 0]
    heapify(queue)
    while queue:
        element = heappop(queue)[1]
        if (now := gain(element)) <= 0:
            continue
        if queue and (-now, element) > queue[0]:
            heappush(queue, (-now, element))
        else:
            yield element
