"""The link parameters. A released name keeps its meaning.

A setting is chosen on the server, and feeds a widget. A place is where the browser has got to by
itself, such as the player's step; the browser writes it into a `data-link` attribute.
"""

import json
from collections.abc import Callable
from dataclasses import dataclass

from core.baselines.series import FAMILIES, MIN_SERIES_VERTICES
from core.hardness import GADGET_NAMES, MAX_ELL, MAX_K
from core.matroid.annealing import MAX_STEPS
from core.theory.exhibits import DEFAULTS, LEMMA_DEFAULTS, MAX_COPIES
from core.unconstrained import RULES
from core.unconstrained.grid import SMALLEST_DELTA
from core.worst.puzzle import ARCS, HEAVIEST, START
from core.worst.records import RECORD_FILES
from core.worst.search import DEFAULT_SECONDS, DEFAULT_VERTICES, MAX_VERTICES, MIN_VERTICES

Parser = Callable[[str], object]
"""Raises ValueError for a value that the parameter cannot take."""

MAX_SEED = 10**9


@dataclass(frozen=True)
class Setting:
    pages: tuple[str, ...]
    """The pages whose links carry it; none stands for all."""
    default: object
    parse: Parser

    def is_on(self, page: str) -> bool:
        return not self.pages or page in self.pages


def ranged(kind: Callable[[str], float], low: float, high: float) -> Callable[[str], float]:
    def parse(text: str) -> float:
        if not low <= (value := kind(text)) <= high:
            raise ValueError(text)
        return value

    return parse


share = ranged(float, 0, 1)


def one_of(*choices: object) -> Parser:
    return lambda text: choices[list(map(as_text, choices)).index(text)]


def names(text: str) -> list[str]:
    listed = json.loads(text) if text.count("[") < 100 else None
    if not isinstance(listed, list) or not all(isinstance(name, str) for name in listed):
        raise ValueError(text)
    return listed


def as_text(value: object) -> str:
    if isinstance(value, list):
        return json.dumps(value, ensure_ascii=False, separators=(",", ":"))
    return str(int(value) if isinstance(value, bool) else value)


# The two algorithms and their player

MAX_TRIED_WEIGHT = 1e200
_TABS = "x why vertex code dice try result sets thresholds exchange rounding steps story"
_CURVES = "phi best found secured opt local value complement bound worst"


def _curves(text: str) -> list[object]:
    return list(map(one_of(*_CURVES.split()), text.split(".")))


def _weights(text: str) -> dict[int, float]:
    """Changed weights by edge number, as in 3_7.5*8_0."""
    pairs = (change.split("_") for change in text.split("*"))
    return {int(edge): ranged(float, 0, MAX_TRIED_WEIGHT)(weight) for edge, weight in pairs}


def _lesson(text: str) -> str:
    """A stop of the Tour by the number that it shows, as in 2.5."""
    return ".".join(str(ranged(int, 1, 100)(part)) for part in text.split(".", 1))


_ALGORITHMS = {
    "rule": Setting(("anneal",), "first", one_of(*RULES)),
    "delta": Setting(("anneal",), None, ranged(float, SMALLEST_DELTA, 0.5)),
    "start": Setting(("anneal",), [], names),
    "steps": Setting(("matroid",), None, ranged(int, 1, MAX_STEPS)),
}
_OF_EACH_PLAYER: dict[str, Parser] = {
    "at": share,
    "move": ranged(int, 0, 10**7),
    "view": one_of("network", "sides", "matrix", "landscape"),
    "vertex": str,
    "tab": one_of(*_TABS.split()),
    "curves": _curves,
    "beside": ranged(int, 0, 1),
}
PLACES: dict[str, Parser] = {
    **{name + suffix: parse for name, parse in _OF_EACH_PLAYER.items() for suffix in ("", "2")},
    "predict": ranged(int, 0, 1),
    "whatif": _weights,
    "chapter": ranged(int, 1, 100),
    "stop": ranged(int, 1, 100),
    "lesson": _lesson,
    "quiz": ranged(int, 1, 100),
}


def place_text(value: object) -> str:
    """The text from which a place's parser gives this value."""
    if isinstance(value, dict):
        return "*".join(f"{edge}_{weight!r}" for edge, weight in value.items())
    return ".".join(value) if isinstance(value, list) else as_text(value)


# Hardness and Proofs

_PARSERS: dict[str, dict[str, Parser]] = {
    "hardness": {
        "exhibit": one_of("gadget", "symmetrize", "why", "own", "figure-3"),
        "gadget": one_of(*GADGET_NAMES),
        "k": ranged(int, 1, MAX_K),
        "alpha": share,
        "ell": ranged(int, 2, MAX_ELL),
        "q": share,
        "copies": ranged(int, 1, MAX_COPIES),
        "point": names,
        "applied": names,
    },
    "proofs": {
        "topic": one_of("curve", "lemmas", "results"),
        "algorithm": one_of(1, 2),
        "part": one_of("lemmas", "steps"),
        "s0": ranged(float, 0, 0.99),
        "value0": ranged(float, 0, 0.5),
        "beta": ranged(float, 0, 0.6),
        "p": ranged(float, 0.5, 1),
        "t": share,
    },
}
_DEFAULTS = {"exhibit": "gadget", "topic": "curve", **LEMMA_DEFAULTS}
_DEFAULTS |= {name: value for exhibit in DEFAULTS.values() for name, value in exhibit.items()}

_THEORY = {
    name: Setting((page,), _DEFAULTS[name], parse)
    for page, parsers in _PARSERS.items()
    for name, parse in parsers.items()
}


# Compare, whose seed other pages share

MAX_SERIES_VERTICES = 200
MAX_SERIES_GRAPHS = 500

_COMPARE = {
    "seed": Setting(("hardness", "compare", "worst", "tour"), 0, ranged(int, 0, MAX_SEED)),
    "repeats": Setting(("compare",), 20, ranged(int, 2, 200)),
    "rival": Setting(("compare",), "annealing", str),
    "scope": Setting(("compare",), "one", one_of("one", "many")),
    "family": Setting(("compare",), "digraph", one_of(*FAMILIES)),
    "family_vertices": Setting(
        ("compare",), 20, ranged(int, MIN_SERIES_VERTICES, MAX_SERIES_VERTICES)
    ),
    "family_graphs": Setting(("compare",), 50, ranged(int, 2, MAX_SERIES_GRAPHS)),
    "family_limit": Setting(("compare",), None, ranged(int, 1, MAX_SERIES_VERTICES)),
}


# Worst cases

MAX_TRIED, MAX_SECONDS = 100_000, 60
_WORST_PAGE = ("worst",)

_WORST = {
    "section": Setting(_WORST_PAGE, "record", one_of("record", "paper", "worse", "search", "turn")),
    "trap": Setting(_WORST_PAGE, "record", one_of(*RECORD_FILES)),
    "new_arcs": Setting(_WORST_PAGE, False, one_of(False, True)),
    "vertices": Setting(_WORST_PAGE, DEFAULT_VERTICES, ranged(int, MIN_VERTICES, MAX_VERTICES)),
    "seconds": Setting(_WORST_PAGE, round(DEFAULT_SECONDS), ranged(int, 1, MAX_SECONDS)),
    "tried": Setting(_WORST_PAGE, 0, ranged(int, 0, MAX_TRIED)),
    **{arc: Setting(_WORST_PAGE, START[arc], ranged(int, 0, HEAVIEST)) for arc in ARCS},
}


SETTINGS = {
    "present": Setting((), False, one_of(False, True)),
    **_ALGORITHMS,
    **_THEORY,
    **_COMPARE,
    **_WORST,
}
