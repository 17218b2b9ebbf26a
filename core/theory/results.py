"""The paper's table of results (Figure 1), with what came later, and our own results.

The paper's numbers are computed here, and ours are proven in docs/worst-cases.md. The others are
quoted.
"""

import math
from typing import NamedTuple

from ..guarantees import (
    GRAPH_GUARANTEE,
    HYPERGRAPH_GUARANTEE,
    MATROID,
    SUBMODULAR_GUARANTEE,
    UNCONSTRAINED,
)
from ..hardness import best_alpha, gadget
from ..support import shared_cache
from ..support.text import rounded_down, rounded_up

_BFNS = "Buchbinder, Feldman, Naor, Schwartz"
_OURS = "Algorithm 1 as δ → 0; computer-checked, not refereed"
_OBLIVIOUS = (
    "oblivious algorithms, the simplest rival, which see only each vertex’s own degrees and yet "
    "beat annealing’s worst case; Feige, Jozeph; Hwang, Singer, Velusamy 2024"
)


class Result(NamedTuple):
    """A known ratio for one problem.

    `kind` is "algorithm" or "hardness". `era` is "earlier", "this paper", "later" or "ours".
    """

    kind: str
    era: str
    factor: float
    source: str = "Oveis Gharan, Vondrák"
    digits: int = 3

    @property
    def stated(self) -> str:
        """Rounded in the direction that keeps the claim true."""
        return (rounded_down if self.kind == "algorithm" else rounded_up)(self.factor, self.digits)


@shared_cache
def results() -> dict[str, tuple[Result, ...]]:
    half = Result("hardness", "earlier", gadget("edge").gap, "Feige, Mirrokni, Vondrák")
    quarter = Result("algorithm", "earlier", 1 / 4, "Vondrák")
    cardinality = Result("hardness", "this paper", best_alpha("cardinality")[1])
    annealing = Result("algorithm", "this paper", UNCONSTRAINED.guarantee)
    independence = (
        Result("algorithm", "earlier", MATROID.start_value(0), "Vondrák"),
        Result("algorithm", "this paper", MATROID.guarantee),
        Result("algorithm", "later", 1 / math.e, "Feldman, Naor, Schwartz 2011"),
        Result("algorithm", "later", 0.372, "Ene, Nguyen"),
        Result("algorithm", "later", 0.385, "Buchbinder, Feldman"),
        Result("algorithm", "later", 0.401, "Buchbinder, Feldman 2024"),
    )
    return {
        "Unconstrained": (
            Result("algorithm", "earlier", 2 / 5, "Feige, Mirrokni, Vondrák"),
            annealing,
            Result("algorithm", "ours", SUBMODULAR_GUARANTEE, _OURS),
            Result("algorithm", "later", 1 / 2, f"double greedy, {_BFNS}"),
            half,
        ),
        "Unconstrained hypergraph cuts": (
            annealing,
            Result("algorithm", "ours", HYPERGRAPH_GUARANTEE, _OURS, digits=4),
        ),
        "Unconstrained directed cuts": (
            annealing,
            Result("algorithm", "ours", GRAPH_GUARANTEE, _OURS, digits=4),
            Result("algorithm", "later", 0.4853, _OBLIVIOUS, digits=4),
        ),
        "At most k": (
            *independence[:2],
            Result("algorithm", "later", 1 / math.e, f"random greedy, {_BFNS} 2014"),
            *independence[2:],
            Result("hardness", "later", 0.478, "Qi"),
            cardinality,
            half,
        ),
        "Exactly k": (
            quarter,
            Result("algorithm", "later", 0.356, f"{_BFNS} 2014"),
            Result("hardness", "later", 0.478, "Qi, with the remark after Corollary E.3"),
            cardinality,
            half,
        ),
        "Matroid independence": (
            *independence,
            Result("hardness", "this paper", best_alpha("independence")[1]),
            half,
        ),
        "Matroid base (two disjoint bases)": (
            quarter,
            Result("hardness", "this paper", gadget("bases").gap_limit),
            half,
        ),
    }
