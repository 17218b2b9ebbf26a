"""Refuse rows that an edge list would not account for."""

from ...errors import InputError
from ...support.text import counted, quoted
from ..common.draft import Draft
from ..common.lexer import is_syntax
from ..common.numerals import is_numeral
from ..common.weights import NO_WEIGHT
from .grid import SPACES, Grid, extent


def check_names(grid: Grid, draft: Draft, width: int = 3) -> None:
    """Refuse rows in a notation whose brackets or operators would end up in the names."""
    rows = zip(grid.lines[:2000], grid.rows[:2000], strict=True)
    wrong = [(line, row) for line, row in rows if _holds_syntax(row[:width])]
    is_rare = 2 * len(wrong) < len(grid.rows[:2000])
    if wrong and not (is_rare and grid.has_quotes):
        if is_rare:
            draft.offer("Keep the cells as names, as written", format="edges")
        line, row = wrong[0]
        raise draft.error(
            line,
            f"The notation {quoted(grid.separator.join(row[:20]))} is not known. "
            "Write one edge a line, as in “a,b”, “a -> b” or “a -- b”.",
        )


def _holds_syntax(row: list[str]) -> bool:
    is_joined = len(row) > 2 and row[1] in ("-", "to")
    return is_joined or (len(row) > 1 and row[0].endswith(":")) or any(map(is_syntax, row))


def check_shape(grid: Grid, width: int, draft: Draft) -> None:
    if width <= 3:
        return
    full = [(line, row) for line, row in zip(grid.lines, grid.rows, strict=True) if len(row) > 1]
    first_line, first = full[0]
    for line, row in full:
        if len(row) != len(first):
            raise draft.error(
                line,
                f"The row has {len(row)} cells, but {draft.place_word.lower()} {first_line} has "
                f"{len(first)}. Each row of an edge list is a source, a target and a weight; "
                "put quotes around a name that holds the separator.",
            )
    cells = [cell for _, row in full[:20] for cell in row[1:]]
    if all(map(is_numeral, cells)) and (width > 4 or 2 * cells.count("0") > len(cells)):
        draft.offer("Read each row as source, target, weight", format="edges")
        raise InputError(
            f"The numbers form {counted(len(full), 'row')} and {width} columns, so they are not a "
            "square matrix."
        )


def check_labels(grid: Grid, names: set[str], draft: Draft) -> None:
    """Words in the third column are labels, unless they show that rows are not pairs."""
    full = [(line, row) for line, row in zip(grid.lines, grid.rows, strict=True) if extent(row) > 1]
    worded = [(line, row[2]) for line, row in full if extent(row) > 2]
    unsure = (
        len(worded) < len(full)
        or len(full) == 1
        or (grid.separator == SPACES and not all(map(is_numeral, names)))
    )
    for line, cell in worded:
        if unsure or cell in names or cell.lower().lstrip("+-") in ("inf", "infinity", "nan"):
            if len(worded) == len(full) and names.isdisjoint(cell for _, cell in worded):
                draft.offer("Ignore the third column", format="edges", weight=NO_WEIGHT)
            raise draft.error(
                line,
                f"The weight {quoted(cell)} is not a number. Put quotes around a name with spaces.",
            )
    draft.note(f"Ignored column 3, which holds text such as {quoted(worded[0][1])}.")
