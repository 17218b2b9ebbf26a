"""GraphML, including yEd's labels and nested groups."""

import re
from collections.abc import Sequence
from html import escape

from ...errors import InputError
from ...model.instance import Instance
from ...model.limits import check_limit
from ...support.text import counted, quoted
from ..common.draft import Draft
from ..common.network import MAX_DEFAULTS, Network
from ..common.numerals import plain_number
from ..common.xml_tree import Element, enclosing_graphs, first_graph, parse_xml

_TAGS = {"key", "default", "graph", "node", "edge", "hyperedge", "endpoint", "data"}
_YED_TAGS = {"nodelabel", "edgelabel", "arrows"}
_OWNERS = ("node", "edge", "hyperedge")
# These say nothing about an edge or a node when they stand directly in a graph.
_MISPLACED = ("data", "default", "endpoint")
_UNDIRECTED = ("false", "0", "undirected")
_MAX_KEYS = 10_000
_NOT_XML = re.compile("[\0-\x08\x0b\x0c\x0e-\x1f\ufffe\uffff]")


def read_graphml(text: str, draft: Draft) -> None:
    reader = _Reader(draft)
    root = parse_xml(text, _TAGS | _YED_TAGS, reader.take)
    groups = reader.declare_nodes(first_graph(root, draft))
    if groups:
        draft.note(f"Flattened {counted(groups, 'nested group')}; each group is a vertex too.")
    reader.network.defaults = reader.defaults["edge"]
    reader.network.finish()


class _Reader:
    """Takes keys and edges as they are parsed. Nodes stay in the tree, which keeps their order."""

    def __init__(self, draft: Draft) -> None:
        self.network, self._draft = Network(draft), draft
        self.defaults: dict[str, dict[str, str]] = {owner: {} for owner in _OWNERS}
        self._names: dict[str, dict[str, str]] = {owner: {} for owner in _OWNERS}
        self._unnamed: set[str] = set()

    def take(self, element: Element, ancestors: Sequence[Element]) -> bool:
        if element.tag == "key":
            self._key(element)
        elif element.tag in ("edge", "hyperedge"):
            if graphs := enclosing_graphs(ancestors):
                self._edge(element, graphs)
        else:
            return element.tag in _MISPLACED and ancestors[-1].tag in ("", "graph")
        return True

    def _key(self, key: Element) -> None:
        name = key.attributes.get("attr.name") or key.required("id")
        if name != key.required("id") in self._unnamed:
            raise InputError(f"Line {key.line}: the key {quoted(name)} must come before its use.")
        for owner in _OWNERS:
            if key.attributes.get("for", "all") in (owner, "all"):
                self._names[owner][key.required("id")] = name
                for default in key.each("default"):
                    self.defaults[owner][name] = default.text
                check_limit(len(self.defaults[owner]), MAX_DEFAULTS, "default values")
                check_limit(len(self._names[owner]), _MAX_KEYS, "keys")

    def _fields(self, element: Element) -> dict[str, str]:
        fields: dict[str, str] = {}
        names = self._names[element.tag]
        for data in element.each("data"):
            key = data.required("key")
            if data.children and (label := next(filter(None, (c.text for c in data.children)), "")):
                fields.setdefault("label", label)
            elif text := data.text:
                fields[names.get(key, key)] = text
                if key not in names and len(self._unnamed) < _MAX_KEYS:
                    self._unnamed.add(key)
        return fields

    def _edge(self, edge: Element, graphs: list[Element]) -> None:
        fields = self._fields(edge)
        if edge.tag == "hyperedge":
            # It leaves its `out` endpoints and enters its `in` endpoints; the others are both.
            ends = [(e.required("node"), e.attributes.get("type")) for e in edge.each("endpoint")]
            tails = [node for node, kind in ends if kind != "in"]
            heads = [node for node, kind in ends if kind != "out"]
            self.network.connect(tails, heads, True, edge.line, self.defaults[edge.tag] | fields)
            return
        usual = "directed"
        for graph in graphs:
            usual = graph.attributes.get("edgedefault", usual)
        # yEd calls every graph directed, and draws an undirected edge with no arrowheads.
        arrows = [a.attributes for data in edge.each("data") for a in data.each("arrows")]
        if arrows and arrows[0].get("source") == arrows[0].get("target") == "none":
            usual = "undirected"
            self._draft.note("Read the edges that yEd draws with no arrowheads as undirected.")
        flag = edge.attributes.get("directed", usual).lower()
        if "weight" in edge.attributes:
            fields.setdefault("weight", edge.attributes["weight"])
        source, target = edge.required("source"), edge.required("target")
        self.network.connect((source,), (target,), flag not in _UNDIRECTED, edge.line, fields)

    def declare_nodes(self, graph: Element) -> int:
        """Returns how many graphs are nested in this one."""
        nested = 0
        usual = {name.lower(): value for name, value in self.defaults["node"].items()}
        for node in graph.each("node"):
            fields = {name.lower(): value for name, value in self._fields(node).items()}
            label, name = (fields.get(key) or usual.get(key, "") for key in ("label", "name"))
            self.network.declare(node.required("id"), label or name)
            for inner in node.each("graph"):
                nested += 1 + self.declare_nodes(inner)
        return nested


def graphml_refusal(instance: Instance) -> str | None:
    arcs = (instance.tails.sizes == 1) & (instance.heads.sizes == 1)
    if others := int((~(arcs | (instance.undirected & (instance.edge_sizes == 2)))).sum()):
        cause = f"GraphML is for plain graphs, and this one has {counted(others, 'hyperedge')}."
        return f"{cause} Save it as native JSON, HIF or CSV."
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
