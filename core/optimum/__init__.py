"""OPT, or an interval that is proven to hold it."""

from .enumeration import is_enumerable
from .interval import Optimum
from .search import DEFAULT_SECONDS, Search, find_optimum

__all__ = ["DEFAULT_SECONDS", "Optimum", "Search", "find_optimum", "is_enumerable"]
