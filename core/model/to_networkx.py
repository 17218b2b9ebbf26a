"""An instance as a networkx graph."""

from collections.abc import Hashable
from typing import Any

import networkx as nx

from ..library.from_networkx import JUNCTIONS
from ..library.nodes import nodes_of
from .constraint import inner_first
from .instance import Instance


def to_networkx(instance: Instance) -> "nx.Graph[Hashable]":
    """A Graph if every edge is an undirected pair, and otherwise a DiGraph with the same cuts.

    In a DiGraph an undirected pair is two opposite arcs. A hyperedge is a junction: a node with
    `hyperedge=True` and the `weight`, with arcs in from the tails and out to the heads.
    """
    nodes, pair = nodes_of(instance), instance.edge_sizes == 2
    plain = len(pair) and (pair & instance.undirected).all()
    graph: nx.Graph[Hashable] = nx.Graph() if plain else nx.DiGraph()
    graph.name = instance.name
    graph.add_nodes_from(zip(nodes, _attributes(instance), strict=True))
    sides = zip(instance.tails.lists(), instance.heads.lists(), strict=True)
    for number, ((tails, heads), weight) in enumerate(zip(sides, instance.weights, strict=True)):
        starts, ends = [nodes[v] for v in tails], [nodes[v] for v in heads]
        if not pair[number]:
            _add_junction(graph, number, starts, ends, float(weight))
            continue
        arcs = [(u, v) for u in starts for v in ends if u is not v]
        for tail, head in arcs[: 1 if plain else 2]:
            before = graph.get_edge_data(tail, head, {}).get("weight", 0)
            graph.add_edge(tail, head, weight=before + float(weight))
    return graph


def _attributes(instance: Instance) -> list[dict[str, Any]]:
    attributes: dict[str, dict[str, Any]] = {name: {} for name in instance.vertices}
    for place, group in enumerate(inner_first(instance.constraint), start=1):
        for member in group.members:
            attributes[member].setdefault("group", group.name or f"G{place}")
    return list(attributes.values())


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
