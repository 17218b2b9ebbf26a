"""Rebuild the worst cases from their runs, and check them: python -m scripts.derive_worst [KEY …]

The runs were found with scripts/hunt_worst.py and scripts/hunt_matroid.py. Here each gets its
weights from the linear program.
"""

import cmath
import math
import sys
from collections import Counter
from collections.abc import Sequence
from dataclasses import replace
from string import ascii_lowercase

from core import Instance
from core.worst import record, verified
from core.worst.families import Edges
from core.worst.integer_weights import lightest
from core.worst.plan import ROLES, Plan
from core.worst.records import RECORD_FILES

from .derive_samples import Recipe, save
from .hunt_matroid import FINE, N, named_plan, weighted
from .hunt_worst import lowest_case, named_run
from .staircase import staircase

SLIDE_ARCS = "a>b a1>b b>a1 b>c1 b>c b1>a d1>b1 d1>c c1>a1 c1>b1 c1>d c>b c>b1 c>d1 c>d d>c1 d>c"
SLIDE_PLACES = {
    "a": (0, 230), "b": (260, 230), "c": (520, 230), "d": (780, 230),
    "a1": (260, 470), "b1": (330, 0), "c1": (640, 470), "d1": (700, 0),
}  # fmt: skip
BEST = (
    "c3 b b2 a2 c a d1 b3 d a3 d3 c2 a1 c1 d2 b1; 1: a a1 a3 a2 b2 b1 b3 b; 1172: d1 b1; "
    "1177: a1 c1; 1424: a2 c2; 1479: d2; 1486: b2; 1662: a3 c3; 1686: d3 b3"
)
EVERY_RUN = (
    "d3 c4 a1 d4 b3 d2 d a3 c a2 b2 c3 b1 c1 b a d1 c2; 1: a1 b3 a3 a2 b2 b1 b a; 29: d1; "
    "1611: a1; 1615: c1; 1675: d2 b1; 1905: a2 c2; 2080: d3 b2; 2254: c3; 2299: a3 c4; 2436: d4 b3"
)
JUMPS = (0.782, 0.836, 0.905)
MANY_JUMPS = (
    0.7376, 0.7488, 0.7611, 0.7745, 0.789, 0.8046, 0.8213,
    0.8391, 0.858, 0.8779, 0.899, 0.9211, 0.9443, 0.9687,
)  # fmt: skip
MATROID = "4 3 2 1; a3 b1 c1; a3 b3; a4 b3 c2 d1"
MATROID_SLIDE = "4 3 1; a3 b1; a3 b3; a4 b2 c1"
MATROID_LARGE = "7 6 3 2 1 1; a7 b3 c1 e1; a7 b3 c3; a5 b4 c3 d2 e1 f1"
STEPS = range(N, N + 24)
"""The detours depend on N's remainders by 2, 3 and so on, up to the size of the largest group."""


def solved(plan: Plan, names: Sequence[str], rule: str = "first") -> Instance:
    return laid_out(lowest_case(Edges.complete(plan.n), plan, rule, names).instance)


def slide() -> Instance:
    """The lightest whole weights on a few arcs that stay below 17/35, by an integer program."""
    plan, names = staircase([0.801])
    arcs = [[names.index(name) for name in arc.split(">")] for arc in SLIDE_ARCS.split()]
    family = Edges(plan.n, [((tail,), (head,)) for tail, head in arcs])
    case = lightest(family, plan, 17 / 35, names)
    if case is None:
        raise SystemExit("No whole weights on these arcs stay below 17/35.")
    return replace(case.instance, positions=SLIDE_PLACES)


def any_step(jumps: Sequence[float]) -> Instance:
    plan, names = staircase(jumps)
    return solved(replace(plan, any_step=True), names)


def for_algorithm_2(plan: str, opt: int) -> Instance:
    """Build a worst case for Algorithm 2.

    The vertices stand on a circle, with a gap between the groups.
    """
    instance = weighted(named_plan(plan), opt, STEPS)
    seats = {v: k + 0.6 * ascii_lowercase.index(v[0]) for k, v in enumerate(instance.vertices)}
    around = max(seats.values()) + 1.6
    points = {v: cmath.rect(24 * around, math.tau * (k / around - 0.45)) for v, k in seats.items()}
    return replace(
        instance, positions={v: (round(z.real), round(z.imag)) for v, z in points.items()}
    )


def laid_out(instance: Instance) -> Instance:
    """Give the vertices their places.

    A column for each role, with the heavy vertex on top and its helpers below.
    """
    rows = max(Counter(name[0] for name in instance.vertices).values())
    across, down = max(200, 60 * rows), 150
    places = {v: (across * ROLES.index(v[0]), down * int(v[1:] or 0)) for v in instance.vertices}
    return replace(instance, positions=places)


RECORDS: dict[str, Recipe] = {
    "record": (
        lambda: solved(*staircase(JUMPS)),
        "A trap for annealing",
        "A heavy path a → b → c → d and twelve helpers, weighted to mislead.",
    ),
    "slide": (slide, "A trap on 8 vertices", "The same path with four helpers, and small weights."),
    "large": (
        lambda: solved(*staircase([0.742, 0.762, 0.784, 0.808, 0.834, 0.862, 0.892, 0.924, 0.96])),
        "A trap on 40 vertices",
        "The same path with 36 helpers, which cross over at nine temperatures.",
    ),
    "best": (
        lambda: solved(*named_run(BEST), "best"),
        "A trap for the largest gain",
        "Made for the rule that takes the flip that gains most.",
    ),
    "every-run": (
        lambda: solved(*named_run(EVERY_RUN), "any"),
        "A trap for every rule",
        "No strictly improving run from ∅ escapes, whatever the rule and the vertex order.",
    ),
    "any-step": (
        lambda: any_step(JUMPS),
        "A trap for any small step",
        "The record’s run, on weights that give the same flips for every δ up to 1/4096.",
    ),
    "any-step-large": (
        lambda: any_step(MANY_JUMPS),
        "A trap on 60 vertices",
        "The same path with 56 helpers and 14 jumps, for every δ up to 1/216000.",
    ),
    "matroid": (
        lambda: for_algorithm_2(MATROID, 10_000),
        "A trap for Algorithm 2",
        "One vertex is allowed from each letter, and the optimum’s vertices are the first to go.",
    ),
    "matroid-slide": (
        lambda: for_algorithm_2(MATROID_SLIDE, 200),
        "A small trap for Algorithm 2",
        "The same idea on 8 vertices, with weights of two digits.",
    ),
    "matroid-large": (
        lambda: for_algorithm_2(MATROID_LARGE, FINE),
        "A trap for Algorithm 2 on 20 vertices",
        "The same idea with larger groups.",
    ),
}


def main() -> None:
    for key in sys.argv[1:] or RECORDS:
        build, name, description = RECORDS[key]
        instance = replace(build(), name=name, description=description)
        save(instance, RECORD_FILES[key])
        ratio = verified(record(key))
        print(f"{key}: {instance!r}, ratio {ratio} = {float(ratio):.6f}")


if __name__ == "__main__":
    main()
