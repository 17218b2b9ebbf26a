"""Take a file down to its text or its rows. The ways that are rarely needed are imported late."""

import re
from pathlib import PurePath

from ...errors import InputError, LimitError
from ...model.limits import MAX_FILE_BYTES
from ..catalogue import FORMATS, GRAMMARS, JSON_FORMATS
from ..common.choices import Options
from ..common.draft import Draft
from ..common.lines import opening_comments
from ..tables.plain import read_plain
from .decoding import decode, tidy

_COMPRESSED = (b"\x1f\x8b", b"PK\x03\x04")
_NATIVE = re.compile(r'\s*+\{\s*+"format": ?"subanneal-instance"')
_OLD_EXCEL = b"\xd0\xcf\x11\xe0"


def read_content(
    data: bytes | str, filename: str, options: Options, draft: Draft
) -> tuple[str, str]:
    """Fill in the draft. Returns the format, and the name of the file inside any archive."""
    if len(data) > MAX_FILE_BYTES:
        raise LimitError(f"The file is larger than the limit of {MAX_FILE_BYTES >> 20} MB.")
    format = options.get("format")
    if not isinstance(data, str):
        if data.startswith(_OLD_EXCEL):
            raise InputError("This Excel file is old or has a password. Save it as xlsx or CSV.")
        if data.startswith(_COMPRESSED):
            return _read_archive(data, filename, options, draft)
        data = decode(data, options.get("encoding"), draft)
    return _read_text(data, filename, format, draft), filename


def _read_text(text: str, filename: str, format: str | None, draft: Draft) -> str:
    if format == "xlsx":
        raise InputError("The file is not an Excel workbook.")
    draft.text = text = tidy(text)
    draft.remarks = opening_comments(text)
    choices = (format, draft.direction, draft.weight_choice, draft.header, draft.ends)
    if all(choice is None for choice in choices) and read_plain(text, draft):
        return "edges"
    if format in (None, "native") and _NATIVE.match(text):
        from ..common.json_values import parse_json
        from ..graphs.native import compact_arc, read_native

        draft.is_exact = True
        read_native(parse_json(text, compact_arc), draft)
        return "native"
    from .notations import read_notation

    return read_notation(text, format, PurePath(filename).suffix.lower(), draft)


def _read_archive(data: bytes, filename: str, options: Options, draft: Draft) -> tuple[str, str]:
    from ..tables.edge_table import read_nodes_and_edges
    from ..tables.workbook import is_workbook, read_workbook
    from .archives import graph_files, unpack
    from .shapes import read_table

    format = options.get("format")
    members = unpack(data, filename, draft.limits.unpacked_bytes)
    draft.unpacked_size = sum(map(len, members.values()))
    if is_workbook(members):
        if format in JSON_FORMATS or format in GRAMMARS:
            raise InputError(f"The file is an Excel workbook, not {FORMATS[format]}.")
        grid = read_workbook(data, members, draft)
        read_table(grid, None if format == "xlsx" else format, "", draft)
        return format or "xlsx", filename
    names = graph_files(members)
    texts = [decode(members.pop(name), options.get("encoding"), draft) for name in names]
    if len(names) == 2:
        read_nodes_and_edges(dict(zip(names, map(tidy, texts), strict=True)), draft)
        draft.is_exact = True
        return "edges", filename
    return _read_text(texts[0], names[0], format, draft), names[0]
