"""Adjacency lists with a line for each neighbour: LGL, and networkx's multiline form."""

import re
from collections.abc import Iterator, Sequence

from ...support.text import quoted
from ..common.draft import Draft
from ..common.lines import all_lines, content_lines
from ..common.network import Network
from .networkx_list import attributes_in

_LGL = re.compile(r"# (\S++) *+\n\s*+((?:[^\s#]++(?: [\d.eE+-]++)? *+\n\s*+)*+)")
_DEGREE = re.compile(r"(.+) (\d{1,9})")
_NEIGHBOUR = re.compile(r"(\S++) (\{.*\})")


def is_lgl(text: str, suffix: str) -> bool:
    head = text[:10_000].strip().rpartition("\n")[0] + "\n"
    blocks = list(_LGL.finditer(head))
    if not blocks or sum(len(block[0]) for block in blocks) < len(head):
        return False
    neighbours = {
        line.split()[0] for block in blocks for line in block[2].splitlines() if line.strip()
    }
    return suffix == ".lgl" or (len(blocks) > 1 and any(b[1] in neighbours for b in blocks))


def read_lgl(text: str, draft: Draft) -> None:
    draft.offer_weight()
    source = None
    for line, content in enumerate(all_lines(text), 1):
        cells = content.split(None, 2)
        if len(cells) == 2 and cells[0] == "#":
            draft.add_vertex(source := cells[1])
        elif len(cells) in (1, 2) and source is not None:
            draft.add_edge((source,), cells[:1], False, cells[1] if cells[1:] else None, line)
        elif cells:
            raise draft.error(line, f"{quoted(content)} is neither “# vertex” nor a neighbour.")


def is_multiline(lines: Sequence[str]) -> bool:
    starts = bool(lines) and _DEGREE.fullmatch(lines[0]) and any(map(_NEIGHBOUR.fullmatch, lines))
    return bool(starts) and all(_DEGREE.fullmatch(x) or _NEIGHBOUR.fullmatch(x) for x in lines)


def read_multiline(text: str, draft: Draft) -> None:
    network = Network(draft)
    lines = content_lines(text)
    for line, content in lines:
        heading = _DEGREE.fullmatch(content)
        if heading is None:
            raise draft.error(line, f"{quoted(content)} is not a vertex and its degree.")
        network.declare(heading[1])
        for place, name, fields in _neighbours(lines, int(heading[2]), line, draft):
            network.connect((heading[1],), (name,), True, place, fields)
    network.finish(directed=draft.is_directed())


def _neighbours(
    lines: Iterator[tuple[int, str]], degree: int, line: int, draft: Draft
) -> Iterator[tuple[int, str, dict[str, object]]]:
    for _ in range(degree):
        place, content = next(lines, (line, ""))
        found = _NEIGHBOUR.fullmatch(content)
        if found is None or (fields := attributes_in(found[2])) is None:
            raise draft.error(place, f"The vertex in line {line} needs {degree} neighbours.")
        yield place, found[1], fields
