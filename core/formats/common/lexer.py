"""The arrows, quotes, words and marks that every pasted notation is made of."""

import json
import re
from collections.abc import Iterator
from functools import cache, lru_cache

from ...errors import InputError
from ...model.limits import check_limit
from ...support.text import quoted
from .numerals import NUMBER

# For each direction, the spellings of typed text's exact grammar, and then the looser ones.
# Word processors turn `--` into a dash and `-->` into an arrow.
_ARROWS = {
    "<->": (r"<--?>|[↔⟷]", r"<==?>|[⇔⇄]|\\(?:[lL]ong)?[lL]eft[rR]ightarrow(?![a-zA-Z])"),
    "->": (
        r"--?>|[–—]>|[→⟶➔]",
        r"--?>>|==?>|[➜➝⇒⟹↦]|\\(?:to|mapsto|(?:[lL]ong)?[rR]ightarrow)(?![a-zA-Z])"
        r"|\\\[DirectedEdge\]",
    ),
    "<-": (r"<--?|[←⟵]", r"⇐|\\(?:gets|(?:[lL]ong)?[lL]eftarrow)(?![a-zA-Z])"),
    "--": (r"---?|(?<=\s)[–—](?=\s)", r"\\\[UndirectedEdge\]"),
}
_SPELLINGS = {kind: f"{loose}|{exact}" for kind, (exact, loose) in _ARROWS.items()}
ARROW, FORWARD_ARROW = "|".join(_SPELLINGS.values()), _SPELLINGS["->"]
EXACT_ARROW = "|".join(exact for exact, _ in _ARROWS.values())
# Between two names, an arrow may carry the weight: a -3-> b, a -(3)-> b, a -->|3| b.
CONNECTOR = re.compile(
    rf"(--? ?[(\[]{NUMBER}[)\]] ?(?:-*+>|--?)|(?<=\s)--?[\d.]++--?>?(?=\s)|-- ?[\d.]++ ?-->"
    rf"|--?>\|{NUMBER}\||\\xrightarrow\{{{NUMBER}\}}|{ARROW})"
)
QUOTED = r'(?<!\\)"(?:[^"\\\n]|\\.)*+"'
_DOUBLY_QUOTED = rf"{QUOTED}|“[^“”\n]*+”"
_STRING = rf"{_DOUBLY_QUOTED}|'(?:[^'\\\n]|\\.)*+'|‘[^‘’\n]*+’"
_WORD = rf"""(?!')(?:\w++|(?!{ARROW})[^\s,;:=()\[\]{{}}<>⟨⟩"#%$\\])++"""
CLOSERS = {"(": ")", "[": "]", "{": "}", "<": ">", "⟨": "⟩"}
WEIGHT_WORD = r"(?i:w|wt|weight|cost|capacity|cap|value|length|distance|label)"
BRACKETED_WEIGHT = (
    rf"""[(\[{{] ?(?:['"]?{WEIGHT_WORD}['"]? ?[=:]? ?)?"""
    rf'"?({NUMBER})"?(?: [a-z]{{1,5}})? ?[)\]}}]'
)
_MAX_NAME_LENGTH, _MAX_MARKS = 2000, 2_000_000
_HIDDEN = re.compile("\0(\\d+)\1")
_BULLET = r"[-*+•·◦▪‣–—]|\\item|\d{1,4}[.)]|[a-z]\)|\(\d{1,4}\)"
_LIST_MARK = re.compile(rf"(?:{_BULLET})\s++(?![-=<>:,]|{ARROW})")
_COMMENT = re.compile(rf"(?:{ARROW}|[,>-])\s*+|(?<=\S)(\s++(?:#(?!\d)|//|%\s))")
_QUOTED_NAME = re.compile(rf'(?<![\w"=])()({_DOUBLY_QUOTED})')
_EXACTLY_QUOTED_NAME = re.compile(rf"((?:^|,|{EXACT_ARROW})\s*+)({_DOUBLY_QUOTED})")
_OPERATOR = re.compile(rf"(?:{ARROW}|[=:>&|…]|\\\\|\.\.\.)")
_EQUATION = re.compile(r"\w = \w|^\w=\d")
_BRACKET = re.compile(r"[()\[\]{}]")


@lru_cache(100)
def direction_of(arrow: str) -> str:
    r"""One of `->`, `<-`, `<->` and `--`, whatever the arrow's spelling.

    >>> [direction_of(arrow) for arrow in ("⇒", r"\leftarrow", "↔", "–", "-(3)->")]
    ['->', '<-', '<->', '--', '->']
    """
    for kind, spellings in _SPELLINGS.items():
        if re.fullmatch(spellings, arrow):
            return kind
    return "->" if re.search(">|right|to", arrow) else "--"


def tokens(text: str, skipped: str = r"[^\S\n]") -> Iterator[re.Match[str]]:
    """Split a text into matches with one of the groups arrow, mark, string, words and other.

    >>> [(token.lastgroup, token[0]) for token in tokens("New York⇒'b'")]
    [('words', 'New York'), ('arrow', '⇒'), ('string', "'b'"), ('other', '')]
    """
    return _token(skipped).finditer(text)


@cache
def _token(skipped: str) -> re.Pattern[str]:
    return re.compile(
        rf"(?:{skipped})*+(?:(?P<arrow>{ARROW})|(?P<mark>:=|[\n,;:=()\[\]{{}}<>⟨⟩])"
        rf"|(?P<string>{_STRING})|(?P<words>{_WORD}(?:[ \t]++(?!//){_WORD}){{0,200000}}+)"
        r"|(?P<other>.|$))"
    )


class Line:
    """A line whose quoted names are hidden, so that nothing inside them is taken for syntax.

    Unless it is `exact`, it also loses a bullet at its start and a comment at its end.

    >>> line = Line('- a -> "b, c"  # main road')
    >>> [line.shown(side) for side in line.text.split(" -> ")]
    ['a', '"b, c"']
    """

    def __init__(self, text: str, *, exact: bool = False) -> None:
        if len(text) > _MAX_MARKS:
            check_limit(len(text) - sum(map(str.isalnum, text)), _MAX_MARKS, "marks in a line")
        self._quoted: list[str] = []
        if '"' in text or "“" in text:
            text = (_EXACTLY_QUOTED_NAME if exact else _QUOTED_NAME).sub(self._hide, text)
        if not exact and ("#" in text or "/" in text or "%" in text):
            text = text[: next((c.start() for c in _COMMENT.finditer(text) if c[1]), None)]
        mark = None if exact else _LIST_MARK.match(text)
        self.text = text[mark.end() :] if mark else text

    def _hide(self, found: re.Match[str]) -> str:
        self._quoted.append(found[2])
        return f"{found[1]}\0{len(self._quoted) - 1}\1"

    def shown(self, text: str) -> str:
        """A part of the line as it was written."""
        return _HIDDEN.sub(lambda x: self._quoted[int(x[1])], text) if self._quoted else text

    def name(self, text: str, following: str = "") -> str:
        """The name that a part of the line spells, with or without quotes."""
        if _HIDDEN.fullmatch(text):
            return unquoted(self.shown(text))
        if hidden := _HIDDEN.match(text):
            name = self.shown(hidden[0])
            raise InputError(f"A comma or an arrow must follow the quoted name {name[:40]}.")
        if not text:
            place = f"before {quoted(following)}" if following else "at the end"
            raise InputError(f"A name is missing {place}.")
        if text.startswith('"'):
            raise InputError("A quotation mark is not closed.")
        if "[" in text and re.search(r"\[\s*\w+\s*=", text):
            raise InputError(f"{quoted(text)} looks like DOT. Give a weight as in “a -> b : 2”.")
        return self.shown(text)


def masked(line: str) -> str:
    """The text of a `Line`, with a word of its own in the place of each quoted name."""
    return _HIDDEN.sub(r"quoted\1", Line(line).text)


def unquoted(token: str) -> str:
    """The name inside a quoted token, which uses JSON's escapes."""
    if token.startswith("“"):
        return token[1:-1]
    try:
        return str(json.loads(token, strict=False))
    except ValueError:
        raise InputError(f"{token[:40]} has an unknown escape. Write \\\\ for \\.") from None


def in_quotes(name: str) -> str:
    """A name as a quoted token, with everything invisible escaped."""
    text = json.dumps(name, ensure_ascii=False)
    return "".join(char if char.isprintable() else json.dumps(char)[1:-1] for char in text)


def is_tidy(name: str) -> bool:
    """Whether a name is visible, on one line, and would survive trimming."""
    return bool(name) and name == name.strip() and name.isprintable()


def is_balanced(text: str) -> bool:
    awaited = []
    for found in _BRACKET.finditer(text):
        if found[0] in CLOSERS:
            awaited.append(CLOSERS[found[0]])
        elif not awaited or awaited.pop() != found[0]:
            return False
    return not awaited


def is_syntax(name: str) -> bool:
    """Whether an unquoted name is an operator, or a piece of something in brackets.

    >>> [is_syntax(name) for name in ("{1", "=", "Ann (3)", "C++")]
    [True, True, False, False]
    """
    if name.isalnum() or len(name) > _MAX_NAME_LENGTH:
        return False
    return bool(_OPERATOR.fullmatch(name) or _EQUATION.search(name)) or not is_balanced(name)
