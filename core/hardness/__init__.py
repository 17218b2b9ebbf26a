"""Symmetry gaps: the gadgets of Section 5 and Appendix E, and the gap of any instance."""

from .alpha import best_alpha
from .figures import GADGET_NAMES, PAPER_ALPHA
from .gadgets import MAX_BUILT_VERTICES, MAX_ELL, MAX_K, Gadget, gadget
from .gap import SymmetryGap, symmetry_gap
from .group import Symmetries, symmetries
from .size import MAX_GAP_ENDPOINTS, MAX_GAP_VERTICES
from .symmetrize import indicator, symmetrized, value_at, violation

__all__ = [
    "GADGET_NAMES",
    "MAX_BUILT_VERTICES",
    "MAX_ELL",
    "MAX_GAP_ENDPOINTS",
    "MAX_GAP_VERTICES",
    "MAX_K",
    "PAPER_ALPHA",
    "Gadget",
    "Symmetries",
    "SymmetryGap",
    "best_alpha",
    "gadget",
    "indicator",
    "symmetries",
    "symmetrized",
    "symmetry_gap",
    "value_at",
    "violation",
]
