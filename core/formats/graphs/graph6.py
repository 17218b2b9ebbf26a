"""graph6, sparse6 and digraph6, as nauty and SageMath write them."""

import re

import numpy as np

from ...errors import InputError
from ...model.limits import check_limit
from ..common.draft import Draft

_CODE = re.compile(r"\s*+(>>(?:graph|sparse|digraph)6<<)?([&:]?)([?-~]++)[ \t]*+(?:\n|$)")
# networkx visits each pair of vertices, and holds each edge as an object.
_MAX_CODE_LENGTH = 400_000


def _size(code: bytes) -> tuple[int, bytes]:
    """The number of vertices, and the rest of the code."""
    start, end = (0, 1) if code[:1] != b"~" else (1, 4) if code[1:2] != b"~" else (2, 8)
    digits = code[start:end]
    return sum((digit - 63) << 6 * place for place, digit in enumerate(digits[::-1])), code[end:]


def fits_graph6(text: str) -> bool:
    """Whether the first line is as long as the number of vertices at its start demands."""
    found = _CODE.match(text)
    if found is None:
        return False
    n, rest = _size(found[3].encode())
    bits = n * n if found[2] == "&" else n * (n - 1) // 2
    return found[2] == ":" or len(rest) == -(-bits // 6)


def is_marked_graph6(text: str) -> bool:
    found = _CODE.match(text)
    return found is not None and (bool(found[1]) or (bool(found[2]) and fits_graph6(text)))


def read_graph6(text: str, draft: Draft) -> None:
    import networkx as nx

    found = _CODE.match(text)
    if found is None or not fits_graph6(text):
        raise InputError("Line 1: this is not graph6, sparse6 or digraph6, or it is cut off.")
    if text[found.end() :].strip():
        draft.note("Read the first graph only; each line holds one.")
    code = found[3].encode()
    check_limit(len(code), _MAX_CODE_LENGTH, "characters in a graph6 code")
    n, rest = _size(code)
    names = draft.add_numbered_vertices(n, 0)
    bits = np.unpackbits((np.frombuffer(rest, np.uint8) - 63)[:, None], axis=1)[:, 2:].ravel()
    if found[2] != ":":
        draft.limits.check_endpoints(2 * int(bits.sum()))
    if found[2] == "&":  # networkx has no reader for digraph6, which is the matrix, row by row.
        pairs = np.argwhere(bits[: n * n].reshape(n, n)).tolist()
    elif found[2] == ":":
        pairs = list(nx.from_sparse6_bytes(b":" + code).edges())  # type: ignore[call-overload]
    else:
        pairs = list(nx.from_graph6_bytes(code).edges())
    for u, v in pairs:
        draft.add_edge((names[u],), (names[v],), found[2] == "&", None, 1)
