"""From a path, bytes or text to an instance."""

import os
import re
from collections.abc import Callable, Iterable
from dataclasses import replace
from itertools import islice
from pathlib import Path
from typing import IO, Unpack

from ..errors import InputError, LimitError
from ..model.limits import LIMITS, MAX_FILE_BYTES, Limits
from ..support.text import quoted
from .attempts import Attempt, Loaded, Source, attempt
from .catalogue import FORMATS
from .common.choices import Alternative, Options, Table
from .common.draft import printable
from .common.lines import all_lines
from .offers import offers
from .summary import what_it_gives

KEEP = "Keep this reading"
_EXPECTED = (
    "No other reading fits. Export the graph as CSV or GraphML, or write one edge a line, "
    "as in “a,b” or “a -> b : 2”."
)
_PROGRAM = re.compile(
    r"""\\[a-zA-Z]{2,} | \)\ ?<?-+\ ?[\[>(] | </?\w+[ >].*[>=] | (?:=|<-)\ ?[\w.]+\( | \w\(.*\);$
    | ->\w+\ ?=""",
    re.VERBOSE,
)


class UnclearError(InputError):
    """A refusal with what the user needs to settle it: other readings, and the table's rows.

    The alternatives are sound, but for a last one that keeps a reading that is `doubted`.
    """

    def __init__(
        self,
        cause: str,
        alternatives: tuple[Alternative, ...] = (),
        table: Table | None = None,
        doubted: Loaded | None = None,
    ) -> None:
        super().__init__(cause)
        self.cause, self.alternatives = cause, alternatives
        self.table, self.doubted = table, doubted


def alternatives_in(error: InputError) -> tuple[Alternative, ...]:
    return error.alternatives if isinstance(error, UnclearError) else ()


def advice(alternatives: Iterable[Alternative], spelled: Callable[[Options], str]) -> list[str]:
    """How to take each alternative, where `spelled` says how the user gives options."""
    lines = [(f"To {x.label[0].lower()}{x.label[1:]}", x) for x in alternatives]
    return [f"{aim}, {spelled(x.options)}\n    {x.gives}".rstrip() for aim, x in lines]


def load(
    path: str | os.PathLike[str] | IO[str] | IO[bytes],
    *,
    format: str | None = None,
    direction: str | None = None,
    weight: str | None = None,
    encoding: str | None = None,
    header: bool | None = None,
    ends: tuple[str, str] | None = None,
) -> Loaded:
    """Read a graph from a file. Each option that is left out is worked out from the content.

    Parameters
    ----------
    path : str, path-like or open file
        The file. It may be compressed.
    format : str, optional
        One of the formats in docs/formats.md, such as "edges", "matrix" or "graphml".
    direction : {"directed", "undirected"}, optional
        How to read edges for which the file does not say.
    weight : str, optional
        The column or attribute with the weights, or "none" for weights of 1.
    encoding : str, optional
        The text's encoding, such as "cp1252".
    header : bool, optional
        Whether the first row of a table is a header.
    ends : pair of str, optional
        The two columns that hold an edge's source and target.

    Returns
    -------
    Loaded
        The `instance`, with `notes` on what was guessed or changed.

    Raises
    ------
    InputError
        If the file cannot be read as a graph. The message names the cause and the line.
        Also if the reading looks wrong, and then it names the option that settles the matter.
    LimitError
        If the file or the graph is too large.

    Examples
    --------
    >>> import subanneal
    >>> import pathlib, tempfile
    >>> with tempfile.TemporaryDirectory() as folder:
    ...     path = pathlib.Path(folder, "trips.csv")
    ...     _ = path.write_text("from,to,weight\\na,b,3")
    ...     subanneal.load(path).instance.edges
    (Edge(tails=('a',), heads=('b',), weight=3.0),)
    """
    data, filename = _content(path)
    options = Options(format=format, direction=direction, weight=weight, encoding=encoding)
    try:
        return read(data, filename=filename, **options | Options(header=header, ends=ends))
    except UnclearError as error:
        error.args = ("\n".join([error.cause, *advice(error.alternatives, _keywords)]),)
        raise


def _keywords(options: Options) -> str:
    return f"call load with {', '.join(f'{name}={value!r}' for name, value in options.items())}."


def _content(file: str | os.PathLike[str] | IO[str] | IO[bytes]) -> tuple[bytes | str, str]:
    is_path = isinstance(file, str | os.PathLike)
    if not is_path and not hasattr(file, "read"):
        raise InputError(f"load takes a path or an open file, not {type(file).__name__}.")
    name = file if is_path else getattr(file, "name", "")
    name = os.fspath(name) if isinstance(name, str | os.PathLike) else ""
    try:
        if not isinstance(file, str | os.PathLike):
            return file.read(MAX_FILE_BYTES + 1), Path(name).name
        with Path(file).open("rb") as stream:
            return stream.read(MAX_FILE_BYTES + 1), Path(name).name
    except UnicodeDecodeError:
        cause = "it is not text in the encoding that it was opened with; open it with “rb”"
    except (OSError, ValueError) as error:
        usual = "the path is not valid" if is_path else "it is not open for reading"
        cause = (getattr(error, "strerror", None) or usual).lower()
    shown = quoted(name, 200) if name else "the file"
    raise InputError(printable(f"Cannot read {shown}: {cause}."))


def read(
    data: bytes | str,
    *,
    filename: str = "",
    limits: Limits = LIMITS,
    likely_format: str | None = None,
    known: tuple[str, ...] = (),
    **options: Unpack[Options],
) -> Loaded:
    """Read a file's content. Each option that is None is worked out from the content.

    `format` is a key of `FORMATS`, `direction` is "directed" or "undirected", `weight` is a
    field's name or "none", and `ends` names two columns. Whatever is wrong with the content
    raises `InputError`, which is an `UnclearError` if some other options would read it.

    A reading that looks wrong is refused too, unless `format` or `ends` asked for it. A caller's
    `likely_format` skips detection but not that check, and its `known` names are not doubted.

    >>> loaded = read("from;to;weight\\na;b;1,5")
    >>> loaded.format, loaded.instance.edges
    ('edges', (Edge(tails=('a',), heads=('b',), weight=1.5),))
    >>> loaded.alternatives
    (Alternative(label='Read it as undirected', options={'direction': 'undirected'}),)
    """
    _check_options(options)
    source = Source(data, filename, limits, likely_format, known)
    is_asked_for = options.get("format") is not None or options.get("ends") is not None
    first = attempt(source, options, is_judged=not is_asked_for)
    if isinstance(first.fault, LimitError):
        raise LimitError(printable(str(first.fault)))
    found, loaded = offers(source, options, first), first.loaded
    if loaded and first.is_sound:
        return replace(loaded, alternatives=tuple(found))
    if loaded and len(loaded.instance.weights) and loaded.instance not in (x.graph for x in found):
        keep = Alternative(KEEP, {"format": loaded.format})
        found = [*found[:3], keep.giving(what_it_gives(loaded), loaded.instance)]
    cause, table = first.doubt or str(first.fault), first.draft.table
    if not (found or is_asked_for or first.draft.is_exact) and (first.draft.text or table):
        cause = f"{_code_in(first) or cause} {_EXPECTED * (not likely_format)}".strip()
    if found or table or loaded:
        raise UnclearError(printable(cause), tuple(found), table and table.shown(), loaded)
    raise InputError(printable(cause))


def _code_in(failed: Attempt) -> str:
    """A better cause than the reader's own, if the line at fault is in another language."""
    number = failed.draft.faulty_line
    line = next(islice(all_lines(failed.draft.text), number - 1, None), "") if number else ""
    if not _PROGRAM.search(line := line.strip()[:300]):
        return ""
    return f"Line {number}: {quoted(line)} looks like code or markup, in an unknown notation."


def _check_options(options: Options) -> None:
    if unknown := options.keys() - Options.__annotations__.keys():
        raise TypeError(f"read() got an unexpected keyword argument {min(unknown)!r}")
    format, direction, ends = options.get("format"), options.get("direction"), options.get("ends")
    if format is not None and format not in FORMATS:
        raise InputError(f"The format {quoted(format)} is not one of: {', '.join(FORMATS)}.")
    if direction not in (None, "directed", "undirected"):
        raise InputError(f"The direction {quoted(direction)} is neither directed nor undirected.")
    if ends is not None and (isinstance(ends, str) or len(ends) != 2):
        raise InputError("The ends are two columns: one for the source and one for the target.")
