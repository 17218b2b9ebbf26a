"""The parameters of the Compare page, and the seed that it shares with other pages."""

from core.baselines.series import FAMILIES, FEWEST_VERTICES

from .kinds import MAX_SEED, Setting, one_of, ranged

MOST_VERTICES = 200
MOST_GRAPHS = 500

SETTINGS = {
    "seed": Setting(("hardness", "compare", "worst"), 0, ranged(int, 0, MAX_SEED)),
    "repeats": Setting(("compare",), 20, ranged(int, 2, 200)),
    "rival": Setting(("compare",), "annealing", str),
    "scope": Setting(("compare",), "one", one_of("one", "many")),
    "family": Setting(("compare",), "digraph", one_of(*FAMILIES)),
    "family_vertices": Setting(("compare",), 20, ranged(int, FEWEST_VERTICES, MOST_VERTICES)),
    "family_graphs": Setting(("compare",), 50, ranged(int, 2, MOST_GRAPHS)),
    "family_limit": Setting(("compare",), None, ranged(int, 1, MOST_VERTICES)),
}
