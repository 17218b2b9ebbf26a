"""GML: nested `key value` pairs. networkx refuses repeated arcs and labels, which files have."""

import html
import re
from typing import NamedTuple

from ...errors import InputError, LimitError
from ...support.text import quoted
from ..common.draft import Draft, Record
from ..common.network import MAX_DEPTH, Network

# Some writers escape a quote with a backslash; in others a backslash may end the string.
_TOKEN = re.compile(r'\n|[#%][^\n]*|"(?:\\"(?![ \t]*[\n\]])|[^"])*+"|[\[\]]|[^\s\[\]"]+|"')
_ENTITY = re.compile(r"&(#\d{1,7}|#[xX][\da-fA-F]{1,6}|\w{1,32});")


class _Block(NamedTuple):
    key: str
    line: int
    values: dict[str, str]
    blocks: list["_Block"]


def read_gml(text: str, draft: Draft) -> None:
    graphs = [block for block in _parse(text, draft).blocks if block.key == "graph"]
    if not graphs:
        raise InputError("The GML file has no “graph [ … ]” block.")
    if len(graphs) > 1:
        draft.note(f"Read the first of {len(graphs)} graphs.")
    flag = graphs[0].values.get("directed")
    if flag is None and draft.direction is None:
        draft.note("The file does not say “directed 1”, so in GML its edges are undirected.")
    directed = flag is not None and flag.lower() not in ("0", "false")
    network = Network(draft)
    for block in graphs[0].blocks:
        if block.key == "node":
            label = block.values.get("label") or block.values.get("name", "")
            network.declare(_take(block, "id", draft), label)
        elif block.key == "edge":
            source, target = _take(block, "source", draft), _take(block, "target", draft)
            network.connect(Record((source,), (target,), directed, block.values, block.line))
    network.finish()


def _take(block: _Block, key: str, draft: Draft) -> str:
    if key not in block.values:
        raise draft.error(block.line, f"The {block.key} has no “{key}”.")
    return block.values.pop(key)


def _parse(text: str, draft: Draft) -> _Block:
    stack = [_Block("", 1, {}, [])]
    key, line = None, 1
    for found in _TOKEN.finditer(text):
        token = found[0]
        if token == "\n":
            line += 1
        elif token[0] in "#%":
            continue
        elif token == '"':
            raise draft.error(line, "A quotation mark is not closed.")
        elif key is None:
            if token == "]" and len(stack) > 1:
                stack.pop()
            elif token[0].isalpha() or token[0] == "_":
                key = token.lower()
            else:
                raise draft.error(line, f"A key must come before {quoted(token)}.")
        elif token == "]":
            raise draft.error(line, f"The key {quoted(key)} has no value.")
        else:
            if token == "[":
                block = _Block(key, line, {}, [])
                stack[-1].blocks.append(block)
                stack.append(block)
                if len(stack) > MAX_DEPTH:
                    raise LimitError(f"Line {line}: blocks nest deeper than {MAX_DEPTH} levels.")
            else:
                stack[-1].values[key] = _string(token) if token[0] == '"' else token
                line += token.count("\n")
            key = None
    if len(stack) > 1:
        raise draft.error(stack[-1].line, f"The block {quoted(stack[-1].key)} is not closed.")
    return stack[0]


def _string(token: str) -> str:
    text = token[1:-1].replace('\\"', '"')
    return _ENTITY.sub(lambda entity: html.unescape(entity[0]), text) if "&" in text else text
