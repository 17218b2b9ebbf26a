"""The parameters of the Hardness and Proofs pages."""

from core.hardness import GADGET_NAMES, MAX_ELL, MAX_K
from core.theory.exhibits import DEFAULTS, LEMMA_DEFAULTS, MAX_COPIES

from .kinds import Parser, Setting, names, one_of, ranged, share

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

SETTINGS = {
    name: Setting((page,), _DEFAULTS[name], parse)
    for page, parsers in _PARSERS.items()
    for name, parse in parsers.items()
}
