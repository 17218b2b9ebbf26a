"""Excel workbooks, as rows of text."""

import datetime
import io
import warnings
from collections.abc import Iterable, Sequence
from typing import Any

from ...errors import InputError
from ...model.limits import check_limit
from ...support.text import quoted
from ..common.draft import Draft
from ..common.lines import COMMENT_MARKS
from ..common.numerals import plain_number
from .grid import MAX_CELLS, Grid
from .headers import endpoint_columns

_MOST_ROWS = 1_048_576
_ERRORS = ("#N/A", "#REF!", "#NAME?", "#VALUE!", "#DIV/0!", "#NUM!", "#NULL!")


def read_workbook(data: bytes, draft: Draft) -> Grid:
    """The first sheet with an edge table's header, or else the first that holds anything."""
    draft.place_word = "Row"
    try:
        with warnings.catch_warnings():
            warnings.simplefilter("ignore")
            return _chosen_sheet(data, draft)
    except InputError:
        raise
    except Exception:  # openpyxl passes on whatever a damaged part makes its parsers raise.
        raise InputError("The workbook is damaged, or is not an xlsx file.") from None


def _chosen_sheet(data: bytes, draft: Draft) -> Grid:
    filled = {
        title: grid for title, rows in _sheets(data, True).items() if (grid := _grid(rows)).rows
    }
    if not filled:
        raise InputError("The workbook is empty.")
    headed = (title for title, grid in filled.items() if any(map(endpoint_columns, grid.rows[:20])))
    title = next(headed, next(iter(filled)))
    if len(filled) > 1:
        draft.note(f"Read the sheet {quoted(title)}, one of {len(filled)}.")
    _check_formulas(data, title, filled[title], draft)
    return filled[title].cropped()


def _sheets(data: bytes, values: bool) -> dict[str, Iterable[Sequence[object]]]:
    import openpyxl

    book = openpyxl.load_workbook(io.BytesIO(data), read_only=True, data_only=values)
    sheets: list[Any] = [sheet for sheet in book.worksheets if sheet.sheet_state == "visible"]
    for sheet in sheets:
        sheet.reset_dimensions()  # The declared size may be wrong, or huge.
    return {sheet.title: sheet.iter_rows(values_only=True) for sheet in sheets}


def _grid(sheet: Iterable[Sequence[object]]) -> Grid:
    rows: list[list[str]] = []
    lines, comments = [], []
    cells = inner_comments = 0
    for line, values in enumerate(sheet, 1):
        cells += len(values)
        check_limit(line, _MOST_ROWS, "rows")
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
    return Grid(padded, lines, ",", tuple(comments), inner_comments)


def _text(value: object) -> str:
    if isinstance(value, float):
        return str(plain_number(value))
    if isinstance(value, datetime.datetime):
        return value.isoformat(" ").removesuffix(" 00:00:00")
    return "" if value is None else str(value).strip()


def _check_formulas(data: bytes, title: str, grid: Grid, draft: Draft) -> None:
    """A formula that was never calculated reads as an empty cell, and so as weight 1."""
    if all(map(all, grid.rows)):
        return
    rows = dict(zip(grid.lines, grid.rows, strict=True))
    for line, formulas in enumerate(_sheets(data, False)[title], 1):
        for formula, value in zip(formulas, rows.get(line, ()), strict=False):
            if not value and str(formula).startswith("=") and '""' not in str(formula):
                raise draft.error(
                    line,
                    f"The formula {quoted(formula)} has no stored result. "
                    "Open the workbook in a spreadsheet program and save it again.",
                )
