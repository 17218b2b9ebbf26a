"""The parameters of the two algorithms and their player."""

from core.playback.film import MAX_MATROID_STEPS
from core.unconstrained import RULES
from core.unconstrained.grid import SMALLEST_DELTA

from .kinds import Parser, Setting, names, one_of, ranged, share

SETTINGS = {
    "rule": Setting(("anneal",), "first", one_of(*RULES)),
    "delta": Setting(("anneal",), None, ranged(float, SMALLEST_DELTA, 0.5)),
    "start": Setting(("anneal",), [], names),
    "steps": Setting(("matroid",), None, ranged(int, 1, MAX_MATROID_STEPS)),
}
PLACES: dict[str, Parser] = {
    "at": share,
    "move": ranged(int, 0, 10**7),
    "at2": share,
    "move2": ranged(int, 0, 10**7),
    "predict": ranged(int, 0, 1),
}
