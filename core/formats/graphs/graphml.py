"""GraphML, including yEd's labels and nested groups."""

import re
from html import escape

from ...model.instance import Instance
from ...model.limits import check_limit
from ...support.text import counted, quoted
from ..common.draft import Draft, Record
from ..common.network import MAX_DEFAULTS, Network
from ..common.numerals import plain_number
from ..common.xml_tree import Element, first_graph, parse_xml

_TAGS = {"key", "default", "graph", "node", "edge", "hyperedge", "endpoint", "data"}
_YED_LABELS = {"nodelabel", "edgelabel"}
_NOT_XML = re.compile("[\0-\x08\x0b\x0c\x0e-\x1f\ufffe\uffff]")


class _Keys:
    """The names and defaults of the data that nodes, or edges, carry."""

    def __init__(self, root: Element, owner: str) -> None:
        self._names: dict[str, str] = {}
        self._defaults: dict[str, str] = {}
        # Some programs put the keys inside the graph.
        for key in (key for parent in (root, *root.each("graph")) for key in parent.each("key")):
            if key.attributes.get("for", "all") in (owner, "all"):
                name = key.attributes.get("attr.name") or key.required("id")
                self._names[key.required("id")] = name
                for default in key.each("default"):
                    self._defaults[name] = default.text
        check_limit(len(self._defaults), MAX_DEFAULTS, "default values")

    def fields(self, element: Element) -> dict[str, str]:
        fields = dict(self._defaults)
        for data in element.each("data"):
            key = data.required("key")
            if label := next((child.text for child in data.children if child.text), ""):
                fields.setdefault("label", label)
            elif data.text:
                fields[self._names.get(key, key)] = data.text
        return fields


def read_graphml(text: str, draft: Draft) -> None:
    root = parse_xml(text, _TAGS | _YED_LABELS)
    keys = {owner: _Keys(root, owner) for owner in ("node", "edge", "hyperedge")}
    network = Network(draft)
    if groups := _read_graph(first_graph(root, draft), True, keys, network):
        draft.note(f"Flattened {counted(groups, 'nested group')}; each group is a vertex too.")
    network.finish()


def _read_graph(graph: Element, directed: bool, keys: dict[str, _Keys], network: Network) -> int:
    """Returns how many graphs are nested in this one."""
    if "edgedefault" in graph.attributes:
        directed = graph.attributes["edgedefault"].lower() != "undirected"
    nested = 0
    for element in graph.children:
        if element.tag not in keys:
            continue
        fields = keys[element.tag].fields(element)
        if element.tag == "node":
            by_name = {name.lower(): value for name, value in fields.items()}
            network.declare(element.required("id"), by_name.get("label") or by_name.get("name", ""))
        elif element.tag == "edge":
            network.connect(_edge(element, directed, fields))
        else:
            network.connect(_hyperedge(element, fields))
        for inner in element.each("graph"):
            nested += 1 + _read_graph(inner, directed, keys, network)
    return nested


def _edge(element: Element, directed: bool, fields: dict[str, str]) -> Record:
    if "directed" in element.attributes:
        directed = element.attributes["directed"].lower() not in ("false", "0")
    if "weight" in element.attributes:
        fields.setdefault("weight", element.attributes["weight"])
    source, target = element.required("source"), element.required("target")
    return Record((source,), (target,), directed, fields, element.line)


def _hyperedge(element: Element, fields: dict[str, str]) -> Record:
    """The edge leaves its `out` endpoints and enters its `in` endpoints; the others are both."""
    ends = [(end.required("node"), end.attributes.get("type")) for end in element.each("endpoint")]
    tails = [node for node, kind in ends if kind != "in"]
    heads = [node for node, kind in ends if kind != "out"]
    return Record(tails, heads, True, fields, element.line)


def graphml_refusal(instance: Instance) -> str | None:
    arcs = (instance.tails.sizes == 1) & (instance.heads.sizes == 1)
    if others := int((~(arcs | (instance.undirected & (instance.edge_sizes == 2)))).sum()):
        return (
            f"GraphML is for plain graphs, and this one has {counted(others, 'hyperedge')}. "
            "Save it as native JSON, HIF or CSV."
        )
    if name := next(filter(_NOT_XML.search, instance.vertices), None):
        return f"XML cannot hold the control character in the name {quoted(ascii(name)[1:-1])}."
    return None


def write_graphml(instance: Instance) -> str:
    undirected = bool(len(instance.weights) and instance.undirected.all())
    # Many readers refuse mixed directions, and two opposite arcs cut just as an edge does.
    arcs = []
    for tails, heads, weight in instance.edges:
        arcs.append((tails[0], heads[-1], weight))
        if tails == heads and not undirected:
            arcs.append((tails[1], tails[0], weight))
    lines = [
        '<?xml version="1.0" encoding="UTF-8"?>',
        '<graphml xmlns="http://graphml.graphdrawing.org/xmlns">',
        '  <key id="weight" for="edge" attr.name="weight" attr.type="double"/>',
        f'  <graph edgedefault="{"undirected" if undirected else "directed"}">',
        *(f"    <node id={_attribute(name)}/>" for name in instance.vertices),
        *(
            f"    <edge source={_attribute(source)} target={_attribute(target)}>"
            f'<data key="weight">{plain_number(weight)}</data></edge>'
            for source, target, weight in arcs
        ),
        "  </graph>",
        "</graphml>",
    ]
    return "\n".join(lines) + "\n"


def _attribute(name: str) -> str:
    return '"' + re.sub(r"[\t\n\r]", lambda found: f"&#{ord(found[0])};", escape(name)) + '"'
