"""From a path, bytes or text to an instance."""

import os
from dataclasses import dataclass
from pathlib import Path

from ..errors import InputError
from ..instance import Instance
from .decoding import decode, tidy
from .draft import Draft
from .json_values import parse_json
from .native import read_native
from .typed import read_typed

FORMATS = {"native": "Native JSON", "typed": "Typed text"}


@dataclass(frozen=True)
class Loaded:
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
    try:
        data = Path(path).read_bytes()
    except OSError as error:
        raise InputError(f"Cannot read {path}: {error.strerror}.") from None
    return read(
        data,
        filename=Path(path).name,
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
    draft = Draft(direction, weight)
    text = tidy(data if isinstance(data, str) else decode(data, encoding, draft))
    if format != "typed" and not text.strip():
        raise InputError("The file is empty.")
    format = format or ("native" if text.lstrip().startswith("{") else "typed")
    if format == "native":
        read_native(parse_json(text), draft)
    else:
        read_typed(text, draft)
    instance = draft.finish(Path(filename).stem)
    return Loaded(instance, format, draft.notes, draft.weight_fields, draft.weight_field)
