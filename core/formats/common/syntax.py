"""Brackets and operators are syntax. A reading that leaves them in a name is the wrong one."""

import re

from .numerals import NUMBER

ARROW = (
    r"<--?>|<==?>|[↔⟷⇔⇄]|--?>>?|==?>|[–—]>|[→⟶➔➜➝⇒⟹↦]|<--?|[←⟵⇐]|---?|(?<=\s)[–—](?=\s)"
    r"|\\(?:to|gets|mapsto|(?:[lL]ong)?(?:[lL]eft)?(?:[rR]ight)?arrow)(?![a-zA-Z])"
    r"|\\\[(?:Und|D)irectedEdge\]"
)
WEIGHT_WORD = r"(?i:w|wt|weight|cost|capacity|cap|value|length|distance|label)"
BRACKETED_WEIGHT = (
    rf"""[(\[{{] ?(?:['"]?{WEIGHT_WORD}['"]? ?[=:]? ?)?"""
    rf'"?({NUMBER})"?(?: [a-z]{{1,5}})? ?[)\]}}]'
)
_LIST_MARK = re.compile(
    r"(?:[-*+•·◦▪‣–—]|\\item|\d{1,4}[.)]|[a-z]\)|\(\d{1,4}\))\s++(?=[^-=<>→:,])"
)
_COMMENT = re.compile(r"(?<=[^\s,>→-])\s++(?:#(?!\d)|//|%\s)")
_OPERATOR = re.compile(rf"(?:{ARROW}|[=:>&|…]|\\\\|\.\.\.)")
_EQUATION = re.compile(r"\w = \w|^\w=\d")
_MAX_NAME_LENGTH = 2000
_CLOSERS = {"(": ")", "[": "]", "{": "}"}
_BRACKET = re.compile(r"[()\[\]{}]")


def direction_of(arrow: str) -> str:
    r"""One of `->`, `<-`, `<->` and `--`, whatever the arrow's spelling.

    >>> [direction_of(arrow) for arrow in ("⇒", r"\leftarrow", "↔", "–")]
    ['->', '<-', '<->', '--']
    """
    word = arrow.lower()
    backward = arrow[0] in "<←⟵↔⟷⇔⇄⇐" or "left" in word or "gets" in word
    forward = arrow[-1] in ">→⟶➔➜➝⇒⟹↦↔⟷⇔⇄" or "right" in word or "to" in word or "[dir" in word
    return "<->" if backward and forward else "<-" if backward else "->" if forward else "--"


def without_list_mark(line: str) -> str:
    """Without the bullet or the number that starts an item of a list."""
    mark = _LIST_MARK.match(line)
    return line[mark.end() :] if mark else line


def without_comment(line: str) -> str:
    """
    >>> without_comment("a -> C#  # main road"), without_comment("a -> Room #3")
    ('a -> C#', 'a -> Room #3')
    """
    comment = _COMMENT.search(line) if "#" in line or "/" in line or "%" in line else None
    return line[: comment.start()] if comment else line


def is_balanced(text: str) -> bool:
    awaited = []
    for found in _BRACKET.finditer(text):
        if found[0] in _CLOSERS:
            awaited.append(_CLOSERS[found[0]])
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
