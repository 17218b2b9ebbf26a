"""Whatever stands for a graph, as an instance."""

import io
import os
import sys
import warnings
from collections.abc import Hashable, Mapping
from dataclasses import replace
from typing import IO, TYPE_CHECKING, Any, TypeAlias

import numpy as np

from ..errors import InputError
from ..formats import NO_WEIGHT, Loaded, load
from ..model.instance import Instance
from .groups import Groups, Limit, with_groups
from .nodes import no_such_weight

if TYPE_CHECKING:
    import networkx as nx
    import pandas as pd
    from scipy import sparse

Graph: TypeAlias = (
    "Instance | Loaded | str | os.PathLike[str] | nx.Graph[Any] | np.ndarray[Any, Any]"
    " | sparse.sparray | sparse.spmatrix | pd.DataFrame | pd.Series[Any] | IO[str] | IO[bytes]"
)

_ACCEPTED = (
    "Pass a networkx graph, a square numpy or scipy matrix, a pandas table of edges, the path of "
    "a file, what load returns, or an Instance, which Instance.from_edges makes from a list. "
    "anneal and anneal_matroid also take a ValueOracle."
)
_CONVERSIONS = ("to_networkx", "to_pandas", "toPandas", "numpy", "to_numpy", "toarray")


def as_instance(
    graph: Graph,
    *,
    weight: Hashable = "weight",
    groups: "Groups | None" = None,
    limit: Limit | None = None,
) -> Instance:
    """Convert a graph to an `Instance`, as all the other functions do with their input.

    Parameters
    ----------
    graph : networkx graph, matrix, pandas table, path, open file, Loaded or Instance
        A matrix is a square numpy array or scipy sparse matrix.
    weight : hashable or None, default "weight"
        The edge attribute or column with the weights. With None, each edge weighs 1.
    groups : str or mapping, optional
        Each node's group: the name of a node attribute, or a mapping from node to group.
    limit : int or mapping, optional
        The most nodes that may be chosen: in all, or from each group if there are `groups`.
        A mapping gives each group its own limit.

    Returns
    -------
    Instance

    Raises
    ------
    InputError
        If the graph or an argument is not valid.

    Examples
    --------
    >>> import subanneal
    >>> import networkx as nx
    >>> club = subanneal.as_instance(nx.karate_club_graph(), groups="club", limit=2)
    >>> [(group.name, group.limit) for group in club.constraint.groups]
    [('Mr. Hi', 2), ('Officer', 2)]
    """
    instance = _converted(graph, weight)
    if groups is None and limit is None:
        return instance
    return with_groups(instance, None if groups is None else _labels(graph, groups), limit)


def _converted(graph: Any, weight: Hashable) -> Instance:
    if isinstance(graph, Instance | Loaded):
        return _reweighed(graph, weight)
    if isinstance(graph, str | os.PathLike | io.IOBase):
        return _loaded(graph, weight)
    if _is(graph, "networkx", "Graph"):
        from .from_networkx import from_networkx

        return from_networkx(graph, weight)
    from .from_tables import from_frame, from_matrix

    if _is(graph, "pandas", "DataFrame"):
        return from_frame(graph, weight)
    if _is(graph, "pandas", "Series") and graph.index.nlevels == 2:
        return from_frame(
            graph.to_frame("weight"), "weight" if weight == graph.name and weight else weight
        )
    scipy_sparse = sys.modules.get("scipy.sparse")
    if isinstance(graph, np.ndarray) or (scipy_sparse and scipy_sparse.issparse(graph)):
        return from_matrix(graph, weight)
    raise InputError(_refusal(graph))


def _refusal(value: object) -> str:
    package, name = type(value).__module__.partition(".")[0], type(value).__name__
    kind = name if package in ("builtins", "__main__") else f"{package}.{name}"
    method = next((method for method in _CONVERSIONS if hasattr(type(value), method)), None)
    if package in ("xgi", "hypernetx"):
        how = "Save it as HIF, and pass the path."
    elif method and package != "pandas":
        how = f"Convert it with its method {method}(), and pass the result."
    else:
        how = _ACCEPTED
    what = "a graph" if how == _ACCEPTED else "one of the kinds of graph that subanneal reads"
    return f"An object of type {kind} is not {what}. {how}"


def _is(value: object, module: str, kind: str) -> bool:
    """A library that nobody has imported has made no objects, so it need not be imported."""
    return isinstance(value, getattr(sys.modules.get(module), kind, ()))


def _reweighed(graph: Instance | Loaded, weight: Hashable) -> Instance:
    instance = graph.instance if isinstance(graph, Loaded) else graph
    if weight is None:
        return replace(instance, weights=np.ones_like(instance.weights))
    if weight != "weight" and not (isinstance(graph, Loaded) and weight == graph.weight_field):
        raise no_such_weight(weight, "field of an instance called", ["weight"])
    return instance


def _loaded(path: Any, weight: Hashable) -> Instance:
    field = NO_WEIGHT if weight is None else None if weight == "weight" else str(weight)
    loaded = load(path, weight=field)
    if loaded.notes:
        # The caller never sees the `Loaded`, and a guess of the reader's must not pass unseen.
        name = getattr(path, "name", "The file") if isinstance(path, io.IOBase) else path
        warnings.warn(f"{name}: {' '.join(loaded.notes)}", stacklevel=1)
    return loaded.instance


def _labels(graph: Any, groups: Any) -> Mapping[Hashable, Hashable]:
    if isinstance(groups, Mapping):
        return groups
    if _is(groups, "pandas", "Series"):
        return dict(groups.dropna().items())
    if not (isinstance(groups, Hashable) and _is(graph, "networkx", "Graph")):
        raise InputError(
            "groups is a mapping from node to group, or a networkx graph's node attribute."
        )
    labels = {node: data[groups] for node, data in graph.nodes(data=True) if groups in data}
    if not labels:
        known = dict.fromkeys(repr(key) for _, data in graph.nodes(data=True) for key in data)
        raise InputError(
            f"No node has the attribute {groups!r}. The nodes have: {', '.join(known) or 'none'}."
        )
    return labels
