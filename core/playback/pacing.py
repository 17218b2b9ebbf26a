"""When each frame of a film appears, and when the sentence under it may change."""

from bisect import bisect_left
from collections.abc import Iterable, Sequence

import numpy as np
from numpy.typing import ArrayLike

PLAY_SECONDS = 20.0
"""How long a run plays, unless its events need longer to be told."""
HOLD_SECONDS = 3.6
"""How long playback waits for the sentence about a single event."""
MIN_SECONDS = 2.2
"""No sentence stays for less."""
MIN_HOLD_SECONDS = MIN_SECONDS + 0.1
"""The shortest planned wait. The margin keeps it above the minimum once times are rounded."""
STRETCH_SECONDS = 4.5
"""A sentence that covers several events stays for so long."""
MAX_TOLD_EVENTS = 12


def hold_seconds(events: int) -> float:
    """The time for each of so many events, or 0 if they are too many to tell singly."""
    if events > MAX_TOLD_EVENTS:
        return 0
    return max(min(HOLD_SECONDS, 1.4 * PLAY_SECONDS / max(events, 1)), MIN_HOLD_SECONDS)


def timeline(seconds: ArrayLike) -> list[float]:
    """When each frame appears, given how long each lasts."""
    ends = np.cumsum(seconds)
    starts: list[float] = np.append(0, ends[:-1]).round(5).tolist()
    return starts


def passages(time: Sequence[float], fixed: Iterable[int], events: Iterable[int]) -> list[int]:
    """The frames at which a new sentence begins: the `fixed` ones, and the events that have room.

    The fixed frames must lie far enough apart, and include the first and the last.

    >>> passages([0, 1, 2, 3, 4, 5, 6, 7, 8], fixed=[0, 8], events=[1, 2, 3, 4, 5, 6, 7])
    [0, 5, 8]
    """
    needed = sorted(set(fixed))
    starts, crowded = [needed[0]], False
    for frame in sorted({*needed, *events})[1:]:
        following = needed[bisect_left(needed, frame)]
        since, until = time[frame] - time[starts[-1]], time[following] - time[frame]
        if frame == following or (
            since >= (STRETCH_SECONDS if crowded else MIN_SECONDS) and until >= MIN_SECONDS
        ):
            starts.append(frame)
            crowded = False
        else:
            crowded = True
    return starts
