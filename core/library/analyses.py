"""The public face of OPT, the rivals and the hard cases. Most load their code when called."""

import math
from collections.abc import Hashable, Iterable
from typing import TYPE_CHECKING

from .. import optimum
from ..support import Progress
from ..support.progress import watching
from .groups import Groups, Limit
from .inputs import Graph, as_instance
from .nodes import as_names

if TYPE_CHECKING:
    from ..baselines.compare import Entry
    from ..hardness import Gadget, SymmetryGap
    from ..worst import WorstCase


def find_optimum(
    instance: Graph,
    *,
    weight: Hashable = "weight",
    groups: "Groups | None" = None,
    limit: Limit | None = None,
    seconds: float = optimum.DEFAULT_SECONDS,
    known: Iterable[Hashable] | None = None,
    ceiling: float = math.inf,
) -> optimum.Optimum:
    """The best cut under the constraint, or an interval round it if `seconds` is too short.

    `instance`, `weight`, `groups` and `limit` are as in `as_instance`. `known` is a feasible set
    to start from, and `ceiling` an upper bound proven elsewhere.

    >>> import networkx as nx
    >>> find_optimum(nx.petersen_graph()).upper
    12.0
    """
    graph = as_instance(instance, weight=weight, groups=groups, limit=limit)
    names = None if known is None else as_names(graph, known)
    return optimum.find_optimum(graph, seconds=seconds, known=names, upper_bound=ceiling)


def compare(
    instance: Graph,
    *,
    weight: Hashable = "weight",
    groups: "Groups | None" = None,
    limit: Limit | None = None,
    seed: int = 0,
    repeats: int = 20,
    progress: Progress | bool = False,
) -> "list[Entry]":
    """Annealing, then its rivals, of which the randomised ones run `repeats` times.

    Each entry has a `name`, its `values` with their `best` and `mean`, the `best_set`, the
    `seconds` of a run, and the `guarantee` as a share of OPT, on the terms of its `statement`.
    """
    from ..baselines import compare as comparison

    graph = as_instance(instance, weight=weight, groups=groups, limit=limit)
    with watching(progress, "Comparing") as report:
        return comparison.compare(graph, seed=seed, repeats=repeats, progress=report)


def symmetry_gap(
    instance: Graph,
    *,
    weight: Hashable = "weight",
    groups: "Groups | None" = None,
    limit: Limit | None = None,
    seconds: float = optimum.DEFAULT_SECONDS,
) -> "SymmetryGap":
    """The best F at a point that the graph's symmetries fix, over OPT, which gets `seconds`.

    The result has the `gap`, the `orbits`, the point `x`, its value `symmetric_opt`, and `opt`.
    If it is `numerical`, a search found x, and the true gap may be larger.

    >>> import networkx as nx
    >>> round(symmetry_gap(nx.petersen_graph()).gap, 6)
    0.625
    """
    from .. import hardness

    graph = as_instance(instance, weight=weight, groups=groups, limit=limit)
    return hardness.symmetry_gap(graph, seconds=seconds)


def gadget(name: str, *, k: int = 10, alpha: float | None = None, ell: int = 2) -> "Gadget":
    """One of the paper's hard instances: "edge", "bases", "independence" or "cardinality".

    A hyperedge has `k` tails and the weight `alpha`, by default the paper's; "bases" has `ell` of
    them. The result has the `instance`, `opt`, `x`, `symmetric_opt`, the `gap` and its
    `gap_limit` as k → ∞.

    >>> round(gadget("bases").gap_limit, 4)
    0.3935
    """
    from .. import hardness

    return hardness.gadget(name, k=k, alpha=alpha, ell=ell)


def worst_case(
    vertices: int = 8, *, seed: int = 0, seconds: float = 10.0, progress: Progress | bool = False
) -> "WorstCase":
    """Search for `seconds` for a digraph on which Algorithm 1 gets a small share of OPT.

    The result has the `instance`, the `value` that the real algorithm returns on it, `opt` with an
    `optimal_set`, and the `ratio`. The seed fixes the search's steps, and the time only ends it.
    """
    from ..worst import search

    with watching(progress, "Searching") as report:
        return search(vertices, seed=seed, seconds=seconds, progress=report)
