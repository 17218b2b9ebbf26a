"""Algorithm 2: simulated annealing under a matroid independence constraint."""

from .annealing import anneal_matroid, default_steps, max_steps
from .laminar import Laminar
from .oracle import IndependenceOracle
from .rounding import pipage
from .trace import MatroidRun

__all__ = [
    "IndependenceOracle",
    "Laminar",
    "MatroidRun",
    "anneal_matroid",
    "default_steps",
    "max_steps",
    "pipage",
]
