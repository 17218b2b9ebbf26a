"""The public face of OPT, the rivals and the hard cases. Most load their code when called."""

import math
from collections.abc import Hashable, Iterable
from dataclasses import replace
from typing import TYPE_CHECKING

from .. import optimum
from ..model.instance import mask_of
from ..objectives import OracleInstance, ValueOracle, objective_of
from ..optimum.groups import Groups as GroupLimits
from ..optimum.values import optimum_by_values
from ..support import Progress
from ..support.progress import watching
from .algorithms import as_problem
from .groups import Groups, Limit
from .inputs import Graph, as_instance
from .nodes import as_names

if TYPE_CHECKING:
    from ..baselines.compare import Entry
    from ..hardness import Gadget, SymmetryGap
    from ..worst import WorstCase


def find_optimum(
    instance: "Graph | ValueOracle",
    *,
    weight: Hashable = "weight",
    groups: "Groups | None" = None,
    limit: Limit | None = None,
    seconds: float = optimum.DEFAULT_SECONDS,
    known: Iterable[Hashable] | None = None,
    ceiling: float = math.inf,
) -> optimum.Optimum:
    """Find OPT, the best value under the constraint, or an interval that holds it.

    Parameters
    ----------
    instance : graph or ValueOracle
        Anything that `as_instance` takes, or a function of your own.
    weight, groups, limit : optional
        The weights and the constraint, as in `as_instance`.
    seconds : float, default 10
        The time for the integer program. With 0, only cheap bounds are found. A function of
        your own is held to its budget of calls instead.
    known : iterable of nodes, optional
        A feasible set to start from.
    ceiling : float, optional
        An upper bound on OPT that was proven elsewhere.

    Returns
    -------
    Optimum

    Raises
    ------
    InputError
        If the graph or an argument is not valid.

    Examples
    --------
    >>> import subanneal
    >>> import networkx as nx
    >>> subanneal.find_optimum(nx.petersen_graph()).upper
    12.0
    """
    graph = as_problem(instance, weight=weight, groups=groups, limit=limit)
    names = None if known is None else as_names(graph, known)
    if isinstance(graph, OracleInstance):
        objective, start = objective_of(graph), mask_of(graph.vertices, names or ())
        by = "the known set" if names else "the empty set"
        found = optimum_by_values(objective, GroupLimits(graph), start, by, thorough=seconds > 0)
        found = found.combined(optimum.Optimum(0.0, ceiling, (), "the known ceiling"))
    else:
        found = optimum.find_optimum(graph, seconds=seconds, known=names, upper_bound=ceiling)
    return replace(found, originals={name: graph.nodes[graph.index[name]] for name in found.set})


def compare(
    instance: "Graph | ValueOracle",
    *,
    weight: Hashable = "weight",
    groups: "Groups | None" = None,
    limit: Limit | None = None,
    seed: int = 0,
    repeats: int = 20,
    progress: Progress | bool = False,
) -> "list[Entry]":
    """Run annealing and its rivals on one instance.

    A function of your own gets every rival that needs only its values.

    Parameters
    ----------
    instance : graph or ValueOracle
        Anything that `as_instance` takes, or a function of your own.
    weight, groups, limit : optional
        The weights and the constraint, as in `as_instance`.
    seed : int, default 0
        It fixes the random choices.
    repeats : int, default 20
        How often each randomised rival runs.
    progress : bool or callable, default False
        True prints a line of progress. A function gets the finished share, and may raise to stop.

    Returns
    -------
    list
        An entry for each algorithm, annealing first. It has a `name`, its `values` with their
        `best` and `mean`, the `best_set`, the same set as your own `nodes`, the `seconds` of a
        run, and the `guarantee` as a share of OPT, on the terms of its `statement`.

    Raises
    ------
    InputError
        If the graph or an argument is not valid.

    Examples
    --------
    >>> import subanneal
    >>> entries = subanneal.compare(subanneal.sample("figure-3"))
    >>> entries[0].name, entries[0].best
    ('Annealing', 35.0)
    """
    from ..baselines import compare as comparison

    graph = as_problem(instance, weight=weight, groups=groups, limit=limit)
    with watching(progress, "Comparing", instance) as report:
        return comparison.compare(graph, seed=seed, repeats=repeats, progress=report)


def symmetry_gap(
    instance: Graph,
    *,
    weight: Hashable = "weight",
    groups: "Groups | None" = None,
    limit: Limit | None = None,
    seconds: float = optimum.DEFAULT_SECONDS,
) -> "SymmetryGap":
    """Divide the best F at a point that the graph's symmetries fix by OPT.

    Parameters
    ----------
    instance : graph
        Anything that `as_instance` takes.
    weight, groups, limit : optional
        The weights and the constraint, as in `as_instance`.
    seconds : float, default 10
        The time for finding OPT.

    Returns
    -------
    SymmetryGap
        It has the `gap`, the `orbits`, the point `x`, its value `symmetric_opt`, and `opt`. If it
        is `numerical`, a search found x, and the true gap may be larger.

    Raises
    ------
    InputError
        If the graph or an argument is not valid.
    LimitError
        If the graph is too large for the search for symmetries.

    Examples
    --------
    >>> import subanneal
    >>> import networkx as nx
    >>> round(subanneal.symmetry_gap(nx.petersen_graph()).gap, 6)
    0.625
    """
    from .. import hardness

    graph = as_instance(instance, weight=weight, groups=groups, limit=limit)
    return hardness.symmetry_gap(graph, seconds=seconds)


def gadget(name: str, *, k: int = 10, alpha: float | None = None, ell: int = 2) -> "Gadget":
    """Build one of the paper's hard instances, and compute its symmetry gap.

    Parameters
    ----------
    name : {"edge", "bases", "independence", "cardinality"}
        Which gadget.
    k : int, default 10
        The number of tails of each hyperedge.
    alpha : float, optional
        The weight of each hyperedge. By default it is the paper's.
    ell : int, default 2
        The number of hyperedges in "bases".

    Returns
    -------
    Gadget
        It has the `instance`, `opt`, `x`, `symmetric_opt`, the `gap`, and its `gap_limit` as k → ∞.

    Raises
    ------
    InputError
        If the name is unknown, or a number is out of range.

    Examples
    --------
    >>> import subanneal
    >>> round(subanneal.gadget("bases").gap_limit, 4)
    0.3935
    """
    from .. import hardness

    return hardness.gadget(name, k=k, alpha=alpha, ell=ell)


def worst_case(
    vertices: int = 8, *, seed: int = 0, seconds: float = 10.0, progress: Progress | bool = False
) -> "WorstCase":
    """Search for a digraph on which Algorithm 1 gets a small share of OPT.

    Parameters
    ----------
    vertices : int, default 8
        The size of the graph.
    seed : int, default 0
        It fixes the steps of the search.
    seconds : float, default 10
        When to stop.
    progress : bool or callable, default False
        True prints a line of progress. A function gets the finished share, and may raise to stop.

    Returns
    -------
    WorstCase
        It has the `instance`, the `value` that the real algorithm returns on it, `opt` with an
        `optimal_set`, and the `ratio`.

    Raises
    ------
    InputError
        If a number is out of range.

    Examples
    --------
    >>> import subanneal
    >>> 0.41 < subanneal.worst_case(4, seconds=0.2).ratio <= 1
    True
    """
    from ..worst import search

    with watching(progress, "Searching") as report:
        return search(vertices, seed=seed, seconds=seconds, progress=report)
