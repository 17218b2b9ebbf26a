"""A still picture of an instance on a page."""

from collections.abc import Collection, Mapping, Sequence

from core import Instance
from core.playback.drawing import Drawing
from core.playback.schema import GraphData

from ..components import component
from ..work.jobs import cached

_LISTED_ORBITS = 6


def drawing_of(instance: Instance) -> GraphData:
    return cached(
        ("drawing", instance.fingerprint),
        lambda: Drawing(instance).graph_data(),
        lambda _: 100 * (int(instance.edge_sizes.sum()) + len(instance.vertices)),
    )


def show_picture(
    key: str,
    instance: Instance,
    title: str,
    point: Mapping[str, float] | Collection[str],
    *,
    height: str,
    orbits: Sequence[Sequence[str]] | None = None,
) -> None:
    """Draw a set or a point x. With `orbits`, those of several vertices are coloured."""
    graph = drawing_of(instance)
    x = point if isinstance(point, Mapping) else dict.fromkeys(point, 1.0)
    shared = [orbit for orbit in orbits or () if len(orbit) > 1]
    class_of = {v: rank for rank, orbit in enumerate(shared, start=1) for v in orbit}
    data = {
        "id": instance.fingerprint,
        "graph": graph,
        "title": title,
        "height": height,
        "x": [x.get(name, 0.0) for name in graph["names"]],
        "isSet": not isinstance(point, Mapping),
        "classes": None if orbits is None else [class_of.get(v, 0) for v in graph["names"]],
        "classLabels": [f"orbit {rank + 1}" for rank in range(min(len(shared), _LISTED_ORBITS))],
    }
    component("picture")(key=key, data=data)
