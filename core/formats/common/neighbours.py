"""Each vertex with its neighbours in a list or a matrix, or each edge with its members."""

import re
from collections import Counter
from collections.abc import Iterable, Sequence
from typing import NamedTuple

from .draft import Draft

EDGE_LABEL = re.compile(r"(?:e|h|he|(?:hyper)?edge|net)[ _]?\d+", re.IGNORECASE)
# A source, a target, the value as written, and its place.
Entry = tuple[str, str, object, int]


class Listing(NamedTuple):
    """A vertex and its neighbours. `weights` has one entry for each name, or none at all."""

    key: str
    names: Sequence[str]
    place: int
    weights: Sequence[object] = ()


def add_listings(listings: Sequence[Listing], format: str | None, draft: Draft) -> str:
    """Read them in the given format, or else as their keys suggest. Returns the format."""
    keys = {listing.key for listing in listings}
    may_be_edges = all(keys.isdisjoint(each.names) and not each.weights for each in listings)
    if format is None and may_be_edges and all(map(EDGE_LABEL.fullmatch, keys)):
        format = "hyperedges"
    if format == "hyperedges":
        add_hyperedges(((each.names, None, each.place) for each in listings), draft)
        return format
    if may_be_edges:
        draft.offer("Read each list as one hyperedge", format="hyperedges")
    add_adjacency(listings, draft)
    return "adjacency"


def add_adjacency(listings: Sequence[Listing], draft: Draft) -> None:
    draft.limits.check_endpoints(sum(len(listing.names) for listing in listings))
    for listing in listings:
        draft.add_vertex(listing.key)
    if any(listing.weights for listing in listings):
        draft.offer_weight()
    entries = [
        (key, name, weights[index] if weights else None, place)
        for key, names, place, weights in listings
        for index, name in enumerate(names)
    ]
    add_entries(entries, draft)


def add_hyperedges(edges: Iterable[tuple[Sequence[str], object, int]], draft: Draft) -> None:
    """Undirected edges, each as its members, its weight or None, and its place."""
    for members, weight, place in edges:
        if weight is not None and not draft.weight_fields:
            draft.offer_weight()
        if len(members) == 1:
            draft.add_vertex(members[0])
        else:
            draft.add_edge(members, (), False, weight, place)


def add_entries(entries: Sequence[Entry], draft: Draft, *, mirrored: bool = False) -> None:
    """Add a matrix's entries as edges. A `mirrored` entry also stands for its transpose."""
    if not mirrored and not draft.is_directed():
        draft.direction = draft.direction or "undirected"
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
