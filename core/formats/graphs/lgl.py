"""LGL: a line `# vertex`, and then a line for each of its neighbours."""

import re

from ...support.text import quoted
from ..common.draft import Draft
from ..common.lines import all_lines

_LGL = re.compile(r"# (\S++) *+\n\s*+((?:[^\s#]++(?: [\d.eE+-]++)? *+\n\s*+)*+)")


def is_lgl(text: str, suffix: str) -> bool:
    head = text[:10_000].strip().rpartition("\n")[0] + "\n"
    blocks = list(_LGL.finditer(head))
    if not blocks or sum(len(block[0]) for block in blocks) < len(head):
        return False
    neighbours = {name for block in blocks for name in re.findall(r"(?m)^\s*(\S+)", block[2])}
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
