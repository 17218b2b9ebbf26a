"""GML: nested `key value` pairs. networkx refuses repeated arcs and labels, which files have."""

import html
import re
from collections.abc import Iterator
from typing import NamedTuple

from ...errors import InputError, LimitError
from ...model.limits import MAX_ENDPOINTS, check_limit
from ...support.text import quoted
from ..common.draft import Draft
from ..common.lines import counted_tokens
from ..common.network import MAX_DEPTH, Network

# Some writers escape a quote with a backslash; in others a backslash may end the string.
_TOKEN = re.compile(r'\n|[#%][^\n]*|"(?:\\"(?![ \t]*[\n\]])|[^"])*+"|[\[\]]|[^\s\[\]"]+|"')
_MAX_KEYS = 10_000
_MAX_BLOCKS = MAX_ENDPOINTS
_MAX_TOKENS = 16_000_000
_ENTITY = re.compile(r"&(#\d{1,7}|#[xX][\da-fA-F]{1,6}|\w{1,32});")


class _Block(NamedTuple):
    key: str
    line: int
    values: dict[str, str]


def read_gml(text: str, draft: Draft) -> None:
    network = Network(draft)
    flags: list[str | None] = []
    for block, parents in _blocks(text, draft):
        if len(parents) == 1 and block.key == "graph":
            flags.append(block.values.get("directed"))
        elif flags or len(parents) != 2 or parents[1].key != "graph":
            continue
        elif block.key == "node":
            label = block.values.get("label") or block.values.get("name", "")
            network.declare(_take(block, "id", draft), label)
        elif block.key == "edge":
            source, target = _take(block, "source", draft), _take(block, "target", draft)
            network.connect((source,), (target,), True, block.line, block.values)
    if not flags:
        raise InputError("The GML file has no “graph [ … ]” block.")
    if len(flags) > 1:
        draft.note(f"Read the first of {len(flags)} graphs.")
    if flags[0] is None and draft.direction is None:
        draft.note("The file does not say “directed 1”, so in GML its edges are undirected.")
        draft.offer_direction(False)
    network.finish(directed=flags[0] is not None and flags[0].lower() not in ("0", "false"))


def _take(block: _Block, key: str, draft: Draft) -> str:
    if key not in block.values:
        raise draft.error(block.line, f"The {block.key} has no “{key}”.")
    return block.values.pop(key)


def _blocks(text: str, draft: Draft) -> Iterator[tuple[_Block, list[_Block]]]:
    """Each block as it closes, with those that are still open."""
    check_limit(text.count("["), _MAX_BLOCKS, "GML blocks")
    stack = [_Block("", 1, {})]
    key, line = None, 1
    for found in counted_tokens(_TOKEN.finditer(text), _MAX_TOKENS):
        token = found[0]
        if token == "\n":
            line += 1
        elif token[0] in "#%":
            continue
        elif token == '"':
            raise draft.error(line, "A quotation mark is not closed.")
        elif key is None:
            if token == "]" and len(stack) > 1:
                yield stack.pop(), stack
            elif token[0].isalpha() or token[0] == "_":
                key = token.lower()
            else:
                raise draft.error(line, f"A key must come before {quoted(token)}.")
        elif token == "]":
            raise draft.error(line, f"The key {quoted(key)} has no value.")
        else:
            if token == "[":
                stack.append(_Block(key, line, {}))
                if len(stack) > MAX_DEPTH:
                    raise LimitError(f"Line {line}: blocks nest deeper than {MAX_DEPTH} levels.")
            else:
                stack[-1].values[key] = _string(token) if token[0] == '"' else token
                line += token.count("\n")
                if len(stack[-1].values) > _MAX_KEYS:
                    check_limit(len(stack[-1].values), _MAX_KEYS, "keys in one block")
            key = None
    if len(stack) > 1:
        raise draft.error(stack[-1].line, f"The block {quoted(stack[-1].key)} is not closed.")


def _string(token: str) -> str:
    text = token[1:-1].replace('\\"', '"')
    return _ENTITY.sub(lambda entity: html.unescape(entity[0]), text) if "&" in text else text
