"""One judge for every loose reading: does the result look like a graph that someone meant?

The signs know no notation. They look at the names that came out and the columns that were taken.
"""

from collections.abc import Iterator

from ...model.instance import Instance
from ..common.choices import Alternative, Doubt, Options
from ..common.draft import Draft
from .columns import column_doubts
from .names import name_doubts

KEEP = "Keep this reading"
_TABLES = ("edges", "xlsx")
_LOOSE = (*_TABLES, "typed", "counted", "adjacency", "matrix", "hyperedges", "incidence")


def first_doubt(
    instance: Instance, format: str, draft: Draft, known: tuple[str, ...] = ()
) -> tuple[str, tuple[Alternative, ...]] | None:
    """The cause of a doubt and the answers to it, of which the first keeps the reading.

    The user has already accepted the `known` names.
    """
    if draft.is_exact or format not in (*_LOOSE, "literal", "sif"):
        return None
    for cause, keep, others in _doubts(instance, format, draft, known):
        return cause, (Alternative(KEEP, keep or Options(format=format)), *others)
    return None


def _doubts(
    instance: Instance, format: str, draft: Draft, known: tuple[str, ...]
) -> Iterator[Doubt]:
    if draft.text:
        yield from name_doubts(instance, format, draft, known)
    if draft.table and draft.table.ends:
        yield from column_doubts(draft.table, instance, draft)
    dropped, edges = draft.dropped
    if format != "matrix" and dropped > max(edges - dropped, 1):
        yield Doubt(
            f"{dropped:,} of the {edges:,} edges are loops or have weight 0, and would be dropped."
        )
