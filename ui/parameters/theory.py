"""The parameters of the Hardness and Proofs pages."""

from core.hardness import GADGET_NAMES, MAX_ELL, MAX_K
from core.theory.exhibits import MAX_COPIES

from .kinds import Setting, names, one_of, ranged, share

SETTINGS = {
    "exhibit": Setting(
        ("hardness",), "gadget", one_of("gadget", "symmetrize", "why", "own", "figure-3")
    ),
    "gadget": Setting(("hardness",), "independence", one_of(*GADGET_NAMES)),
    "k": Setting(("hardness",), 4, ranged(int, 1, MAX_K)),
    "alpha": Setting(("hardness",), None, share),
    "ell": Setting(("hardness",), 2, ranged(int, 2, MAX_ELL)),
    "q": Setting(("hardness",), None, share),
    "copies": Setting(("hardness",), 4, ranged(int, 1, MAX_COPIES)),
    "point": Setting(("hardness",), [], names),
    "applied": Setting(("hardness",), [], names),
    "topic": Setting(("proofs",), "curve", one_of("curve", "lemmas", "results")),
    "algorithm": Setting(("proofs",), 1, one_of(1, 2)),
    "part": Setting(("proofs",), "lemmas", one_of("lemmas", "steps")),
    "s0": Setting(("proofs",), None, ranged(float, 0, 0.99)),
    "value0": Setting(("proofs",), None, ranged(float, 0, 0.5)),
    "beta": Setting(("proofs",), None, ranged(float, 0, 0.6)),
    "p": Setting(("proofs",), 0.7, ranged(float, 0.5, 1)),
    "t": Setting(("proofs",), 0.4, share),
}
