"""Split text into rows of cells, whatever separates them."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, replace
from itertools import islice
from typing import Self

from ...errors import InputError, LimitError
from ...model.limits import MAX_ENDPOINTS, MAX_FILE_BYTES, MAX_VERTICES, check_limit
from ...support.text import counted
from ..common.draft import Draft
from ..common.lines import COMMENT_MARKS, all_lines, content_lines, opening_comments
from .headers import endpoint_columns

SPACES = " "
MAX_CELLS = MAX_FILE_BYTES
# Stop splitting once no format could fit, leaving room for a row about each vertex.
_MAX_ROW_ENDS = MAX_ENDPOINTS + 2 * MAX_VERTICES + 100
_MAX_COLUMNS = MAX_VERTICES + 10
_SEPARATORS = ("\t", ";", ",", "|")
_EXCEL_HINT = re.compile(r'\s*"?sep=(.)"?[,;\t]*$', re.MULTILINE | re.IGNORECASE)
_QUOTED = re.compile(r'"[^"]*"')
_WORD = re.compile(r'"((?:[^"]|"")*+)"(?!\S)|(\S+)')
_RULE = re.compile(r"[-=:|+ ]{3,}")
_DECIMAL_COMMA = re.compile(r"(?<=\s)[+-]?[\d.]++,\d++(?!\S)")
_PADDING = re.compile(r"[ \t]*+([,;|])[ \t]*+|([ \t]++)")
_MAX_DISTINCT_CELLS = 5_000_000
_MAX_QUOTES = 16_000_000
_BETWEEN_EDGES = re.compile(r"[,;](?!\d+(?:[,;]|$))")
_WORDED_COUNTS = re.compile(
    r"(\s*+)(?:[nv] ?= ?(\d++)[,; ]++[me] ?= ?(\d++)|(\d++) (?:vertices|nodes)(?:,| and)? (\d++) "
    r"(?:edges|arcs))(?=\s*\n\d++ \d)",
    re.IGNORECASE,
)
_MAX_RUN_LENGTH = 1_000_000
_REMARK = re.compile(r"(?<=\S)[ \t]++(?:#|//) (?!\d)[^,;\t|\"]*+$")
_R_LABEL = re.compile(r"\[\d+,\]|\[,\d+\]")
_NUMBERS = re.compile(r"[\d\s.+\-eE]*")


@dataclass(frozen=True)
class Grid:
    """The rows that hold something, with trimmed cells, and the line that each starts on."""

    rows: list[list[str]]
    lines: list[int]
    separator: str = ","
    comments: tuple[str, ...] = ()
    titles: tuple[str, ...] = ()
    notes: tuple[str, ...] = ()
    """What has been skipped so far, to tell the user if these rows are the ones that are read."""
    may_have_counts: bool = True

    def noted(self, text: str) -> Self:
        return replace(self, notes=(*self.notes, text))

    def below(self, count: int) -> Self:
        return replace(self, rows=self.rows[count:], lines=self.lines[count:])

    def cropped(self) -> Self:
        """The grid without the empty columns at its left and right."""
        widest = max(map(len, self.rows), default=0)
        check_limit(widest * len(self.rows), MAX_CELLS, "cells")
        reaches_right = any(len(row) == widest and row[-1] for row in self.rows)
        if not self.rows or (reaches_right and any(row[0] for row in self.rows)):
            return self
        left = min(next(i for i, cell in enumerate(row) if cell) for row in self.rows)
        right = max(map(extent, self.rows))
        return replace(self, rows=[row[left:right] for row in self.rows])

    @property
    def usual_decimal_mark(self) -> str:
        return "," if self.separator == ";" else "."


def extent(row: list[str]) -> int:
    """The length of a row without its empty last cells."""
    length = len(row)
    while length and not row[length - 1]:
        length -= 1
    return length


def misfit(line: int, cells: int, other: str, expected: int, draft: Draft) -> InputError:
    cause = f"The row has {counted(cells, 'cell')}, but {other} has {expected}."
    return draft.error(line, f"{cause} Put quotes around a cell that holds the separator.")


def split_text(text: str, separator: str = "") -> Grid:
    if hint := _EXCEL_HINT.match(text):
        separator, text = hint[1], "\n" * hint[0].count("\n") + text[hint.end() :]
    elif not separator:
        if counts := _WORDED_COUNTS.match(text):
            text = counts[1] + " ".join(filter(None, counts.groups()[1:])) + text[counts.end() :]
        if len(text) < _MAX_RUN_LENGTH and _is_run_of_edges(text.strip()):
            text = _BETWEEN_EDGES.sub("\n", text)
        separator = find_separator([line for _, line in islice(content_lines(text), 200)])
    rows: list[list[str]] = []
    lines, inner_comments, endpoints, forgotten = [], 0, 0, 0
    known: dict[str, str] = {}
    check_limit(text.count('"'), _MAX_QUOTES, "quotation marks")
    for line, row in _rows(text, separator):
        if row is None:
            inner_comments += bool(rows)
        elif any(row):
            # Equal cells share one string, so that a matrix takes little more than its text.
            rows.append(list(map(known.setdefault, row, row)))
            lines.append(line)
            endpoints += 1 + (len(row) > 1)
            if endpoints > _MAX_ROW_ENDS:
                check_limit(endpoints, MAX_ENDPOINTS, f"edge endpoints by line {line:,}")
            if len(known) > 2 * MAX_VERTICES:
                forgotten += len(known)
                known.clear()
                check_limit(forgotten, _MAX_DISTINCT_CELLS, "different cells")
    comments = tuple(opening_comments(text))
    return Grid(rows, lines, separator, comments, comment_notes(inner_comments)).cropped()


def comment_notes(count: int) -> tuple[str, ...]:
    note = f"Skipped {counted(count, 'line')} below the first row, since # or % starts a comment."
    return (note,) if count else ()


def _is_run_of_edges(text: str) -> bool:
    """Whether one line holds all the edges, as in `1 2, 2 3, 3 1`."""
    edges = [] if "\n" in text else [x.split() for x in _BETWEEN_EDGES.split(text.rstrip(",;"))]
    if len(edges) < 2 or set(map(len, edges)) not in ({2}, {3}):
        return False
    ends = [name for edge in edges for name in edge[:2]]
    return len(set(ends)) < len(ends) and (len(edges) > 2 or edges[0][1] in edges[1])


def find_separator(sample: list[str]) -> str:
    """
    >>> find_separator(["a;b;1,5"]), find_separator(["a b 1,5"]), find_separator(["a b,c"])
    (';', ' ', ',')
    """
    for line in sample[:20]:
        for separator in _SEPARATORS:
            if endpoint_columns(line[:2000].split(separator)):
                return separator
    lines = (_QUOTED.sub("q", _REMARK.sub("", _R_LABEL.sub("q", x[:2000]))) for x in sample)
    bare = [_PADDING.sub(lambda found: found[1] or found[2], line) for line in lines]
    if all(_NUMBERS.fullmatch(line) and "\t\t" not in line for line in bare):
        return SPACES
    if _is_spaced_with_commas(bare):
        return SPACES
    shares = {mark: sum(mark in line for line in bare) / len(bare) for mark in _SEPARATORS}
    for least in (0.8, 0.5):
        for separator, share in shares.items():
            if share >= least:
                return separator
    return SPACES


def _is_spaced_with_commas(sample: list[str]) -> bool:
    """Whether commas only list the names of a side, or are decimal marks, between spaces."""
    if any(mark in line for line in sample for mark in "\t;|"):
        return False
    if endpoint_columns(sample[0].split()):
        return True
    with_commas = [line for line in sample if "," in line]
    return all(len(x.split()) > 2 and "," not in _DECIMAL_COMMA.sub("", x) for x in with_commas)


def _rows(text: str, separator: str) -> Iterator[tuple[int, list[str] | None]]:
    """Each line's cells, or None for a comment."""
    mark = re.escape(separator)
    padding = " *+" if separator == "\t" else "[ \t]*+"
    cell = re.compile(rf'{padding}"((?:[^"]|"")*+)"{padding}(?![^{mark}\n])|([^{mark}\n]*)')
    following = taken = 0
    for number, line in enumerate(all_lines(text), 1):
        start, following = following, following + len(line) + 1
        if start < taken:
            continue  # A quoted cell above runs on into this line.
        opening = line.lstrip()[:1]
        may_have_remark = ("#" in line or "// " in line) and '"' not in line
        if may_have_remark and opening != "#" and len(line) < 500:
            line = _REMARK.sub("", line)
        if opening in COMMENT_MARKS:
            yield number, None
        elif opening in "-=:|+" and _RULE.fullmatch(line):
            continue
        elif separator != SPACES and len(line) > _MAX_COLUMNS < line.count(separator):
            raise _too_wide()
        elif separator == SPACES:
            yield number, split_words(line)
        elif '"' not in line:
            yield number, list(map(str.strip, line.split(separator)))
        else:
            row, taken = _quoted_row(text, start, cell, number)
            yield number, row


def _quoted_row(text: str, start: int, cell: re.Pattern[str], line: int) -> tuple[list[str], int]:
    """The csv module either refuses spaces after a quote or lets an open one swallow the file."""
    row = []
    while True:
        found = cell.match(text, start)
        assert found is not None  # The pattern also matches nothing.
        value = (found[2] if found[1] is None else found[1].replace('""', '"')).strip()
        if found[1] is None and value.startswith('"') and value.count('"') % 2:
            raise InputError(f"Line {line}: a quotation mark is not closed.")
        row.append(value)
        if len(row) > _MAX_COLUMNS:
            raise _too_wide()
        if text[found.end() : found.end() + 1] in ("", "\n"):
            return row, found.end()
        start = found.end() + 1


def split_words(line: str) -> list[str]:
    """
    >>> split_words('1 "New York"  2.5')
    ['1', 'New York', '2.5']
    """
    if '"' not in line:
        words = line.split(None, _MAX_COLUMNS)
    else:
        found = islice(_WORD.finditer(line), _MAX_COLUMNS + 1)
        words = [word[2] or word[1].replace('""', '"').strip() for word in found]
    if len(words) > _MAX_COLUMNS:
        raise _too_wide()
    return words


def _too_wide() -> LimitError:
    return LimitError(f"A row has more than the limit of {_MAX_COLUMNS:,} cells.")
