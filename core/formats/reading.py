"""From a path, bytes or text to an instance."""

import os
import re
from collections.abc import Callable, Iterable
from dataclasses import dataclass, field, replace
from pathlib import Path, PurePath
from typing import IO, Unpack

from ..errors import InputError, LimitError
from ..model.instance import Instance
from ..model.limits import LIMITS, MAX_FILE_BYTES, Limits
from ..support.text import quoted
from .catalogue import FORMATS
from .common.choices import Alternative, Options, Table
from .common.draft import Draft, printable
from .detection.content import read_content
from .doubts import first_doubt
from .doubts.names import advice_for_code

# Up to this size each alternative is tried, and offered only if it gives another graph.
_TRIED_SIZE = 20_000
_MAX_ALTERNATIVES = 4
_SHOWN_ROWS, _SHOWN_COLUMNS = 4, 100


@dataclass(frozen=True)
class Loaded:
    """What `load` returns: an instance, with what the reader guessed and changed on the way.

    Attributes
    ----------
    instance : Instance
        The graph.
    format : str
        The format that it was read in.
    notes : tuple of str
        Each guess and change, as a sentence.
    weight_fields : tuple of str
        The columns or attributes that could be the weights.
    weight_field : str or None
        The one that was taken.
    alternatives : tuple
        Other sound readings, each with a `label` and the `options` for `load`.
    columns : tuple of str
        The columns of an edge table, any two of which can be its `ends`.
    table : tuple or None
        The `columns` and first `rows` of a table, as they were split.

    Examples
    --------
    >>> import subanneal
    >>> subanneal.load("sample_graphs/figure-3.json").format
    'native'
    """

    instance: Instance
    format: str
    notes: tuple[str, ...]
    weight_fields: tuple[str, ...]
    weight_field: str | None
    alternatives: tuple[Alternative, ...] = ()
    columns: tuple[str, ...] = ()
    table: Table | None = field(default=None, repr=False)


class UnclearError(InputError):
    """A refusal with what the user needs to settle it: other readings, and the table's rows.

    If the input was read but looks wrong, that is `doubted`, and the first alternative keeps it.
    """

    def __init__(
        self,
        cause: str,
        alternatives: tuple[Alternative, ...] = (),
        table: Table | None = None,
        doubted: Loaded | None = None,
    ) -> None:
        super().__init__(cause)
        self.cause, self.alternatives, self.table, self.doubted = (
            cause,
            alternatives,
            table,
            doubted,
        )


def alternatives_in(error: InputError) -> tuple[Alternative, ...]:
    return error.alternatives if isinstance(error, UnclearError) else ()


def advice(alternatives: Iterable[Alternative], spelled: Callable[[Options], str]) -> list[str]:
    """How to take each alternative, where `spelled` says how the user gives options."""
    return [f"To {x.label[0].lower()}{x.label[1:]}, {spelled(x.options)}" for x in alternatives]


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
        Whether the first row of an edge list names its columns.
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
    raise InputError(
        printable(f"Cannot read {quoted(name, 200) if name else 'the file'}: {cause}.")
    )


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
    is_asked_for = options.get("format") is not None or options.get("ends") is not None
    if likely_format:
        options["format"] = likely_format
    draft = Draft(options, limits)
    try:
        _check_options(options)
        loaded = _read_once(data, filename, options, draft)
    except LimitError as error:
        raise LimitError(printable(str(error))) from None
    except InputError as error:
        message = printable(advice_for_code(str(error), draft.text))
        alternatives = _useful_alternatives(draft, None, data, filename, options)
        if alternatives or draft.table:
            raise UnclearError(message, alternatives, _shown(draft.table)) from None
        raise InputError(message) from None
    doubt = None if is_asked_for else first_doubt(loaded.instance, loaded.format, draft, known)
    if doubt is None:
        return replace(
            loaded,
            alternatives=_useful_alternatives(draft, loaded.instance, data, filename, options),
        )
    cause, (keep, *answers) = doubt
    # Another direction would leave the doubt as it is, and a doubt about columns has its answers.
    others = [x for x in draft.alternatives if "direction" not in x.options and x not in answers]
    draft.alternatives = answers + (others if "format" in keep.options or not answers else [])
    alternatives = (
        keep,
        *_useful_alternatives(draft, loaded.instance, data, filename, options)[:3],
    )
    raise UnclearError(printable(cause), alternatives, loaded.table, loaded)


def _read_once(data: bytes | str, filename: str, options: Options, draft: Draft) -> Loaded:
    format, filename = read_content(data, filename, options, draft)
    if format != "native":
        draft.note_lookalikes()
    table = _shown(draft.table)
    columns = table.columns if table and table.ends else ()
    if not columns and (draft.ends is not None or draft.header is not None):
        raise InputError(f"Only an edge list has a header and ends, and this is {FORMATS[format]}.")
    instance = draft.finish(re.sub(r"\.\w{1,8}$", "", PurePath(filename).name))
    notes = tuple(map(printable, draft.notes))
    fields = tuple(field for field in draft.weight_fields if field == printable(field))
    return Loaded(instance, format, notes, fields, draft.weight_field, (), columns, table)


def _shown(table: Table | None) -> Table | None:
    if table is None:
        return None
    rows = tuple(tuple(row[:_SHOWN_COLUMNS]) for row in table.rows[:_SHOWN_ROWS])
    return table._replace(columns=table.columns[:_SHOWN_COLUMNS], rows=rows)


def _useful_alternatives(
    draft: Draft, taken: Instance | None, data: bytes | str, filename: str, options: Options
) -> tuple[Alternative, ...]:
    """The offers that change an option and, where that is quick to try, lead to another graph."""
    useful = []
    graphs = [] if taken is None else [taken]
    for label, changes in draft.alternatives[: 2 * _MAX_ALTERNATIVES]:
        if options | changes == options or label != printable(label):
            continue
        if max(len(data), draft.unpacked_size) <= _TRIED_SIZE:
            try:
                trial = Draft(options | changes, draft.limits)
                graph = _read_once(data, filename, options | changes, trial).instance
            except InputError:
                continue
            if graph in graphs:
                continue
            graphs.append(graph)
        useful.append(Alternative(label, changes))
    return tuple(useful[:_MAX_ALTERNATIVES])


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
