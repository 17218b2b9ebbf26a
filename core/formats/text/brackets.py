"""One parser for the bracketed notations: Python, JavaScript, sets, Mathematica, MATLAB, numpy.

It evaluates nothing. It gives the values that JSON has, and the few kinds below.
"""

import re
from dataclasses import dataclass
from itertools import pairwise
from typing import Any

from ...errors import InputError, LimitError
from ...support.text import quoted
from ..common.lexer import CLOSERS, direction_of, tokens
from ..common.lines import counted_tokens
from ..common.network import MAX_DEPTH
from ..common.numerals import is_numeral

_MAX_TOKENS = 4_000_000
# Spaces, comments, the marks of LaTeX, imports and prompts.
_SKIPPED = (
    r"[^\S\n]++|(?:#|//|%)[^\n]*+|\\\n|\$|\\(?:left|right)\b|\\[,;! ]|\\(?=[{}])"
    r"|<class '[\w.]++'>|(?:import|from [\w.]++ import) [^\n]*+"
    r"|(?<![^\n])(?:>>>?|\.\.\.|(?:In|Out) ?\[\d++\]:?=?)(?=\s)"
)
_INTEGER = re.compile(r"0|-?[1-9]\d{0,30}", re.ASCII)
_REAL = re.compile(r"-?(?:\d++\.\d*+|\.\d++|\d++(?=[eE]))(?:[eE][+-]?\d++)?", re.ASCII)
_CONSTANTS = {"None": None, "True": True, "False": False}
_CONSTANTS |= {"null": None, "true": True, "false": False}
_ESCAPE = re.compile(r"\\(?:u([\da-fA-F]{4})|x([\da-fA-F]{2})|(.))")


class Braces(list[Any]):
    """A set, or an array in C and Mathematica."""


class Parens(list[Any]):
    """A tuple or an ordered pair."""


class Words(str):
    """Unquoted words: one name between commas, and several where there are none."""


@dataclass(slots=True)
class Arrow:
    left: Any
    kind: str
    right: Any


@dataclass(slots=True)
class Tagged:
    """`key: value`, `key = value`, or a pair followed by a number."""

    key: Any
    value: Any


@dataclass(slots=True)
class Call:
    name: str
    arguments: list[Any]


def parse_brackets(text: str, *, is_whole: bool = True) -> list[Any]:
    """The items at the top level. A refusal names its line if the text `is_whole`, and not a part.

    >>> parse_brackets("A = [0 1; 2.5 0]")
    [Tagged(key='A', value=[[0, 1], [2.5, 0]])]
    """
    return _Parser(text, is_whole).items("")[0]


class _Parser:
    def __init__(self, text: str, is_whole: bool) -> None:
        self._text = text * is_whole
        self._tokens = counted_tokens(tokens(text, _SKIPPED), _MAX_TOKENS)
        self._depth = self._brackets = self._words = 0
        self._token = next(self._tokens)
        self._mark = self._token["mark"]

    def _advance(self) -> re.Match[str]:
        token, self._token = self._token, next(self._tokens, self._token)
        self._mark = self._token["mark"]
        return token

    def _fault(self, message: str, token: re.Match[str] | None = None) -> str:
        token = token or self._token
        line = self._text.count("\n", 0, token.start(token.lastgroup or 0)) + 1
        return f"Line {line}: {message}" if self._text else message

    def items(self, closer: str) -> tuple[list[Any], list[int], bool]:
        """The items up to the closer, where rows start, and whether there was a comma."""
        items: list[Any] = []
        breaks: list[int] = []
        has_commas, after_comma = False, True
        while self._mark != closer and self._token["other"] != "":
            if self._mark == ",":
                has_commas = after_comma = True
            elif self._mark == ";" or (
                self._mark == "\n" and self._brackets < 2 and not after_comma
            ):
                breaks += [len(items)] if breaks[-1:] != [len(items)] else []
            elif self._mark != "\n":
                items.append(self._item())
                after_comma = False
                continue
            self._advance()
        return items, breaks, has_commas

    def _item(self) -> Any:
        depth = self._deepen()
        item = self._term()
        while self._token["arrow"]:
            self._deepen()
            item = Arrow(item, direction_of(self._advance()["arrow"]), self._term())
        if self._mark in (":", "=", ":="):
            self._advance()
            while self._mark == "\n":
                self._advance()
            item = Tagged(item, self._item())
        elif isinstance(item, list) and is_numeral(self._token["words"] or ""):
            item = Tagged(item, self._term())
        self._depth = depth
        return item

    def _deepen(self) -> int:
        """Returns the depth before. Each link of a chain nests the value one level further too."""
        if self._depth > MAX_DEPTH:
            raise LimitError(self._fault(f"the value nests deeper than {MAX_DEPTH} levels."))
        self._depth += 1
        return self._depth - 1

    def _term(self) -> Any:
        token = self._advance()
        if words := token["words"]:
            if self._mark not in ("(", "[") or self._token.start("mark") > token.end():
                return self._scalar(words)
            call = Call(words.split()[-1], self._group(self._advance(), is_call=True))
            while self._mark == "[" and self._token.start("mark") == self._token.start():
                call.arguments += self._group(self._advance(), is_call=True)
            return call
        if string := token["string"]:
            return _ESCAPE.sub(_unescaped, string[1:-1]) if "\\" in string else string[1:-1]
        if token["mark"] in CLOSERS:
            return _as_value(self._group(token), token["mark"])
        found = quoted(token[0].strip()) if token[0].strip() else "the end of the line"
        raise InputError(self._fault(f"a name or a bracket must come here, not {found}.", token))

    def _scalar(self, words: str) -> Any:
        if "..." in words or "…" in words:
            raise InputError(self._fault("the dots stand for entries that the text leaves out."))
        if " " not in words and "\t" not in words:
            return scalar(words)
        self._words += len(words) // 2
        if self._words > 3 * _MAX_TOKENS:
            raise LimitError(self._fault("the brackets hold too many words."))
        return Words(words)

    def _group(self, opener: re.Match[str], *, is_call: bool = False) -> list[Any]:
        closer = CLOSERS[opener["mark"]]
        self._brackets += 1
        items, breaks, has_commas = self.items(closer)
        self._brackets -= 1
        if self._advance()["mark"] != closer:
            raise InputError(self._fault(f"{quoted(opener['mark'])} is not closed.", opener))
        if is_call or not all(isinstance(item, str | int | float) for item in items):
            return items
        cuts = [0, *(cut for cut in breaks if 0 < cut < len(items)), len(items)]
        rows = [_row(items[a:b], has_commas) for a, b in pairwise(cuts)]
        return rows if len(rows) > 1 and closer == "]" else [cell for row in rows for cell in row]


def _row(items: list[Any], has_commas: bool) -> list[Any]:
    row: list[Any] = []
    for item in items:
        if type(item) is not Words:
            row.append(item)
        elif not has_commas:
            row += map(scalar, item.split())
        elif all(map(is_numeral, item.split())):
            row.append(Parens(map(scalar, item.split())))
        else:
            row.append(str(item))
    return row


def _as_value(items: list[Any], opener: str) -> Any:
    are_entries = (type(i) is Tagged and isinstance(i.key, str | int | float) for i in items)
    if opener == "{" and all(are_entries):
        entries: dict[str, Any] = {}
        for item in items:
            if entries.setdefault(str(item.key), item.value) is not item.value:
                raise InputError(f"There are two values for {quoted(item.key)} in one bracket.")
        return entries
    return items if opener == "[" else Braces(items) if opener == "{" else Parens(items)


def scalar(word: str) -> Any:
    """
    >>> [scalar(word) for word in ("7", "007", "1.", "None", "v1")]
    [7, '007', 1.0, None, 'v1']
    """
    if _INTEGER.fullmatch(word):
        return int(word)
    return float(word) if _REAL.fullmatch(word) else _CONSTANTS.get(word, word)


def _unescaped(found: re.Match[str]) -> str:
    if found[3] is None:
        return chr(int(found[1] or found[2], 16))
    return {"n": "\n", "t": "\t"}.get(found[3], found[3] if found[3] in "\\'\"/" else found[0])
