"""Typed text in its exact grammar: one edge a line, as in `a, b -> c : 2.5`."""

import json
import re
from collections.abc import Iterator
from itertools import count, pairwise

from ...errors import InputError
from ...model.instance import Instance
from ...model.limits import MAX_ENDPOINTS, MAX_VERTICES, check_limit
from ...support.text import quoted
from ..common.draft import Draft
from ..common.lines import content_lines
from ..common.numerals import NUMBER, is_numeral, plain_number
from ..common.syntax import ARROW, direction_of

MARKER = "# subanneal typed text"
# Word processors turn `--` into a dash and `-->` into an arrow.
CONNECTOR = r"<--?>|[↔⟷]|--?>|[–—]>|[→⟶➔]|<--?|[←⟵]|---?|(?<=\s)[–—](?=\s)"
QUOTED = r'(?<!\\)"(?:[^"\\]|\\.)*+"'
_TOKEN = re.compile(rf"\s*+(?:({QUOTED}|“[^“”]*”)\s*+|((?:(?!{CONNECTOR})[^,:])*+))")
_SEPARATOR = re.compile(rf"{CONNECTOR}|[,:]|$")
# Whatever either reader of typed text could take for more than a name.
_NEEDS_QUOTES = re.compile(
    rf"""{ARROW}|[,:;"“()\[\]{{}}\\]|^[#%`'‘–—]|[<=\-–—.]$|\s(?:#|//|%)|[\s=]{NUMBER}$"""
    r"|^(?:[-*+•·◦▪‣]|\d+\.)(?:\s|$)|^(?:[=>&|∅/]|(?i:null|nil|none))$|\w ?=|[&|]|\*\*|…"
)
_NAMES_IN_A_ROW = 10
_ATTRIBUTES = re.compile(r"\[\s*\w+\s*=")


def read_verbatim(text: str, draft: Draft) -> None:
    draft.offer_weight()
    seen: dict[str, int] = {}
    mentions = 0
    for line, content in content_lines(text):
        try:
            sides, connectors, weight = _parse(content.removesuffix(";"), seen, line)
        except InputError as error:
            raise draft.error(line, str(error)) from None
        members = [name for side in sides for name in side]
        mentions += len(members)
        check_limit(mentions, MAX_ENDPOINTS + MAX_VERTICES, "names")
        for name in members:
            draft.add_vertex(name)
        if "--" in connectors:
            draft.add_edge(members, (), False, weight, line)
            continue
        for connector, (left, right) in zip(connectors, pairwise(sides), strict=True):
            if connector != "<-":
                draft.add_edge(left, right, True, weight, line)
            if connector != "->":
                draft.add_edge(right, left, True, weight, line)
    _note_missing_colon(seen, draft)


def _parse(
    content: str, seen: dict[str, int], line: int
) -> tuple[list[list[str]], list[str], str | None]:
    """A line's lists of names, the connectors between them, and its weight."""
    sides: list[list[str]] = [[]]
    connectors: list[str] = []
    position = 0
    for mentions in count():
        check_limit(mentions, 2 * MAX_VERTICES, "names in a line")
        token = _TOKEN.match(content, position)
        assert token is not None  # The pattern also matches nothing.
        separator = _SEPARATOR.match(content, token.end())
        if separator is None:
            raise InputError(f"A comma or an arrow must follow the quoted name {token[1][:40]}.")
        name = unquoted(token[1]) if token[1] else bare_name(token[2].strip(), separator[0])
        seen.setdefault(name, line)
        sides[-1].append(name)
        position = separator.end()
        if separator[0] in ("", ":"):
            break
        if separator[0] != ",":
            connectors.append(direction_of(separator[0]))
            sides.append([])
    if "--" in connectors and len(set(connectors)) > 1:
        raise InputError("An edge has arrows or “--”, not both. Give each edge its own line.")
    if not separator or not separator[0]:
        return sides, connectors, None
    return sides, connectors, checked_weight(content[position:].strip(), has_edge=bool(connectors))


def checked_weight(weight: str, *, has_edge: bool) -> str:
    """What follows a colon."""
    if not has_edge or re.search(r"->|→|--", weight):
        raise InputError("A colon gives an edge its weight. Put a name with a colon in quotes.")
    if not weight:
        raise InputError("The weight is missing after the colon.")
    return weight


def bare_name(name: str, following: str) -> str:
    if not name:
        place = f"before {quoted(following)}" if following else "at the end"
        raise InputError(f"A name is missing {place}.")
    if name.startswith('"'):
        raise InputError("A quotation mark is not closed.")
    if _ATTRIBUTES.search(name):
        raise InputError(f"{quoted(name)} looks like DOT. Give a weight as in “a -> b : 2”.")
    return name


def _note_missing_colon(seen: dict[str, int], draft: Draft) -> None:
    for name, line in seen.items():
        stem, _, last = name.rpartition(" ")
        if stem and stem in seen and is_numeral(last):
            draft.note(f"Line {line}: read {quoted(name)} as one name. A weight follows a colon.")
            return


def unquoted(token: str) -> str:
    """The name inside a quoted token, which uses JSON's escapes."""
    if token.startswith("“"):
        return token[1:-1]
    try:
        return str(json.loads(token, strict=False))
    except ValueError:
        raise InputError(f"{token[:40]} has an unknown escape. Write \\\\ for \\.") from None


def in_quotes(name: str) -> str:
    """A name as a quoted token, with everything invisible escaped."""
    text = json.dumps(name, ensure_ascii=False)
    return "".join(char if char.isprintable() else json.dumps(char)[1:-1] for char in text)


def is_tidy(name: str) -> bool:
    """Whether a name is visible, on one line, and would survive trimming."""
    return bool(name) and name == name.strip() and name.isprintable()


def to_typed(instance: Instance) -> str:
    """Typed text that reads back to the same vertices and edges, in the same order.

    >>> print(to_typed(Instance.from_edges([(["a", "b"], "c, d", 2.5)], vertices="z")), end="")
    z, a, b, "c, d"
    a, b -> "c, d" : 2.5
    """
    return "".join(f"{line}\n" for line in _typed_lines(instance))


def write_typed(instance: Instance) -> str:
    """With a first line that tells the format even when there is no edge."""
    return f"{MARKER}\n{to_typed(instance)}"


def _typed_lines(instance: Instance) -> Iterator[str]:
    names = [
        in_quotes(name) if _needs_quotes(name, instance) else name for name in instance.vertices
    ]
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
