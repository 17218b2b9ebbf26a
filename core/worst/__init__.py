"""Instances on which Algorithm 1 does badly: how to find them, and how to vouch for them."""

from .case import WorstCase, judged, verified
from .records import record
from .search import Search, search
from .worsen import make_worse

__all__ = ["Search", "WorstCase", "judged", "make_worse", "record", "search", "verified"]
