"""Cut a line, as people write it, into statements that each hold one edge or chain."""

import re
from collections.abc import Iterator, Sequence

from ...errors import InputError
from ...model.limits import check_limit
from ..common.numerals import NUMBER
from ..common.syntax import (
    ARROW,
    BRACKETED_WEIGHT,
    WEIGHT_WORD,
    without_comment,
    without_list_mark,
)
from .typed import QUOTED, unquoted

# An arrow may carry the weight: a -3-> b, a -(3)-> b, a -->|3| b.
ARROWS = (
    rf"--? ?[(\[]{NUMBER}[)\]] ?(?:-*+>|--?)|(?<=\s)--?[\d.]++--?>?(?=\s)|-- ?[\d.]++ ?-->"
    rf"|--?>\|{NUMBER}\||\\xrightarrow\{{{NUMBER}\}}|{ARROW}"
)
ARROW_CONNECTOR = re.compile(f"({ARROWS})")
# These are also found inside names, so they join only if every line has one, and none an arrow.
_AMBIGUOUS_CONNECTORS = (
    r"(?<=\s)[-−~](?=\s)",
    r">",
    r"(?<=\s)(?:(?:is )?(?:connected|linked|adjacent|goes|points) )?to(?=\s)",
    r"(?<=\w)[-–—−~](?=\w)",
)
_QUOTED = re.compile(rf"(?<![\w\"=])(?:{QUOTED}|“[^“”]*+”)")
_HIDDEN = re.compile("\0(\\d+)\1")
_LABEL = re.compile(r"(?:e_?\d++|(?:edge|arc) ?\d++|edges?|arcs?|links|E) ?[:=]\s++", re.I)
_VERTICES = re.compile(r"(?:vertices|nodes|V) ?[:=]\s*+", re.IGNORECASE)
_LATEX = re.compile(r"\$|\\\\\s*+$|\\[,;! ]|\\q?quad\b|\\(?=[{}])|&")
_DATED = re.compile(r"\d{4}-\d\d-\d\d(?! [->t])")
_MAX_LINE_LENGTH = 2_000_000
_FROM = re.compile(r"^(?:(?:edge|arc) )?from ", re.IGNORECASE)
_SEPARATORS = (r",\s*+(?:and\s)?|\sand\s", r"\t|\s\s++", r"\s++")
_WEIGHT = rf"(?:\s*+(?:[:=,]|{WEIGHT_WORD})?+\s*+(?:{NUMBER}|{BRACKETED_WEIGHT}))"


class Line:
    """A line whose quoted names are hidden, so that nothing inside them is taken for syntax."""

    def __init__(self, content: str, connector: re.Pattern[str]) -> None:
        check_limit(len(content), _MAX_LINE_LENGTH, "characters in a line")
        self._quoted: list[str] = []
        self._connector = connector
        text = _QUOTED.sub(self._hide, content) if '"' in content or "“" in content else content
        if "\\" in text and any(arrow[0] == "\\" for arrow in connector.findall(text[:2000])):
            text = _LATEX.sub("", text).strip()
        text = without_list_mark(without_comment(text))
        if text.startswith(("`", "**")):
            text = text.replace("`", "").replace("**", "")
        self._text = text if connector is ARROW_CONNECTOR else _FROM.sub("", text)

    def _hide(self, found: re.Match[str]) -> str:
        self._quoted.append(found[0])
        return f"\0{len(self._quoted) - 1}\1"

    def shown(self, text: str) -> str:
        """A part of the line as it was written."""
        return _HIDDEN.sub(lambda found: self._quoted[int(found[1])], text)

    def quoted_name(self, text: str) -> str | None:
        if not text.startswith("\0"):
            return None
        if not _HIDDEN.fullmatch(text):
            name = self.shown(text.partition("\1")[0] + "\1")
            raise InputError(f"A comma or an arrow must follow the quoted name {name[:40]}.")
        return unquoted(self.shown(text))

    @property
    def is_heading(self) -> bool:
        return self._text.endswith(":") and not self._connector.search(self._text)

    def statements(self) -> Iterator[str]:
        text = self._text
        if label := (_LABEL if self._connector.search(text) else _VERTICES).match(text):
            text = text[label.end() :]
        for part in text.split(";"):
            if part := part.strip().removesuffix(","):
                yield from self._edges(part)

    def _edges(self, part: str) -> list[str]:
        """A comma or a space ends an edge only if there is a whole edge on each side of it."""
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


def connector_in(lines: Sequence[str]) -> re.Pattern[str]:
    """What joins the ends of an edge in a text that starts with these lines."""
    return ambiguous_connector(lines) or ARROW_CONNECTOR


def ambiguous_connector(lines: Sequence[str]) -> re.Pattern[str] | None:
    """The sign, such as the hyphen of `1-2`, that makes edges of lines with no arrow."""
    lines = [line for line in lines if not _VERTICES.match(line)]
    if any(ARROW_CONNECTOR.search(_QUOTED.sub("q", line)) or _DATED.match(line) for line in lines):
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
        line = Line(content, connector)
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
