"""A networkx graph of any of the four kinds, as an instance."""

import math
import warnings
from collections.abc import Hashable, Iterator
from itertools import islice
from numbers import Real
from typing import TYPE_CHECKING, Any

import numpy as np

from ..drawing.layout import SPACING
from ..formats.common.weights import bare_field, is_weight_name, likeliest_first, why_not_weights
from ..model.to_networkx import JUNCTIONS
from ..support.text import quoted
from .nodes import Converted, Link, convert, no_such_weight

if TYPE_CHECKING:
    import networkx as nx


def from_networkx(graph: "nx.Graph[Any]", weight: Hashable = "weight") -> Converted:
    """An edge without the attribute `weight` weighs 1, and parallel edges add up."""
    marked = graph.nodes(data="hyperedge") if graph.graph.get(JUNCTIONS) else ()
    junctions = dict.fromkeys(node for node, mark in marked if mark and graph.is_directed())
    weight = _weight_attribute(graph, weight)
    nodes = [node for node in graph if node not in junctions]
    links = _links(graph, junctions, weight)
    return convert(nodes, links, positions=_positions(graph, nodes), name=str(graph.name))


def _weight_attribute(graph: "nx.Graph[Any]", weight: Hashable) -> Hashable:
    """The attribute that holds the weights.

    networkx would read a misspelt attribute, or Gephi's `Weight`, as weights of 1.
    """
    if weight is None or not graph.number_of_edges():
        return weight
    if any(weight in data for *_, data in graph.edges(data=True)):
        return weight
    known = dict.fromkeys(key for *_, data in graph.edges(data=True) for key in data)
    spelled = [key for key in known if bare_field(str(key)) == "weight"]
    if weight != "weight" or len(spelled) > 1:
        raise no_such_weight(weight, "edge attribute", known)
    if not spelled and (likely := _likely_weights(graph)):
        warnings.warn(
            f"No edge has a weight, so each weighs 1. To use {quoted(likely[0])}, pass "
            f"weight={likely[0]!r}.",
            stacklevel=1,
        )
    return spelled[0] if spelled else weight


def _likely_weights(graph: "nx.Graph[Any]") -> list[Hashable]:
    """The attributes that could be the weights, by the first edges, the likeliest first."""
    values: dict[Hashable, list[object]] = {}
    for *_, data in islice(graph.edges(data=True), 1000):
        for key, value in data.items():
            if isinstance(value, Real) or is_weight_name(str(key)):
                values.setdefault(key, []).append(value)
    keys = {str(key): key for key in values if not why_not_weights(str(key), values[key])}
    return [keys[name] for name in likeliest_first(keys)]


def _links(graph: Any, junctions: dict[Hashable, None], weight: Hashable) -> Iterator[Link]:
    directed = graph.is_directed()
    for tail, head, data in graph.edges(data=True):
        if tail not in junctions and head not in junctions:
            ends = ((tail,), (head,)) if directed else ((tail, head),) * 2
            yield ends[0], ends[1], data.get(weight, 1)
    for junction in junctions:
        tails, heads = (
            [node for node in side[junction] if node not in junctions]
            for side in (graph.pred, graph.succ)
        )
        yield tails, heads, graph.nodes[junction].get(weight, 1)


def _positions(
    graph: "nx.Graph[Any]", nodes: list[Hashable]
) -> dict[Hashable, tuple[float, float]]:
    """The attribute `pos`, if all nodes have one, scaled to the screen, where y points down."""
    try:
        points = np.array([graph.nodes[node]["pos"] for node in nodes], dtype=np.float64)
    except (KeyError, TypeError, ValueError):
        return {}
    if points.shape != (len(nodes), 2) or not np.isfinite(points).all():
        return {}
    if not (extent := np.ptp(points, axis=0).max()):
        return {}
    points = (points - points.min(axis=0)) * (1, -1) * (1.5 * SPACING * math.sqrt(len(nodes)))
    return {node: (x, y) for node, (x, y) in zip(nodes, (points / extent).tolist(), strict=True)}
