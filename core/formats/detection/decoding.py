"""Turn bytes into text with `\\n` line ends."""

import codecs
import re

from ...errors import InputError
from ...model.limits import check_limit
from ...support.text import quoted
from ..common.draft import Draft

# UTF-32 comes first: its little-endian mark starts with UTF-16's.
_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF8, "utf-8"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
_DECLARED = re.compile(rb"""\s*<\?xml[^>]*encoding\s*=\s*["']([\w.-]+)""")
_NOT_TEXT = re.compile("[\0-\x08\x0e-\x19\ud800-\udfff]")
_BEYOND_ASCII = re.compile(r"[^\0-\x7f]")
_ACCENTED = re.compile("[À-ž]")
_FENCED = re.compile(r"(\s*+)```[\w-]*+ *+(\n.*\n)```", re.DOTALL)
_MAX_LINES = 7_000_000


def decode(data: bytes, encoding: str | None, draft: Draft) -> str:
    if encoding := encoding or _marked_encoding(data):
        return _decoded(data, encoding)
    declared = _DECLARED.match(data[:200])
    encoding = declared[1].decode() if declared else "utf-8"
    if not encoding.lower().startswith("utf"):
        return _decoded(data, encoding)
    try:
        return data.decode("utf-8")
    except UnicodeDecodeError as error:
        line = data.count(b"\n", 0, error.start) + 1
    return _guessed(data, line, draft)


def _guessed(data: bytes, line: int, draft: Draft) -> str:
    from .code_pages import ENCODINGS, likely_encodings

    likeliest, *others = likely_encodings(data) or ["cp1252"]
    # In a file that is mostly UTF-8, whole lines are; in a code page, only stray pairs of bytes.
    mended = data[:5_000_000].decode("utf-8", "replace")
    lines = [text for text in mended.split("\n") if not text.isascii()]
    intact = sum(len(_BEYOND_ASCII.findall(text[:1000])) for text in lines if "\ufffd" not in text)
    broken = sum(text.count("\ufffd") for text in lines)
    accented = sum(len(_ACCENTED.findall(text[:1000])) for text in lines)
    if max(2 * intact, accented) >= max(broken, 1):
        draft.offer(f"Read it as {ENCODINGS[likeliest]}", encoding=likeliest)
        cause = "this is not UTF-8, though other parts of the file are"
        raise InputError(f"Line {line}: {cause}. Correct the line, or name the file's encoding.")
    text = _decoded(data, likeliest)
    first = _BEYOND_ASCII.search(text)
    word, name = quoted(_word_at(text, first.start() if first else 0)), ENCODINGS[likeliest]
    draft.note(f"Line {line} is not UTF-8, so the file was read as {name}, which gives {word}.")
    for other in others[:2]:
        reading = data[:200_000].decode(other, "replace")
        pairs = enumerate(zip(text, reading, strict=False))
        if (agreed := next((i for i, (ours, theirs) in pairs if ours != theirs), None)) is not None:
            example = quoted(_word_at(reading, agreed))
            draft.offer(f"Read it as {ENCODINGS[other]}:", example, encoding=other)
    return text


def _word_at(text: str, place: int) -> str:
    before = re.split(r"\W", text[max(place - 15, 0) : place])[-1]
    return before + text[place : place + 1] + re.split(r"\W", text[place + 1 : place + 16])[0]


def _marked_encoding(data: bytes) -> str | None:
    for mark, encoding in _MARKS:
        if data.startswith(mark):
            return encoding
    # Without a mark, UTF-16 shows by the zero byte in each digit, space and line end.
    even, odd = data[0:2000:2].count(0), data[1:2000:2].count(0)
    if max(even, odd) > 4 * min(even, odd) + min(len(data), 2000) // 8:
        return "utf-16-le" if odd > even else "utf-16-be"
    return None


def _decoded(data: bytes, encoding: str) -> str:
    try:
        if codecs.lookup(encoding).name in ("punycode", "idna"):
            raise LookupError
        return data.decode(encoding)
    except UnicodeDecodeError as error:
        line = data.count(b"\n", 0, error.start) + 1
        remedy = "Save the file as UTF-8, or name its encoding."
        raise InputError(f"Line {line}: this is not {encoding} text. {remedy}") from None
    except (LookupError, ValueError):
        raise InputError(f"The encoding {quoted(encoding)} is unknown.") from None


def tidy(text: str) -> str:
    """Text without byte-order marks, the DOS end mark, foreign line ends or a code fence."""
    check_limit(max(text.count("\n"), text.count("\r")), _MAX_LINES, "lines")
    if "\r" in text:
        text = text.replace("\r\r\n", "\n").replace("\r\n", "\n").replace("\r", "\n")
    text = text.lstrip("\ufeff").replace("\n\ufeff", "\n").rstrip("\x1a")
    if found := _NOT_TEXT.search(text):
        line = text.count("\n", 0, found.start()) + 1
        cause = f"the character U+{ord(found[0]):04X} is not text"
        raise InputError(f"Line {line}: {cause}. The file is binary or damaged.")
    fenced = _FENCED.fullmatch(text.rstrip())
    return fenced[1] + fenced[2] if fenced else text
