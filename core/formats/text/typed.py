"""Typed text: one edge a line, as in `a, b -> c : 2.5`."""

import json
import re
from collections.abc import Iterator
from itertools import pairwise

from ...errors import InputError
from ...model.instance import Instance
from ...support.text import quoted
from ..common.draft import Draft
from ..common.lines import content_lines
from ..common.numerals import is_numeral, plain_number

MARKER = "# subanneal typed text"
# Word processors turn `--` into a dash and `-->` into an arrow.
CONNECTOR = r"<--?>|[↔⟷]|--?>|[–—]>|[→⟶➔]|<--?|[←⟵]|---?|(?<=\s)[–—](?=\s)"
QUOTED = r'"(?:[^"\\]|\\.)*+"'
_TOKEN = re.compile(rf"\s*+(?:({QUOTED}|“[^“”]*”)\s*+|((?:(?!{CONNECTOR})[^,:])*+))")
_JOINT = re.compile(rf"{CONNECTOR}|[,:]|$")
_NEEDS_QUOTES = re.compile(rf'{CONNECTOR}|[,:"]|^[#%“`]|[;<\-–—]$|^[–—]|\[\s*\w+\s*=')
_NAMES_IN_A_ROW = 10
_ATTRIBUTES = re.compile(r"\[\s*\w+\s*=")


def read_typed(text: str, draft: Draft) -> None:
    draft.offer_weight()
    seen: dict[str, int] = {}
    for line, content in content_lines(text):
        try:
            sides, connectors, weight = _parse(content.removesuffix(";"), seen, line)
        except InputError as error:
            raise draft.error(line, str(error)) from None
        members = [name for side in sides for name in side]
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
    while True:
        token = _TOKEN.match(content, position)
        assert token is not None  # The pattern also matches nothing.
        joint = _JOINT.match(content, token.end())
        if joint is None:
            raise InputError(f"A comma or an arrow must follow the quoted name {token[1][:40]}.")
        name = unquoted(token[1]) if token[1] else _bare_name(token[2].strip(), joint[0])
        seen.setdefault(name, line)
        sides[-1].append(name)
        position = joint.end()
        if joint[0] in ("", ":"):
            break
        if joint[0] != ",":
            connectors.append(_kind(joint[0]))
            sides.append([])
    if "--" in connectors and len(set(connectors)) > 1:
        raise InputError("An edge has arrows or “--”, not both. Give each edge its own line.")
    weight = content[position:].strip() if joint[0] else None
    if weight is not None and (not connectors or re.search(r"->|→|--", weight)):
        raise InputError("A colon gives an edge its weight. Put a name with a colon in quotes.")
    if weight == "":
        raise InputError("The weight is missing after the colon.")
    return sides, connectors, weight


def _bare_name(name: str, following: str) -> str:
    if not name:
        place = f"before {quoted(following)}" if following else "at the end"
        raise InputError(f"A name is missing {place}.")
    if name.startswith('"'):
        raise InputError("A quotation mark is not closed.")
    if _ATTRIBUTES.search(name):
        raise InputError(f"{quoted(name)} looks like DOT. Give a weight as in “a -> b : 2”.")
    return name


def _kind(connector: str) -> str:
    backward = connector[0] in "<←⟵↔⟷"
    forward = connector[-1] in ">→⟶➔↔⟷"
    return "<->" if backward and forward else "<-" if backward else "->" if forward else "--"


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
        name if is_tidy(name) and not _NEEDS_QUOTES.search(name) else in_quotes(name)
        for name in instance.vertices
    ]
    edges = list(zip(instance.tails.lists(), instance.heads.lists(), strict=True))
    if not _name_all_in_order(edges, len(names)):
        for first in range(0, len(names), _NAMES_IN_A_ROW):
            yield ", ".join(names[first : first + _NAMES_IN_A_ROW])
    for (tails, heads), weight in zip(edges, instance.weights.tolist(), strict=True):
        if tails == heads:
            line = " -- ".join(names[v] for v in tails)
        else:
            line = " -> ".join(", ".join(names[v] for v in side) for side in (tails, heads))
        yield line if weight == 1 else f"{line} : {plain_number(weight)}"


def _name_all_in_order(edges: list[tuple[list[int], list[int]]], n: int) -> bool:
    met = dict.fromkeys(vertex for tails, heads in edges for vertex in tails + heads)
    return list(met) == list(range(n))
