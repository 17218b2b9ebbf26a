"""From a path, bytes or text to an instance."""

import gc
import os
import re
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from pathlib import Path, PurePath

from ..errors import InputError, LimitError
from ..model.instance import Instance
from ..model.limits import MAX_FILE_BYTES
from ..support.text import quoted
from .common.draft import Draft, printable
from .common.json_values import parse_json
from .detection.archives import LIMIT_TEXT, unpack
from .detection.decoding import decode, tidy
from .detection.signatures import (
    could_be_a_table,
    is_json,
    is_networkx_list,
    json_format,
    text_format,
)
from .graphs.dimacs import read_dimacs
from .graphs.dot import read_dot
from .graphs.gexf import read_gexf
from .graphs.gml import read_gml
from .graphs.graphml import read_graphml
from .graphs.hif import read_hif
from .graphs.native import read_native
from .graphs.node_link import read_node_link
from .graphs.pajek import read_pajek
from .tables.grid import json_grid, split_text
from .tables.shapes import read_table
from .tables.workbook import read_workbook
from .text.networkx_list import read_networkx_list
from .text.typed import read_typed

FORMATS = {
    "native": "Native JSON",
    "typed": "Typed text",
    "edges": "Edge list",
    "matrix": "Adjacency matrix",
    "xlsx": "Excel workbook",
    "rudy": "Gset or Biq Mac",
    "dimacs": "DIMACS",
    "mtx": "Matrix Market",
    "gml": "GML",
    "graphml": "GraphML",
    "gexf": "GEXF",
    "pajek": "Pajek",
    "dot": "DOT",
    "node-link": "Node-link JSON",
    "hif": "HIF",
    "hmetis": "hMETIS",
}
_JSON_READERS = {"native": read_native, "hif": read_hif, "node-link": read_node_link}
_TEXT_READERS = {
    "typed": read_typed,
    "dimacs": read_dimacs,
    "gml": read_gml,
    "graphml": read_graphml,
    "gexf": read_gexf,
    "pajek": read_pajek,
    "dot": read_dot,
}
_COMPRESSED = (b"\x1f\x8b", b"PK\x03\x04")
_OLD_EXCEL = b"\xd0\xcf\x11\xe0"


@dataclass(frozen=True)
class Loaded:
    """An instance, with what the reader found, guessed and changed on the way to it."""

    instance: Instance
    format: str
    notes: tuple[str, ...]
    weight_fields: tuple[str, ...]
    weight_field: str | None


def load(
    path: str | os.PathLike[str],
    *,
    format: str | None = None,
    direction: str | None = None,
    weight: str | None = None,
    encoding: str | None = None,
) -> Loaded:
    """Read the file at a path. The options are those of `read`."""
    file = Path(path)
    try:
        with file.open("rb") as stream:
            data = stream.read(MAX_FILE_BYTES + 1)
    except (OSError, ValueError) as error:
        cause = getattr(error, "strerror", None) or "the path is not valid"
        raise InputError(printable(f"Cannot read {quoted(file, 200)}: {cause.lower()}.")) from None
    return read(
        data,
        filename=file.name,
        format=format,
        direction=direction,
        weight=weight,
        encoding=encoding,
    )


def read(
    data: bytes | str,
    *,
    filename: str = "",
    format: str | None = None,
    direction: str | None = None,
    weight: str | None = None,
    encoding: str | None = None,
) -> Loaded:
    """Read a file's content. Each option that is None is worked out from the content.

    `format` is a key of `FORMATS`, `direction` is "directed" or "undirected", and `weight` is
    a field's name or "none". Whatever is wrong with the content raises `InputError`.

    >>> loaded = read("from;to;weight\\na;b;1,5")
    >>> loaded.format, loaded.instance.edges
    ('edges', (Edge(tails=('a',), heads=('b',), weight=1.5),))
    """
    draft = Draft({"direction": direction, "weight": weight})
    try:
        _check_options(format, direction)
        with _collector_paused():
            format, filename = _read_content(data, filename, format, encoding, draft)
        if format != "native":
            draft.note_lookalikes()
        instance = draft.finish(re.sub(r"\.\w{1,8}$", "", PurePath(filename).name))
    except InputError as error:
        raise type(error)(printable(str(error))) from None
    notes = tuple(map(printable, draft.notes))
    fields = tuple(field for field in draft.weight_fields if field == printable(field))
    return Loaded(instance, format, notes, fields, draft.weight_field)


@contextmanager
def _collector_paused() -> Iterator[None]:
    """Parsing frees almost nothing, yet the collector would walk the growing tree many times."""
    was_on = gc.isenabled()
    gc.disable()
    try:
        yield
    finally:
        if was_on:
            gc.enable()


def _check_options(format: str | None, direction: str | None) -> None:
    if format is not None and format not in FORMATS:
        raise InputError(f"The format {quoted(format)} is not one of: {', '.join(FORMATS)}.")
    if direction not in (None, "directed", "undirected"):
        raise InputError(f"The direction {quoted(direction)} is neither directed nor undirected.")


def _read_content(
    data: bytes | str, filename: str, format: str | None, encoding: str | None, draft: Draft
) -> tuple[str, str]:
    """Fill in the draft. Returns the format, and the name of the file inside any archive."""
    if len(data) > MAX_FILE_BYTES:
        raise LimitError(f"The file is larger than {LIMIT_TEXT}.")
    if not isinstance(data, str):
        is_workbook = False
        if data.startswith(_OLD_EXCEL):
            raise InputError(
                "This is an old or password-locked Excel file. Save it as xlsx or CSV."
            )
        if data.startswith(_COMPRESSED):
            data, filename, is_workbook = unpack(data, filename)
        if is_workbook:
            return _read_workbook(data, format, draft), filename
        data = decode(data, encoding, draft)
    if format == "xlsx":
        raise InputError("The file is not an Excel workbook.")
    return _read_text(tidy(data), format, PurePath(filename).suffix.lower(), draft), filename


def _read_workbook(data: bytes, format: str | None, draft: Draft) -> str:
    if format in _JSON_READERS or format in _TEXT_READERS:
        raise InputError(f"The file is an Excel workbook, not {FORMATS[format or '']}.")
    layout = None if format == "xlsx" else format
    read_table(read_workbook(data, draft), layout, "", draft)
    return format or "xlsx"


def _read_text(text: str, format: str | None, suffix: str, draft: Draft) -> str:
    if format != "typed" and not text.strip():
        raise InputError("The file is empty.")
    if format in _JSON_READERS or (format in (None, "edges", "matrix") and is_json(text)):
        return _read_json(parse_json(text), format, draft)
    if format is None and (format := text_format(text)) == "typed" and could_be_a_table(text):
        draft.note("Read each line as one hyperedge. If it is a table, choose “Edge list”.")
    if format is not None and format in _TEXT_READERS:
        _TEXT_READERS[format](text, draft)
        return format
    if format in (None, "edges") and is_networkx_list(text):
        read_networkx_list(text, draft)
        return "edges"
    return read_table(split_text(text), format, suffix, draft)


def _read_json(value: object, format: str | None, draft: Draft) -> str:
    if format not in _JSON_READERS and (grid := json_grid(value)):
        draft.place_word = "Row"
        return read_table(grid, format, "", draft)
    if format in ("edges", "matrix"):
        raise InputError("The JSON is not a list of rows. Choose the node-link format.")
    format = format or json_format(value)
    _JSON_READERS[format](value, draft)
    return format
