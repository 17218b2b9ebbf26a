"""Mermaid flowcharts. A number on a link is its weight."""

import re
from itertools import product

from ...model.limits import MAX_ENDPOINTS, check_limit
from ...support.text import quoted
from ..common.draft import Draft
from ..common.lines import content_lines
from ..common.network import Network

_HEADING = re.compile(r"(?:graph|flowchart)\b[ \t]*+(?:T[BD]|BT|LR|RL)?+")
_SKIPPED = re.compile(
    r"(?:subgraph|direction|style|classDef|class|click|linkStyle|title:|accTitle:|accDescr:)\s"
    r"|end\s*+;?$|---$"
)
_NODE = re.compile(
    r"""\s*+(\w++(?:[.-]\w++)*+)
    (?: [\[({>][\[({/\\]{0,2}+ \s*+ (?:"([^"]*+)"|([^\])}]*+)) \s*+ [/\\]?[\])}]{1,3}+ )?
    (?: :::[\w-]++ )? \s*+""",
    re.VERBOSE,
)
_LINK = re.compile(
    r"""(<?)(?: (?:--|==|-\.)(?![-=.>]|[ox]\s) ([^-=>|]{1,200}?) (?=--|==|\.-) )?
    (?:--++|==++|-?\.++-|~~~++|-(?=>)) (>|[ox](?=[\s|]))? \s*+ (?:\|([^|]*+)\|)?""",
    re.VERBOSE,
)
_GAP = re.compile(r"[\s;]*+")


def read_mermaid(text: str, draft: Draft) -> None:
    network = Network(draft)
    started, mentions = False, 0
    for line, content in content_lines(text):
        if not started and (heading := _HEADING.match(content)):
            started, content = True, content[heading.end() :]
        elif _SKIPPED.match(content):
            continue
        content = content.partition("%%")[0]
        mentions += 1 + content.count("&") + content.count(";")
        check_limit(mentions, MAX_ENDPOINTS, "statements")
        _Statements(content, line, network, draft).read()
    network.finish()


class _Statements:
    def __init__(self, content: str, line: int, network: Network, draft: Draft) -> None:
        self._content, self._line, self._network, self._draft = content, line, network, draft
        self._position = 0

    def _take(self, pattern: re.Pattern[str]) -> re.Match[str] | None:
        found = pattern.match(self._content, self._position)
        self._position = found.end() if found else self._position
        return found

    def read(self) -> None:
        while self._take(_GAP) and self._position < len(self._content):
            sources = self._nodes()
            while link := self._take(_LINK):
                targets = self._nodes()
                fields = {"label": (link[2] or link[4] or "").strip(' "')}
                directed = bool(link[3]) and not link[1]
                # A link of tildes is invisible: it only steers the drawing.
                for source, target in () if "~~~" in link[0] else product(sources, targets):
                    self._network.connect((source,), (target,), directed, self._line, fields)
                sources = targets
            if self._content[self._position : self._position + 1] not in ("", ";"):
                raise self._fault("a link such as “-->”")

    def _nodes(self) -> list[str]:
        keys = []
        while node := self._take(_NODE):
            label = node[2] or (node[3] or "").strip(" /\\")
            self._network.declare(node[1], label, quietly=True)
            keys.append(node[1])
            if not self._content.startswith("&", self._position):
                return keys
            self._position += 1
        raise self._fault("a node")

    def _fault(self, wanted: str) -> Exception:
        found = quoted(self._content[self._position : self._position + 50] or "the line's end")
        return self._draft.error(self._line, f"Mermaid needs {wanted} here, not {found}.")
