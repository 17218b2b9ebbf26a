"""The caller's nodes may be any hashable objects, while the engine's vertices are text."""

from collections.abc import Hashable, Iterable, Mapping
from dataclasses import dataclass, fields

from ..errors import InputError
from ..model.instance import Instance, InstanceBuilder
from ..model.limits import MAX_VERTICES, check_limit
from ..support.text import distinct_names, quoted

Link = tuple[Iterable[Hashable], Iterable[Hashable], object]
"""An edge between nodes: tails, heads and weight."""


@dataclass(frozen=True, eq=False, repr=False)
class Converted(Instance):
    """An instance that remembers the node behind each vertex."""

    originals: tuple[Hashable, ...] = ()

    @property
    def nodes(self) -> tuple[Hashable, ...]:
        return self.originals


def as_names(instance: Instance, chosen: Iterable[Hashable]) -> tuple[str, ...]:
    """The vertices for some nodes. A vertex's own name is taken too, so `run.set` can go back."""
    listed = [chosen] if isinstance(chosen, str) else list(chosen)
    names = dict(zip(instance.nodes, instance.vertices, strict=True)) if listed else {}
    return tuple(names.get(node, str(node)) for node in listed)


def convert(
    nodes: Iterable[Hashable],
    links: Iterable[Link],
    *,
    positions: Mapping[Hashable, tuple[float, float]] | None = None,
    name: str = "",
) -> Converted:
    """The vertices keep the order of `nodes`, which decides which flip comes first."""
    distinct = tuple(dict.fromkeys(nodes))
    check_limit(len(distinct), MAX_VERTICES, "vertices")
    names, builder = distinct_names(distinct), InstanceBuilder()
    for vertex in names.values():
        builder.add_vertex(vertex)
    for tail_nodes, head_nodes, weight in links:
        tails, heads = [names[v] for v in tail_nodes], [names[v] for v in head_nodes]
        try:
            builder.add_edge(tails, heads, weight)  # type: ignore[arg-type]  # It checks the weight.
        except InputError as error:
            ends = quoted(", ".join(dict.fromkeys(tails + heads)))
            raise type(error)(f"The edge on {ends}: {error}") from None
    placed = {names[node]: point for node, point in (positions or {}).items()}
    return with_nodes(builder.build(positions=placed, name=name), distinct)


def with_nodes(instance: Instance, nodes: Iterable[Hashable]) -> Converted:
    parts = {field.name: getattr(instance, field.name) for field in fields(Instance)}
    return Converted(**parts, originals=tuple(nodes))


def no_such_weight(weight: object, what: str, choices: Iterable[object]) -> InputError:
    listed = "".join(f"{quoted(choice)}, " for choice in list(choices)[:12])
    return InputError(
        f"There is no {what} {quoted(weight)} to take the weights from. "
        f"Choose {listed}{'or ' if listed else ''}weight=None for weights of 1."
    )
