"""Tables as programs print them and papers set them, brought back to plain rows."""

import re
from dataclasses import replace

from ...errors import InputError
from ..common.numerals import is_numeral
from ..common.weights import is_weight_name
from .grid import Grid, extent, split_text
from .headers import endpoint_columns
from .matrix_layout import counts_up, looks_square

LATEX = re.compile(r"\\begin\{(?:\w*matrix|array|tabular)\*?\}|\\(?:k?border)?matrix ?\{")
_LATEX_END = re.compile(r"\\end\{(?:\w*matrix|array|tabular)\*?\}|\}\s*+(?:\$++|\\\])?\s*+$")
_COLUMN_SPEC = re.compile(r"\s*+(?:\[\w\])?\{[^{}]*+\}")
_ROW_END = re.compile(r"\\\\(?:\[[^\]]{0,20}\])?|\\cr\b")
_DECORATION = re.compile(r"\\(?:hline|\w{3,6}rule|math\w\w|text\w{0,2}|bf|[,;! ])|[${}~]")
_MAX_LATEX_LENGTH = 5_000_000
_R_LABEL = re.compile(r"\[(\d+),\]|\[,(\d+)\]")
_SHAPE = re.compile(r"\[\d+ rows x \d+ columns\]")


def latex_grid(text: str) -> Grid:
    opening = LATEX.search(text)
    closing = opening and _LATEX_END.search(text, opening.end(), _MAX_LATEX_LENGTH)
    if not opening or not closing:
        raise InputError("The LaTeX matrix is not closed.")
    if LATEX.search(text, opening.end()):
        raise InputError("The LaTeX holds several matrices. Paste one of them.")
    body = text[opening.end() : closing.start()]
    if re.search("array|tabular", opening[0]) and (columns := _COLUMN_SPEC.match(body)):
        body = body[columns.end() :]
    rows = _ROW_END.split(re.sub(r"(?<!\\)%.*", "", body).replace("\n", " "))
    return split_text("\n".join(_DECORATION.sub("", row).strip() for row in rows), "&")


def unprinted(grid: Grid) -> Grid:
    """Drop R's `[1,]` labels and pandas' last line, and split a row of bits into cells."""
    rows = grid.rows
    are_bits = (len(r) == 1 and len(r[0]) == len(rows) and not r[0].strip("01") for r in rows)
    if len(rows) > 2 and all(are_bits):
        return replace(grid, rows=[list(row[0]) for row in rows])
    if len(rows) > 1 and _SHAPE.fullmatch(" ".join(rows[-1][:5])):
        if any("..." in row or ".." in row for row in rows):
            raise InputError("The printout leaves rows or columns out. Save the table as CSV.")
        grid = replace(grid, rows=rows[:-1], lines=grid.lines[:-1])
    if len(rows) > 1 and all(row[0].endswith(":") and len(row) == len(rows) + 1 for row in rows):
        return replace(grid, rows=[[row[0][:-1], *row[1:]] for row in rows])
    if all(map(_R_LABEL.fullmatch, rows[0])):
        grid = grid.below(1)
    is_headed = endpoint_columns(rows[0]) and len(rows[0]) == len(rows[-1])
    if not is_headed and all(_R_LABEL.fullmatch(row[0]) for row in grid.rows[1:] or rows):
        rows = [row[1:] if row[1:] and _R_LABEL.fullmatch(row[0]) else row for row in grid.rows]
        return replace(grid, rows=rows)
    return grid


def without_defaults(grid: Grid) -> Grid:
    """Where columns have no names, pandas writes 0, 1, 2 and R writes V1, V2, V3."""
    if len(grid.rows) < 2:
        return grid
    top, body = grid.rows[0], grid.rows[1:]
    labels = top[1:] if top[0] in ("", "Unnamed: 0") else top
    if len(labels) == 3 and labels[:2] == ["0", "1"] and is_weight_name(labels[2]):
        return replace(grid, rows=[[*top[:-3], "source", "target", labels[2]], *body])
    numbers = [label.lstrip("VX").removesuffix(".0") for label in labels]
    if not 2 <= len(labels) <= 3 or not counts_up(numbers) or len(set(map(len, body))) > 1:
        return grid
    has_index = len(body[0]) == len(labels) + 1 and all(is_numeral(row[0]) for row in body)
    values = [row[1:] for row in body] if has_index else body
    is_named = not any(is_numeral(cell) for row in values for cell in row[:2])
    is_matrix = len(values) == len(labels) and looks_square(values)
    if is_matrix or not all(map(any, values)) or len(values[0]) != len(labels):
        return grid
    if not has_index and (numbers != labels or labels[0] != "0" or not is_named):
        return grid
    what = "header and row numbers" if has_index else "header"
    header = ["source", "target", "weight"][: max(map(extent, values))]
    if not all(is_numeral(row[2]) for row in values if extent(row) > 2):
        header[2] = "column 3"
    note = f"Skipped the {what} that pandas or R writes by default."
    return replace(grid, rows=[header, *values]).noted(note)
