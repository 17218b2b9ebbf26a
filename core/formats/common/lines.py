"""Walk the lines of a text whose line ends are already `\\n`."""

import re
from collections.abc import Iterable, Iterator
from itertools import chain, islice
from typing import TypeVar

from ...errors import LimitError

COMMENT_MARKS = ("#", "%")
_BLOCK = 1 << 16
_SAMPLED_LINES = 500
_SAMPLED_SIZE = 2_000_000
_MAX_COMMENTS = 1000
# Each group that matches turns the meaning round, starting from directed.
_DIRECTION = re.compile(
    r"(\bno[nt][ -]?|\bnot an? )?(?:(?<![a-z])|(?<=\bnon|.\bis))(?:(un-?)?directed|(bidirectional$"
    r"|symmetric(?=$| graph| matrix| network)))(?![a-z])(\W{1,4}(?:false|no|0)\b(?! *[a-z-]))?"
    r"|^%\s*(?:(sym|bip)|asym)\b",
    re.IGNORECASE,
)

Token = TypeVar("Token")


def all_lines(text: str) -> Iterator[str]:
    """Splits a block at a time, so that a look at the first lines of a large file is cheap."""
    start = 0
    while (end := text.find("\n", start + _BLOCK)) >= 0:
        yield from text[start:end].split("\n")
        start = end + 1
    yield from text[start:].split("\n")


def content_lines(text: str) -> Iterator[tuple[int, str]]:
    """The trimmed lines that are neither blank nor comments, with their numbers."""
    for number, line in enumerate(all_lines(text), 1):
        content = line.strip()
        if content and not content.startswith(COMMENT_MARKS):
            yield number, content


def first_lines(text: str) -> list[str]:
    """Enough lines to tell a notation by."""
    lines, size = [], 0
    for _, line in islice(content_lines(text), _SAMPLED_LINES):
        lines.append(line[:_SAMPLED_SIZE])
        size += len(line)
        if size > _SAMPLED_SIZE:
            break
    return lines


def counted_tokens(tokens: Iterator[Token], most: int) -> Iterator[Token]:
    """The same tokens, refused once they outnumber what a graph within the limits needs."""

    def beyond() -> Iterator[Token]:
        for _ in tokens:
            raise LimitError(f"The text has more than the limit of {most:,} words and symbols.")
        yield from ()

    return chain(islice(tokens, most), beyond())


def opening_comments(text: str) -> list[str]:
    """The first thousand comments above the first line of content, with their marks."""
    comments: list[str] = []
    for line in all_lines(text):
        content = line.strip()
        if content.startswith(COMMENT_MARKS) and len(comments) < _MAX_COMMENTS:
            comments.append(content[:2000])
        elif content:
            break
    return comments


def stated_direction(remarks: Iterable[str]) -> tuple[bool, str] | None:
    """Whether the edges are directed, by the first remark that says so, and that remark.

    >>> [stated_direction([text])[0] for text in ("# Roads, undirected", "# undirected: no")]
    [False, True]
    """
    for remark in remarks:
        if found := _DIRECTION.search(remark):
            return sum(map(bool, found.groups())) % 2 == 0, remark
    return None
