"""Cut a line, as people write it, into statements that each hold one edge or chain."""

import re
from collections.abc import Iterator, Sequence

from ...model.limits import check_limit
from ..common.lexer import BRACKETED_WEIGHT, CONNECTOR, WEIGHT_WORD, Line, masked
from ..common.numerals import NUMBER

# These are also found inside names, so they join only if every line has one, and none an arrow.
_AMBIGUOUS_CONNECTORS = (
    r"(?<=\s)[-−~](?=\s)",
    r">",
    r"(?<=\s)(?:(?:is )?(?:connected|linked|adjacent|goes|points) )?to(?=\s)",
    r"(?<=\w)[-–—−~](?=\w)",
)
_LABEL = re.compile(r"(?:e_?\d++|(?:edge|arc) ?\d++|edges?|arcs?|links|E) ?[:=]\s++", re.I)
_VERTICES = re.compile(r"(?:vertices|nodes|V) ?[:=]\s*+", re.IGNORECASE)
_LATEX = re.compile(r"\$|\\\\\s*+$|\\[,;! ]|\\q?quad\b|\\(?=[{}])|&")
_DATED = re.compile(r"\d{4}-\d\d-\d\d(?! [->t])")
_MAX_LINE_LENGTH = 2_000_000
_FROM = re.compile(r"^(?:(?:edge|arc) )?from ", re.IGNORECASE)
_SEPARATORS = (r",\s*+(?:and\s)?|\sand\s", r"\t|\s\s++", r"\s++")
_WEIGHT = rf"(?:\s*+(?:[:=,]|{WEIGHT_WORD})?+\s*+(?:{NUMBER}|{BRACKETED_WEIGHT}))"


class LooseLine(Line):
    """A line without the marks of LaTeX and Markdown, whose ends the `connector` joins."""

    def __init__(self, content: str, connector: re.Pattern[str]) -> None:
        check_limit(len(content), _MAX_LINE_LENGTH, "characters in a line")
        super().__init__(content)
        self._connector, text = connector, self.text
        if "\\" in text and any(arrow[0] == "\\" for arrow in connector.findall(text[:2000])):
            text = Line(_LATEX.sub("", text).strip()).text
        if text.startswith(("`", "**")):
            text = text.replace("`", "").replace("**", "")
        self.text = text if connector is CONNECTOR else _FROM.sub("", text)

    @property
    def is_heading(self) -> bool:
        return self.text.endswith(":") and not self._connector.search(self.text)

    def statements(self) -> Iterator[str]:
        text = self.text
        if label := (_LABEL if self._connector.search(text) else _VERTICES).match(text):
            text = text[label.end() :]
        for part in text.split(";"):
            if part := part.strip().removesuffix(","):
                yield from self._edges(part)

    def _edges(self, part: str) -> list[str]:
        """Split text into edges, at each comma or space that has a whole edge on both sides."""
        first = self._connector.search(part)
        if first is None or not self._connector.search(part, first.end()):
            return [part]
        for separator in _SEPARATORS:
            pieces = re.split(separator, part.removesuffix("."))
            if len(pieces) > 1 and (edges := self._regrouped(pieces)):
                return edges
        return [part]

    def _regrouped(self, pieces: list[str]) -> list[str]:
        edges: list[str] = []
        for index, piece in enumerate(map(str.strip, pieces)):
            sides = self._connector.split(piece, maxsplit=2)
            if len(sides) > 1 and sides[0] and sides[-1]:
                edges.append(piece)
            elif index and len(sides) == 1 and re.fullmatch(BRACKETED_WEIGHT, piece):
                edges[-1] += f" {piece}"
            elif index and piece.isdecimal() and re.search(r"[:=(] ?\d+$", edges[-1][-30:]):
                edges[-1] += f",{piece}"
            else:
                return []
        return edges


def ambiguous_connector(lines: Sequence[str]) -> re.Pattern[str] | None:
    """The sign, such as the hyphen of `1-2`, that makes edges of lines with no arrow."""
    lines = [line for line in lines if not _VERTICES.match(line)]
    if any(CONNECTOR.search(masked(line)) or _DATED.match(line) for line in lines):
        return None
    for sign in _AMBIGUOUS_CONNECTORS:
        connector = re.compile(f"({sign})")
        if any(map(connector.search, lines[:20])) and _all_joined(lines[:200], connector):
            return connector
    return None


def _all_joined(lines: Sequence[str], connector: re.Pattern[str]) -> bool:
    tight = connector.pattern.startswith(r"((?<=\w)")
    name = r"[\w.'\0\1]++"
    if not tight:
        name = rf"[\w.'\0\1-]++(?: (?!{connector.pattern})[\w.'][\w.'-]*+)*+"
    edge = re.compile(rf"{name}(?: ?{connector.pattern} ?{name})++{_WEIGHT}?")
    edges: list[list[str]] = []
    for index, content in enumerate(lines):
        line = LooseLine(content, connector)
        statements = [] if line.is_heading else [" ".join(s.split()) for s in line.statements()]
        if statements and all(map(edge.fullmatch, statements)):
            edges.append(statements)
        elif statements and not content.isalnum() and (index or connector.search(content)):
            return False
    if tight and all(len(statements) == 2 for statements in edges):
        # Two hyphenated names make a row of a table. Alone on a line, two edges share an end.
        ends = [re.findall(r"\w+", statement)[:2] for statement in edges[0]] if edges else []
        return len(edges) == 1 and bool(ends[0]) and ends[0][-1] in ends[1]
    return bool(edges) and 2 * len(edges) >= len(lines)
