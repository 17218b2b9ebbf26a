"""Algorithm 1: simulated annealing with no constraint."""

from .search import MAX_FLIPS, RULES, anneal
from .trace import Flip, Trace

__all__ = ["MAX_FLIPS", "RULES", "Flip", "Trace", "anneal"]
