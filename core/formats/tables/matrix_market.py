"""Matrix Market files: entry (i, j) is the weight of the arc from i to j."""

import re
from collections.abc import Iterator

from ...errors import InputError
from ...support.text import quoted
from ..common.draft import Draft
from ..common.neighbours import Entry
from ..common.numbered import Numbering, all_within, count_mismatch, sizes_in
from .grid import Grid, extent
from .matrix import add_matrix
from .matrix_layout import is_zero

# Files lose a percent sign or gain a space, and the words after the name tell the format too.
_BANNER = re.compile(
    r"^[^\w\n]*+(?:matrix.?mark[et]{1,3}(?![a-z])|(?:\w++ )?matrix[ _]++(?=coordinate|array)).*+"
    r"(?:\n%++ ?matrix .*+)?",
    re.IGNORECASE | re.MULTILINE,
)


def banner_in(text: str) -> str:
    """The words of the banner, if the text has one above its first row of numbers."""
    opening = re.split(r"\n\s*+\d", text[:100_000], maxsplit=1)[0]
    found = _BANNER.search(opening)
    is_one = found and re.search(r"^%+\s*matrixmarket|coordinate|array", found[0], re.IGNORECASE)
    return found[0].lower() if found and is_one else ""


def is_bare_coordinates(rows: list[list[str]]) -> bool:
    """Whether the first row is `n n entries`, and fits the rows below it exactly."""
    n, columns, entries = sizes_in(rows[0], 3) or (0, 0, 0)
    are_entries = (extent(row) in (2, 3) and all_within(row[:2], 1, n) for row in rows[1:])
    return n == columns and entries == len(rows) - 1 > 1 and all(are_entries)


def read_matrix_market(grid: Grid, draft: Draft) -> None:
    kinds = set(re.findall(r"[a-z-]+", banner_in(draft.text)))
    if kinds:
        draft.remarks = ()  # The banner outranks the comments.
    else:
        draft.note("Read the first row as the sizes of a Matrix Market file with no banner.")
    if unusable := kinds & {"complex", "hermitian", "vector"}:
        raise InputError(f"A Matrix Market file of kind {quoted(min(unusable))} is not a graph.")
    if "skew-symmetric" in kinds:
        raise InputError(
            "A skew-symmetric matrix has negative entries, so its cut is not submodular."
        )
    symmetric, dense = any(kind.startswith("sym") for kind in kinds), "array" in kinds
    sizes = sizes_in(grid.rows[0], 2 if dense else 3)
    if sizes is None:
        wanted = "rows columns" if dense else "rows columns entries"
        raise draft.error(grid.lines[0], f"The sizes “{wanted}” must come first.")
    if not dense:
        draft.limits.check_endpoints(2 * sizes[2])
    names = draft.add_numbered_vertices(max(sizes[:2]))
    if sizes[0] != sizes[1]:
        raise draft.error(grid.lines[0], f"The matrix is {sizes[0]} by {sizes[1]}, and not square.")
    body = grid.below(1)
    if dense:
        declared = len(names) * (len(names) + 1) // 2 if symmetric else len(names) ** 2
        found, entries = sum(map(extent, body.rows)), _by_column(body, names, symmetric)
    else:
        declared, found = sizes[2], len(body.rows)
        entries = _coordinates(body, Numbering(names, draft), draft)
    if found != declared:
        raise draft.error(grid.lines[0], count_mismatch(declared, found, "entry", "entries"))
    add_matrix(list(entries), draft, mirrored=symmetric)


def _coordinates(body: Grid, numbering: Numbering, draft: Draft) -> Iterator[Entry]:
    for line, row in zip(body.lines, body.rows, strict=True):
        if len(row) not in (2, 3):
            raise draft.error(line, "An entry is a row, a column and a value.")
        value = row[2] if len(row) == 3 else ""
        yield numbering.name(row[0], line), numbering.name(row[1], line), value, line


def _by_column(body: Grid, names: list[str], symmetric: bool) -> Iterator[Entry]:
    places = ((u, v) for column, v in enumerate(names) for u in names[column * symmetric :])
    rows = zip(body.lines, body.rows, strict=True)
    values = ((cell, line) for line, row in rows for cell in row[: extent(row)])
    for (source, target), (cell, line) in zip(places, values, strict=True):
        if not is_zero(cell):
            yield source, target, cell, line
