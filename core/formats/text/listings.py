"""The names in a bracketed value: one vertex, or a list of neighbours with their weights."""

from typing import Any

from ...errors import InputError
from ...model.limits import MAX_VERTICES, check_limit
from ...support.text import quoted
from ..common.draft import is_weight_name
from ..common.json_values import as_name
from ..common.neighbours import Listing
from ..common.numerals import is_numeral
from .brackets import Arrow, Parens, Tagged, Words

_LONGEST_LIST = 5 * MAX_VERTICES
_NEIGHBOUR_KEYS = ("id", "to", "node", "target", "vertex", "neighbor", "neighbour")
_LIST_KEYS = ("neighbors", "neighbours", "adj", "edges", "children")


def is_flat(value: Any) -> bool:
    return isinstance(value, list) and all(isinstance(cell, str | int | float) for cell in value)


def name_of(value: Any) -> str:
    if type(value) is Parens and is_flat(value):
        return f"({', '.join(map(name_of, value))})"  # A point of a grid.
    if type(value) is Words and all(map(is_numeral, value.split())):
        raise InputError(f"{quoted(value)} is not one name. Put commas between the items.")
    if isinstance(value, Arrow | Tagged):
        raise InputError("A vertex must be a name or a number, with no arrow or colon in it.")
    return str(as_name(value, "A vertex"))


def listing_of(key: str, value: Any, place: int) -> Listing:
    """The neighbours in `[b, c]`, `{b: 3}`, `{b: {weight: 3}}` or `[(b, 3)]`."""
    check_limit(len(value) if isinstance(value, list | dict) else 0, _LONGEST_LIST, "neighbours")
    if isinstance(value, dict):
        inner = next((value[k] for k in _LIST_KEYS if isinstance(value.get(k), list)), None)
        value = inner if inner is not None else list(map(Tagged, value, value.values()))
    if not isinstance(value, list):
        value = [] if value is None else [value]
    if is_flat(value):
        return Listing(key, list(map(name_of, value)), place)
    names, weights = zip(*map(_neighbour, value), strict=True)
    return Listing(key, names, place, weights)


def _neighbour(item: Any) -> tuple[str, object]:
    if type(item) is Arrow:
        item = Tagged(item.left, item.right)
    elif isinstance(item, list) and len(item) == 2:
        is_reversed = isinstance(item[1], str) and not isinstance(item[0], str)
        item = Tagged(*(reversed(item) if is_reversed else item))
    elif isinstance(item, dict) and (key := next(filter(item.__contains__, _NEIGHBOUR_KEYS), "")):
        item = Tagged(item[key], item)
    elif isinstance(item, dict) and len(item) == 1:
        item = Tagged(*item.popitem())
    if type(item) is not Tagged:
        return name_of(item), None
    return name_of(item.key), _weight_in(item.value) if isinstance(item.value, dict) else item.value


def _weight_in(fields: dict[str, Any]) -> object:
    named = [value for name, value in fields.items() if is_weight_name(name)]
    numbers = [v for k, v in fields.items() if type(v) in (int, float) and k not in _NEIGHBOUR_KEYS]
    if not named and (len(numbers) > 1 or any(isinstance(v, dict) for v in fields.values())):
        raise InputError("A neighbour has several values. Name the one to use “weight”.")
    return next(iter(named or numbers), None)
