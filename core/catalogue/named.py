"""networkx's named graphs and families, as instances."""

from typing import Any

import networkx as nx

from ..model.instance import Instance
from ..model.limits import MAX_VERTICES, checked_integer

MAX_DIMENSION = 12
MAX_COMPLETE_VERTICES = 500


def petersen() -> Instance:
    return _instance(nx.petersen_graph(), "Petersen graph", _symmetric("Three edges a vertex"))


def cube(dimension: int) -> Instance:
    """
    >>> cube(2).vertices
    ('00', '01', '10', '11')
    """
    dimension = checked_integer(dimension, "The dimension", least=2, most=MAX_DIMENSION)
    graph = nx.relabel_nodes(nx.hypercube_graph(dimension), lambda bits: "".join(map(str, bits)))
    return _instance(graph, f"{dimension}-cube", _symmetric("Neighbours differ in one digit"))


def complete(n: int) -> Instance:
    n = checked_integer(n, "The number of vertices", least=2, most=MAX_COMPLETE_VERTICES)
    return _instance(nx.complete_graph(n), "Complete graph", _symmetric("Every pair has an edge"))


def scale_free(n: int, *, seed: int) -> Instance:
    n = checked_integer(n, "The number of vertices", least=3, most=MAX_VERTICES)
    graph = nx.scale_free_graph(n, seed=checked_integer(seed, "The seed", least=0))
    description = f"Busy vertices attract more arcs, and repeated arcs add up. Seed {seed}."
    return _instance(graph, "Scale-free digraph", description)


def florentine_families() -> Instance:
    description = "Marriages in Renaissance Florence, from Breiger and Pattison (1986)."
    return _instance(nx.florentine_families_graph(), "Florentine families", description)


def les_miserables() -> Instance:
    description = "How often two characters appear together, from Knuth's Stanford GraphBase."
    return _instance(nx.les_miserables_graph(), "Les Misérables", description)


def _symmetric(rule: str) -> str:
    return f"{rule}. All vertices look alike, so try “Your graph's gap” on Hardness."


def _instance(graph: "nx.Graph[Any]", name: str, description: str) -> Instance:
    edges = graph.edges(data="weight", default=1)
    return Instance.from_edges(
        edges if graph.is_directed() else [([u, v], [u, v], weight) for u, v, weight in edges],
        vertices=sorted(graph),
        name=name,
        description=description,
    )
