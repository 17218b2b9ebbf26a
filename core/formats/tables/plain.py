"""A fast way through the commonest large file: whole-numbered ends, and perhaps a weight.

It takes only what the general reader would read the same way, and imports little.
"""

import re

import numpy as np

from ...model.collecting import distinct
from ..common.draft import Draft
from .headers import endpoint_columns

_SHORTEST, _LONGEST = 1000, 1_000_000
_OPENING = re.compile(
    r"((?:#[ -~\t]*+\n){0,100}+)"
    r"(?:(?i:source|from)(?P<mark>[,\t ])(?i:target|to)(?:(?P=mark)((?i:weight)))?\n)?"
    r"(?=(\d++)([,\t ])(\d++)(?:\5([\d.e+-]++))?\n)"
)
_TELLING = re.compile(r"undirected|matrixmarket|subanneal|^# GMT ", re.IGNORECASE | re.MULTILINE)


def read_plain(text: str, draft: Draft) -> bool:
    """Fill in the draft and return True, or leave it alone."""
    opening = _OPENING.match(text)
    if opening is None or not _SHORTEST <= text.count("\n") <= _LONGEST + 100:
        return False
    comments, mark, named_weight, first, separator, second, third = opening.groups()
    if _says_more(comments) or (mark and (mark, bool(named_weight)) != (separator, bool(third))):
        return False
    table = _table(text[opening.end() :], separator, weighted=bool(third))
    if table is None or len(table) < _SHORTEST:
        return False
    weights = table["weight"] if third else np.ones(len(table))
    may_be_counts = len(table) - 3 <= int(second) <= len(table) + 1 or (
        len(table) - 1 in (int(first), weights[0])
    )
    starts_late = int(first) > 100 * table["target"][:_SHORTEST].max()
    may_be_times = weights.min() >= 5e8 or starts_late
    if (not mark and (may_be_counts or may_be_times)) or not np.isfinite(weights).all():
        return False
    names, ends = distinct(np.stack([table["source"], table["target"]], axis=1).ravel())
    draft.limits.check_vertices(len(names))
    for name in names.tolist():
        draft.add_vertex(str(name))
    draft.add_pairs(ends[::2], ends[1::2], weights)
    draft.columns = tuple(
        opening[0][len(comments) :].strip().split(mark)
        if mark
        else _commented_names(comments, 2 + bool(third))
    )
    if third:
        draft.offer_weight(draft.columns[2])
    if not re.search(r"^#\s*directed\b", comments, re.IGNORECASE | re.MULTILINE):
        draft.offer_direction(True)
    return True


def _says_more(comments: str) -> bool:
    """Whether a comment sets the direction, the format, or columns other than SNAP's."""
    headers = [line for line in comments.splitlines() if endpoint_columns(re.split(r"\W+", line))]
    return bool(_TELLING.search(comments)) or headers not in ([], ["# FromNodeId\tToNodeId"])


def _commented_names(comments: str, width: int) -> list[str]:
    if width == 2 and "# FromNodeId\tToNodeId" in comments:
        return ["FromNodeId", "ToNodeId"]
    return [f"column {number + 1}" for number in range(width)]


def _table(body: str, separator: str, *, weighted: bool) -> np.ndarray | None:
    data = body.encode("ascii", "replace")
    signs = data.translate(None, f"0123456789\n{separator}".encode())
    if signs and (signs.translate(None, b".e+-") or re.search(rb"(?<!e)[+-]", data)):
        return None
    if signs and re.search(rb"(?m)^\d*+(?:[,\t ]\d*+)?[.e]", data):
        return None
    # Names are text, so 007 is not 7.
    codes = np.frombuffer(b"\n" + data + b"\n", np.uint8)
    starts = np.flatnonzero((codes[1:-1] == ord("0")) & (codes[:-2] <= ord(",")))
    if (codes[starts + 2] >= ord("0")).any():
        return None
    columns = [("source", np.int64), ("target", np.int64), ("weight", np.float64)]
    try:
        table = np.loadtxt(body.split("\n"), columns[: 2 + weighted], None, separator, ndmin=1)
    except (ValueError, OverflowError):
        return None
    # Older numpy turns a name too long for int64 into an extreme value, and does not refuse it.
    ends = np.append(table["source"], table["target"])
    return table if ((ends >= 0) & (ends < 10**18)).all() else None
