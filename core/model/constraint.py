"""Limits on nested or disjoint groups of vertices: uniform, partition and laminar matroids."""

from collections.abc import Container, Iterable
from dataclasses import dataclass
from numbers import Integral
from typing import Self

from ..errors import InputError
from ..support.text import braced, quoted


@dataclass(frozen=True)
class Group:
    """At most `limit` of `members` may be chosen."""

    members: tuple[str, ...]
    limit: int
    name: str = ""

    def __post_init__(self) -> None:
        given: Iterable[object] = self.members
        members = [given] if isinstance(given, str) else map(str, given)
        object.__setattr__(self, "members", tuple(dict.fromkeys(members)))
        limit: object = self.limit
        if isinstance(limit, float) and limit.is_integer():
            limit = int(limit)
        if isinstance(limit, bool) or not isinstance(limit, Integral):
            raise InputError(
                f"The limit of group {self.label} is {quoted(limit)}, not a whole number."
            )
        if int(limit) < 0:
            raise InputError(f"Group {self.label} has the negative limit {limit}.")
        object.__setattr__(self, "limit", int(limit))

    @property
    def label(self) -> str:
        """How messages refer to the group."""
        return quoted(self.name) if self.name else braced(self.members, most=4)


@dataclass(frozen=True)
class Constraint:
    """Groups that are nested or disjoint. `exact` asks for equality in each of them (bases)."""

    groups: tuple[Group, ...]
    exact: bool = False

    def __post_init__(self) -> None:
        object.__setattr__(self, "groups", tuple(self.groups))
        _refuse_crossing(self.groups)

    @classmethod
    def at_most(cls, limit: int, vertices: Iterable[str]) -> Self:
        """The cardinality constraint."""
        return cls((Group(tuple(vertices), limit, "all"),))

    def check_members(self, vertices: Container[str]) -> None:
        """Refuse a member that is not among the vertices."""
        for group in self.groups:
            if unknown := [member for member in group.members if member not in vertices]:
                raise InputError(
                    f"Group {group.label} has unknown members: {braced(unknown)}. "
                    "Each member must be a vertex."
                )


def groups_of(constraint: Constraint | None) -> tuple[Group, ...]:
    return constraint.groups if constraint else ()


def inner_first(constraint: Constraint | None) -> list[Group]:
    """The groups, each before those around it."""
    return sorted(groups_of(constraint), key=lambda group: len(group.members))


def _refuse_crossing(groups: tuple[Group, ...]) -> None:
    """Taken largest first, all members of a group must share their innermost group so far."""
    ordered = sorted(groups, key=lambda group: -len(group.members))
    innermost: dict[str, int] = {}
    for rank, group in enumerate(ordered):
        around = {innermost.get(member, -1) for member in group.members}
        if len(around) > 1:
            other = ordered[max(around)]
            shared = [member for member in group.members if innermost.get(member) == max(around)]
            raise InputError(
                f"Groups {other.label} and {group.label} cross: they share {braced(shared)}, "
                "and neither contains the other. Groups must be nested or disjoint."
            )
        innermost.update(dict.fromkeys(group.members, rank))
