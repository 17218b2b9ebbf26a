"""Rebuild the samples that were made to show one thing: python -m scripts.derive_lessons [KEY …]"""

import math
import sys
from dataclasses import replace
from functools import partial
from itertools import groupby, pairwise, permutations

from core import Constraint, Group, Instance
from core.baselines.double_greedy import deterministic_double_greedy
from core.baselines.local import local_search
from core.objectives import Cut
from core.support import SAMPLES
from core.unconstrained import anneal

from .climbing import Weights, climb
from .derive_samples import Recipe, save

HONEYCOMB = {
    "a": (80, 0), "b": (240, 0), "c": (400, 0),
    "d": (0, 140), "e": (160, 140), "f": (320, 140), "g": (480, 140),
    "h": (80, 280), "i": (240, 280), "j": (400, 280),
}  # fmt: skip


def digraph(weights: Weights, positions: dict[str, tuple[int, int]]) -> Instance:
    arcs = [(u, v, weight) for (u, v), weight in weights.items()]
    return Instance.from_edges(arcs, vertices=positions, positions=positions)


def cooling_score(instance: Instance) -> float:
    """Score a graph as a lesson on cooling.

    High if A itself ends far above the rivals, by a few flips at well separated p.
    """
    trace, cut = anneal(instance), Cut(instance)
    last = trace.values[-1, 0]
    rivals = [cut.value(rival(instance)) for rival in (local_search, deterministic_double_greedy)]
    hot = trace.values[: trace.moves_by(1) + 1].max()
    jumps = [(p, len(list(flips))) for p, flips in groupby(flip.p for flip in trace.flips)]
    marks = [p for p, _ in jumps] + [1.02]
    spread = sum(min(b - a, 0.08) for a, b in pairwise(marks[:6]))
    clutter = len(instance.weights) + 2 * sum(max(0, count - 2) for _, count in jumps[1:])
    pairs = {frozenset(edge.tails + edge.heads) for edge in instance.edges}
    clutter += 2 * (len(instance.weights) - len(pairs))
    lonely = len(instance.vertices) - len(frozenset().union(*pairs))
    lead = 1 - (max(*rivals, hot) + sum(rivals) / 10) / max(last, 1) / 1.2
    return float(2 * min(lead, 0.3) + lead / 2 + 2 * spread - 0.004 * clutter - 0.05 * lonely)


def cooling_wins() -> Instance:
    """Search for the sample on which cooling wins.

    Only neighbours in a honeycomb may be joined, so that no arcs cross.
    """
    near = [
        (u, v) for u, v in permutations(HONEYCOMB, 2) if math.dist(HONEYCOMB[u], HONEYCOMB[v]) < 170
    ]
    return climb(
        lambda weights: digraph(weights, HONEYCOMB),
        cooling_score,
        near,
        heaviest=9,
        tries=3000,
        seed=2,
    )


def two_peaks() -> Instance:
    """Build the sample with two local optima.

    Plain local search ends at {b, d}, which is a strict local optimum.
    """
    arcs = {("b", "a"): 7, ("a", "b"): 4, ("c", "b"): 6, ("d", "b"): 3, ("d", "c"): 3}
    return digraph(arcs, {"a": (100, 0), "b": (100, 150), "c": (0, 300), "d": (200, 300)})


def path(names: str, weights: tuple[int, int, int]) -> Instance:
    places = [(0, 0), (180, 0), (0, 160), (180, 160)]
    arcs = dict(zip(pairwise(names), weights, strict=True))
    return digraph(arcs, dict(sorted(zip(names, places, strict=True))))


def rounding_wins() -> Instance:
    """Build the sample on which rounding wins.

    The hub is the best single vertex, and beside it no other is worth anything.
    """
    rim = {"a1": 5, "a2": 3, "b1": 4, "b2": 2, "c1": 4, "c2": 4}
    turns = {name: math.tau * k / 6 - math.tau / 3 for k, name in enumerate(rim)}
    places = {v: (round(190 * math.cos(a)), round(190 * math.sin(a))) for v, a in turns.items()}
    arcs = {(name, "hub"): weight for name, weight in rim.items()}
    graph = digraph(arcs | {("hub", "a2"): 3, ("hub", "b2"): 3}, places | {"hub": (0, 0)})
    return graph.with_constraint(Constraint(tuple(Group((f"{g}1", f"{g}2"), 1, g) for g in "abc")))


def sensors() -> Instance:
    """Build the sample on placing sensors.

    An arc from the source is cut if its sensor is not bought; a room, if one of its own is.
    """
    prices = {"s1": 3, "s2": 6, "s3": 4, "s4": 6, "s5": 2}
    rooms = {("s1", "s2"): 7, ("s2", "s3"): 6, ("s3", "s4"): 8, ("s4", "s5"): 9}
    places = {name: (220, 100 * k) for k, name in enumerate(prices)}
    return Instance.from_edges(
        [
            *(("saved", *price) for price in prices.items()),
            *((r, "seen", w) for r, w in rooms.items()),
        ],
        vertices=["saved", *prices, "seen"],
        positions=places | {"saved": (0, 200), "seen": (560, 200)},
    )


LESSONS: dict[str, Recipe] = {
    "cooling-wins": (
        cooling_wins,
        "Ten vertices, cooling",
        "Play it, and watch the choice change as the noise dies down.",
    ),
    "two-peaks": (
        two_peaks,
        "Two peaks",
        "Open the Landscape view. Which peak does plain local search climb, and which the run?",
    ),
    "near-half": (
        partial(path, "abcd", (50, 51, 50)),
        "A path with a lure",
        "Three arcs in a row, the middle one slightly heavier. What would you choose?",
    ),
    "tight-bound": (
        partial(path, "bacd", (1, 1, 1)),
        "Three equal arcs",
        "How much room does the proof leave? Compare F with the bound beneath it.",
    ),
    "rounding-wins": (
        rounding_wins,
        "A hub and three pairs",
        "At most one from each pair. Is the best single vertex a good start?",
    ),
    "sensors": (
        sensors,
        "Placing sensors",
        "A sensor left out saves its price; a fork is a room that either of two can watch.",
    ),
}


def main() -> None:
    for key in sys.argv[1:] or LESSONS:
        build, name, description = LESSONS[key]
        save(replace(build(), name=name, description=description), SAMPLES / f"{key}.json")


if __name__ == "__main__":
    main()
