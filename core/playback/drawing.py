"""An instance as the browser draws it."""

import numpy as np

from ..drawing.layout import coordinates, drawn_part
from ..model.collecting import Ends
from ..model.constraint import groups_of
from ..model.instance import Instance
from .encoding import packed
from .schema import CutData, EndsData, GraphData


class Drawing:
    """The part of an instance that is drawn. `shown` gives its vertices' original numbers."""

    def __init__(self, instance: Instance) -> None:
        self.instance, self.part = instance, drawn_part(instance)
        self.shown = np.array([instance.index[v] for v in self.part.vertices], dtype=np.int64)

    def graph_data(self) -> GraphData:
        instance, part = self.instance, self.part
        groups = groups_of(instance.constraint)
        partial = (
            f"Too large to draw in full: {len(part.vertices):,} of {len(instance.vertices):,} "
            f"vertices and {len(part.weights):,} of {len(instance.weights):,} edges."
        )
        return {
            "names": list(part.vertices),
            "points": coordinates(part).tolist(),
            "tails": part.tails.lists(),
            "heads": part.heads.lists(),
            "weights": part.weights.tolist(),
            "groups": [
                {
                    "name": group.name or f"G{place}",
                    "members": [part.index[v] for v in group.members if v in part.index],
                    "limit": min(group.limit, 10**15),
                }
                for place, group in enumerate(groups, start=1)
            ],
            "exact": bool(instance.constraint and instance.constraint.exact),
            "vertexCount": len(instance.vertices),
            "partial": "" if part is instance else partial,
        }

    def cut_data(self) -> CutData:
        """All of the instance, compactly, for the views that need no layout."""
        instance = self.instance
        weights = instance.weights
        small = bool(((weights == weights.round()) & (weights < 2**32)).all())
        return {
            "names": list(instance.vertices),
            "tails": _packed_sides(instance.tails),
            "heads": _packed_sides(instance.heads),
            "weights": packed(weights, None if small else np.float64),
            "shown": packed(self.shown),
        }


def _packed_sides(sides: Ends) -> EndsData:
    return {"sizes": packed(sides.sizes), "vertex": packed(sides.vertex)}
