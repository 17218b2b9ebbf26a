"""Recognise the column names of an edge table."""

import re
from collections.abc import Sequence
from typing import NamedTuple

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


def twin_stem(first: str, second: str) -> str | None:
    """What two names share, if they differ as the columns for two ends do.

    >>> twin_stem("node_1", "node_2"), twin_stem("Gene A", "Gene B"), twin_stem("anna", "annb")
    ('node_', 'Gene ', None)
    """
    for pattern, other in (
        (r"(\D+)1(\D*)", "2"),
        (r"(.+[ _.a-z])A()", "B"),
        (r"(.+[ _.])a()", "b"),
    ):
        if (found := re.fullmatch(pattern, first[:80])) and second == found[1] + other + found[2]:
            return found[1]
    return None
