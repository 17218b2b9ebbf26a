"""Edges as networkx writes them: `a b {'weight': 2}`, or `b {'weight': 2}` below `a 1`."""

import re
from collections.abc import Sequence

from ...errors import InputError
from ...support.text import quoted
from ..common.draft import Draft
from ..common.lines import content_lines
from ..common.network import Network
from .brackets import Call, parse_brackets

ATTRIBUTES = re.compile(r"""(?<=[\s,;])\{(?:\}$|\s*(?:'[^']*'|"[^"]*")\s*:)""")
_MAX_LINE_LENGTH = 1_000_000
# Most attributes are flat, and one match is much faster than the parser.
_ENTRY = re.compile(r"'(\w++)': (?:(?:np\.\w++\()?([\d.e-]++)\)?|'([^'\\]*+)')")
_FLAT = re.compile(rf"\{{(?:{_ENTRY.pattern}(?:, |(?=\}})))*\}}")
_NAME = re.compile(r"\([^()]*\)|\S+")
_DEGREE = re.compile(r"(.+) (\d{1,9})")
_NEIGHBOUR = re.compile(r"(\S++) (\{.*\})")


def read_networkx_list(text: str, draft: Draft) -> None:
    network = Network(draft)
    for line, content in content_lines(text):
        opening = ATTRIBUTES.search(content)
        start = opening.start() if opening else len(content)
        mark = content[start - 1] if opening else " "
        pair = content[:start].strip().removesuffix(mark)
        ends = _NAME.findall(pair[:_MAX_LINE_LENGTH]) if mark == " " else pair.split(mark, 2)
        if len(ends) != 2:
            raise draft.error(line, f"{quoted(pair)} is not two names. A name has no spaces here.")
        fields = _attributes(content[start:] or "{}", line, draft)
        network.connect((ends[0].strip(),), (ends[1].strip(),), True, line, fields)
    network.finish(directed=draft.is_directed())


def is_multiline(lines: Sequence[str]) -> bool:
    starts = bool(lines) and _DEGREE.fullmatch(lines[0]) and any(map(_NEIGHBOUR.fullmatch, lines))
    return bool(starts) and all(_DEGREE.fullmatch(x) or _NEIGHBOUR.fullmatch(x) for x in lines)


def read_multiline(text: str, draft: Draft) -> None:
    network, lines = Network(draft), content_lines(text)
    for line, content in lines:
        if not (heading := _DEGREE.fullmatch(content)):
            raise draft.error(line, f"{quoted(content)} is not a vertex and its degree.")
        network.declare(heading[1])
        for _ in range(int(heading[2])):
            place, below = next(lines, (line, ""))
            if not (found := _NEIGHBOUR.fullmatch(below)):
                raise draft.error(place, f"The vertex in line {line} lacks a neighbour.")
            fields = _attributes(found[2], place, draft)
            network.connect((heading[1],), (found[1],), True, place, fields)
    network.finish(directed=draft.is_directed())


def _attributes(literal: str, line: int, draft: Draft) -> dict[str, object]:
    """A dict's entries. A call such as `np.float64(2)` stands for its argument."""
    if len(literal) < _MAX_LINE_LENGTH and _FLAT.fullmatch(literal):
        return {key: number or text for key, number, text in _ENTRY.findall(literal)}
    with draft.at(line):
        fields, *_ = parse_brackets(literal[:_MAX_LINE_LENGTH], is_whole=False)
        if not isinstance(fields, dict):
            raise InputError(f"{quoted(literal)} is not a dict of attributes.")
    return {k: v.arguments[0] if _is_scalar(v) else v for k, v in fields.items()}


def _is_scalar(value: object) -> bool:
    return (
        type(value) is Call and value.name.startswith(("np.", "numpy.")) and value.arguments != []
    )
