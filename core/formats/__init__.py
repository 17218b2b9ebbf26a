"""Read instances from the files that people have, and write them back. See docs/formats.md."""

from .draft import NO_WEIGHT
from .native import from_native, to_native
from .reading import FORMATS, Loaded, load, read
from .spreadsheet import csv_text, spreadsheet_text
from .typed import to_typed
from .writing import WRITERS, Writer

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
