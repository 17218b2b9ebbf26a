"""The public face of the two algorithms. Each takes whatever `as_instance` takes."""

from collections.abc import Callable, Hashable, Iterable
from typing import Any

from .. import matroid, unconstrained
from ..errors import InputError
from ..model.constraint import Constraint
from ..model.instance import Instance
from ..objectives import OracleInstance, ValueOracle
from ..support import Progress
from ..support.progress import watching
from ..unconstrained.search import MAX_FLIPS
from .groups import Groups, Limit
from .inputs import Graph, as_instance
from .nodes import as_names
from .traces import MatroidTrace, Trace


def as_problem(
    problem: "Graph | ValueOracle",
    *,
    weight: Hashable,
    groups: "Groups | None" = None,
    limit: Limit | None = None,
) -> Instance:
    """As `as_instance`, for the functions that also take a value oracle."""
    graph = OracleInstance.of(problem) if isinstance(problem, ValueOracle) else problem
    return as_instance(graph, weight=weight, groups=groups, limit=limit)


def anneal(
    problem: "Graph | ValueOracle",
    *,
    weight: Hashable = "weight",
    delta: float | None = None,
    rule: str = "first",
    start: Iterable[Hashable] | None = None,
    max_flips: int = MAX_FLIPS,
    progress: Progress | bool = False,
) -> Trace:
    """Maximise a submodular function with no constraint, by the paper's Algorithm 1.

    Parameters
    ----------
    problem : graph or ValueOracle
        Anything that `as_instance` takes, or a function of your own. Any constraint is ignored.
    weight : hashable or None, default "weight"
        The edge attribute or column with the weights, as in `as_instance`.
    delta : float, optional
        The step by which p rises from 1/2 to 1. By default about 1/n³ for n vertices. A sampled
        function gets 1/64, or a longer step that fits its budget of calls.
    rule : {"first", "best"}, default "first"
        Which improving flip to take: that of the earliest node, or the one that gains most.
    start : iterable of nodes, optional
        The set to start from. By default it is empty, or under a budget of calls the greedy set.
    max_flips : int, default 5,000,000
        The most flips that the run may take.
    progress : bool or callable, default False
        True prints a line of progress. A function gets the finished share, and may raise to stop.

    Returns
    -------
    Trace
        The run, with the returned `set` and its `value`.

    Raises
    ------
    InputError
        If the graph or an argument is not valid.
    LimitError
        If the run needs more than `max_flips` flips.

    Examples
    --------
    >>> import subanneal
    >>> import networkx as nx
    >>> run = subanneal.anneal(nx.DiGraph([(1, 2), (3, 2), (2, 4)]))
    >>> run.nodes, run.set, run.value
    ((1, 3), ('1', '3'), 2.0)
    """
    instance = as_problem(problem, weight=weight)
    names = None if start is None else as_names(instance, start)
    with watching(progress, "Algorithm 1", problem) as report:
        run = unconstrained.anneal(
            instance, delta=delta, rule=rule, start=names, max_flips=max_flips, progress=report
        )
    return Trace(**vars(run))._solving(instance.with_constraint(None))


def anneal_matroid(
    problem: "Graph | ValueOracle",
    constraint: Constraint | Callable[[frozenset[Any]], bool] | None = None,
    *,
    weight: Hashable = "weight",
    groups: "Groups | None" = None,
    limit: Limit | None = None,
    steps: int | None = None,
    progress: Progress | bool = False,
) -> MatroidTrace:
    """Maximise a submodular function under a matroid constraint, by the paper's Algorithm 2.

    Parameters
    ----------
    problem : graph or ValueOracle
        Anything that `as_instance` takes, or a function of your own.
    constraint : Constraint or callable, optional
        It replaces the instance's own. A function tells whether a set of nodes is independent.
    weight, groups, limit : optional
        The weights and the constraint, as in `as_instance`.
    steps : int, optional
        The number N of steps in which t rises from 0 to 1. By default 2.2 n and at least 200,
        or fewer if the memory or a function's budget of calls requires it.
    progress : bool or callable, default False
        True prints a line of progress. A function gets the finished share, and may raise to stop.

    Returns
    -------
    MatroidTrace
        The run, with the returned `set` and its `value`.

    Raises
    ------
    InputError
        If the graph or an argument is not valid.
    LimitError
        If there are too many vertices or steps.

    Examples
    --------
    >>> import subanneal
    >>> import networkx as nx
    >>> subanneal.anneal_matroid(nx.star_graph(5), limit=1).nodes
    (0,)
    """
    if constraint is not None and (groups is not None or limit is not None):
        raise InputError("Give either a constraint, or groups and a limit.")
    instance, independent = as_problem(problem, weight=weight, groups=groups, limit=limit), None
    if isinstance(constraint, Constraint):
        instance = instance.with_constraint(constraint)
    elif constraint is not None:
        instance = instance.with_constraint(None)
        independent = _asked_about_nodes(constraint, instance)
    with watching(progress, "Algorithm 2", problem) as report:
        run = matroid.anneal_matroid(instance, independent, steps=steps, progress=report)
    return MatroidTrace(**vars(run))._solving(instance, independent)


def _asked_about_nodes(
    independent: Callable[[frozenset[Any]], bool], instance: Instance
) -> Callable[[frozenset[str]], bool]:
    if not callable(independent):
        raise InputError(
            "The constraint is a Constraint, or a function that tells whether a set is "
            "independent. To choose at most k nodes, pass limit=k."
        )
    node = dict(zip(instance.vertices, instance.nodes, strict=True)).__getitem__
    return lambda names: independent(frozenset(map(node, names)))
