"""A fast way through the commonest large file: whole-numbered ends, and perhaps a weight.

It takes only what the general reader would read the same way, and imports little.
"""

import re
from itertools import islice

import numpy as np

from ...model.collecting import distinct
from ..common.choices import Table
from ..common.draft import Draft
from ..common.lines import all_lines, stated_direction
from .headers import column_labels, commented_header

_MIN_LINES, _MAX_LINES = 1000, 1_000_000
_OPENING = re.compile(
    r"((?:#[ -~\t]*+\n){0,100}+)"
    r"(?:(?i:source|from)(?P<mark>[,\t ])(?i:target|to)(?:(?P=mark)((?i:weight)))?\n)?"
    r"(?=(\d++)([,\t ])(\d++)(?:\5([\d.e+-]++))?\n)"
)
_FORMAT_HINT = re.compile(r"matrix|subanneal|^# GMT ", re.IGNORECASE | re.MULTILINE)


def read_plain(text: str, draft: Draft) -> bool:
    """Fill in the draft and return True, or leave it alone."""
    opening = _OPENING.match(text)
    if opening is None or not _MIN_LINES <= text.count("\n") <= _MAX_LINES + 100:
        return False
    comments, mark, named_weight, first, separator, second, third = opening.groups()
    width = 2 + bool(third)
    header = commented_header(comments.splitlines(), separator, width)
    stated = stated_direction(comments.splitlines())
    is_unusual = _FORMAT_HINT.search(comments) or (stated and not stated[0])
    if is_unusual or header not in (None, ["FromNodeId", "ToNodeId"]):
        return False
    if mark and (mark, bool(named_weight)) != (separator, bool(third)):
        return False
    table = _table(text[opening.end() :], separator, weighted=bool(third))
    if table is None or len(table) < _MIN_LINES:
        return False
    weights = table["weight"] if third else np.ones(len(table))
    count = len(table) - 1
    may_be_counts = abs(int(second) - count) <= 2 or count in (int(first), weights[0])
    if (not mark and may_be_counts) or not np.isfinite(weights).all():
        return False
    names, ends = distinct(np.stack([table["source"], table["target"]], axis=1).ravel())
    draft.limits.check_vertices(len(names))
    for name in names.tolist():
        draft.add_vertex(str(name))
    draft.add_pairs(ends[::2], ends[1::2], weights)
    header = opening[0][len(comments) :].strip().split(mark) if mark else header
    columns = column_labels(header or [""] * width)
    lines = islice(filter(None, all_lines(text[opening.end() :])), _MIN_LINES)
    rows = [line.split(separator) for line in lines]
    draft.table = Table(columns, rows, bool(mark), (0, 1), 2 if third else None)
    if third:
        draft.offer_weight(columns[2])
    draft.is_directed()
    return True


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
