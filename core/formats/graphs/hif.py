"""The Hypergraph Interchange Format."""

from typing import Any

from ...errors import InputError
from ...model.instance import Instance
from ...support.text import counted, quoted
from ..common.draft import Draft
from ..common.json_values import as_list, as_name, as_object, json_text, optional
from ..common.network import Network
from ..common.numerals import plain_number
from ..common.weights import is_weight_name

_NETWORK_TYPES = ("undirected", "directed", "asc")


def read_hif(value: object, draft: Draft) -> None:
    document = as_object(value, "A HIF file")
    kind = optional(document, "network-type", "undirected")
    if kind not in _NETWORK_TYPES:
        raise InputError(f"The network type {quoted(kind)} is not undirected, directed or asc.")
    draft.place_word = "Edge"
    network = Network(draft)
    for place, node in enumerate(as_list(optional(document, "nodes", []), "“nodes”"), 1):
        network.declare(_id(node, "node", f"Node {place}"), quietly=True)
    edges: dict[str, tuple[list[str], list[str], dict[str, object]]] = {}
    for place, edge in enumerate(as_list(optional(document, "edges", []), "“edges”"), 1):
        fields = edges.setdefault(_id(edge, "edge", f"Edge {place}"), ([], [], {}))[2]
        fields |= as_object(optional(edge, "attrs", {}), f"Edge {place}: “attrs”")
        if edge.get("weight") is not None:
            fields["weight"] = edge["weight"]
        draft.limits.check_endpoints(2 * len(edges))
    weighted = sided = 0
    incidences = as_list(document.pop("incidences", None), "“incidences”")
    for place, incidence in enumerate(incidences, 1):
        incidences[place - 1] = None  # Its memory serves the edges.
        what = f"Incidence {place}"
        tails, heads, _ = edges.setdefault(_id(incidence, "edge", what), ([], [], {}))
        node, side = _id(incidence, "node", what), incidence.get("direction")
        if side not in ("tail", "head", None):
            raise InputError(f"{what}: the direction {quoted(side)} is neither tail nor head.")
        network.declare(node, quietly=True)
        if side != "head":
            tails.append(node)
        if side != "tail":
            heads.append(node)
        weighted += incidence.get("weight") not in (None, 1)
        sided += side is not None
        draft.limits.check_endpoints(2 * len(edges))
    if weighted:
        draft.note(f"Ignored the weights of {counted(weighted, 'incidence')}; only edges have one.")
    if kind == "directed" and sided < len(incidences):
        both = counted(len(incidences) - sided, "incidence")
        draft.note(f"Read {both} with no direction as both a tail and a head.")
    if sided and document.get("network-type") in ("undirected", "asc"):
        draft.note(f"The network type is {kind}, but its incidences have directions: used those.")
    for place, (tails, heads, fields) in enumerate(edges.values(), 1):
        network.connect(tails, heads, True, place, fields)
    others = {name for *_, fields in edges.values() for name in fields if not is_weight_name(name)}
    network.finish(never_guess=others)


def _id(entry: object, key: str, what: str) -> str:
    return as_name(as_object(entry, what).get(key), f"{what}: “{key}”")


def write_hif(instance: Instance) -> str:
    directed = not instance.undirected.all()
    incidences: list[dict[str, Any]] = []
    for index, (tails, heads, _) in enumerate(instance.edges):
        if directed:
            incidences += [{"edge": index, "node": name, "direction": "tail"} for name in tails]
            incidences += [{"edge": index, "node": name, "direction": "head"} for name in heads]
        else:
            incidences += [{"edge": index, "node": name} for name in tails]
    metadata = {"name": instance.name, "description": instance.description}
    document = {
        "network-type": "directed" if directed else "undirected",
        "metadata": {key: text for key, text in metadata.items() if text},
        "nodes": [{"node": name} for name in instance.vertices],
        # The standard has a place for the weight, but xgi reads only `attrs`.
        "edges": [
            {"edge": index, "weight": weight, "attrs": {"weight": weight}}
            for index, weight in enumerate(map(plain_number, instance.weights.tolist()))
        ],
        "incidences": incidences,
    }
    return json_text(document)
