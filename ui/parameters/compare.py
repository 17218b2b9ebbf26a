"""The parameters of the Compare page, and the seed that it shares with other pages."""

from .kinds import MAX_SEED, Setting, ranged

SETTINGS = {
    "seed": Setting(("hardness", "compare", "worst"), 0, ranged(int, 0, MAX_SEED)),
    "repeats": Setting(("compare",), 20, ranged(int, 2, 200)),
}
