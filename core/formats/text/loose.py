"""Typed text as people write it, on slides and in notes. `typed.py` has the exact grammar."""

import re
from collections.abc import Iterable, Iterator
from contextlib import suppress
from typing import NamedTuple

from ...errors import InputError
from ...model.limits import MAX_ENDPOINTS, MAX_VERTICES, check_limit
from ...support.text import quoted
from ..common.draft import Draft
from ..common.lexer import BRACKETED_WEIGHT, CONNECTOR, WEIGHT_WORD, Line, is_balanced, is_syntax
from ..common.lines import content_lines, first_lines, opening_comments
from ..common.numerals import NUMBER, is_numeral
from .statements import LooseLine, ambiguous_connector
from .typed import MARKER, Edge, chain_edges, checked_weight, read_verbatim

LAST_NUMBER = "last number"
_SIMPLE = re.compile(r"(\w++) ?(->|--) ?(\w++)(?: ?: ?([\d.]++))?")
_MARKED = re.compile(
    rf"(?<=[^\s,=])(?:,? ?{BRACKETED_WEIGHT}|(?: ?= ?| [|@–-] )({NUMBER})"
    rf"|,? (?:with |of )?{WEIGHT_WORD}(?: ?[=:] ?| )({NUMBER}))$"
)
_BARE = re.compile(rf"(?<=[^\s,])(?:,? ++|\t|(?<!\d),)({NUMBER})$")
_POINT = re.compile(r"\( ?-?\d+(?: ?, ?-?\d+)++ ?\)")
# A comma inside round brackets belongs to the name.
_NAME = re.compile(r"((?:\([^()]*+\)|[^,])*+),")
_INNER_COLON = re.compile(rf":(?! ?{NUMBER} ?[)\]}}]$)")


class Statement(NamedTuple):
    """Lists of names as written, and the arrows between them."""

    line: Line
    sides: list[str]
    arrows: list[str]
    weight: str | None


def read_typed(text: str, draft: Draft) -> None:
    if MARKER in opening_comments(text):
        draft.is_exact = True
        read_verbatim(text, draft)
    else:
        _Reader(text, draft).read()


class _Reader:
    def __init__(self, text: str, draft: Draft) -> None:
        self._text, self._draft = text, draft
        sample = first_lines(text)
        self._connector = ambiguous_connector(sample) or CONNECTOR
        self._mentions = 0
        self._suffixes: list[re.Pattern[str]] = []
        self._full_stop = "." * (len(sample) > 1 and all(line[-1] in ".:" for line in sample))
        self._settle_weights([s for s in self._sound_statements(sample) if s.arrows])

    def _sound_statements(self, lines: Iterable[str]) -> Iterator[Statement]:
        for content in lines:
            with suppress(InputError):  # The reading itself reports it, with its line.
                yield from self._statements(LooseLine(content, self._connector))

    def _statements(self, line: LooseLine) -> Iterator[Statement]:
        for text in line.statements():
            parts = self._connector.split(text.removesuffix(self._full_stop))
            text, weight = parts[-1], None
            if any(":" in side for side in parts[:-1:2]):
                checked_weight("", has_edge=False)
            if (colon := _INNER_COLON.search(text)) and not _MARKED.search(text[-80:]):
                weight = checked_weight(text[colon.end() :].strip(), has_edge=len(parts) > 1)
                parts[-1] = text[: colon.start()]
            yield Statement(line, [side.strip() for side in parts[::2]], parts[1::2], weight)

    def _settle_weights(self, edges: list[Statement]) -> None:
        """Take a number after the last name as the weight, unless other names end in one too."""
        draft = self._draft
        inner = {side for edge in edges for side in edge.sides[:-1]}
        finals = [edge.sides[-1] for edge in edges if edge.weight is None]
        if not any(_MARKED.search(side[-80:]) for side in inner):
            self._suffixes.append(_MARKED)
            finals = [side for side in finals if not _MARKED.search(side[-80:])]
        bare = [found for side in finals if (found := _BARE.search(side[-80:]))]
        if len(bare) < len(edges):
            bare = [found for found in bare if not found[0].startswith(",")]
        chosen = draft.weight_choice == LAST_NUMBER
        if not chosen and (not bare or any(map(_BARE.search, inner))):
            draft.offer_weight()
            return
        stems = {found.string[: found.start()] for found in bare}
        likely = not stems.isdisjoint(inner.union(finals)) or all(map(is_numeral, stems))
        if any("," in found[0] and "," not in found[1] for found in bare):
            likely &= len(bare) == len(edges) > 1 and not any(map(is_numeral, inner))
        if chosen or likely or self._connector is not CONNECTOR:
            self._suffixes.append(_BARE)
            draft.offer_weight(LAST_NUMBER)
        else:
            draft.offer_weight()
            draft.note(f"Read {quoted(bare[0].string)} as names. A weight follows a colon.")
            draft.offer("Read the last number as the weight", weight=LAST_NUMBER)

    def read(self) -> None:
        draft = self._draft
        for number, content in content_lines(self._text):
            if self._connector is CONNECTOR and (simple := _SIMPLE.fullmatch(content)):
                draft.add_edge((simple[1],), (simple[3],), simple[2] == "->", simple[4], number)
                continue
            with draft.at(number):
                edges = list(self._edges_in(LooseLine(content, self._connector)))
            for edge in edges:
                draft.add_edge(*edge, number)
        if self._connector is not CONNECTOR:
            draft.offer_direction(bool(self._connector.search("a > b to c")))

    def _edges_in(self, line: LooseLine) -> Iterator[Edge]:
        self._mention([], 2)
        if line.is_heading:
            self._draft.note("Skipped the headings, which end in a colon.")
            return
        for statement in self._statements(line):
            weight = statement.weight or self._take_weight(statement)
            sides = [self._names(statement, index) for index in range(len(statement.sides))]
            self._mention([name for side in sides for name in side], 2)
            if len(sides) == 2 and len(sides[0]) == 1 < len(sides[1]):
                self._draft.offer("Read several heads as separate arcs", format="adjacency")
            is_path = self._connector is not CONNECTOR
            yield from chain_edges(sides, statement.arrows, weight, is_path=is_path)

    def _mention(self, names: list[str], overhead: int) -> None:
        """A line that is not simple, and each statement in it, cost as much as several names."""
        self._mentions += len(names) + overhead
        check_limit(self._mentions, MAX_ENDPOINTS + 2 * MAX_VERTICES, "names and lines")
        for name in names:
            self._draft.add_vertex(name)

    def _take_weight(self, statement: Statement) -> str | None:
        sides = statement.sides
        if not statement.arrows:
            return None
        has_arrows = self._connector is CONNECTOR
        if not has_arrows and list(map(is_numeral, sides)) == [False, False, True]:
            statement.arrows.pop()
            return sides.pop()
        for suffix in self._suffixes:
            if found := suffix.search(sides[-1], max(len(sides[-1]) - 80, 0)):
                sides[-1] = sides[-1][: found.start()].rstrip()
                self._draft.note("Read the number that ends an edge as its weight.")
                return "".join(filter(None, found.groups()))
        return None

    def _names(self, statement: Statement, index: int) -> list[str]:
        side = statement.sides[index]
        wrapped = side[:1] + side[-1:] in ("{}", "[]", "()") and is_balanced(side[1:-1])
        if wrapped and not _POINT.fullmatch(side):
            side = side[1:-1].strip()
            if re.fullmatch(r"\w\d*+(?: \w\d*+)++", side):
                side = side.replace(" ", ",")
        following = statement.arrows[index] if index < len(statement.arrows) else ""
        return [self._name(x.strip(), statement.line, following) for x in _NAME.findall(side + ",")]

    def _name(self, text: str, line: Line, following: str) -> str:
        name = line.name(text, following)
        if text.startswith("\0"):
            return name
        if is_syntax(name) or ":" in text:
            raise InputError(f"{quoted(name)} is not a whole name. Put such a name in quotes.")
        if len(name) > 2 and name[0] + name[-1] in ("''", "‘’"):
            return name[1:-1]
        return name
