"""Several names in one cell, as under the headers `tails` and `heads`."""

import re
from collections.abc import Iterable

from ...errors import InputError
from ...model.limits import MAX_VERTICES, check_limit
from ...support.text import quoted
from ..common.lexer import QUOTED, in_quotes, is_tidy, unquoted

_ITEM = re.compile(rf"\s*+(?:({QUOTED})\s*+|([^,;|]*+))(?:[,;|]|$)")
_PYTHON_STRING = re.compile(r"'([^']*)'")
_NEEDS_QUOTES = re.compile(r"""[,;|"]|^[\[{(]""")


class Names(str):
    """A cell whose names are already apart, as those of a list in a data frame are."""

    members: list[str]


def split_names(cell: str) -> list[str]:
    """
    >>> split_names('a, "b, c"'), split_names("['x', 'y']")
    (['a', 'b, c'], ['x', 'y'])
    """
    if isinstance(cell, Names):
        return cell.members
    check_limit(sum(map(cell.count, ",;|")), MAX_VERTICES, "names in a cell")
    bracketed = cell[:1] + cell[-1:] in ("[]", "{}", "()") and cell[-1] not in cell[1:-1]
    if bracketed:
        cell = cell[1:-1]
    names = []
    for token, bare in _ITEM.findall(cell):
        name = bare.strip()
        if token:
            names.append(unquoted(token))
        elif name.startswith('"') and name.count('"') % 2:
            raise InputError(f"A quotation mark is not closed in {quoted(cell)}.")
        elif bracketed and (string := _PYTHON_STRING.fullmatch(name)):
            names.append(string[1])
        elif name:
            names.append(name)
    return names


def joined_names(names: Iterable[str]) -> str:
    return ", ".join(
        in_quotes(x) if _NEEDS_QUOTES.search(x) or not is_tidy(x) else x for x in names
    )
