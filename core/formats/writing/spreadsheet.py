"""CSV text that a spreadsheet opens without running or rewriting a name."""

import re
from collections.abc import Iterable

SAVED_HEADERS = (("Source", "Target", "Weight", "Type"), ("Tails", "Heads", "Weight", "Type"))
_FORMULA = re.compile(r"\s*[=+\-@＝＋－＠]|[\t\r\n]")
_NUMBER_OR_DATE = re.compile(
    r"[$€£(]?\.?\d[\d.,:/\- ]*+(e[+-]?\d+|[%)]|[ap]m)?|true|false"
    r"|(jan|feb|mar|march|apr|may|jun|jul|aug|sep|sept|oct|nov|dec)[ \-]?\d{1,4}",
    re.IGNORECASE,
)
_SURVIVES = re.compile(r"0|[1-9]\d{0,10}")
_NEEDS_QUOTES = re.compile(r'[",;\t\r\n]|^[\s#%]|\s$')


def spreadsheet_text(name: str) -> str:
    """A name with an apostrophe in front, if a spreadsheet would take it for more than text.

    >>> [spreadsheet_text(name) for name in ("=1+1", "007", "7", "Zoë")]
    ["'=1+1", "'007", '7', 'Zoë']
    """
    return f"'{name}" if _needs_guard(name) else name


def unguarded(cell: str) -> str:
    """Undo `spreadsheet_text`."""
    return cell[1:] if cell.startswith("'") and _needs_guard(cell) else cell


def _needs_guard(name: str) -> bool:
    # Looking past apostrophes guards a name that only seems guarded, so the guard can be undone.
    bare = name.lstrip("'")
    if _FORMULA.match(bare):
        return True
    return bool(_NUMBER_OR_DATE.fullmatch(bare)) and not _SURVIVES.fullmatch(bare)


def csv_text(rows: Iterable[Iterable[object]]) -> str:
    """Rows as CSV, with the byte-order mark that makes Excel read UTF-8.

    Cells are written as given, so pass each name through `spreadsheet_text` first.
    """
    return "\ufeff" + "".join(",".join(map(_field, row)) + "\r\n" for row in rows)


def _field(value: object) -> str:
    # `csv.writer` would leave a leading # bare, and that line would read back as a comment.
    text = "" if value is None else str(value)
    return '"' + text.replace('"', '""') + '"' if _NEEDS_QUOTES.search(text) else text
