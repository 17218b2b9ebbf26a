"""Read instances from the files that people have, and write them back. See docs/formats.md."""

from importlib import import_module
from typing import TYPE_CHECKING

from .attempts import Loaded
from .catalogue import FORMATS
from .common.choices import Alternative, Options, Table
from .common.weights import NO_WEIGHT
from .reading import UnclearError, alternatives_in, load, read

if TYPE_CHECKING:
    from .graphs.native import from_native, to_native
    from .text.typed import to_typed
    from .writing.spreadsheet import csv_text, spreadsheet_text
    from .writing.writers import WRITERS, Writer
else:
    # Reading a plain edge list needs none of these, and takes less time than importing them.
    def __getattr__(name):
        homes = ("graphs.native", "text.typed", "writing.spreadsheet", "writing.writers")
        for home in homes if name in __all__ else ():
            if found := getattr(import_module(f".{home}", __name__), name, None):
                return found
        raise AttributeError(f"module {__name__!r} has no attribute {name!r}")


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
