"""Algorithm 2: simulated annealing under a matroid independence constraint."""

from .annealing import anneal_matroid, default_steps, most_steps
from .laminar import Laminar
from .oracle import IndependenceOracle
from .rounding import pipage
from .trace import MatroidTrace

__all__ = [
    "IndependenceOracle",
    "Laminar",
    "MatroidTrace",
    "anneal_matroid",
    "default_steps",
    "most_steps",
    "pipage",
]
