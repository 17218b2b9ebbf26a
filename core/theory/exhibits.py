"""What the exhibits in static/theory are made from. They work out the rest in the browser."""

from collections.abc import Callable
from functools import partial
from typing import Any

from ..guarantees import MATROID, UNCONSTRAINED, Inequality, local_optimum_floor
from ..hardness import MAX_ELL, MAX_K, PAPER_ALPHA
from ..support import shared_cache
from .results import results

Json = dict[str, Any]

MAX_COPIES = 4096

_GADGET = {"gadget": "independence", "k": 4, "alpha": None, "ell": 2}
DEFAULTS: dict[str, Json] = {
    "gadget": {**_GADGET, "q": None},
    "symmetrize": {**_GADGET, "point": [], "applied": []},
    "why": {"copies": 4, "seed": 0},
    "curve": {"algorithm": 1, "s0": None, "value0": None, "beta": None},
    "results": {},
}
"""Each exhibit's settings, named as in links. None stands for the paper's value, or the best."""

LEMMA_DEFAULTS: Json = {"p": 0.7, "t": 0.4, "part": "lemmas"}


@shared_cache
def exhibit_data(name: str) -> Json:
    """The `data` that `mountExhibit` takes. It is the same whatever the settings."""
    content = {"curve": _proofs, "results": _results, "why": dict}.get(name, _gadgets)
    return {"name": name, "defaults": DEFAULTS[name], **content()}


def _gadgets() -> Json:
    return {"paperAlpha": PAPER_ALPHA, "maxK": MAX_K, "maxEll": MAX_ELL}


def _proofs() -> Json:
    floor = partial(local_optimum_floor, 2 / 3)
    unconstrained = [
        _start("a random set", 1 / 2, lambda _: 1 / 4, 2 / 5),
        _start("[[the 2/5 search|smooth local search]]", 2 / 3, floor, 2 / 5),
    ]
    matroid = [_start("nothing", 0.0, lambda _: 0.0, MATROID.start_value(0))]
    return {
        "proofs": [
            _proof(UNCONSTRAINED, "p", 0.5, unconstrained),
            _proof(MATROID, "t", 0.0, matroid),
        ]
    }


def _proof(proof: Inequality, symbol: str, lowest: float, failed: list[Json]) -> Json:
    return {
        "shift": proof.shift,
        "symbol": symbol,
        "lowest": lowest,
        "guarantee": proof.guarantee,
        "paper": _start("the paper's start", proof.start, proof.start_value, proof.guarantee),
        "failed": failed,
    }


def _start(label: str, s0: float, floor: Callable[[float], float], beta: float) -> Json:
    """A start for the curve. Φ(s0) is proven to be at least `floor(β)`, which is linear in β."""
    return {"label": label, "s0": s0, "floor": [floor(0), floor(1) - floor(0)], "beta": beta}


def _results() -> Json:
    return {
        "problems": [
            {"name": name, "results": [{**r._asdict(), "stated": r.stated} for r in known]}
            for name, known in results().items()
        ]
    }
