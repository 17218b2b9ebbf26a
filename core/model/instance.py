"""An instance: named vertices, weighted edges of one general kind, and an optional constraint."""

import hashlib
from collections.abc import Hashable, Iterable, Iterator, Mapping, Sequence, Sized
from collections.abc import Set as AbstractSet
from dataclasses import dataclass, field, replace
from functools import cached_property
from typing import TYPE_CHECKING, Any, NamedTuple, cast

import numpy as np
from numpy.typing import ArrayLike

from ..errors import InputError
from ..support import Floats, Ints, Mask
from ..support.text import braced, counted, quoted
from .collecting import Collector, Ends
from .constraint import Constraint

if TYPE_CHECKING:
    import networkx as nx

Positions = Mapping[str, tuple[float, float]]


class Edge(NamedTuple):
    """One edge of an `Instance`. A set cuts it by holding some tail and lacking some head.

    Attributes
    ----------
    tails, heads : tuple of str
        Its two sides. They are equal if it is undirected.
    weight : float
        What cutting it is worth.

    Examples
    --------
    >>> import subanneal
    >>> subanneal.Instance.from_edges([("a", "b", 2)]).edges
    (Edge(tails=('a',), heads=('b',), weight=2.0),)
    """

    tails: tuple[str, ...]
    heads: tuple[str, ...]
    weight: float = 1.0


@dataclass(frozen=True, eq=False, repr=False)
class Instance:
    """A weighted directed hypergraph. Make one with `from_edges`, `as_instance` or `load`.

    Attributes
    ----------
    vertices : tuple of str
        The names, in the order in which Algorithm 1 looks at them.
    edges : tuple of Edge
        The edges, with parallel ones added up.
    constraint : Constraint or None
        Which sets may be chosen.
    positions : mapping
        Where vertices are drawn. y points down, and neighbours sit about 100 apart.
    name, description : str
        Text for the screen.

    Examples
    --------
    >>> import subanneal
    >>> subanneal.Instance.from_edges([("a", "b"), ("b", "c")], name="path")
    <Instance 'path': 3 vertices, 2 edges>
    """

    vertices: tuple[str, ...]
    tails: Ends
    heads: Ends
    weights: Floats
    constraint: Constraint | None = None
    positions: Positions = field(default_factory=dict)
    name: str = ""
    description: str = ""

    def __post_init__(self) -> None:
        if self.constraint is not None and not self.constraint.groups:
            object.__setattr__(self, "constraint", None)
        if self.constraint is not None:
            self.constraint.check_members(self.index)

    @staticmethod
    def from_edges(
        edges: Iterable[tuple[object, object] | tuple[object, object, float] | AbstractSet[object]],
        *,
        vertices: Iterable[object] = (),
        constraint: Constraint | None = None,
        positions: Positions | None = None,
        name: str = "",
        description: str = "",
    ) -> "Instance":
        """Build an instance from a list of edges.

        Parameters
        ----------
        edges : iterable of tuple
            Each is `(tails, heads)` or `(tails, heads, weight)`. A side is one name or several.
            A set is an undirected edge, and a dict gives the weight of each `(tails, heads)`.
        vertices : iterable, optional
            Names to put first, in this order. They need not be on any edge.
        constraint, positions, name, description : optional
            The attributes of these names.

        Returns
        -------
        Instance

        Raises
        ------
        InputError
            If an edge has the wrong shape, or a weight is negative or not finite.

        Examples
        --------
        >>> import subanneal
        >>> subanneal.Instance.from_edges([("a", "b"), (["a", "b"], "c", 2)]).edges[1]
        Edge(tails=('a', 'b'), heads=('c',), weight=2.0)
        """
        builder = InstanceBuilder()
        for vertex in vertices:
            builder.add_vertex(str(vertex))
        for tails, heads, weight in _triples(edges):
            builder.add_edge(_names(tails), _names(heads), weight)
        return builder.build(
            constraint=constraint, positions=positions, name=name, description=description
        )

    def with_constraint(self, constraint: Constraint | None) -> "Instance":
        """Copy the graph under another constraint.

        Parameters
        ----------
        constraint : Constraint or None

        Returns
        -------
        Instance

        Raises
        ------
        InputError
            If a group has a member that is not a vertex.
        """
        return replace(self, constraint=constraint)

    def to_networkx(self) -> "nx.Graph[Hashable]":
        """Convert to networkx, keeping the value of every cut.

        Returns
        -------
        networkx.Graph or networkx.DiGraph
            A Graph if every edge is an undirected pair. In a DiGraph such a pair is two opposite
            arcs. A hyperedge is a junction: a node with `hyperedge=True` and the `weight`, with
            arcs in from the tails and out to the heads.
        """
        from .to_networkx import to_networkx

        nodes = dict(zip(self.vertices, self.nodes, strict=True))
        graph = to_networkx(nodes, self.edges, self.constraint)
        graph.name = self.name
        return graph

    @property
    def nodes(self) -> tuple[Hashable, ...]:
        """The caller's own object for each vertex. The library's conversions fill these in."""
        return self.vertices

    def part(self, vertices: Mask, edges: Mask) -> "Instance":
        """Some of the vertices, with some of the edges among them and no constraint."""
        names, renumbered = names_of(self.vertices, vertices), np.cumsum(vertices) - 1
        tails, heads = (
            Ends(np.append(0, np.cumsum(s.sizes[edges])), renumbered[s.vertex[edges[s.edge]]])
            for s in (self.tails, self.heads)
        )
        positions = {name: self.positions[name] for name in names if name in self.positions}
        return Instance(names, tails, heads, self.weights[edges], None, positions, self.name)

    @cached_property
    def edges(self) -> tuple[Edge, ...]:
        name = self.vertices.__getitem__
        return tuple(
            Edge(tuple(map(name, tails)), tuple(map(name, heads)), weight)
            for tails, heads, weight in zip(
                self.tails.lists(), self.heads.lists(), self.weights.tolist(), strict=True
            )
        )

    @cached_property
    def index(self) -> dict[str, int]:
        return {name: i for i, name in enumerate(self.vertices)}

    @cached_property
    def overlap(self) -> Ints:
        """For each edge, how many vertices are both a tail and a head."""
        n = max(len(self.vertices), 1)
        shared = np.intersect1d(
            self.tails.edge * n + self.tails.vertex,
            self.heads.edge * n + self.heads.vertex,
            assume_unique=True,
        )
        return np.bincount(shared // n, minlength=len(self.weights))

    @cached_property
    def edge_sizes(self) -> Ints:
        """For each edge, its number of distinct vertices."""
        return self.tails.sizes + self.heads.sizes - self.overlap

    @cached_property
    def undirected(self) -> Mask:
        """For each edge, whether its tails are its heads."""
        return np.equal(self.overlap, self.edge_sizes)

    @cached_property
    def fingerprint(self) -> str:
        """A digest of everything in the instance, to key caches by."""
        positions = sorted(self.positions.items())
        described = (self.vertices, self.constraint, positions, self.name, self.description)
        digest = hashlib.sha256(ascii(described).encode())
        for sides in (self.tails, self.heads):
            digest.update(sides.start.tobytes() + sides.vertex.tobytes())
        digest.update(self.weights.tobytes())
        return digest.hexdigest()

    def __eq__(self, other: object) -> bool:
        return isinstance(other, Instance) and self.fingerprint == other.fingerprint

    def __hash__(self) -> int:
        return hash(self.fingerprint)

    def __repr__(self) -> str:
        return f"<Instance {self.name!r}: {size_text(self)}>"


def size_text(instance: Instance) -> str:
    vertices = counted(len(instance.vertices), "vertex", "vertices")
    return f"{vertices}, {counted(len(instance.weights), 'edge')}"


def first_edges(instance: Instance, most: int) -> list[Edge]:
    """The start of `instance.edges`, without the time that a large graph takes to list them all."""

    def names(side: Ends, edge: int) -> tuple[str, ...]:
        members = side.vertex[side.start[edge] : side.start[edge + 1]]
        return tuple(instance.vertices[vertex] for vertex in members)

    return [
        Edge(names(instance.tails, edge), names(instance.heads, edge), weight)
        for edge, weight in enumerate(instance.weights[:most].tolist())
    ]


def mask_of(vertices: Sequence[str], chosen: Iterable[str]) -> Mask:
    """A set of names as a mask over `vertices`."""
    wanted = {chosen} if isinstance(chosen, str) else set(map(str, chosen))
    if unknown := wanted.difference(vertices):
        raise InputError(f"These are not vertices of the instance: {braced(sorted(unknown))}.")
    return np.fromiter((name in wanted for name in vertices), np.bool_, len(vertices))


def names_of(vertices: Sequence[str], chosen: Mask) -> tuple[str, ...]:
    """A mask over `vertices` as names, in vertex order."""
    return tuple(vertices[i] for i in np.flatnonzero(chosen).tolist())


def _triples(edges: Any) -> Iterator[tuple[object, object, float]]:
    package, kind = type(edges).__module__.partition(".")[0], type(edges).__name__
    # A multigraph's edges end in their keys, which would pass for weights.
    has_keys = package == "networkx" and "Multi" in kind and getattr(edges, "keys", False)
    if has_keys or hasattr(edges, "columns") or hasattr(edges, "adjacency"):
        whole = "the graph itself" if has_keys else "it"
        raise InputError(
            f"This {package}.{kind} is not a list of edges. Pass {whole} to as_instance."
        )
    is_weighted = isinstance(edges, dict) or hasattr(getattr(edges, "index", None), "levels")
    for edge, weight in edges.items() if is_weighted else ((edge, 1.0) for edge in edges):
        if type(edge) is tuple and len(edge) == 3 and not is_weighted:
            yield edge
        elif isinstance(edge, set | frozenset):
            yield edge, edge, weight
        elif is_weighted and not (isinstance(edge, tuple) and len(edge) == 2):
            raise InputError(
                f"The key {quoted(edge)} is not (tails, heads). For a dict of neighbours, pass "
                "networkx.DiGraph(neighbours) to as_instance."
            )
        elif isinstance(edge, Mapping) or not isinstance(edge, Sized) or len(edge) not in (2, 3):
            raise InputError(f"{quoted(edge)} is not (tails, heads) or (tails, heads, weight).")
        else:
            tails, heads, *rest = cast(Iterable[Any], edge)
            yield tails, heads, rest[0] if rest else weight


def _names(side: object) -> list[str]:
    if isinstance(side, str) or not isinstance(side, Iterable):
        return [str(side)]
    # Sets have no order of their own, and the vertex order decides which flip comes first.
    return sorted(map(str, side)) if isinstance(side, set | frozenset) else list(map(str, side))


class InstanceBuilder(Collector):
    def build(
        self,
        *,
        constraint: Constraint | None = None,
        positions: Positions | None = None,
        name: str = "",
        description: str = "",
    ) -> Instance:
        places = {
            v: (float(x), float(y)) for v, (x, y) in (positions or {}).items() if v in self.index
        }
        return Instance(tuple(self.index), *self.merged(), constraint, places, name, description)


def from_arrays(
    vertices: Iterable[str],
    tails: ArrayLike,
    heads: ArrayLike,
    weights: ArrayLike = 1.0,
    *,
    undirected: bool = False,
    name: str = "",
) -> Instance:
    """A plain graph whose edge e joins the vertices at positions `tails[e]` and `heads[e]`.

    >>> from_arrays("abc", [0, 1, 0], [1, 2, 1]).edges[0]
    Edge(tails=('a',), heads=('b',), weight=2.0)
    """
    builder = InstanceBuilder()
    for position, vertex in enumerate(vertices):
        if builder.add_vertex(vertex) != position:
            raise InputError(f"The vertex {quoted(vertex)} is listed twice.")
    builder.add_pairs(tails, heads, weights, undirected=undirected)
    return builder.build(name=name)
