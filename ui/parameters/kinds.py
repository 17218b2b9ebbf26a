"""The kinds of value that a link parameter can take."""

import json
from collections.abc import Callable
from dataclasses import dataclass

Parser = Callable[[str], object]
"""Raises ValueError for a value that the parameter cannot take."""

MAX_SEED = 10**9


@dataclass(frozen=True)
class Setting:
    pages: tuple[str, ...]
    """The pages whose links carry it; none stands for all."""
    default: object
    parse: Parser

    def is_on(self, page: str) -> bool:
        return not self.pages or page in self.pages


def ranged(kind: Callable[[str], float], low: float, high: float) -> Callable[[str], float]:
    def parse(text: str) -> float:
        if not low <= (value := kind(text)) <= high:
            raise ValueError(text)
        return value

    return parse


share = ranged(float, 0, 1)


def one_of(*choices: object) -> Parser:
    return lambda text: choices[list(map(as_text, choices)).index(text)]


def names(text: str) -> list[str]:
    listed = json.loads(text) if text.count("[") < 100 else None
    if not isinstance(listed, list) or not all(isinstance(name, str) for name in listed):
        raise ValueError(text)
    return listed


def as_text(value: object) -> str:
    if isinstance(value, list):
        return json.dumps(value, ensure_ascii=False, separators=(",", ":"))
    return str(int(value) if isinstance(value, bool) else value)
