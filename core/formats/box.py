"""The editor's text box, which shows typed text and takes every other notation too."""

import re

from ..model.limits import Limits
from .attempts import Loaded
from .common.choices import Options
from .common.lexer import CONNECTOR, is_syntax, masked
from .common.lines import first_lines
from .common.numerals import is_numeral
from .detection.signatures import is_bracketed, is_header, signed_format
from .reading import UnclearError, read
from .text.adjacency import is_adjacency
from .text.statements import ambiguous_connector
from .text.typed import to_typed


def read_box(text: str, options: Options, limits: Limits, known: tuple[str, ...] = ()) -> Loaded:
    """As `read`, but `a, b, c` lists vertices, and a half-typed edge is still typed text."""
    lines = first_lines(text)
    bare = [masked(line).replace("quoted", f"quoted{n}0") for n, line in enumerate(lines)]
    is_chosen = any(options.get(name) is not None for name in ("format", "header", "ends"))
    if is_chosen or not _is_typed(text, lines, bare):
        return read(text, limits=limits, known=known, **options)
    try:
        return read(text, limits=limits, likely_format="typed", known=known, **options)
    except UnclearError as error:
        # The box writes such text itself, for a graph whose names are odd on purpose.
        if error.doubted is None or to_typed(error.doubted.instance).strip() != text.strip():
            raise
        return error.doubted


def _is_typed(text: str, lines: list[str], bare: list[str]) -> bool:
    if not lines:
        return True
    if signed_format(text, lines, "") or is_bracketed(text, bare) or is_adjacency(lines):
        return False
    if any(CONNECTOR.search(line) and line.strip("-=:|+ ") for line in bare):
        return not is_header(lines[0]) or " -" in bare[-1]
    if ambiguous_connector(lines) or any(re.search(r"[\t;|:&]|quoted\d+ +\w", x) for x in bare):
        return False
    return _are_names(bare)


def _are_names(lines: list[str]) -> bool:
    """Whether the lines list vertices. In a table, some name comes up twice."""
    names = [name.strip() for line in lines for name in line.split(",")]
    if any(is_syntax(x) or (" " in x and all(map(is_numeral, x.split()))) for x in names):
        return False
    pairs = [name.split() for name in names]
    if set(map(len, pairs)) <= {2, 3} and {pair[0] for pair in pairs} & {pair[1] for pair in pairs}:
        return False
    words = names if any("," in line for line in lines) else " ".join(names).split()
    return len(set(words)) == len(words) and not (len(lines) > 1 and is_header(lines[0]))
