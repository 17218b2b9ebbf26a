"""Typed text in its exact grammar: one edge a line, as in `a, b -> c : 2.5`."""

import re
from collections.abc import Iterator
from itertools import chain, pairwise

from ...errors import InputError
from ...model.instance import Instance
from ...model.limits import MAX_ENDPOINTS, MAX_VERTICES, check_limit
from ...support.text import quoted
from ..common.draft import Draft
from ..common.lexer import ARROW, EXACT_ARROW, Line, direction_of, in_quotes, is_tidy
from ..common.lines import content_lines
from ..common.numerals import NUMBER, is_numeral, plain_number

MARKER = "# subanneal typed text"
_CONNECTOR = re.compile(f"({EXACT_ARROW})")
# Whatever either reader of typed text could take for more than a name.
_NEEDS_QUOTES = re.compile(
    rf"""{ARROW}|[,:;"“()\[\]{{}}\\]|^[#%`'‘–—]|[<=\-–—.]$|\s(?:#|//|%)|[\s=]{NUMBER}$"""
    r"|^(?:[-*+•·◦▪‣]|\d+\.)(?:\s|$)|^(?:[=>&|∅/]|(?i:null|nil|none))$|\w ?=|[&|]|\*\*|…"
)
_NUMBER_INSIDE = re.compile(r"\d[\d.,/]*")
_NAMES_IN_A_ROW = 10
# Tails, heads, whether the edge is directed, and its weight as written.
Edge = tuple[list[str], list[str], bool, str | None]


def read_verbatim(text: str, draft: Draft) -> None:
    draft.offer_weight()
    seen: dict[str, int] = {}
    mentions = 0
    for line, content in content_lines(text):
        with draft.at(line):
            sides, arrows, weight = _parse(Line(content.removesuffix(";"), exact=True))
            edges = list(chain_edges(sides, arrows, weight))
        mentions += sum(map(len, sides))
        check_limit(mentions, MAX_ENDPOINTS + MAX_VERTICES, "names")
        for name in chain(*sides):
            seen.setdefault(name, line)
            draft.add_vertex(name)
        for edge in edges:
            draft.add_edge(*edge, line)
    _note_missing_colon(seen, draft)


def _parse(line: Line) -> tuple[list[list[str]], list[str], str | None]:
    """A line's lists of names, the arrows between them, and its weight."""
    text, colon, weight = line.text.partition(":")
    parts = _CONNECTOR.split(text)
    arrows = parts[1::2]
    sides = [
        [line.name(name.strip(), following) for name in side.split(",")]
        for side, following in zip(parts[::2], [*arrows, colon], strict=True)
    ]
    return sides, arrows, checked_weight(weight.strip(), has_edge=bool(arrows)) if colon else None


def chain_edges(
    sides: list[list[str]], arrows: list[str], weight: str | None, *, is_path: bool = False
) -> Iterator[Edge]:
    """An edge for each arrow. Dashes join all the sides in one edge, unless they mark a path."""
    kinds = list(map(direction_of, arrows))
    if "--" in kinds and len(set(kinds)) > 1:
        raise InputError("An edge has arrows or “--”, not both. Give each edge its own line.")
    inside = [_NUMBER_INSIDE.search(arrow) for arrow in arrows]
    if "--" in kinds and not is_path and not any(inside):
        yield list(chain(*sides)), [], False, weight
        return
    for kind, own, (left, right) in zip(kinds, inside, pairwise(sides), strict=True):
        if kind != "<-":
            yield left, right, kind != "--", own[0] if own else weight
        if kind in ("<-", "<->"):
            yield right, left, True, own[0] if own else weight


def checked_weight(weight: str, *, has_edge: bool) -> str:
    """What follows a colon."""
    if not has_edge or _CONNECTOR.search(weight):
        raise InputError("A colon gives an edge its weight. Put a name with a colon in quotes.")
    if not weight:
        raise InputError("The weight is missing after the colon.")
    return weight


def _note_missing_colon(seen: dict[str, int], draft: Draft) -> None:
    for name, line in seen.items():
        stem, _, last = name.rpartition(" ")
        if stem and stem in seen and is_numeral(last):
            draft.note(f"Line {line}: read {quoted(name)} as one name. A weight follows a colon.")
            return


def to_typed(instance: Instance) -> str:
    """Typed text that reads back to the same vertices and edges, in the same order.

    >>> print(to_typed(Instance.from_edges([(["a", "b"], "c, d", 2.5)], vertices="z")), end="")
    z, a, b, "c, d"
    a, b -> "c, d" : 2.5
    """
    return "".join(f"{line}\n" for line in _typed_lines(instance))


def write_typed(instance: Instance) -> str:
    """The graph as typed text, under a line that tells the format even when there is no edge."""
    return f"{MARKER}\n{to_typed(instance)}"


def _typed_lines(instance: Instance) -> Iterator[str]:
    names = [in_quotes(v) if _needs_quotes(v, instance) else v for v in instance.vertices]
    edges = list(zip(instance.tails.lists(), instance.heads.lists(), strict=True))
    if not _name_all_in_order(edges, len(names)):
        for first in range(0, len(names), _NAMES_IN_A_ROW):
            row = names[first : first + _NAMES_IN_A_ROW]
            # Alone on a line, “a b” or “a-b” would pass for an edge.
            is_plain = len(row) > 1 or row[0].isalnum()
            yield ", ".join(row) if is_plain else in_quotes(instance.vertices[first])
    for (tails, heads), weight in zip(edges, instance.weights.tolist(), strict=True):
        if tails == heads:
            line = " -- ".join(names[v] for v in tails)
        else:
            left, right = ([names[v] for v in side] for side in (tails, heads))
            if len(right) > 1 and is_numeral(right[-1]) and not is_numeral(left[0]):
                right[-1] = in_quotes(right[-1])  # Or it would pass for the weight.
            line = f"{', '.join(left)} -> {', '.join(right)}"
        yield line if weight == 1 else f"{line} : {plain_number(weight)}"


def _needs_quotes(name: str, instance: Instance) -> bool:
    is_a_list = " " in name and all(word in instance.index for word in name.split())
    return is_a_list or not is_tidy(name) or bool(_NEEDS_QUOTES.search(name))


def _name_all_in_order(edges: list[tuple[list[int], list[int]]], n: int) -> bool:
    met = dict.fromkeys(vertex for tails, heads in edges for vertex in tails + heads)
    return list(met) == list(range(n))
