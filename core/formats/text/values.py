"""Find the graph in a value, whether it came from JSON or from another bracketed notation."""

import re
from itertools import islice
from typing import Any

from ...errors import InputError
from ...support.text import counted, quoted
from ..common.draft import Draft
from ..common.json_values import as_name
from ..common.neighbours import EDGE_LABEL, Listing, add_listings
from ..common.weights import is_weight_name
from ..graphs.hif import read_hif
from ..graphs.native import FORMAT_NAME, read_native
from ..graphs.node_link import is_node_link, read_node_link
from ..graphs.xgi import read_xgi
from ..tables.grid import Grid
from ..tables.headers import endpoint_columns
from .brackets import Arrow, Parens, Tagged
from .items import Found, Rows, is_flat, listing_of, name_of, read_items

READERS = {"native": read_native, "hif": read_hif, "xgi": read_xgi, "node-link": read_node_link}
_VERTICES = re.compile(r"v|n|(?:vertex|vertices|nodes?|labels|names)(?:_?(?:list|set|names))?")
_EDGES = re.compile(
    r"e|a|g|data|(?:added )?(?:(?:hyper|weighted_)?edges?|arcs|links)(?:_?(?:list|set|index))?"
    r"|graph|matrix|adj(?:acency)?(?:_?(?:list|matrix))?"
)
_COLUMNS = {"s": "source", "u": "source", "t": "target", "v": "target", "w": "weight"}
_COUNTS = ("n", "v", "num_nodes", "numnodes", "num_vertices", "nodes", "vertices")


def read_named_values(values: dict[str, Any], format: str | None, draft: Draft) -> Found:
    directed = values.pop("directed", None)
    if directed is False:
        draft.assume_undirected()
    only = next(iter(values.values()), None)
    if len(values) == 1 and isinstance(only, dict):
        return read_value(only, format, draft)
    draft.place_word = "Item"
    if len(values) > 1 and is_node_link(values):
        return read_value(values, format, draft)
    if not any(isinstance(value, list | dict | Tagged) for value in values.values()):
        raise InputError("The brackets hold no edges.")
    return _read_parts(values, format, draft, are_variables=True)


def read_value(value: Any, format: str | None, draft: Draft) -> Found:
    """Returns the format that the value turned out to have."""
    format = format or _signed_format(value)
    if format in READERS:
        draft.is_exact = True
        READERS[format](value, draft)
        return format
    draft.place_word = "Item"
    if not isinstance(value, dict):
        return _read_edges(value, [], format, draft)
    if value.get("directed") is False:
        draft.assume_undirected()
    return _read_parts(value, format, draft, are_variables=False)


def _signed_format(value: Any) -> str | None:
    if isinstance(value, dict):
        if value.get("format") == "subanneal-graphs":
            remedy = "Load it under Your graphs on the Draw & load page."
            raise InputError(f"This file holds several graphs. {remedy}")
        edges = value.get("edges")
        first = edges[0] if isinstance(edges, list) and edges else None
        if value.get("format") == FORMAT_NAME or (isinstance(first, dict) and "tails" in first):
            return "native"
        if "incidences" in value or "network-type" in value:
            return "hif"
        if "edge-dict" in value:
            return "xgi"
    return "node-link" if is_node_link(value) else None


def _read_parts(
    parts: dict[str, Any], format: str | None, draft: Draft, *, are_variables: bool
) -> Found:
    """Read named parts as vertices and edges, as the columns of a table, or as adjacency lists."""
    lists: dict[str, Any] = {k: v for k, v in parts.items() if isinstance(v, list | dict | Tagged)}
    if not are_variables and len(lists) == len(parts) and _names_its_keys(lists):
        return _read_listings(parts, format, draft)
    if all(map(EDGE_LABEL.fullmatch, lists)) and {type(v) for v in lists.values()} == {Parens}:
        return read_items(list(lists.values()), [], format, draft)
    if grid := _columns(lists, are_variables):
        return Rows(grid, format or "edges")
    weights = next((name for name in lists if is_weight_name(name) or name.lower() == "w"), "")
    weights = weights if len(lists) > 1 else ""  # Alone, they are keyed by their edges.
    declared = next((n for n in lists if _VERTICES.fullmatch(n.lower()) and is_flat(lists[n])), "")
    others = [name for name in lists if name not in (weights, declared)]
    if declared and not others and are_variables:
        raise InputError(f"{quoted(declared)} lists the vertices, but there are no edges.")
    is_named = len(others) == 1 and (are_variables or _EDGES.fullmatch(others[0].lower()))
    if not is_named or (not are_variables and len(others[0]) == 1 and not declared):
        return _read_listings(parts, format, draft)
    edges = lists[others[0]]
    vertices = [name_of(name) for name in lists[declared]] if declared else []
    for name in vertices:
        draft.add_vertex(name)
    if weights:
        edges = _weighted(edges, lists[weights])
    if others[0].lower() == "edge_index" and len(edges) == 2 and all(map(is_flat, edges)):
        return _read_parts(dict(zip("st", edges, strict=True)), format, draft, are_variables=True)
    counts = (v for k, v in parts.items() if k.lower() in _COUNTS and type(v) is int)
    draft.declared_count = None if vertices else next(counts, None)
    return _read_edges(edges, vertices, format, draft)


def _names_its_keys(parts: dict[str, Any]) -> bool:
    """Whether the keys are vertices, even those called `source`, `V` or `E`."""
    inner = (part for part in parts.values() if isinstance(part, list | dict))
    is_named = any(type(v) is str and v in parts for part in inner for v in islice(part, 100))
    return is_named and not any(len(key) > 1 and _EDGES.fullmatch(key) for key in parts)


def _read_edges(edges: Any, vertices: list[str], format: str | None, draft: Draft) -> Found:
    if isinstance(edges, dict):
        return read_value(edges, format, draft)
    if not isinstance(edges, list | Tagged):
        raise InputError("The file holds a single value, not a graph.")
    items = edges if isinstance(edges, list) else [edges]
    if is_node_link(items):
        return read_value(items, "node-link", draft)
    if items and all(map(_is_keyed_list, items)):
        pairs = [(i.left, i.right) if type(i) is Arrow else (i.key, i.value) for i in items]
        listings = [listing_of(name_of(k), v, place) for place, (k, v) in enumerate(pairs, 1)]
        return add_listings(listings, format, draft)
    return read_items(items, vertices, format, draft)


def _is_keyed_list(item: Any) -> bool:
    if type(item) is Arrow:
        return item.kind == "->" and type(item.right) is list
    return type(item) is Tagged and isinstance(item.value, list)


def _weighted(edges: Any, weights: Any) -> list[Tagged]:
    if not isinstance(edges, list) or not is_flat(weights) or len(edges) != len(weights):
        raise InputError("The weights must be a list with one number for each edge.")
    return list(map(Tagged, edges, weights))


def _columns(parts: dict[str, Any], are_variables: bool) -> Grid | None:
    """The table, if the parts are columns: as lists, or as pandas writes them, by row number."""
    names = [_COLUMNS.get(name, name) if are_variables else name for name in parts]
    if not endpoint_columns(names):
        return None
    columns = [list(part.values()) if isinstance(part, dict) else part for part in parts.values()]
    if not all(isinstance(column, list) for column in columns):
        return None
    if len(set(map(len, columns))) > 1:
        sizes = ", ".join(f"{quoted(n)} has {len(c)}" for n, c in zip(parts, columns, strict=True))
        raise InputError(f"The columns differ in length: {sizes[:200]}.")
    cells = [["" if v is None else as_name(v, "Each cell") for v in column] for column in columns]
    rows = [names, *map(list, zip(*cells, strict=True))]
    return Grid(rows, list(range(len(rows))))


def _read_listings(parts: dict[str, Any], format: str | None, draft: Draft) -> str:
    plain = [part for part in parts.values() if not isinstance(part, list | dict | Tagged | None)]
    is_map = len(plain) == len(parts) and any(str(part) in parts for part in plain)
    if not parts or (plain and not is_map) or any(k in parts for k in ("nodes", "vertices")):
        found = ", ".join(map(quoted, list(parts)[:6])) or "none"
        cause = "This is not a graph: it has no “edges”, “links” or lists of neighbours."
        raise InputError(f"{cause} Its {counted(len(parts), 'key')}: {found}.")
    draft.limits.check_vertices(len(parts))
    listings: list[Listing] = []
    size = 0
    for place, (key, part) in enumerate(parts.items(), 1):
        listings.append(listing_of(key, part, place))
        draft.limits.check_endpoints(size := size + len(listings[-1].names))
    return add_listings(listings, format, draft)
