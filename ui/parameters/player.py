"""The parameters of the two algorithms and their player."""

from core.matroid.annealing import MAX_STEPS
from core.unconstrained import RULES
from core.unconstrained.grid import SMALLEST_DELTA

from .kinds import Parser, Setting, names, one_of, ranged, share

MAX_TRIED_WEIGHT = 1e200
_TABS = "x why vertex code dice try result sets thresholds exchange rounding"
_CURVES = "phi best secured opt value complement bound worst"


def _curves(text: str) -> list[object]:
    return list(map(one_of(*_CURVES.split()), text.split(".")))


def _weights(text: str) -> dict[int, float]:
    """Changed weights by edge number, as in 3_7.5*8_0."""
    pairs = (change.split("_") for change in text.split("*"))
    return {int(edge): ranged(float, 0, MAX_TRIED_WEIGHT)(weight) for edge, weight in pairs}


SETTINGS = {
    "rule": Setting(("anneal",), "first", one_of(*RULES)),
    "delta": Setting(("anneal",), None, ranged(float, SMALLEST_DELTA, 0.5)),
    "start": Setting(("anneal",), [], names),
    "steps": Setting(("matroid",), None, ranged(int, 1, MAX_STEPS)),
}
_OF_EACH_PLAYER: dict[str, Parser] = {
    "at": share,
    "move": ranged(int, 0, 10**7),
    "view": one_of("network", "sides", "matrix"),
    "vertex": str,
    "tab": one_of(*_TABS.split()),
    "curves": _curves,
    "beside": ranged(int, 0, 1),
}
PLACES: dict[str, Parser] = {
    **{name + suffix: parse for name, parse in _OF_EACH_PLAYER.items() for suffix in ("", "2")},
    "predict": ranged(int, 0, 1),
    "whatif": _weights,
}
