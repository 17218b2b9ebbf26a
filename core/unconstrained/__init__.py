"""Algorithm 1: simulated annealing with no constraint."""

from .search import RULES, anneal
from .trace import Flip, Trace

__all__ = ["RULES", "Flip", "Trace", "anneal"]
