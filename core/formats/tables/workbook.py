"""Excel workbooks, as rows of text."""

import datetime
import io
import re
import warnings
from collections.abc import Iterable, Sequence
from itertools import islice
from typing import Any

from ...errors import InputError
from ...model.limits import check_limit
from ...support.text import quoted
from ..common.draft import Draft
from ..common.lines import COMMENT_MARKS
from ..common.numerals import plain_number
from .grid import MAX_CELLS, Grid, comment_notes
from .headers import endpoint_columns

_MAX_ROWS = 1_048_576
_TOP_ROWS = 200
_MAX_COST = 2_500_000
_FORMULA = re.compile(rb"<(?:\w+:)?f[ >/]")
# Set by programs that leave the calculating to whoever opens the file.
_STALE = re.compile(rb'fullCalcOnLoad="(?:1|true)"')
_ERRORS = ("#N/A", "#REF!", "#NAME?", "#VALUE!", "#DIV/0!", "#NUM!", "#NULL!")


def is_workbook(parts: dict[str, bytes]) -> bool:
    return "[Content_Types].xml" in parts


def read_workbook(data: bytes, parts: dict[str, bytes], draft: Draft) -> Grid:
    """The first sheet with an edge table's header, or else the first that holds anything."""
    draft.place_word = "Row"
    has_formulas = any(_FORMULA.search(part) for part in parts.values())
    check_limit(sum(map(_cost, parts.values())) * (1 + has_formulas), _MAX_COST, "parts of cells")
    is_stale = any(_STALE.search(part) for part in parts.values())
    try:
        with warnings.catch_warnings():
            warnings.simplefilter("ignore")
            sheets = _sheets(data, values=True)
            sheet = _chosen(sheets, draft)
            if has_formulas:
                _check_formulas(sheet, _sheets(data, values=False)[sheet.title], is_stale, draft)
            return _grid(sheet.iter_rows(values_only=True)).cropped()
    except InputError:
        raise
    except Exception:  # openpyxl passes on whatever a damaged part makes its parsers raise.
        raise InputError("The workbook is damaged, or is not an xlsx file.") from None


def _cost(part: bytes) -> int:
    """The work of reading a part. openpyxl is slow on XML elements other than cells and values."""
    elements = part.count(b"<") - part.count(b"</")
    quick = sum(map(part.count, (b"<c ", b"<v>", b"<row ", b"<t>", b"<f>")))
    texts = sum(map(part.count, (b"<is>", b"<si>")))
    return quick + 3 * texts + 12 * (elements - quick - texts)


def _sheets(data: bytes, *, values: bool) -> dict[str, Any]:
    import openpyxl

    book = openpyxl.load_workbook(io.BytesIO(data), read_only=True, data_only=values)
    sheets: list[Any] = [sheet for sheet in book.worksheets if sheet.sheet_state == "visible"]
    for sheet in sheets:
        sheet.reset_dimensions()  # The declared size may be wrong, or huge.
    return {sheet.title: sheet for sheet in sheets}


def _chosen(sheets: dict[str, Any], draft: Draft) -> Any:
    tops = {
        t: _grid(islice(x.iter_rows(values_only=True), _TOP_ROWS)).rows for t, x in sheets.items()
    }
    tops = {title: rows for title, rows in tops.items() if rows}
    if not sheets:
        raise InputError("The workbook is empty.")
    headed = (title for title, rows in tops.items() if any(map(endpoint_columns, rows[:20])))
    title = next(headed, next(iter(tops or sheets)))
    if len(tops) > 1:
        draft.note(f"Read the sheet {quoted(title)}, one of {len(tops)}.")
    return sheets[title]


def _grid(sheet: Iterable[Sequence[object]]) -> Grid:
    rows: list[list[str]] = []
    lines, comments = [], []
    cells = inner_comments = 0
    for line, values in enumerate(sheet, 1):
        cells += len(values)
        check_limit(line, _MAX_ROWS, "rows")
        check_limit(cells, MAX_CELLS // 5, "cells")
        row = list(map(_text, values))
        if row and row[0].startswith(COMMENT_MARKS) and row[0] not in _ERRORS:
            inner_comments += bool(rows)
            comments += [] if rows else [",".join(row)]
        elif any(row):
            rows.append(row)
            lines.append(line)
    width = max(map(len, rows), default=0)
    check_limit(width * len(rows), MAX_CELLS // 5, "cells")
    padded = [row + [""] * (width - len(row)) for row in rows]
    return Grid(padded, lines, ",", tuple(comments), comment_notes(inner_comments))


def _text(value: object) -> str:
    if isinstance(value, float):
        return str(plain_number(value))
    if isinstance(value, datetime.datetime):
        return value.isoformat(" ").removesuffix(" 00:00:00")
    return "" if value is None else str(value).strip()


def _check_formulas(results: Any, formulas: Any, is_stale: bool, draft: Draft) -> None:
    """Programs that write formulas but cannot calculate them store no result, or a zero."""
    cells = 0
    for line, rows in enumerate(zip(results.iter_rows(), formulas.iter_rows(), strict=False), 1):
        check_limit(cells := cells + len(rows[0]) + 1, MAX_CELLS // 5, "cells")
        for result, formula in zip(*rows, strict=False):
            is_missing = result.value is None and (is_stale or result.data_type != "str")
            if formula.data_type == "f" and (is_missing or (is_stale and result.value == 0)):
                cause = f"The formula in {formula.coordinate} was never calculated."
                keys = "Ctrl+Alt+F9 in Excel, Ctrl+Shift+F9 in LibreOffice"
                raise draft.error(line, f"{cause} Open the file, recalculate it ({keys}) and save.")
