"""Edge lists as networkx writes them: `a b {'weight': 2}`."""

import re

from ...support.text import quoted
from ..common.draft import Draft
from ..common.lexer import tokens
from ..common.lines import content_lines
from ..common.network import Network

ATTRIBUTES = re.compile(r"""(?<=[\s,;])\{(?:\}$|\s*(?:'[^']*'|"[^"]*")\s*:)""")
_NUMPY_SCALAR = re.compile(r"(?:np|numpy)\.\w+\((.*)\)")
_MAX_LINE_LENGTH = 1_000_000
_NAME = re.compile(r"\([^()]*\)|\S+")


def read_networkx_list(text: str, draft: Draft) -> None:
    network = Network(draft)
    for line, content in content_lines(text):
        opening = ATTRIBUTES.search(content)
        start = opening.start() if opening else len(content)
        separator = content[start - 1] if opening else " "
        pair = content[:start].strip().removesuffix(separator)
        ends = (
            _NAME.findall(pair[:_MAX_LINE_LENGTH]) if separator == " " else pair.split(separator, 2)
        )
        if len(ends) != 2:
            raise draft.error(line, f"{quoted(pair)} is not two names. A name has no spaces here.")
        fields = attributes_in(content[start:]) if opening else {}
        if fields is None:
            raise draft.error(line, f"The attributes {quoted(content[start:])} are not closed.")
        network.connect((ends[0].strip(),), (ends[1].strip(),), True, line, fields)
    network.finish(directed=draft.is_directed())


def attributes_in(literal: str) -> dict[str, object] | None:
    """A dict's entries as text. `ast.literal_eval` is slow, and refuses `np.float64(2)`."""
    fields: dict[str, object] = {}
    key, depth = None, 0
    pieces: list[str] = []
    for found in tokens(literal[:_MAX_LINE_LENGTH]):
        token = found["mark"]
        depth += (token in ("(", "[", "{")) - (token in (")", "]", "}"))
        if depth == 1 and token == ":":
            key = "".join(pieces).strip().strip("'\"")
            pieces = []
        elif depth == 0 or (depth == 1 and token == ","):
            value = "".join(pieces).strip()
            scalar = _NUMPY_SCALAR.fullmatch(value)
            if key is not None and value != "None":
                fields[key] = (scalar[1] if scalar else value).strip("'\"")
            key, pieces = None, []
        elif depth > 1 or token != "{":
            pieces.append(found[0])
    return fields if depth == 0 else None
