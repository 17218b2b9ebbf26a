"""Named edges as a networkx graph."""

from collections.abc import Hashable, Mapping, Sequence
from typing import Any

import networkx as nx

from .constraint import Constraint, inner_first

JUNCTIONS = "hyperedges_as_junctions"
"""The graph attribute which says that nodes marked `hyperedge` stand for hyperedges."""


def to_networkx(
    nodes: Mapping[str, Hashable],
    edges: Sequence[tuple[tuple[str, ...], tuple[str, ...], float]],
    constraint: Constraint | None,
) -> "nx.Graph[Hashable]":
    """The graph that `Instance.to_networkx` describes. `nodes` gives the node for each vertex."""
    plain = edges and all(tails == heads and len(tails) == 2 for tails, heads, _ in edges)
    graph: nx.Graph[Hashable] = nx.Graph() if plain else nx.DiGraph()
    attributes: dict[str, dict[str, Any]] = {name: {} for name in nodes}
    for place, group in enumerate(inner_first(constraint), start=1):
        for member in group.members:
            attributes[member].setdefault("group", group.name or f"G{place}")
    graph.add_nodes_from(zip(nodes.values(), attributes.values(), strict=True))
    for number, (tails, heads, weight) in enumerate(edges):
        if len({*tails, *heads}) > 2:
            _add_junction(
                graph, number, [nodes[v] for v in tails], [nodes[v] for v in heads], weight
            )
            continue
        arcs = [(nodes[u], nodes[v]) for u in tails for v in heads if u != v]
        for tail, head in arcs[: 1 if plain else 2]:
            before = graph.get_edge_data(tail, head, {}).get("weight", 0)
            graph.add_edge(tail, head, weight=before + weight)
    return graph


def _add_junction(
    graph: "nx.Graph[Hashable]",
    number: int,
    tails: list[Hashable],
    heads: list[Hashable],
    weight: float,
) -> None:
    junction = f"hyperedge {number}"
    while junction in graph:
        junction += "′"
    graph.graph[JUNCTIONS] = True
    graph.add_node(junction, hyperedge=True, weight=weight)
    graph.add_edges_from([*((v, junction) for v in tails), *((junction, v) for v in heads)])
