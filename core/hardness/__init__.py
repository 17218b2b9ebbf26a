"""Symmetry gaps: the gadgets of Section 5 and Appendix E, and the gap of any instance."""

from .blowup import Queries, blow_up
from .curves import Curve, best_alpha, gap_against_alpha, gap_against_k, value_against_q
from .figures import GADGET_NAMES, PAPER_ALPHA
from .gadgets import MAX_BUILT_VERTICES, MAX_ELL, MAX_K, Gadget, gadget
from .gap import MAX_CONSTRAINED_ORBITS, SymmetryGap, symmetry_gap
from .group import MAX_GAP_ENDPOINTS, MAX_GAP_VERTICES, Symmetries, symmetries
from .symmetrize import (
    Permutation,
    cycle_average,
    half_step,
    indicator,
    symmetrized,
    value_at,
    violation,
)

__all__ = [
    "GADGET_NAMES",
    "MAX_BUILT_VERTICES",
    "MAX_CONSTRAINED_ORBITS",
    "MAX_ELL",
    "MAX_GAP_ENDPOINTS",
    "MAX_GAP_VERTICES",
    "MAX_K",
    "PAPER_ALPHA",
    "Curve",
    "Gadget",
    "Permutation",
    "Queries",
    "Symmetries",
    "SymmetryGap",
    "best_alpha",
    "blow_up",
    "cycle_average",
    "gadget",
    "gap_against_alpha",
    "gap_against_k",
    "half_step",
    "indicator",
    "symmetries",
    "symmetrized",
    "symmetry_gap",
    "value_against_q",
    "value_at",
    "violation",
]
