"""Hand a text to the reader of its notation. Only a table is left when no other fits."""

import re

from ...errors import InputError, LimitError
from ..catalogue import GRAMMARS, JSON_FORMATS, grammar_reader
from ..common.draft import Draft
from ..common.json_values import parse_json
from ..common.lines import first_lines
from ..tables.grid import split_text
from ..tables.printed import LATEX, latex_grid
from ..text import adjacency
from ..text.items import Found
from ..text.networkx_list import is_multiline, read_multiline, read_networkx_list
from ..text.programs import named_values
from ..text.values import read_named_values, read_value
from .shapes import read_table
from .signatures import is_bracketed, is_header, is_json, is_networkx_list, is_typed, signed_format

_MAX_LOOSE_JSON_LENGTH = 5_000_000
_STRICT = {*GRAMMARS, *JSON_FORMATS, "mtx"} - {"typed", "verbatim"}


def read_notation(text: str, format: str | None, suffix: str, draft: Draft) -> str:
    """Returns the format that the text turned out to have."""
    if format not in ("typed", "verbatim") and (not text or text.isspace()):
        raise InputError("The file is empty.")
    lines = first_lines(text)
    draft.is_exact = format is None  # A signature is one even if its format is refused by name.
    format = format or signed_format(text, lines, suffix)
    draft.is_exact = format in _STRICT
    if format in GRAMMARS:
        grammar_reader(format)(text, draft)
        return format
    if format in (None, "adjacency") and is_multiline(lines):
        read_multiline(text, draft)
        return "adjacency"
    if format in (None, "edges") and not is_json(text) and is_networkx_list(lines):
        read_networkx_list(text, draft)
        return "edges"
    if format in (None, "edges") and adjacency.are_weighted_pairs(lines):
        adjacency.read_weighted_pairs(text, draft)
        return "edges"
    if latex := LATEX.search(text, 0, 2000):
        usual = "matrix" if "matrix" in latex[0] else None
        return read_table(latex_grid(text), format or usual, "", draft)
    if format in (None, "adjacency", "hyperedges") and _is_keyed(lines, format):
        return adjacency.read_adjacency(text, format, draft)
    if format in (*JSON_FORMATS, "literal") or is_bracketed(text, lines):
        try:
            found = _read_bracketed(text, lines, format, suffix, draft)
        except RecursionError:
            raise LimitError("The value is nested too deeply.") from None
        return found if isinstance(found, str) else read_table(*found, "", draft)
    return _read_lines(text, lines, format, suffix, draft)


def _is_keyed(lines: list[str], format: str | None) -> bool:
    if not lines or is_header(lines[0]):
        return False
    return adjacency.has_keys(lines) if format else adjacency.is_adjacency(lines)


def _read_bracketed(
    text: str, lines: list[str], format: str | None, suffix: str, draft: Draft
) -> Found:
    """JSON, or else a literal, or else lines whose names only happen to hold brackets."""
    inner = None if format == "literal" else format
    fault = None
    if format in JSON_FORMATS or is_json(text):
        try:
            value = parse_json(text)
        except InputError as error:
            is_long = len(text) > _MAX_LOOSE_JSON_LENGTH and '":' in text
            if isinstance(error, LimitError) or is_long:
                raise
            fault = error if format in JSON_FORMATS or re.search(r'"\s*:', text) else None
        else:
            return read_value(value, inner, draft)
    try:
        values = named_values(text)
    except LimitError:
        raise
    except InputError as error:
        if fault or format == "literal":
            draft.is_exact = True
            raise fault or error from None
        try:
            return _read_lines(text, lines, format, suffix, draft)
        except InputError:
            if format is None and not is_typed(lines):
                raise error from None
            raise
    return read_named_values(values, inner, draft)


def _read_lines(text: str, lines: list[str], format: str | None, suffix: str, draft: Draft) -> str:
    if format is None and is_typed(lines):
        if lines and all(re.match(r"[^,>→]+,[^\s,>→][^,>→]*,", line) for line in lines):  # a,b,a->b
            draft.note("Read each line as one hyperedge, though it could be a row of a table.")
            draft.offer("Read the lines as rows of a table", format="edges")
        grammar_reader("typed")(text, draft)
        return "typed"
    return read_table(split_text(text), format, suffix, draft)
