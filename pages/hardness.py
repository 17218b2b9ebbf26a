"""The hardness gadgets, symmetry gaps, and the 17/35 graph."""

from ui.frame.shell import page
from ui.frame.toolbar import switcher
from ui.hardness import figure3, gadget, own, symmetrize, why

EXHIBITS = {
    "gadget": ("The gadgets", gadget.show),
    "symmetrize": ("Symmetrize a point", symmetrize.show),
    "why": ("Why a gap is a limit", why.show),
    "own": ("Your graph's gap", own.show),
    "figure-3": ("The 17/35 graph", figure3.show),
}

with page("hardness") as this:
    chosen = switcher("exhibit", {key: label for key, (label, _) in EXHIBITS.items()})
    this.uses_graph = chosen == "own"
    EXHIBITS[chosen][1]()
