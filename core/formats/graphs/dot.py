"""Graphviz DOT, by recursive descent over its grammar."""

import re
from collections.abc import Iterable
from itertools import pairwise, product

from ...errors import InputError, LimitError
from ...model.limits import MAX_ENDPOINTS, check_limit
from ...support.text import counted, quoted
from ..common.draft import Draft
from ..common.lines import counted_tokens
from ..common.network import MAX_DEFAULTS, MAX_DEPTH, Network
from .dot_tokens import END, HTML, NAME, Token, tokens

Attributes = dict[str, str]

# Numbers that only steer the drawing.
_DRAWING = (
    *("penwidth", "arrowsize", "fontsize", "len", "minlen", "color", "fontcolor", "pos", "lp"),
    *("labelangle", "labeldistance", "labelfontsize", "headlabel", "taillabel", "constraint"),
    *("headport", "tailport", "samehead", "sametail"),
)
_MAX_TOKENS, _MAX_STATEMENTS = 4_000_000, 1_000_000
_MARKUP = re.compile(r"[{}|]|\\[NGETH]")


def read_dot(text: str, draft: Draft) -> None:
    parser = _Parser(text, draft)
    parser.graph()
    if parser.token.kind != END:
        draft.note(f"Read the first graph only, up to line {parser.token.line}.")
    network = parser.network
    for key, label in parser.labels.items():
        plain = "" if _MARKUP.search(label) else re.sub(r"\\[nlr]", " ", label).strip()
        network.declare(key, plain)
    if parser.turned:
        edges = counted(parser.turned, "edge")
        draft.note(f"Followed the “dir” attribute, as the drawing does, on {edges}.")
    if parser.merged:
        edges = counted(parser.merged, "repeated edge")
        draft.note(f"The graph is strict, so {edges} did not add.")
    network.finish(never_guess=_DRAWING)


class _Parser:
    def __init__(self, text: str, draft: Draft) -> None:
        self.network, self._limits = Network(draft), draft.limits
        self._tokens = counted_tokens(tokens(text), _MAX_TOKENS)
        self.token = next(self._tokens)
        self.directed = True
        self.labels: dict[str, str] = {}
        self.merged = self.turned = 0
        self._strict = False
        self._seen: dict[tuple[str, str], int] = {}
        self._subgraphs: dict[str, dict[str, None]] = {}
        self._mentions = self._statements = 0

    def graph(self) -> None:
        self._strict = self._accept("strict")
        self.directed = self._expect("digraph", "graph").kind == "digraph"
        if self.token.kind != "{":
            self._name()
        self._block({}, 1)
        self._accept(";")

    def _advance(self) -> Token:
        token, self.token = self.token, next(self._tokens)
        return token

    def _accept(self, kind: str) -> bool:
        return self.token.kind == kind and bool(self._advance())

    def _expect(self, *kinds: str) -> Token:
        if self.token.kind not in kinds:
            wanted = "a name" if NAME in kinds else " or ".join(map(quoted, kinds))
            found = self.token.text if self.token.kind == END else quoted(self.token.text)
            raise InputError(f"Line {self.token.line}: DOT needs {wanted} here, not {found}.")
        return self._advance()

    def _name(self) -> str:
        pieces = [self._expect(NAME, HTML).text]
        while self._accept("+"):
            pieces.append(self._expect(NAME).text)
        return "".join(pieces)

    def _block(self, inherited: Attributes, depth: int) -> dict[str, None]:
        """Parse `{ … }` and return its vertices, in order."""
        if depth > MAX_DEPTH:
            raise LimitError(f"Line {self.token.line}: blocks nest deeper than {MAX_DEPTH} levels.")
        self._expect("{")
        defaults = inherited
        members: dict[str, None] = {}
        while not self._accept("}"):
            if edge := self.token.edge:
                self._plain_edge(*edge, defaults)
                members[edge[0]] = members[edge[1]] = None
            elif self.token.kind == END:
                self._expect("}")
            elif self._accept("edge"):
                defaults = defaults | self._attributes()
                check_limit(len(defaults), MAX_DEFAULTS, "default values")
            elif self._accept("node") or self._accept("graph"):
                self._attributes()
            elif not (self._accept(";") or self._accept(",")):
                members |= dict.fromkeys(self._statement(defaults, depth))
        return members

    def _plain_edge(self, source: str, target: str, own: Attributes, defaults: Attributes) -> None:
        _, arrow, line, _ = self._advance()
        if (arrow == "->") != self.directed:
            wanted = "->" if self.directed else "--"
            raise InputError(f"Line {line}: DOT needs {quoted(wanted)} here, not {quoted(arrow)}.")
        self.labels.setdefault(source, "")
        self.labels.setdefault(target, "")
        self._connect([(source, target)], defaults, own, line)

    def _statement(self, defaults: Attributes, depth: int) -> list[str]:
        self._statements += 1
        check_limit(self._statements, _MAX_STATEMENTS, "statements")
        line, is_subgraph = self.token.line, self.token.kind in ("{", "subgraph")
        first = None if is_subgraph else self._name()
        if first is not None and self._accept("="):
            self._name()
            return []
        sides = [self._side(first, defaults, depth)]
        while self.token.kind in ("->", "--"):
            self._expect("->" if self.directed else "--")
            sides.append(self._side(None, defaults, depth))
        attributes = self._attributes()
        if len(sides) == 1 and not is_subgraph and "label" in attributes:
            self.labels |= dict.fromkeys(sides[0], attributes["label"])
        for sources, targets in pairwise(sides):
            edges = len(self.network) + self.merged + len(sources) * len(targets)
            self._limits.check_endpoints(2 * edges)
            self._connect(product(sources, targets), defaults, attributes, line)
        return [name for side in sides for name in side]

    def _side(self, first: str | None, defaults: Attributes, depth: int) -> list[str]:
        if first is None and self.token.kind in ("{", "subgraph"):
            return self._subgraph(defaults, depth)
        names = [self._vertex(self._name() if first is None else first)]
        while self._accept(",") and self.token.kind in (NAME, HTML):
            names.append(self._vertex(self._name()))
        return names

    def _subgraph(self, defaults: Attributes, depth: int) -> list[str]:
        members: dict[str, None] = {}
        if self._accept("subgraph") and self.token.kind != "{":
            members = self._subgraphs.setdefault(self._name(), members)
        if self.token.kind == "{":
            members |= self._block(defaults, depth + 1)
        # Naming a large subgraph again and again would cost far more than the text is long.
        self._mentions += len(members)
        check_limit(self._mentions, 5 * MAX_ENDPOINTS, "subgraph members")
        return list(members)

    def _vertex(self, name: str) -> str:
        while self._accept(":"):
            self._name()  # A port only says where on the vertex the edge is drawn.
        self.labels.setdefault(name, "")
        self._limits.check_vertices(len(self.labels))
        return name

    def _attributes(self) -> Attributes:
        attributes = {}
        while self._accept("["):
            while not self._accept("]"):
                key = self._name().lower()
                if self._accept("="):
                    is_html = self.token.kind == HTML
                    value = self._name()
                    attributes[key] = "" if is_html and "<" in value else value.strip()
                    check_limit(len(attributes), MAX_DEFAULTS, "attributes in one list")
                _ = self._accept(",") or self._accept(";")
        return attributes

    def _connect(
        self, pairs: Iterable[tuple[str, str]], defaults: Attributes, own: Attributes, line: int
    ) -> None:
        usual = "forward" if self.directed else "none"
        arrow = own.get("dir", defaults.get("dir", usual)).lower()
        network, start = self.network, len(self.network)
        for source, target in pairs:
            if self._strict:
                key = (source, target) if self.directed or source < target else (target, source)
                earlier = self._seen.setdefault(key, len(network))
                if earlier < len(network):
                    network.give(own, earlier, earlier + 1)
                    self.merged += 1
                    self._limits.check_endpoints(2 * (len(network) + self.merged))
                    continue
            if arrow == "back":
                source, target = target, source
            network.connect((source,), (target,), arrow in ("forward", "back"), line)
            self.turned += arrow != usual
        if (defaults or own) and len(network) > start:
            network.give(defaults | own, start, len(network))
