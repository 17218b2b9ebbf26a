"""Node-link JSON, as d3, networkx, Cytoscape, graphology and vis write it."""

import json
from typing import Any

from ...errors import InputError
from ...support.text import quoted
from ..common.draft import Draft
from ..common.json_values import as_list, as_name, as_object, optional
from ..common.network import Network
from ..common.numerals import is_whole
from ..tables.headers import endpoint_columns

EDGE_KEYS = ("links", "edges", "arcs")
_WRAPPERS = ("graph", "elements", "data")
_ID_KEYS = ("id", "key")
_LABEL_KEYS = ("label", "name")
_DRAWING = ("size", "width", "group", "color", "x", "y", "type")

Entries = dict[str, Any]


def unwrapped(document: Entries) -> Entries:
    """The object that holds the nodes and links, which some programs put one level down."""
    if not any(key in document for key in EDGE_KEYS):
        for key in _WRAPPERS:
            inner = document.get(key)
            if isinstance(inner, dict) and any(key in inner for key in ("nodes", *EDGE_KEYS)):
                return document | inner
    return document


def read_node_link(value: object, draft: Draft) -> None:
    document = {"links": value} if isinstance(value, list) else as_object(value, "The file")
    document = unwrapped(document)
    keys = [key for key in EDGE_KEYS if document.get(key) is not None]
    if not keys:
        found = ", ".join(map(quoted, list(document)[:6])) or "none"
        raise InputError(
            "The JSON is not a graph: it has no “links”, “edges” or “incidences”. "
            f"Its keys are: {found}."
        )
    key = next((key for key in keys if document[key]), keys[0])
    if sum(bool(document[key]) for key in keys) > 1:
        draft.note(f"Read the edges in “{key}” and ignored the other list.")
    draft.place_word = "Edge"
    nodes = _nodes(optional(document, "nodes", optional(document, "vertices", [])))
    links = [_link(link, place) for place, link in enumerate(as_list(document[key], f"“{key}”"), 1)]
    network = Network(draft)
    by_position = _refers_by_position(nodes, links, draft)
    for index, node in enumerate(nodes):
        identity, label = _first(node, _ID_KEYS), _first(node, _LABEL_KEYS) or ""
        if by_position or (identity is None and not label):
            network.declare(str(index), label or identity or "")
        else:
            network.declare(label if identity is None else identity, label)
    usual = _is_directed(document, True)
    for place, (source, target, fields) in enumerate(links, 1):
        what = f"Edge {place}: each end"
        ends = (_name(source, what),), (_name(target, what),)
        network.connect(*ends, _is_directed(fields, usual), place, fields)
    network.finish(never_guess=_DRAWING)


def _flat(entries: Entries) -> Entries:
    for key in ("data", "attributes", "attrs", "metadata", "properties"):
        if isinstance(entries.get(key), dict):
            entries = entries[key] | entries
    return entries


def _nodes(value: object) -> list[Entries]:
    if isinstance(value, dict):
        return [
            (_flat(node) if isinstance(node, dict) else {}) | {"id": key}
            for key, node in value.items()
        ]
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


def _refers_by_position(
    nodes: list[Entries], links: list[tuple[object, object, Entries]], draft: Draft
) -> bool:
    ends = [(end, place) for place, link in enumerate(links, 1) for end in link[:2]]
    names = [(_name(end, f"Edge {place}: each end"), place) for end, place in ends]
    if not nodes or not names or not all(is_whole(name) for name, _ in names):
        return False
    ids = [_first(node, _ID_KEYS) for node in nodes]
    known = set(ids) - {None} or {_first(node, _LABEL_KEYS) for node in nodes}
    used = {name for name, _ in names}
    outside = [(name, place) for name, place in names if int(name) >= len(nodes)]
    has_ids = any(key is not None for key in ids)
    numbers = not any(isinstance(end, str) for end, _ in ends)
    if used <= known and (has_ids or outside or not numbers):
        if not outside and any(ids[int(name)] != name for name in used):
            draft.note("Matched the ends of edges to the nodes' ids, not to their positions.")
        return False
    if not outside:
        draft.note("Matched the ends of edges to the nodes by position, counting from 0.")
        return True
    if used.isdisjoint(known):
        name, place = outside[0]
        raise draft.error(
            place, f"{name} is neither a node's id nor a position from 0 to {len(nodes) - 1}."
        )
    return False


def _is_directed(entries: Entries, usual: bool) -> bool:
    options = entries.get("options")
    kind = (options if isinstance(options, dict) else entries).get("type")
    if entries.get("undirected") is True or (
        isinstance(kind, str) and kind.lower() == "undirected"
    ):
        return False
    flag = entries.get("directed")
    return usual if flag is None else str(flag).lower() not in ("false", "0", "0.0", "no")
