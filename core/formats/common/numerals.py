"""Numbers as files spell them."""

import re
from collections.abc import Iterable

from ...errors import InputError
from ...support.text import quoted

NUMBER = r"[+\-−]?(?:\d++(?:[.,/]\d++)?+|\.\d++)(?:[eE][+-]?\d++)?+"
NO_VALUE = re.compile(r"\+?inf(?:inity)?|∞|nan?|n/a|null|none|\\N", re.IGNORECASE)
_GAPS = re.compile(r"(?<=\d)[ \u00a0\u202f\u2009'’](?=\d{3}(?!\d))")
_GROUPED = {
    ".": re.compile(r"[+-]?[1-9]\d{0,2}(,\d{3})+(\.\d*)?"),
    ",": re.compile(r"[+-]?[1-9]\d{0,2}(\.\d{3})+(,\d*)?"),
}
_EITHER_WAY = re.compile(r"[+-]?[1-9]\d{0,2}[.,]\d{3}")
_NUMERAL = re.compile(r"[+\-−]?[.,]?\d[\d.,]*([eE][+-]?\d+)?")


def is_whole(text: str) -> bool:
    """Whether the text is a count or an index: plain digits, few enough to convert."""
    return text.isascii() and text.isdigit() and len(text) <= 100


def is_numeral(text: str) -> bool:
    """
    >>> [is_numeral(text) for text in ("+2", "1,5", "1 200", "1e-3", "nan", "v1")]
    [True, True, True, True, False, False]
    """
    return text.isdecimal() or bool(_NUMERAL.fullmatch(_GAPS.sub("", text)))


def decimal_mark(cells: Iterable[object], usual: str = "") -> str:
    """The decimal mark that a column uses, or "" if the column leaves it open.

    >>> decimal_mark(["1,234", "0,5"]), decimal_mark(["1,234", "0.5"]), decimal_mark(["1,234"])
    (',', '.', '')
    """
    marks, unsettled = set(), set()
    for cell in cells:
        if isinstance(cell, str) and ("," in cell or "." in cell) and is_numeral(cell):
            last = "," if cell.rfind(",") > cell.rfind(".") else "."
            if _EITHER_WAY.fullmatch(cell):
                unsettled.add(last)
            elif cell.count(last) == 1:
                marks.add(last)
            else:
                marks.add("." if last == "," else ",")
    if marks:
        return marks.pop() if len(marks) == 1 else ""
    return usual if unsettled == {usual} else ""


def parse_weight(value: object, mark: str = "") -> float:
    """A weight as a float; a missing one is 1. `mark` is the decimal mark, where it is known.

    >>> parse_weight("2,5"), parse_weight("1.234,5"), parse_weight("1/4"), parse_weight("")
    (2.5, 1234.5, 0.25, 1.0)
    """
    if value is None or value == "":
        return 1.0
    if isinstance(value, str) and mark != "," and "_" not in value:
        try:
            return float(value)
        except ValueError:
            pass
    try:
        if isinstance(value, str) and "_" not in value:
            return _spelled(_GAPS.sub("", value.strip()).replace("−", "-"), mark)
        if isinstance(value, int | float) and not isinstance(value, bool):
            return float(value)
    except OverflowError:
        return float("inf")
    except InputError:
        raise
    except (ValueError, ZeroDivisionError):
        pass
    raise InputError(f"The weight {quoted(value)} is not a number.")


def _spelled(text: str, mark: str) -> float:
    if "/" in text:
        numerator, denominator = text.split("/")
        return float(numerator) / float(denominator)
    mark = mark or decimal_mark([text])
    if not mark and _EITHER_WAY.fullmatch(text):
        ways = f"{text.replace(',', '')} or {text.replace(',', '.')}"
        raise InputError(f"The weight {quoted(text)} could be {ways}. Write it as one of those.")
    if mark and _GROUPED[mark].fullmatch(text):
        text = text.replace("," if mark == "." else ".", "")
    return float(text.replace(",", ".") if mark == "," else text)


def plain_number(value: float) -> int | float:
    """A whole number as an int, so that it is written without `.0`."""
    return int(value) if value.is_integer() and abs(value) < 2**53 else value
