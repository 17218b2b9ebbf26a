"""Instances on which the algorithms do badly: how to find them, and how to vouch for them."""

from .case import WorstCase, evaluate_case, verified
from .records import record
from .search import Search, search
from .worsen import make_worse

__all__ = ["Search", "WorstCase", "evaluate_case", "make_worse", "record", "search", "verified"]
