"""Small pieces of wording shared by messages and reports."""

import math
from collections import Counter
from collections.abc import Hashable, Iterable, Sequence


def quoted(value: object, width: int = 40) -> str:
    """A user's value in quotes, shortened to fit in a message."""
    text = str(value)
    return f"“{text if len(text) <= width else text[: width - 1] + '…'}”"


def counted(count: int, noun: str, plural: str = "") -> str:
    """A count with its noun.

    >>> counted(1, "edge"), counted(1200, "vertex", "vertices")
    ('1 edge', '1,200 vertices')
    """
    return f"{count:,} {noun if count == 1 else plural or noun + 's'}"


def braced(names: Sequence[str], most: int = 12) -> str:
    """Names written as a set, shortened after the first few.

    >>> braced(["a", "b", "c"], most=2), braced([])
    ('{a, b, … 1 more}', '∅')
    """
    if not names:
        return "∅"
    rest = [f"… {len(names) - most:,} more"] if len(names) > most else []
    return "{" + ", ".join([*names[:most], *rest]) + "}"


def number(value: float) -> str:
    """A number with no more digits than matter.

    >>> number(35.0), number(16.25), number(1 / 3), number(1234567.0)
    ('35', '16.25', '0.333333', '1234567')
    """
    return f"{value + 0.0:.0f}" if 1e5 <= abs(value) < 1e15 else f"{value + 0.0:.6g}"


def rounded_down(bound: float, digits: int = 3) -> str:
    """Write a lower bound so that it claims no more than is proven. Rounding noise is forgiven.

    >>> rounded_down(0.3259), rounded_down(0.41), rounded_down(0.7 - 0.4)
    ('0.325', '0.41', '0.3')
    """
    return number(math.floor(round(bound * 10**digits, 6)) / 10**digits)


def rounded_up(bound: float, digits: int = 3) -> str:
    """Write an upper bound so that it claims no more than is proven.

    >>> rounded_up(0.46614, 4), rounded_up(0.1 + 0.2)
    ('0.4662', '0.3')
    """
    return number(math.ceil(round(bound * 10**digits, 6)) / 10**digits)


def duration(seconds: float) -> str:
    """A time in the unit that suits it.

    >>> duration(0.01234), duration(2.5)
    ('12.3 ms', '2.50 s')
    """
    return f"{seconds:.2f} s" if seconds >= 1 else f"{seconds * 1000:.3g} ms"


def distinct_names(nodes: Iterable[Hashable]) -> dict[Hashable, str]:
    """Each node's text, with its type added where two nodes would read alike.

    >>> distinct_names([1, "1", 2])
    {1: '1 (int)', '1': '1 (str)', 2: '2'}
    """
    names = {node: str(node) for node in nodes}
    uses = Counter(names.values())
    for node in [node for node, text in names.items() if uses[text] > 1]:
        name = stem = f"{names[node]} ({type(node).__name__})"
        while name in uses:
            uses[stem] += 1
            name = f"{stem} {uses[stem]}"
        names[node], uses[name] = name, 1
    return names
