"""Node-link JSON, as d3, networkx, Cytoscape, graphology, vis and the JSON Graph Format have it."""

import json
from typing import Any

from ...errors import InputError
from ...support.text import quoted
from ..common.draft import Draft
from ..common.json_values import as_list, as_name, as_object, optional
from ..common.network import Network
from ..common.numerals import is_numeral, is_whole
from ..tables.headers import endpoint_columns

EDGE_KEYS = ("links", "edges", "arcs", "hyperedges")
_WRAPPERS = ("graph", "graphs", "elements", "data")
_ID_KEYS = ("id", "key")
_LABEL_KEYS = ("label", "name")
_DRAWING = ("size", "width", "group", "color", "x", "y", "type")

Entries = dict[str, Any]


def unwrapped(document: Entries) -> Entries:
    """The object that holds the nodes and links, which some programs put one level down."""
    if not any(key in document for key in EDGE_KEYS):
        for key in _WRAPPERS:
            inner = document.get(key)
            inner = inner[0] if key == "graphs" and isinstance(inner, list) and inner else inner
            if isinstance(inner, dict) and any(key in inner for key in ("nodes", *EDGE_KEYS)):
                return document | inner
    return document


def is_node_link(value: object) -> bool:
    """Whether the edges or the nodes are objects. Plain lists of names are read elsewhere."""
    if not isinstance(value, dict):
        return isinstance(value, list) and bool(value) and isinstance(value[0], dict)
    document = unwrapped(value)
    nodes = optional(document, "nodes", document.get("vertices"))
    edges = [document[key] for key in EDGE_KEYS if isinstance(document.get(key), list)]
    if isinstance(nodes, dict) or (isinstance(nodes, list) and is_node_link(nodes)):
        return bool(edges) or "adjacency" in document
    # Pairs beside a list of names may refer to them by position.
    pairs = all(_is_pair(edge) for part in edges for edge in part[:100])
    is_listed = isinstance(nodes, list) and "hyperedges" not in document and bool(edges) and pairs
    return is_listed or any(map(is_node_link, edges))


def _is_pair(edge: object) -> bool:
    if type(edge) is not list or len(edge) not in (2, 3):
        return False
    return not isinstance(edge[-1], str) or len(edge) == 2 or is_numeral(edge[-1])


def read_node_link(value: object, draft: Draft) -> None:
    document = {"links": value} if isinstance(value, list) else as_object(value, "The file")
    if isinstance(graphs := document.get("graphs"), list) and len(graphs) > 1:
        draft.note(f"Read the first of {len(graphs)} graphs.")
    document = unwrapped(document)
    if "adjacency" in document and not any(key in document for key in EDGE_KEYS):
        document["links"] = _adjacent_pairs(document, draft)
    keys = [key for key in EDGE_KEYS if document.get(key) is not None]
    if not keys:
        found = ", ".join(map(quoted, list(document)[:6])) or "none"
        cause = "The JSON is not a graph: it has no “links”, “edges” or “incidences”."
        raise InputError(f"{cause} Its keys are: {found}.")
    key = next((key for key in keys if document[key]), keys[0])
    if sum(bool(document[key]) for key in keys) > 1:
        draft.note(f"Read the edges in “{key}” and ignored the other list.")
    draft.place_word = "Edge"
    nodes = _nodes(optional(document, "nodes", optional(document, "vertices", [])), draft)
    entries = as_list(document[key], f"“{key}”")
    draft.limits.check_endpoints(2 * len(entries))
    network = Network(draft)
    by_position = key != "hyperedges" and _refers_by_position(nodes, entries, draft)
    for index, node in enumerate(nodes):
        identity, label = _first(node, _ID_KEYS), _first(node, _LABEL_KEYS) or ""
        if by_position or (identity is None and not label):
            network.declare(str(index), label or identity or "")
        else:
            network.declare(label if identity is None else identity, label)
    usual = _is_directed(document, True)
    for place, entry in enumerate(entries, 1):
        if key == "hyperedges":
            tails, heads, fields = _hyperedge(entry, place)
        else:
            source, target, fields = _link(entry, place)
            tails, heads = [source], [target]
        what = f"Edge {place}: each end"
        ends = [_name(end, what) for end in tails], [_name(end, what) for end in heads]
        network.connect(*ends, _is_directed(fields, usual), place, fields)
    network.finish(never_guess=_DRAWING)
    if "directed" not in document:
        draft.offer_direction(usual)


def _adjacent_pairs(document: Entries, draft: Draft) -> list[Entries]:
    """networkx's adjacency form, which lists an undirected edge at both of its ends."""
    nodes = _nodes(document.get("nodes"), draft)
    lists = as_list(document["adjacency"], "“adjacency”")
    if len(nodes) != len(lists):
        raise InputError("“adjacency” must have one list for each entry of “nodes”.")
    links, done = [], set()
    for node, neighbours in zip(nodes, lists, strict=True):
        for neighbour in as_list(neighbours, "Each entry of “adjacency”"):
            fields = as_object(neighbour, "Each neighbour")
            fields |= {"source": node.get("id"), "target": fields.pop("id", None)}
            if _name(fields["target"], "A neighbour's “id”") not in done:
                links.append(fields)
        if not _is_directed(document, True):
            done.add(_name(node.get("id"), "A node's “id”"))
    return links


def _hyperedge(value: object, place: int) -> tuple[list[object], list[object], Entries]:
    fields = dict(_flat(as_object(value, f"Edge {place}")))
    keys = ("nodes", "nodes") if "nodes" in fields else ("source", "target")
    tails, heads = (as_list(fields.get(key), f"Edge {place}: “{key}”") for key in keys)
    return tails, heads, fields


def _flat(entries: Entries) -> Entries:
    for key in ("data", "attributes", "attrs", "metadata", "properties"):
        if isinstance(entries.get(key), dict):
            entries = entries[key] | entries
    return entries


def _nodes(value: object, draft: Draft) -> list[Entries]:
    draft.limits.check_vertices(len(value) if isinstance(value, list | dict) else 0)
    if isinstance(value, dict):
        return [(_flat(x) if isinstance(x, dict) else {}) | {"id": key} for key, x in value.items()]
    nodes = as_list(value, "“nodes”")
    return [_flat(node) if isinstance(node, dict) else {"id": node} for node in nodes]


def _link(value: object, place: int) -> tuple[object, object, Entries]:
    if isinstance(value, list) and len(value) in (2, 3):
        extra = value[2] if len(value) == 3 else {}
        return value[0], value[1], extra if isinstance(extra, dict) else {"weight": extra}
    fields = dict(_flat(as_object(value, f"Edge {place}")))
    start, end = "source", "target"
    if start not in fields or end not in fields:
        keys = list(fields)
        if (ends := endpoint_columns(keys)) is None:
            raise InputError(f"Edge {place}: it needs a “source” and a “target”.")
        start, end = keys[ends.source], keys[ends.target]
    return fields.pop(start), fields.pop(end), fields


def _first(node: Entries, keys: tuple[str, ...]) -> str | None:
    for key in keys:
        for spelling in (key, key.title(), key.upper()):
            value = node.get(spelling)
            if value is not None and (key in _ID_KEYS or type(value) in (str, int, float)):
                return _name(value, f"A node's “{key}”")
    return None


def _name(value: object, what: str) -> str:
    if isinstance(value, dict):
        # After a simulation, d3 has replaced each end by the node itself.
        value = next((value[key] for key in (*_ID_KEYS, *_LABEL_KEYS) if key in value), None)
    if isinstance(value, list) and value and all(type(part) is int for part in value):
        # networkx writes a tuple, such as a grid point, as a list.
        return f"({json.dumps(value)[1:-1]})"
    return as_name(value, what)


def _refers_by_position(nodes: list[Entries], links: list[object], draft: Draft) -> bool:
    first_use: dict[str, int] = {}
    numbers = True
    for place, link in enumerate(links if nodes else (), 1):
        for end in _link(link, place)[:2]:
            name = _name(end, f"Edge {place}: each end")
            if not is_whole(name):
                return False
            first_use.setdefault(name, place)
            numbers &= not isinstance(end, str)
    names = first_use.items()
    if not names:
        return False
    ids = [_first(node, _ID_KEYS) for node in nodes]
    known = set(ids) - {None} or {_first(node, _LABEL_KEYS) for node in nodes}
    used = {name for name, _ in names}
    outside = [(name, place) for name, place in names if int(name) >= len(nodes)]
    has_ids = any(key is not None for key in ids)
    if used <= known and (has_ids or outside or not numbers):
        if not outside and any(ids[int(name)] != name for name in used):
            draft.note("Matched the ends of edges to the nodes' ids, not to their positions.")
        return False
    if not outside:
        draft.note("Matched the ends of edges to the nodes by position, counting from 0.")
        return True
    if used.isdisjoint(known):
        name, place = outside[0]
        last = len(nodes) - 1
        raise draft.error(place, f"{name} is neither a node's id nor a position from 0 to {last}.")
    return False


def _is_directed(entries: Entries, usual: bool) -> bool:
    options = entries.get("options")
    kind = (options if isinstance(options, dict) else entries).get("type")
    if entries.get("undirected") is True or str(kind).lower() == "undirected":
        return False
    flag = entries.get("directed")
    return usual if flag is None else str(flag).lower() not in ("false", "0", "0.0", "no")
