"""From a path, bytes or text to an instance."""

import os
import re
from dataclasses import dataclass, replace
from pathlib import Path, PurePath
from typing import Unpack

from ..errors import InputError, LimitError
from ..model.instance import Instance
from ..model.limits import LIMITS, MAX_FILE_BYTES, Limits
from ..support.text import quoted
from .catalogue import FORMATS
from .common.choices import Alternative, Options, UnclearError
from .common.draft import Draft, printable
from .detection.content import read_content

# Up to this size each alternative is tried, and offered only if it gives another graph.
_TRIED_SIZE = 20_000
_MOST_ALTERNATIVES = 4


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


def load(
    path: str | os.PathLike[str],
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
    path : str or path-like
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
    file = Path(path)
    try:
        with file.open("rb") as stream:
            data = stream.read(MAX_FILE_BYTES + 1)
    except (OSError, ValueError) as error:
        cause = getattr(error, "strerror", None) or "the path is not valid"
        raise InputError(printable(f"Cannot read {quoted(file, 200)}: {cause.lower()}.")) from None
    options = Options(format=format, direction=direction, weight=weight, encoding=encoding)
    return read(data, filename=file.name, **options | Options(header=header, ends=ends))


def read(
    data: bytes | str, *, filename: str = "", limits: Limits = LIMITS, **options: Unpack[Options]
) -> Loaded:
    """Read a file's content. Each option that is None is worked out from the content.

    `format` is a key of `FORMATS`, `direction` is "directed" or "undirected", `weight` is a
    field's name or "none", and `ends` names two columns. Whatever is wrong with the content
    raises `InputError`, which is an `UnclearError` if some other options would read it.

    >>> loaded = read("from;to;weight\\na;b;1,5")
    >>> loaded.format, loaded.instance.edges
    ('edges', (Edge(tails=('a',), heads=('b',), weight=1.5),))
    >>> loaded.alternatives
    (Alternative(label='Read it as undirected', options={'direction': 'undirected'}),)
    """
    draft = Draft(options, limits)
    try:
        _check_options(options)
        loaded = _read_once(data, filename, options, draft)
    except LimitError as error:
        raise LimitError(printable(str(error))) from None
    except InputError as error:
        message = printable(str(error))
        if alternatives := _sound(draft, None, data, filename, options):
            raise UnclearError(message, alternatives) from None
        raise InputError(message) from None
    return replace(loaded, alternatives=_sound(draft, loaded.instance, data, filename, options))


def _read_once(data: bytes | str, filename: str, options: Options, draft: Draft) -> Loaded:
    format, filename = read_content(data, filename, options, draft)
    if format != "native":
        draft.note_lookalikes()
    if not draft.columns and (draft.ends is not None or draft.header is not None):
        raise InputError(f"Only an edge list has a header and ends, and this is {FORMATS[format]}.")
    instance = draft.finish(re.sub(r"\.\w{1,8}$", "", PurePath(filename).name))
    notes = tuple(map(printable, draft.notes))
    fields = tuple(field for field in draft.weight_fields if field == printable(field))
    return Loaded(instance, format, notes, fields, draft.weight_field, (), draft.columns)


def _sound(
    draft: Draft, taken: Instance | None, data: bytes | str, filename: str, options: Options
) -> tuple[Alternative, ...]:
    """The offers that change an option and, where that is quick to try, lead to another graph."""
    sound = []
    graphs = [] if taken is None else [taken]
    for label, changes in draft.alternatives[: 2 * _MOST_ALTERNATIVES]:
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
        sound.append(Alternative(label, changes))
    return tuple(sound[:_MOST_ALTERNATIVES])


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
