"""One reading of an input, with given options, and what the judge makes of it."""

import re
from dataclasses import dataclass, field
from pathlib import PurePath
from typing import NamedTuple

from ..errors import InputError
from ..model.instance import Instance
from ..model.limits import Limits
from .catalogue import FORMATS
from .common.choices import Alternative, Options, Table
from .common.draft import Draft, printable
from .detection.content import read_content
from .doubts import doubts

_LISTS = ("adjacency", "hyperedges", "sif", "incidence", "xlsx")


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
        Other sound readings, likeliest first, each with a `label` and the `options` for `load`.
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


class Source(NamedTuple):
    """What stays the same from one attempt to the next. `read` describes the parts."""

    data: bytes | str
    filename: str
    limits: Limits
    likely_format: str | None
    known: tuple[str, ...]


class Attempt(NamedTuple):
    """Either it `loaded`, perhaps with a `doubt`, or it met a `fault`."""

    source: Source
    draft: Draft
    loaded: Loaded | None = None
    doubt: str = ""
    fault: InputError | None = None

    @property
    def is_sound(self) -> bool:
        return not (self.fault or self.doubt)


def attempt(source: Source, options: Options, *, is_judged: bool = True) -> Attempt:
    if all(options.get(name) is None for name in ("format", "header", "ends")):
        options = options | Options(format=source.likely_format)
    draft = Draft(options, source.limits)
    try:
        format, filename = read_content(source.data, source.filename, options, draft)
        table = draft.table and draft.table.shown()
        columns = table.columns if table and table.ends else ()
        if not columns and (draft.ends or (draft.header and format not in _LISTS)):
            raise InputError(f"This is {FORMATS[format]}, which has no such header or ends.")
        if format != "native":
            draft.note_lookalikes()
        instance = draft.finish(re.sub(r"\.\w{1,8}$", "", PurePath(filename).name))
    except InputError as error:
        return Attempt(source, draft, fault=error.with_traceback(None))
    notes = tuple(map(printable, draft.notes))
    fields = tuple(field for field in draft.weight_fields if field == printable(field))
    loaded = Loaded(instance, format, notes, fields, draft.weight_field, (), columns, table)
    doubt = next(doubts(instance, format, draft, source.known), "") if is_judged else ""
    return Attempt(source, draft, loaded, doubt)
