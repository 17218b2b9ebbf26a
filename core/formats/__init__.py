"""Read instances from the files that people have, and write them back. See docs/formats.md."""

from .common.draft import NO_WEIGHT
from .graphs.native import from_native, to_native
from .reading import FORMATS, Loaded, load, read
from .text.typed import to_typed
from .writing.spreadsheet import csv_text, spreadsheet_text
from .writing.writers import WRITERS, Writer

__all__ = [
    "FORMATS",
    "NO_WEIGHT",
    "WRITERS",
    "Loaded",
    "Writer",
    "csv_text",
    "from_native",
    "load",
    "read",
    "spreadsheet_text",
    "to_native",
    "to_typed",
]
