"""Hill climbing for a graph on which Algorithm 2 does badly: python -m scripts.hunt_matroid"""

from argparse import ArgumentParser
from itertools import permutations

from core import Constraint, Group, Instance
from core.formats import to_typed
from core.matroid import anneal_matroid
from core.optimum import find_optimum

from .climbing import Weights, climb

PAIRS = ("ab", "cd", "ef")
VERTICES = "".join(PAIRS)
LOWEST: Weights = {
    ("a", "c"): 84, ("a", "e"): 1, ("b", "c"): 4, ("b", "f"): 80,
    ("c", "b"): 83, ("e", "c"): 1, ("f", "a"): 81,
}  # fmt: skip
"""The worst that we know."""


def one_from_each_pair(weights: Weights) -> Instance:
    return Instance.from_edges(
        [(*arc, weight) for arc, weight in weights.items()],
        vertices=VERTICES,
        constraint=Constraint(tuple(Group(tuple(pair), 1) for pair in PAIRS)),
    )


def ratio(instance: Instance) -> float:
    """At the default N. With a small one, a climb learns to exploit the coarse steps."""
    return find_optimum(instance).ratio(anneal_matroid(instance).value)[0]


def main() -> None:
    parser = ArgumentParser(description=__doc__)
    parser.add_argument("--tries", type=int, default=2000)
    parser.add_argument("--seed", type=int, default=0)
    parser.add_argument("--afresh", action="store_true", help="start from random weights")
    args = parser.parse_args()
    found = climb(
        one_from_each_pair,
        lambda instance: -ratio(instance),
        list(permutations(VERTICES, 2)),
        heaviest=99,
        tries=args.tries,
        seed=args.seed,
        warmth=0.002,
        start=None if args.afresh else LOWEST,
    )
    print(f"{to_typed(found)}{ratio(found):.6f}")


if __name__ == "__main__":
    main()
