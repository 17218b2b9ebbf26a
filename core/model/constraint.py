"""Limits on nested or disjoint groups of vertices: uniform, partition and laminar matroids."""

from collections.abc import Container, Iterable
from dataclasses import dataclass
from numbers import Integral
from typing import Self

from ..errors import InputError
from ..support.text import braced, quoted


@dataclass(frozen=True)
class Group:
    """Some vertices, with a limit on how many of them may be chosen.

    Parameters
    ----------
    members : iterable of str
        The vertices' names.
    limit : int
        The most that a set may hold.
    name : str, optional
        A label for the screen.

    Raises
    ------
    InputError
        If the limit is negative or not a whole number.

    Examples
    --------
    >>> import subanneal
    >>> subanneal.Group(["a", "b"], 1)
    Group(members=('a', 'b'), limit=1, name='')
    """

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
    """Limits on groups of vertices. The sets that keep to them form a laminar matroid.

    Parameters
    ----------
    groups : iterable of Group
        Any two are nested or disjoint.
    exact : bool, default False
        Whether each limit must be met exactly. Algorithm 2 does not take such a constraint.

    Raises
    ------
    InputError
        If two groups overlap and neither holds the other.

    Examples
    --------
    >>> import subanneal
    >>> pairs = [subanneal.Group(pair, 1) for pair in (["4", "5"], ["6", "7"])]
    >>> one_each = subanneal.Constraint(pairs)
    >>> subanneal.anneal_matroid(subanneal.sample("figure-3"), one_each).value
    28.0
    """

    groups: tuple[Group, ...]
    exact: bool = False

    def __post_init__(self) -> None:
        object.__setattr__(self, "groups", tuple(self.groups))
        _refuse_crossing(self.groups)

    @classmethod
    def at_most(cls, limit: int, vertices: Iterable[str]) -> Self:
        """Make the cardinality constraint.

        Parameters
        ----------
        limit : int
            The most vertices that may be chosen.
        vertices : iterable of str
            All the vertices.

        Returns
        -------
        Constraint
        """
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
