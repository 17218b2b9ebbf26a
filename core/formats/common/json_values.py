"""Parse JSON and check the types of its values, with messages that say where."""

import json
import math
from collections.abc import Callable
from typing import Any

from ...errors import InputError, LimitError
from ...support.text import quoted
from .numerals import plain_number

Pairs = list[tuple[str, Any]]
# Roughly the bytes that each of these marks costs once parsed. Keys are shared, hence the colon.
_COSTS = {"{": 190, "[": 90, ",": 32, '"': 30, ":": -55}
# An object with more keys than a record has is a table, and each key is a string of its own.
_SHARED_KEYS, _KEY_COST = 6, 160
_MAX_BYTES = 620_000_000


def parse_json(text: str, compact: Callable[[Pairs], object] | None = None) -> object:
    """Parse JSON within the limits. `compact` may give a smaller stand-in for an object."""
    costs = {mark: cost * text.count(mark) for mark, cost in _COSTS.items()}
    costs["keys"] = _KEY_COST * max(text.count(":") - _SHARED_KEYS * text.count("{"), 0)
    if sum(costs.values()) - min(costs[":"] + costs['"'], 0) > _MAX_BYTES:
        raise LimitError("The JSON holds more values than a graph within the limits needs.")
    try:
        if compact is None:
            return json.loads(text, object_pairs_hook=_without_repeats)
        return json.loads(text, object_pairs_hook=lambda p: compact(p) or _without_repeats(p))
    except json.JSONDecodeError as error:
        place = f"Line {error.lineno}, column {error.colno}"
        raise InputError(f"{place}: this is not valid JSON ({error.msg}).") from None
    except RecursionError:
        raise LimitError("The JSON is nested too deeply.") from None
    except InputError:
        raise
    except ValueError:
        raise LimitError("A number in the JSON has too many digits.") from None


def _without_repeats(pairs: Pairs) -> dict[str, object]:
    entries = dict(pairs)
    if len(entries) < len(pairs):
        for key, value in pairs:
            if entries[key] is not value and entries[key] != value:
                raise InputError(f"The JSON gives two values for {quoted(key)} in one object.")
    return entries


def json_text(document: dict[str, Any]) -> str:
    """JSON with one line for each key and for each object in a list: short, and easy to diff."""
    encode = json.JSONEncoder(ensure_ascii=False).encode
    lines = []
    for key, value in document.items():
        if isinstance(value, list) and value and isinstance(value[0], dict):
            text = "[\n    " + ",\n    ".join(map(encode, value)) + "\n  ]"
        else:
            text = encode(value)
        lines.append(f"  {encode(key)}: {text}")
    return "{\n" + ",\n".join(lines) + "\n}\n"


def wrong_type(value: object, what: str, wanted: str) -> InputError:
    if value is None:
        return InputError(f"{what} is missing; it must be {wanted}.")
    kinds: dict[type, str] = {dict: "an object", list: "a list"}
    return InputError(f"{what} must be {wanted}, not {kinds.get(type(value)) or quoted(value)}.")


def as_object(value: object, what: str) -> dict[str, Any]:
    if not isinstance(value, dict):
        raise wrong_type(value, what, "an object")
    return value


def as_list(value: object, what: str) -> list[Any]:
    if not isinstance(value, list | tuple):
        raise wrong_type(value, what, "a list")
    return list(value)


def as_text(value: object, what: str) -> str:
    if not isinstance(value, str):
        raise wrong_type(value, what, "text")
    return value


def as_name(value: object, what: str) -> str:
    """
    >>> as_name(12, "An id"), as_name(12.0, "An id"), as_name("12", "An id")
    ('12', '12', '12')
    """
    if isinstance(value, str):
        return value
    if isinstance(value, int) and not isinstance(value, bool):
        return str(value)
    if isinstance(value, float) and math.isfinite(value):
        return str(plain_number(value))
    raise wrong_type(value, what, "a name or a number")


def optional(entries: dict[str, Any], key: str, default: object) -> Any:
    """The value of a key, where null means the same as leaving the key out."""
    value = entries.get(key)
    return default if value is None else value
