"""The automorphisms of a coloured graph, by igraph's BLISS.

igraph keeps Python's lock while it works and cannot be stopped, so all but small graphs go to a
process of their own.
"""

import sys
from functools import partial
from typing import NamedTuple

from ..support import Progress
from ..support.child import run_in_child

SMALL = 600
"""In nodes and links."""


class Problem(NamedTuple):
    """A graph with coloured nodes. Only the orbits of the first `wanted` nodes are asked for."""

    colours: list[int]
    links: list[tuple[int, int]]
    wanted: int


def automorphisms(
    problem: Problem, seconds: float, progress: Progress
) -> tuple[list[list[int]], int]:
    """The orbits and the order of the group. Raises TimeoutError after `seconds`."""
    if len(problem.colours) + len(problem.links) <= SMALL:
        return _solve(problem)
    return run_in_child(partial(_solve_large, problem), seconds, progress)


def _solve_large(problem: Problem) -> tuple[list[list[int]], int]:
    sys.set_int_max_str_digits(0)  # igraph reads the order from its digits
    return _solve(problem)


def _solve(problem: Problem) -> tuple[list[list[int]], int]:
    import igraph  # slow to import

    colours, links, wanted = problem
    graph = igraph.Graph(len(colours), links)
    generators = graph.automorphism_group(color=colours)
    moves = {(node, image[node]) for image in generators for node in range(wanted)}
    order = int(graph.count_automorphisms(color=colours)) if generators else 1
    return list(igraph.Graph(wanted, list(moves)).components()), order
