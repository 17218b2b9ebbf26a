"""GEXF, Gephi's format, in any version."""

from collections.abc import Sequence

from ...errors import InputError
from ...model.limits import check_limit
from ...support.text import counted
from ..common.draft import Draft
from ..common.network import MAX_DEFAULTS, Network
from ..common.numerals import is_numeral, parse_weight
from ..common.xml_tree import Element, enclosing_graphs, first_graph, parse_xml

_TAGS = {"graph", "attributes", "attribute", "default", "node", "edge", "attvalue"}
_UNDIRECTED = {"undirected", "mutual", "simple", "double", "sim", "dou"}


def read_gexf(text: str, draft: Draft) -> None:
    reader = _Reader(draft)
    for element in first_graph(parse_xml(text, _TAGS, reader.take), draft).descendants():
        if element.tag == "node":
            reader.network.declare(element.required("id"), element.attributes.get("label", ""))
    if reader.untyped and draft.direction is None:
        draft.note("The file gives no edge type, so in GEXF its edges are undirected.")
        draft.offer_direction(False)
    if reader.changing:
        edges = counted(reader.changing, "edge")
        draft.note(f"Added up the values that change over time on {edges}.")
    reader.network.defaults = reader.defaults
    reader.network.finish(never_guess=("networkx_key",))


class _Reader:
    """Takes the edges and their attributes as they are parsed, and leaves the nodes."""

    def __init__(self, draft: Draft) -> None:
        self.network = Network(draft)
        self.defaults: dict[str, str] = {}
        self.untyped = self.changing = 0
        self._titles: dict[str, str] = {}

    def take(self, element: Element, ancestors: Sequence[Element]) -> bool:
        if element.tag not in ("edge", "attributes"):
            return element.tag == "attvalue" and ancestors[-1].tag != "edge"
        graphs = enclosing_graphs(ancestors)
        if graphs and element.tag == "edge":
            self._edge(element, graphs[0].attributes.get("defaultedgetype"))
        elif graphs and element.attributes.get("class") == "edge":
            self._attributes(element)
        return True

    def _attributes(self, block: Element) -> None:
        for attribute in block.each("attribute"):
            key = attribute.required("id")
            title = self._titles[key] = attribute.attributes.get("title", key)
            for default in attribute.each("default"):
                self.defaults[title] = default.text
        check_limit(len(self.defaults), MAX_DEFAULTS, "default values")

    def _edge(self, edge: Element, usual: str | None) -> None:
        kind = edge.attributes.get("type", usual)
        values = _values(edge, self._titles)
        self.untyped += kind is None
        self.changing += any(len(series) > 1 for series in values.values())
        fields = {title: _total(series) for title, series in values.items()}
        directed = kind is not None and kind.lower() not in _UNDIRECTED
        source, target = edge.required("source"), edge.required("target")
        self.network.connect((source,), (target,), directed, edge.line, fields)


def _values(edge: Element, titles: dict[str, str]) -> dict[str, list[str]]:
    values: dict[str, list[str]] = {}
    for value in edge.each("attvalue"):
        key = value.attributes.get("for") or value.required("id")
        values.setdefault(titles.get(key, key), []).append(value.attributes.get("value", ""))
    if "weight" not in edge.attributes:
        return values
    # The edge's own weight wins over an attribute of that name, which stays on offer.
    others = {f"{t} attribute" if t.lower() == "weight" else t: v for t, v in values.items()}
    return {"weight": [edge.attributes["weight"]]} | others


def _total(series: list[str]) -> object:
    if len(series) == 1 or not all(map(is_numeral, series)):
        return series[0]
    try:
        return sum(map(parse_weight, series))
    except InputError:
        return series[0]
