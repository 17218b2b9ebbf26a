"""Recognise the column names of an edge table."""

import re
from collections.abc import Sequence
from itertools import pairwise, starmap
from typing import NamedTuple

from ..common.weights import is_weight_name

_PAIRS = (
    ("source", "target"),
    ("from", "to"),
    ("tail", "head"),
    *((start, end) for start in ("source", "src") for end in ("destination", "dest", "dst", "tgt")),
    ("src", "trg"),
    ("src", "target"),
    ("origin", "destination"),
    ("origin", "dest"),
    ("sender", "receiver"),
    ("sender", "recipient"),
)
# Pairs that head a table only if neither is also a vertex.
LIKELY_HEADERS = {
    *(("u", "v"), ("i", "j"), ("start", "end"), ("parent", "child"), ("ego", "alter")),
    *(("von", "nach"), ("de", "à"), ("origen", "destino"), ("node", "neighbor")),
}
_TWINS = ((r"(\D+)1(\D*)", "2"), (r"(.+[ _.a-z])A()", "B"), (r"(.+[ _.])a()", "b"))
_STARTS = {start for start, _ in _PAIRS}
_AFFIXES = re.compile(r"^(node|vertex|id)|(node|vertex)?(id|name|label)?s?$")
_NOT_LETTERS = re.compile(r"[\W_]+")


class Endpoints(NamedTuple):
    source: int
    target: int
    lists: bool = False
    """Whether a cell may list several names."""


def endpoint_columns(row: Sequence[str]) -> Endpoints | None:
    """Where the two ends of an edge are, if this row is a header that says so.

    >>> endpoint_columns(["Weight", "ToNodeId", "FromNodeId"])
    Endpoints(source=2, target=1, lists=False)
    """
    words = [_NOT_LETTERS.sub("", cell[:40].lower()) for cell in row[:200]]
    stems = [_AFFIXES.sub("", word) for word in words]
    if _STARTS.isdisjoint(stems):
        return None
    # `Source` wins over `Source Label`, wherever the two stand.
    for names in (words, stems):
        for start, end in _PAIRS:
            if start in names and end in names:
                return Endpoints(names.index(start), names.index(end), start == "tail")
    return None


def is_start_name(cell: str) -> bool:
    return cell.lower() in _STARTS


def commented_header(comments: Sequence[str], separator: str, width: int) -> list[str] | None:
    """The columns' names, if a comment above the rows gives one for each.

    >>> commented_header(["# Saved today", "#node1 node2 score"], " ", 3)
    ['node1', 'node2', 'score']
    """
    for distance, comment in enumerate(reversed(comments[-20:])):
        text = comment.lstrip("#% \t")
        for cells in (text.split(separator), text.split("\t"), text.split()):
            names = [cell.strip().strip('"') for cell in cells if cell.strip()]
            if len(names) != width or width < 2:
                continue
            is_likely = (names[0].lower(), names[1].lower()) in LIKELY_HEADERS
            is_likely |= any(starmap(twin_stem, pairwise(names[:20])))
            is_likely |= any(map(is_weight_name, names[2:]))
            if endpoint_columns(names) or (is_likely and not distance):
                return names
    return None


def column_labels(names: Sequence[str]) -> tuple[str, ...]:
    """What each column is called in an option: its header, or else `column 3` and so on."""
    labels: dict[str, None] = {}
    for number, name in enumerate(names, 1):
        labels[name if name and name not in labels else f"column {number}"] = None
    return tuple(labels) if len(labels) == len(names) else column_labels([""] * len(names))


def twin_stem(first: str, second: str) -> str | None:
    """What two names share, if they differ as the columns for two ends do.

    >>> twin_stem("node_1", "node_2"), twin_stem("Gene A", "Gene B"), twin_stem("anna", "annb")
    ('node_', 'Gene ', None)
    """
    for pattern, other in _TWINS:
        if (found := re.fullmatch(pattern, first[:80])) and second == found[1] + other + found[2]:
            return found[1]
    return None
