"""One table of settings. It feeds the widgets, and both writes and reads the links.

The names are link parameters, so a released one keeps its meaning.
"""

import json
from collections.abc import Callable
from dataclasses import dataclass
from typing import Any

import streamlit as st

from core.hardness import GADGET_NAMES, MAX_ELL, MAX_K
from core.playback.film import MAX_MATROID_STEPS
from core.unconstrained import RULES
from core.unconstrained.grid import SMALLEST_DELTA

from .session import session


@dataclass(frozen=True)
class Setting:
    pages: tuple[str, ...]
    default: object
    parse: Callable[[str], object]
    """Raises ValueError for a value that the setting cannot take."""


def ranged(kind: Callable[[str], float], low: float, high: float) -> Callable[[str], float]:
    def parse(text: str) -> float:
        if not low <= (value := kind(text)) <= high:
            raise ValueError(text)
        return value

    return parse


def _one_of(*choices: object) -> Callable[[str], object]:
    return lambda text: choices[list(map(as_text, choices)).index(text)]


def _names(text: str) -> list[str]:
    names = json.loads(text) if text.count("[") < 100 else None
    if not isinstance(names, list) or not all(isinstance(name, str) for name in names):
        raise ValueError(text)
    return names


def as_text(value: object) -> str:
    if isinstance(value, list):
        return json.dumps(value, ensure_ascii=False, separators=(",", ":"))
    return str(int(value) if isinstance(value, bool) else value)


MAX_SEED = 10**9
_share = ranged(float, 0, 1)
_EVERY_PAGE = ("anneal", "matroid", "draw", "hardness", "proofs", "compare", "tour")

SETTINGS = {
    "present": Setting(_EVERY_PAGE, False, _one_of(False, True)),
    "rule": Setting(("anneal",), "first", _one_of(*RULES)),
    "delta": Setting(("anneal",), None, ranged(float, SMALLEST_DELTA, 0.5)),
    "start": Setting(("anneal",), [], _names),
    "steps": Setting(("matroid",), None, ranged(int, 1, MAX_MATROID_STEPS)),
    "exhibit": Setting(
        ("hardness",), "gadget", _one_of("gadget", "symmetrize", "why", "own", "figure-3")
    ),
    "gadget": Setting(("hardness",), "independence", _one_of(*GADGET_NAMES)),
    "k": Setting(("hardness",), 4, ranged(int, 1, MAX_K)),
    "alpha": Setting(("hardness",), None, _share),
    "ell": Setting(("hardness",), 2, ranged(int, 2, MAX_ELL)),
    "point": Setting(("hardness",), [], _names),
    "applied": Setting(("hardness",), [], _names),
    "topic": Setting(("proofs",), "curve", _one_of("curve", "lemmas", "results")),
    "algorithm": Setting(("proofs",), 1, _one_of(1, 2)),
    "s0": Setting(("proofs",), None, ranged(float, 0, 0.99)),
    "value0": Setting(("proofs",), None, ranged(float, 0, 0.5)),
    "beta": Setting(("proofs",), None, ranged(float, 0, 0.6)),
    "p": Setting(("proofs",), 0.7, ranged(float, 0.5, 1)),
    "t": Setting(("proofs",), 0.4, _share),
    "seed": Setting(("hardness", "compare"), 0, ranged(int, 0, MAX_SEED)),
    "repeats": Setting(("compare",), 20, ranged(int, 2, 200)),
}


def get(name: str) -> Any:
    return session().settings.get(name, SETTINGS[name].default)


def put(**values: object) -> None:
    session().settings.update(values)


def bound(name: str, fallback: object = None) -> dict[str, Any]:
    """The arguments that tie a widget to a setting. It shows `fallback` while that is None."""
    value = get(name)
    return tied(name, fallback if value is None else value, lambda new: put(**{name: new}))


def tied(name: str, value: object, change: Callable[[Any], None]) -> dict[str, Any]:
    """The arguments for a widget whose value lives elsewhere, and so outlasts the page."""
    key = f"widget-{name}"
    if key not in st.session_state or st.session_state[key] != value:
        st.session_state[key] = value

    def changed() -> None:
        if key in st.session_state:  # A change of page may have removed the widget meanwhile.
            change(st.session_state[key])

    return {"key": key, "on_change": changed}
