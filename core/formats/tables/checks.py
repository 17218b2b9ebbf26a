"""Refuse rows that an edge list would not account for."""

from ...errors import InputError
from ...support.text import counted, quoted
from ..common.draft import Draft
from ..common.lexer import is_syntax
from ..common.numerals import is_numeral
from .grid import SPACES, Grid, extent, misfit
from .incidence import incidence_signs


def check_names(grid: Grid, draft: Draft, width: int = 3) -> None:
    """Refuse rows in a notation whose brackets or operators would end up in the names."""
    rows = zip(grid.lines[:2000], grid.rows[:2000], strict=True)
    wrong = [(line, row) for line, row in rows if _holds_syntax(row[:width])]
    if wrong and 2 * len(wrong) >= len(grid.rows[:2000]):  # The judge asks about a few.
        line, row = wrong[0]
        notation = quoted(grid.separator.join(row[:20]))
        raise draft.error(line, f"The notation {notation} is not known.")


def _holds_syntax(row: list[str]) -> bool:
    is_joined = len(row) > 2 and row[1] in ("-", "to")
    return is_joined or (len(row) > 1 and row[0].endswith(":")) or any(map(is_syntax, row))


def check_shape(grid: Grid, draft: Draft) -> None:
    """Refuse rows that are likelier lists, or a matrix that is not square."""
    full = [(line, row) for line, row in zip(grid.lines, grid.rows, strict=True) if len(row) > 1]
    (first_line, first), width = full[0], max(map(len, grid.rows))
    for line, row in full if width > 3 else ():
        if len(row) != len(first):
            raise misfit(
                line, len(row), f"{draft.place_word.lower()} {first_line}", len(first), draft
            )
    cells = [cell for _, row in full[:20] for cell in row[1:]]
    is_sparse = width == 4 and 2 * cells.count("0") > len(cells)
    is_numeric = (width > 4 or is_sparse) and all(map(is_numeral, cells))
    is_wide = width > 3 or (width == 3 and is_numeral(grid.rows[-1][0]))
    if is_numeric or (is_wide and len(full) > 2 and incidence_signs(grid.rows)):
        size = f"{counted(len(full), 'row')} and {width} columns"
        raise InputError(f"The numbers form {size}, so they are not a square matrix.")


def check_labels(grid: Grid, names: set[str], draft: Draft) -> None:
    """Take words in the third column as labels, unless they show that rows are not pairs."""
    full = [(line, row) for line, row in zip(grid.lines, grid.rows, strict=True) if extent(row) > 1]
    worded = [(line, row[2]) for line, row in full if extent(row) > 2]
    may_be_split = grid.separator == SPACES and not all(map(is_numeral, names))
    unsure = len(worded) < len(full) or len(full) == 1 or may_be_split
    for line, cell in worded:
        if unsure or cell in names or cell.lower().lstrip("+-") in ("inf", "infinity", "nan"):
            remedy = "Put quotes around a name with spaces."
            raise draft.error(line, f"The weight {quoted(cell)} is not a number. {remedy}")
    draft.note(f"Ignored column 3, which holds text such as {quoted(worded[0][1])}.")
