"""The worst instances that ship with the product. scripts/derive_worst.py makes them."""

from pathlib import Path

from ..formats import load
from ..support import SAMPLES, shared_cache
from .case import WorstCase, evaluate_case

_OTHERS = (
    *("slide", "large", "best", "every-run", "any-step", "any-step-large"),
    *("matroid", "matroid-slide", "matroid-large"),
)
RECORD_FILES: dict[str, Path] = {
    "record": SAMPLES / "below-half.json",
    **{key: SAMPLES / "worst" / f"{key}.json" for key in _OTHERS},
}
"""The keys appear in links, and each keeps its graph."""
LOWEST = {1: "any-step-large", 2: "matroid-large"}
"""For each algorithm, the key of the lowest ratio that we know."""


@shared_cache
def record(key: str = "record") -> WorstCase:
    """Load a shipped worst case, by default the record.

    The record is Algorithm 1's worst that we know on up to 16 vertices, where checks are quick.

    >>> round(record().ratio, 4)
    0.4719
    """
    instance = load(RECORD_FILES[key], format="native").instance
    meant = tuple(name for name in instance.vertices if name[0] in "ac")
    return evaluate_case(instance, "best" if key == "best" else "first", meant)
