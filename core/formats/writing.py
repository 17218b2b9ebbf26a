"""The formats that an instance can be saved in."""

from collections.abc import Callable
from dataclasses import dataclass

from ..instance import Instance
from .native import write_native
from .typed import write_typed


@dataclass(frozen=True)
class Writer:
    label: str
    extension: str
    mime: str
    write: Callable[[Instance], str]
    losses: Callable[[Instance], list[str]] = lambda _: []
    refusal: Callable[[Instance], str | None] = lambda _: None


WRITERS = {
    "native": Writer("Native JSON", "json", "application/json", write_native),
    "typed": Writer("Typed text", "txt", "text/plain", write_typed),
}
