"""Walk the lines of a text whose line ends are already `\\n`."""

from collections.abc import Iterator

COMMENT_MARKS = ("#", "%")
_BLOCK = 1 << 16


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


def opening_comments(text: str) -> list[str]:
    """The comments above the first line of content, with their marks."""
    comments = []
    for line in all_lines(text):
        content = line.strip()
        if content.startswith(COMMENT_MARKS):
            comments.append(content)
        elif content:
            break
    return comments
