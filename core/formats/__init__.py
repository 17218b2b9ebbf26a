"""Read instances from the files that people have, and write them back. See docs/formats.md."""

from .attempts import Loaded
from .catalogue import FORMATS
from .common.choices import Alternative, Options, Table
from .common.weights import NO_WEIGHT
from .graphs.native import from_native, to_native
from .reading import UnclearError, alternatives_in, load, read
from .text.typed import to_typed
from .writing.spreadsheet import csv_text, spreadsheet_text
from .writing.writers import WRITERS, Writer

__all__ = [
    "FORMATS",
    "NO_WEIGHT",
    "WRITERS",
    "Alternative",
    "Loaded",
    "Options",
    "Table",
    "UnclearError",
    "Writer",
    "alternatives_in",
    "csv_text",
    "from_native",
    "load",
    "read",
    "spreadsheet_text",
    "to_native",
    "to_typed",
]
