"""The vertex permutations that keep the weighted edges and map each constraint group to itself."""

import math
from collections import defaultdict
from collections.abc import Hashable
from dataclasses import dataclass, field

import numpy as np

from ..model.constraint import groups_of
from ..model.instance import Instance
from ..model.limits import check_limit
from .symmetrize import Orbits

MAX_GAP_VERTICES = 1_000
MAX_GAP_ENDPOINTS = 20_000


@dataclass(frozen=True)
class Symmetries:
    """Orbits come in the order of their first vertices."""

    orbits: Orbits
    order: int = field(repr=False)


def symmetries(instance: Instance) -> Symmetries:
    """The orbits and the order of the group, from generators found by BLISS.

    Weights count as the same only if they are exactly equal.
    """
    import igraph  # slow to import

    check_limit(len(instance.vertices), MAX_GAP_VERTICES, "vertices for a symmetry search")
    check_limit(
        int(instance.edge_sizes.sum()), MAX_GAP_ENDPOINTS, "edge endpoints for a symmetry search"
    )
    if not instance.vertices:
        return Symmetries((), 1)
    groups_of = _groups_of(instance)
    twins = _twin_classes(instance, groups_of)
    colours, links = _coloured_graph(instance, twins, groups_of)
    graph = igraph.Graph(len(colours), links)

    moves = igraph.Graph(len(twins))
    images = np.array([g[: len(twins)] for g in graph.automorphism_group(color=colours)])
    if len(images):
        moved = images != np.arange(len(twins))
        moves.add_edges(np.column_stack([np.nonzero(moved)[1], images[moved]]).tolist())
    orbits = sorted(sorted(v for i in part for v in twins[i]) for part in moves.components())

    order = int(graph.count_automorphisms(color=colours)) if len(images) else 1
    return Symmetries(
        tuple(tuple(instance.vertices[v] for v in orbit) for orbit in orbits),
        order * math.prod(math.factorial(len(members)) for members in twins),
    )


def _groups_of(instance: Instance) -> list[tuple[int, ...]]:
    """For each vertex, the constraint groups that hold it."""
    found: list[list[int]] = [[] for _ in instance.vertices]
    for rank, group in enumerate(groups_of(instance.constraint)):
        for member in group.members:
            found[instance.index[member]].append(rank)
    return list(map(tuple, found))


def _twin_classes(instance: Instance, groups_of: list[tuple[int, ...]]) -> list[list[int]]:
    """Vertices with the same groups, hyperedges and neighbours. They permute freely."""
    roles: list[set[Hashable]] = [set() for _ in instance.vertices]
    edges = zip(instance.tails.lists(), instance.heads.lists(), instance.weights, strict=True)
    for edge, (tails, heads, weight) in enumerate(edges):
        is_tail, is_head = set(tails), set(heads)
        ends = is_tail | is_head
        for v in ends:
            seen_as: Hashable = edge
            if len(ends) == 2:
                (other,) = ends - {v}
                seen_as = (other, other in is_tail, other in is_head, weight)
            roles[v].add((seen_as, v in is_tail, v in is_head))
    classes: dict[Hashable, list[int]] = defaultdict(list)
    for v, role in enumerate(roles):
        classes[groups_of[v], frozenset(role)].append(v)
    return list(classes.values())


def _coloured_graph(
    instance: Instance, twins: list[list[int]], groups_of: list[tuple[int, ...]]
) -> tuple[list[int], list[tuple[int, int]]]:
    """A plain graph whose automorphisms are those of the instance with its twins merged.

    The first nodes are the twin classes. An undirected edge is one more node, joined to its
    members; any other edge is two joined nodes, one for its tails and one for its heads.
    """
    node_of = {members[0]: node for node, members in enumerate(twins)}
    kinds: list[Hashable] = [("vertex", len(members), groups_of[members[0]]) for members in twins]
    links: list[tuple[int, int]] = []

    def add_node(kind: Hashable, side: list[int]) -> int:
        links.extend((len(kinds), node_of[v]) for v in side if v in node_of)
        kinds.append(kind)
        return len(kinds) - 1

    sides = instance.tails.lists(), instance.heads.lists()
    for tails, heads, weight, size in zip(
        *sides, instance.weights.tolist(), instance.edge_sizes.tolist(), strict=True
    ):
        if size == 2 and any(v not in node_of for v in tails + heads):
            continue  # The same edge between the first twins stands for this one.
        if tails == heads:
            add_node(("members", weight, size), tails)
        else:
            links.append((add_node(("tails", weight, size), tails), add_node("heads", heads)))
    palette: dict[Hashable, int] = {}
    return [palette.setdefault(kind, len(palette)) for kind in kinds], links
