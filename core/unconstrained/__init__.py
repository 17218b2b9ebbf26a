"""Algorithm 1: simulated annealing with no constraint."""

from .search import MAX_FLIPS, RULES, anneal
from .trace import Flip, UnconstrainedRun

__all__ = ["MAX_FLIPS", "RULES", "Flip", "UnconstrainedRun", "anneal"]
