"""The best matching under limits on disjoint groups, of which one limit on the size is a case.

The paper allows any N independent sets whose mean is x. So the exchanges can be chosen first, and
the sets to suit them: in each group, the best newcomers take the free room and then push out the
cheapest members. No arrangement of the sets has a heavier matching. A run needs only the
exchanges, and `arranged` builds the sets when they are to be shown.
"""

import numpy as np

from ..support import Floats, Ints, Mask
from .laminar import LaminarPoint, sets_of_intervals
from .point import NOTHING, UNPLACED, Matching, Sets


def disjoint_matching(
    point: LaminarPoint, saturated: Ints, gradient: Floats, error: Floats
) -> Matching | None:
    """The exchanges, group by group and best first. None if the sets may be too alike for them."""
    counts, total, group_of = point.counts, point.total, point.matroid.chain_of
    ceiling, held = counts.item(saturated[0]), (counts > 0).nonzero()[0]
    costs = np.maximum(gradient[held] + error[held], 0)
    rising = np.lexsort((costs, group_of[held]))
    held, costs = held[rising], costs[rising]
    gains = gradient[saturated] - error[saturated]
    falling = np.lexsort((-gains, group_of[saturated]))
    added, gains = saturated[falling], gains[falling]

    # Each group's copies of its members stand in a row, and the newcomers take them in turn.
    groups = group_of[added]
    rank = np.arange(len(added)) - groups.searchsorted(groups)
    beyond = rank - point.room()[groups]
    pushing, dropped = (beyond >= 0).nonzero()[0], np.full(len(added), NOTHING)
    if not ceiling:
        gains[pushing] = 0
    elif len(pushing):
        ends = counts[held].cumsum()
        first = group_of[held].searchsorted(groups[pushing])
        place = ends.searchsorted(ends[first] - counts[held[first]] + beyond[pushing], "right")
        dropped[pushing] = held[place]
        gains[pushing] -= costs[place]

    best = (gains > 0).nonzero()[0]
    if len(best) > total:
        best = np.sort(best[(-gains[best]).argsort(kind="stable")[:total]])
    added, dropped = added[best], dropped[best]
    if total - ceiling < min(ceiling, rank[best].max(initial=0) + 1) and (dropped != NOTHING).any():
        return None
    weights = gradient[added] - gradient[dropped] * (dropped != NOTHING)
    return Matching(np.full(len(best), UNPLACED, np.int8), added, dropped, weights)


def arranged(point: LaminarPoint, matching: Matching) -> tuple[Sets, Matching]:
    """Sets with the point's mean that allow the exchanges, and the exchanges with their sets."""
    dealt, exchanges = _dealt(point, matching), np.arange(len(matching.added))
    conflicts = exchanges[dealt.members[exchanges, matching.added]].tolist()
    # A copy of a set that changes moves to a spare row.
    members = np.pad(dealt.members, ((0, len(conflicts)), (0, 0)))
    copies, spare = np.pad(dealt.copies, (0, len(conflicts))), len(dealt.copies)
    added, groups = matching.added, point.matroid.chain_of
    dropped, trading = np.full((2, len(copies)), NOTHING)
    dropped[exchanges], trading[exchanges] = matching.dropped, groups[added]

    for row in conflicts:
        element, group = added[row], trading[row]
        if not members[row, element]:
            continue
        # The set already holds its newcomer, and must pass that copy on to another set.
        takers = ~members[:spare, element]
        if dropped[row] != NOTHING:
            # A set that also trades in this group may have nothing else to give in return.
            # `disjoint_matching` has made sure that not all the takers are of this kind.
            takers &= ~(members[:spare, dropped[row]] & (trading[:spare] == group))
        taker = int(takers.argmax())
        if copies[taker] > 1:
            copies[taker] -= 1
            members[spare], copies[spare] = members[taker], 1
            taker, spare = spare, spare + 1
        offered = members[taker] & ~members[row] & (groups == group)
        if dropped[taker] != NOTHING:
            offered[dropped[taker]] = False
        # With nothing to offer, the taker has fewer members, and so it has room.
        for column in (element, *offered.nonzero()[0][:1]):
            members[row, column] ^= True
            members[taker, column] ^= True

    distinct, rows = _merged(members[:spare])
    sets = Sets(distinct, np.bincount(rows, copies[:spare]).astype(np.int64))
    return sets, matching._replace(rows=rows[exchanges])


def _dealt(point: LaminarPoint, matching: Matching) -> Sets:
    """Deal each group round the sets, so that set m has the room or the member for exchange m."""
    counts, group_of = point.counts, point.matroid.chain_of
    held, exchanges = counts.nonzero()[0], np.arange(len(matching.added))
    pushing = matching.dropped != NOTHING
    turn = np.full(len(counts), len(exchanges))
    np.minimum.at(turn, matching.dropped[pushing], exchanges[pushing])
    held = held[np.lexsort((turn[held], group_of[held]))]
    groups, trading = group_of[held], group_of[matching.added]
    before = counts[held].cumsum() - counts[held]
    # A group begins after the sets of earlier groups' exchanges, and after those it gives room in.
    begin = (
        trading.searchsorted(groups)
        + np.bincount(trading[~pushing], minlength=len(point.matroid.chains))[groups]
    )
    starts = begin + before - before[groups.searchsorted(groups)]
    return sets_of_intervals(counts, held, starts, point.total, apart=len(exchanges))


def _merged(members: Mask) -> tuple[Mask, Ints]:
    """The distinct rows, and which of them each row is."""
    number: dict[bytes, int] = {}
    packed = np.packbits(members, axis=1)
    rows = np.array([number.setdefault(row.tobytes(), len(number)) for row in packed])
    return members[np.unique(rows, return_index=True)[1]], rows
