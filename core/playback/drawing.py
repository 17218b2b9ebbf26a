"""An instance as the browser draws it."""

import numpy as np

from ..drawing.layout import coordinates, drawn_part
from ..model.collecting import Sides
from ..model.constraint import groups_of
from ..model.instance import Instance
from .encoding import Json, packed


class Drawing:
    """The part of an instance that is drawn. `shown` gives its vertices' numbers in the whole."""

    def __init__(self, instance: Instance) -> None:
        self.instance, self.part = instance, drawn_part(instance)
        self.shown = np.array([instance.index[v] for v in self.part.vertices], dtype=np.int64)

    def encoded(self) -> Json:
        whole, part = self.instance, self.part
        groups = groups_of(whole.constraint)
        partial = (
            f"Too large to draw in full: {len(part.vertices):,} of {len(whole.vertices):,} "
            f"vertices and {len(part.weights):,} of {len(whole.weights):,} edges."
        )
        return {
            "names": part.vertices,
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
            "exact": bool(whole.constraint and whole.constraint.exact),
            "vertexCount": len(whole.vertices),
            "partial": "" if part is whole else partial,
        }

    def whole(self) -> Json:
        """All of the instance, compactly, for the views that need no layout."""
        instance = self.instance
        weights = instance.weights
        small = bool(((weights == weights.round()) & (weights < 2**32)).all())
        return {
            "names": instance.vertices,
            "tails": _packed_sides(instance.tails),
            "heads": _packed_sides(instance.heads),
            "weights": packed(weights, None if small else np.float64),
            "shown": packed(self.shown),
        }


def _packed_sides(sides: Sides) -> Json:
    return {"sizes": packed(sides.sizes), "vertex": packed(sides.vertex)}
