"""What a field's name and values say about whether it holds the weights."""

import math
import re
from collections.abc import Iterable, Sequence
from contextlib import suppress
from itertools import pairwise

from ...errors import InputError
from ...support.text import quoted
from .numerals import is_whole, parse_weight

NO_WEIGHT = "none"
WEIGHT_NAMES = ("weight", "value", "freq", "count", "capacity")
WITH_UNIT = re.compile(
    r"[$€£¥₹] ?\d[\d.,]*|\d[\d.,]* ?(?:[$€£¥₹%]|[kcm]?m|mi|k?g|h|min|m?s|USD|EUR|GBP)"
)
_AMOUNTS = {
    *("w", "wt", "cost", "km", "mile", "dist", "distance", "len", "length", "score", "amount"),
    *("price", "degree", "size", "cnt", "num", "total", "volume", "flow", "duration", "strength"),
}
_WORDS = re.compile(r"[A-Z]?[a-z]+|[A-Z]+")
# Numeric, but they identify or date an edge, so they are weights only on request.
_BOOKKEEPING = re.compile(
    r"(|edge|link|su|.*[\W_])(id\d?|key|index)|time ?stamp|unixts|date|year|unnamed: 0|#"
)
_CODES = re.compile(
    r"(?:.*[ _.])?(?:id\d*|code|zip|no|nr|type|kind|class|category|layer|group|colou?r|month)"
    r"|.*(?-i:[a-z]I[dD])|(?:row|pm|tx|u|o|f|osm)id",
    re.IGNORECASE,
)
_PLACES = {"lat", "latitude", "lon", "lng", "long", "longitude"}
_MOMENTS = (
    ("years", range(1900, 2100)),
    ("dates", range(1900_01_01, 2100_01_01)),
    *(("timestamps", range(5 * 10**digits, 25 * 10**digits)) for digits in (8, 11, 14, 17)),
)


def bare_field(field: str) -> str:
    """A field's name without letter case, a plural or a unit: `Weights (kg)` is `weight`."""
    return re.split(r"[(\[]", field, maxsplit=1)[0].strip().lower().removesuffix("s")


def is_weight_name(field: str) -> bool:
    return bare_field(field) in WEIGHT_NAMES


def is_amount_name(field: str) -> bool:
    return bare_field(field) in _AMOUNTS


def is_bookkeeping(field: str) -> bool:
    return bool(_BOOKKEEPING.fullmatch(field.lower()))


def _named_as(field: str) -> str:
    """What a field holds, if its name tells: amounts, ids, codes or coordinates."""
    words = set(map(bare_field, _WORDS.findall(field[:100])))
    if is_bookkeeping(field) or _CODES.fullmatch(field):
        return "ids or codes"
    if not words.isdisjoint((*WEIGHT_NAMES, *_AMOUNTS)):
        return "amounts"
    return "coordinates" if words & _PLACES else ""


def likeliest_first(fields: Iterable[str]) -> list[str]:
    """
    >>> likeliest_first(["start_lat", "osmid", "lanes", "trip_cnt", "Weight"])
    ['Weight', 'trip_cnt', 'lanes', 'start_lat', 'osmid']
    """
    ranks = {"amounts": 0, "": 1}
    return sorted(fields, key=lambda f: (not is_weight_name(f), ranks.get(_named_as(f), 2)))


def not_amounts(cells: Sequence[str]) -> str:
    """What a column of whole numbers holds, if it is hardly amounts."""
    cells = [cell.removesuffix(".0") for cell in cells]
    if not cells or not all(map(is_whole, cells)):
        return ""
    numbers = list(map(int, cells))
    low, high = min(numbers), max(numbers)
    for what, span in _MOMENTS:
        is_round = all(number % 50 == 0 for number in numbers) and what != "timestamps"
        if low in span and high in span and not is_round:
            return what
    counts_up = all(b == a + 1 for a, b in pairwise(numbers))
    if counts_up and len(numbers) > (1 if low > 100 else 15):
        return "ids"
    are_alike = len(set(map(len, cells))) == 1 and len(set(cells)) == len(cells) > 2
    if are_alike and low > 10**6 and any(number % 10 for number in numbers):
        return "ids"
    return "codes" if any(cell[0] == "0" and len(cell) > 3 for cell in cells) else ""


def why_not_weights(field: str, values: Sequence[object], *, skips_strays: bool = False) -> str:
    """Why these values cannot be the weights, or "" if they can.

    >>> why_not_weights("rating", [3, -1]), why_not_weights("paid", ["0", "1"])
    ('“-1” cannot be a weight', 'it looks like flags')
    """
    parsed = {text: _number(text) for text in dict.fromkeys(map(str, values))}
    for text, number in parsed.items():
        if number < 0 or not (skips_strays or math.isfinite(number)):
            return f"{quoted(text)} cannot be a weight"
    numbers = set(filter(math.isfinite, parsed.values()))
    if (what := _named_as(field)) == "amounts":
        what = ""
    elif not what:
        what = not_amounts([x for x in map(str, values[:300]) if math.isfinite(parsed[x])])
    if 0 in numbers and numbers <= {0, 1} and not is_weight_name(field):
        what = "flags"
    return what and f"it looks like {what}"


def _number(text: str) -> float:
    for mark in ".,":
        with suppress(InputError):
            return parse_weight(text, mark)
    return math.nan
