"""A small graph whose weights a reader sets by hand, to make Algorithm 1 do badly."""

from collections.abc import Mapping

from ..model.instance import Instance

START = {"ab": 6, "bc": 3, "cd": 5, "da": 2, "ac": 4, "db": 1}
"""The weights at first. "ab" is the arc a → b."""
ARCS = tuple(START)
HEAVIEST = 20
GOAL = 0.6
_PLACES = {"a": (0, 0), "b": (300, 0), "c": (150, 90), "d": (150, 260)}


def puzzle(weights: Mapping[str, int]) -> Instance:
    arcs = [(arc[0], arc[1], weights[arc]) for arc in ARCS]
    return Instance.from_edges(arcs, vertices=_PLACES, positions=_PLACES, name="Your own trap")
