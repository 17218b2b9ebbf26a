"""The entries of a matrix or an adjacency list, where an undirected edge is given both ways."""

from collections import Counter
from collections.abc import Sequence

from .draft import Draft

# A source, a target, the value as written, and its place.
Entry = tuple[str, str, object, int]


def add_entries(entries: Sequence[Entry], draft: Draft, *, mirrored: bool = False) -> None:
    """If the entries are `mirrored`, each one also stands for its transpose."""
    if draft.direction == "undirected" and not mirrored and is_symmetric(entries):
        draft.note("Each edge is given both ways, so each such pair is one undirected edge.")
        entries, mirrored = [entry for entry in entries if entry[0] <= entry[1]], True
    both_ways = mirrored and draft.direction == "directed"
    if both_ways:
        draft.note("The matrix is symmetric, so each entry gives two opposite arcs.")
    for source, target, value, place in entries:
        weight = "1" if str(value).lower() == "true" else value
        draft.add_edge((source,), (target,), both_ways or not mirrored, weight, place)
        if both_ways and source != target:
            draft.add_edge((target,), (source,), True, weight, place)


def is_symmetric(entries: Sequence[Entry]) -> bool:
    forward = Counter((source, target, str(value)) for source, target, value, _ in entries)
    return all(forward[v, u, value] == count for (u, v, value), count in forward.items())
