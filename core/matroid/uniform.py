"""The best matching under one limit on the size, found without building the exchange graph.

There a set drops the same element whatever it takes in, so an edge weighs the element's derivative
less the set's price. The elements are placed in falling order, each in the cheapest free set that
an alternating path reaches. Bit ℓ of an integer stands for set ℓ of `Laminar.deal`.
"""

from typing import NamedTuple

import numpy as np

from ..support import Floats, Ints, Mask
from .point import NOTHING, Matching


class _Drop(NamedTuple):
    """The sets that would drop one element, at the price of its derivative."""

    price: float
    dropped: int
    sets: int


def uniform_matching(
    counts: Ints, total: int, limit: int, saturated: Ints, gradient: Floats, margin: float
) -> tuple[Matching, bool]:
    """A maximum-weight matching, and whether every other one surely moves x in the same way.

    Derivatives within `margin` of each other may count as tied.
    """
    ends, slope = np.cumsum(counts), np.append(gradient, 0)
    starts, everything = (ends - counts) % total, (1 << total) - 1

    def holding(elements: Ints) -> list[int]:
        runs = zip(starts[elements].tolist(), counts[elements].tolist(), strict=True)
        unrolled = (((1 << count) - 1) << start for start, count in runs)
        return [(run & everything) | run >> total for run in unrolled]

    full = (1 << max(0, int(ends[-1]) - (limit - 1) * total)) - 1
    offers = [_Drop(0.0, NOTHING, everything ^ full)]
    held = np.flatnonzero(counts)
    held = held[np.argsort(gradient[held], kind="stable")]
    holders = dict(zip(held.tolist(), holding(held), strict=True))
    for element, sets in holders.items():
        if sets := sets & full:
            offers.append(_Drop(slope.item(element), element, sets))
            if not (full := full ^ sets):
                break
    offers.sort()

    assignment = _Assignment(offers, everything)
    for element in saturated[np.argsort(-gradient[saturated], kind="stable")].tolist():
        if not assignment.place(element, slope.item(element), everything ^ holders.get(element, 0)):
            break
    places, added, dropped = assignment.sales()
    rows = np.searchsorted(np.unique(np.append(ends[held] % total, 0)), places, side="right") - 1
    could_rise, could_fall = np.zeros((2, len(slope)), dtype=np.bool_)
    could_rise[saturated] = True
    could_rise[added] = False
    could_rise[dropped] = could_fall[added] = True
    could_fall[[offer.dropped for offer in offers if offer.sets & assignment.free]] = True
    matching = Matching(rows, added, dropped, slope[added] - slope[dropped])
    return matching, not _tie_between(slope, could_rise, could_fall, margin)


def _tie_between(slope: Floats, rising: Mask, falling: Mask, margin: float) -> bool:
    """Two best matchings differ by paths that each trade an element for one of equal slope."""
    others = np.sort(slope[falling])
    low, high = (np.searchsorted(others, slope[rising] + side * margin) for side in (-1, 1))
    return bool((high - low > falling[rising]).any())


class _Assignment:
    def __init__(self, offers: list[_Drop], everything: int) -> None:
        self.free = everything
        self._offers = offers[::-1]
        self._owner: dict[int, tuple[int, int]] = {}
        """For each set taken: its element, and the sets that lack that element."""
        self._dropped: dict[int, int] = {}
        self._closed = 0
        """Sets from which no alternating path leads to any other."""

    def place(self, element: int, slope: float, wanted: int) -> bool:
        """Match the element if that gains. False if no element of lower slope can gain."""
        offers = self._offers
        while offers and not offers[-1].sets & self.free:
            offers.pop()
        if not offers or slope <= offers[-1].price:
            return False
        offer = offers[-1]
        if direct := wanted & offer.sets & self.free:
            place = direct.bit_length() - 1
            if self._closed >> place & 1:
                self._closed = 0
            self._take(place, offer)
            self._owner[place] = element, wanted
        else:
            self._reroute(element, slope, wanted)
        return True

    def _take(self, place: int, offer: _Drop) -> None:
        self.free ^= 1 << place
        self._dropped[place] = offer.dropped

    def _cheapest(self, among: int) -> _Drop | None:
        among &= self.free
        return next((offer for offer in reversed(self._offers) if offer.sets & among), None)

    def _reroute(self, element: int, slope: float, wanted: int) -> None:
        confined = not wanted & ~self._closed
        offer = self._cheapest(self._closed) if confined else self._offers[-1]
        if offer is None or slope <= offer.price:
            return
        goal, reached, unseen = offer.sets & self.free, wanted, wanted & ~self.free
        trail: list[tuple[int, int]] = []
        while unseen and not reached & goal:
            place = unseen.bit_length() - 1
            unseen ^= 1 << place
            if further := self._owner[place][1] & ~reached:
                trail.append((place, further))
                reached |= further
                unseen |= further & ~self.free
        if not reached & goal:
            self._closed |= reached
            offer = self._cheapest(reached)
            if offer is None or slope <= offer.price:
                return
        elif not confined and goal & self._closed:
            self._closed = 0
        place = (reached & offer.sets & self.free).bit_length() - 1
        self._take(place, offer)
        for earlier, further in reversed(trail):
            if further >> place & 1:
                self._owner[place], place = self._owner[earlier], earlier
        self._owner[place] = element, wanted

    def sales(self) -> Ints:
        """Three rows: the sets taken, the element that each adds, and the one that it drops."""
        added = [self._owner[place][0] for place in self._dropped]
        return np.array([list(self._dropped), added, list(self._dropped.values())], dtype=np.int64)
