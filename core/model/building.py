"""The fast way to an instance, for a graph that is in arrays already."""

from collections.abc import Iterable

from numpy.typing import ArrayLike

from ..errors import InputError
from ..support.text import quoted
from .instance import Instance, InstanceBuilder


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
