"""One judge for every loose reading: does the result look like a graph that someone meant?

The signs know no notation. They look at the names that came out and the columns that were taken.
"""

from collections.abc import Iterator

from ...model.instance import Instance
from ...support.text import quoted
from ..common.draft import Draft
from ..common.lines import stated_direction
from .columns import column_doubts
from .names import name_doubts

_LOOSE = ("edges", "xlsx", "typed", "counted", "adjacency", "matrix", "hyperedges", "incidence")


def doubts(
    instance: Instance, format: str, draft: Draft, known: tuple[str, ...] = ()
) -> Iterator[str]:
    """Each reason to doubt the reading. The user has already accepted the `known` names."""
    if draft.is_exact or format not in (*_LOOSE, "literal", "sif", "verbatim"):
        return
    if not draft.is_frame:
        yield from name_doubts(instance, format, draft, known)
    if draft.table and draft.table.ends:
        yield from column_doubts(draft.table, instance, draft)
    stated = stated_direction(draft.remarks) if format == "typed" and not draft.direction else None
    if stated and len(instance.weights) and (instance.undirected == stated[0]).all():
        draft.offer_direction(not stated[0])
        yield f"The edges are not written as the comment {quoted(stated[1])} says."
    dropped, edges = draft.dropped
    is_all = dropped == edges > 0 and len(instance.vertices) > 1
    if format != "matrix" and (dropped > max(edges - dropped, 1) or (is_all and draft.table)):
        yield f"{dropped:,} of the {edges:,} edges are loops or weigh 0, and would be dropped."
