"""DIMACS graphs: a `p` line with the sizes, then `a` lines for arcs or `e` lines for edges."""

from ...errors import InputError
from ...support.text import quoted
from ..common.draft import Draft
from ..common.lines import content_lines
from ..common.numbered import Numbering, count_mismatch, sizes_in

# Comments, vertex data, coordinates and solver settings.
_SKIPPED = {"c", "n", "v", "d", "x"}


def read_dimacs(text: str, draft: Draft) -> None:
    numbering = None
    declared = found = 0
    problem = ""
    draft.offer_weight()
    for line, content in content_lines(text):
        kind, *cells = content.lower().split(None, 10)
        if kind in _SKIPPED or kind.startswith("c"):
            continue
        if kind == "p" and numbering is None:
            sizes = sizes_in(cells[1:], 2)
            if sizes is None or "cnf" in cells[0]:
                raise draft.error(line, "The problem line must be like “p edge vertices edges”.")
            problem, declared = cells[0], sizes[1]
            draft.limits.check_endpoints(2 * declared)
            numbering = Numbering(draft.add_numbered_vertices(sizes[0]), draft)
        elif numbering is None:
            raise draft.error(line, "The “p” line with the sizes must come first.")
        elif kind in ("a", "e"):
            if problem == "min" and len(cells) == 5:
                cells = [cells[0], cells[1], cells[3]]
            numbering.add_edge(cells, kind == "a", line)
            found += 1
        elif kind.isdigit():
            # The PACE challenges leave the letter out of their undirected edges.
            numbering.add_edge([kind, *cells], False, line)
            found += 1
        else:
            raise draft.error(line, f"{quoted(content)} is not a DIMACS line.")
    if numbering is None:
        raise InputError("The DIMACS file has no “p” line.")
    if problem == "min":
        draft.note("Took the capacities as the weights, not the costs.")
    # Published colouring instances often count each edge twice, or list it twice.
    if found < declared and 2 * found != declared:
        raise InputError(count_mismatch(declared, found, "edge") + " It may be cut off.")
    if found != declared:
        draft.note(count_mismatch(declared, found, "edge"))
