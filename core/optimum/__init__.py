"""OPT, or an interval that is proven to hold it."""

from .enumeration import is_enumerable
from .integer import is_solvable
from .interval import Optimum
from .search import DEFAULT_SECONDS, find_optimum

__all__ = ["DEFAULT_SECONDS", "Optimum", "find_optimum", "is_enumerable", "is_solvable"]
