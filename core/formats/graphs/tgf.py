"""The Trivial Graph Format: `id label` lines, a lone `#`, then `source target label` lines."""

import re

from ...support.text import quoted
from ..common.draft import Draft
from ..common.lines import all_lines
from ..common.network import Network


def is_tgf(text: str) -> bool:
    """Whether the lines below a lone `#` join the ids that the lines above it start with."""
    parting = re.search(r"\n#[ \t]*+\n", text)
    if parting is None or text.lstrip().startswith(("#", "%")) or parting.start() > 20_000_000:
        return False
    ids = [line.split(None, 1)[0] for line in all_lines(text[: parting.start()]) if line.strip()]
    below = text[parting.end() : parting.end() + 10_000].splitlines()[:20]
    edges, known = [line.split()[:2] for line in below if line.strip()], set(ids)
    return len(known) == len(ids) and bool(edges) and all(map(known.issuperset, edges))


def read_tgf(text: str, draft: Draft) -> None:
    network = Network(draft)
    in_edges = False
    for line, content in enumerate(all_lines(text), 1):
        cells = content.strip().split(None, 1 + in_edges)
        if cells == ["#"]:
            in_edges = True
        elif cells and not in_edges:
            network.declare(cells[0], "".join(cells[1:]))
        elif len(cells) == 1:
            raise draft.error(line, f"An edge is two ids and a label, not {quoted(content)}.")
        elif cells:
            network.connect(cells[:1], cells[1:2], True, line, {"label": "".join(cells[2:])})
    network.finish(directed=draft.is_directed())
