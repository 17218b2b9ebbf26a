"""Split Graphviz DOT text into tokens."""

import re
from collections.abc import Iterator
from typing import NamedTuple

from ...errors import InputError
from ...support.text import quoted

NAME, HTML, END, STATEMENT = "name", "html", "end", "statement"
_KEYWORDS = {"strict", "graph", "digraph", "subgraph", "node", "edge"}
_TOKEN = re.compile(
    r"""(?P<skipped>(?:\s++|//[^\n]*+|\#[^\n]*+|/\*.*?\*/)*+)
    (?: (?P<symbol>->|--|[{}\[\]=;,:+])
      | "(?P<string>(?:[^"\\]|\\.)*+)"
      | (?P<word>-?[\d.]++[eE][+-]?\d++(?!\w)|-?[\w.\x80-\U0010ffff]++)
      | (?P<other>.?) )""",
    re.VERBOSE | re.DOTALL,
)
# Most of a large file is such statements, and one match is much faster than nine tokens.
_NAME = r'(?:(?!(?i:strict|(?:di|sub)?graph|node|edge)\b)(\w++)|"([^"\\\n]++)")'
_STATEMENT = re.compile(
    rf"(\s*+){_NAME} ?(->|--) ?{_NAME}(?: ?\[(\w++)=(?:([\d.]++)|\"([\w.]++)\")\])?"
    r' ?(?:;|(?=\n\s*+[\w"}]))'
)
_ANGLE = re.compile("[<>]")
_ESCAPE = re.compile(r"\\(.)", re.DOTALL)


class Token(NamedTuple):
    """A token of DOT. The kind of a keyword or symbol is the keyword or symbol itself."""

    kind: str
    text: str
    line: int
    edge: tuple[str, str, dict[str, str]] | None = None


def tokens(text: str) -> Iterator[Token]:
    position, line = 0, 1
    may_start = False
    while True:
        while may_start and (edge := _STATEMENT.match(text, position)):
            space, tail, quoted_tail, arrow, head, quoted_head, key, number, value = edge.groups()
            line, position = line + space.count("\n"), edge.end()
            fields = {key.lower(): number or value} if key else {}
            yield Token(STATEMENT, arrow, line, (tail or quoted_tail, head or quoted_head, fields))
        found = _TOKEN.match(text, position)
        assert found is not None  # The pattern also matches nothing.
        skipped, symbol, string, word, other = found.groups()
        line += skipped.count("\n")
        position, may_start = found.end(), symbol in ("{", ";")
        if symbol:
            yield Token(symbol, symbol, line)
        elif word:
            yield Token(word.lower() if word.lower() in _KEYWORDS else NAME, word, line)
        elif string is not None:
            yield Token(NAME, _ESCAPE.sub(_unescaped, string), line)
            line += string.count("\n")
        elif other == "<":
            position = _html_end(text, position, line)
            yield Token(HTML, text[found.end() : position - 1], line)
            line += text.count("\n", found.end(), position)
        elif other == '"':
            raise InputError(f"Line {line}: a quotation mark is not closed.")
        elif other:
            raise InputError(f"Line {line}: {quoted(other)} is not allowed outside quotes in DOT.")
        else:
            yield Token(END, "the end of the file", line)


def _unescaped(found: re.Match[str]) -> str:
    return {'"': '"', "\n": ""}.get(found[1], found[0])


def _html_end(text: str, position: int, line: int) -> int:
    depth = 1
    for angle in _ANGLE.finditer(text, position):
        depth += 1 if angle[0] == "<" else -1
        if depth == 0:
            return angle.end()
    raise InputError(f"Line {line}: a label that starts with “<” is not closed.")
