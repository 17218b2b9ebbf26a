"""A normal form for constraints, so that a redundant limit hides no symmetry."""

from ..model.constraint import Constraint, Group, inner_first


def essential(constraint: Constraint | None) -> Constraint | None:
    """The same feasible sets, by groups of which none can be left out or split up.

    The constraint must have a feasible set.

    >>> essential(Constraint((Group(("a", "b"), 2), Group(("a", "b", "c"), 1)))).groups
    (Group(members=('a', 'b', 'c'), limit=1, name=''),)
    """
    if constraint is None:
        return None
    groups = (_parts if constraint.exact else _binding)(inner_first(constraint))
    kept = tuple(group for group in groups if group.members)
    return Constraint(kept, constraint.exact) if kept else None


def _binding(groups: list[Group]) -> list[Group]:
    """Leaves out each limit that those around it, or those within it, enforce already."""
    never = Group(tuple(v for group in groups if not group.limit for v in group.members), 0)
    tightest = dict.fromkeys(never.members, 0)
    tighter = []
    for group in reversed(groups):
        members = tuple(v for v in group.members if tightest.get(v, group.limit + 1) > group.limit)
        tightest.update(dict.fromkeys(members, group.limit))
        tighter.append(Group(members, group.limit))

    # A group's capacity is kept by marking the members that a largest feasible set leaves out.
    spare: set[str] = set()
    binding = [never]
    for group in reversed(tighter):
        if surplus := [v for v in group.members if v not in spare][group.limit :]:
            spare.update(surplus)
            binding.append(group)
    return binding


def _parts(groups: list[Group]) -> list[Group]:
    """Exact totals fix what each group holds beyond the groups nested in it."""
    counted: dict[str, int] = {}
    parts = []
    for group in groups:
        members = tuple(v for v in group.members if v not in counted)
        limit = group.limit - sum(counted.get(v, 0) for v in group.members)
        counted.update({v: int(place < limit) for place, v in enumerate(members)})
        parts.append(Group(members, limit))
    never = tuple(v for part in parts if not part.limit for v in part.members)
    always = tuple(v for part in parts if part.limit == len(part.members) for v in part.members)
    free = [part for part in parts if 0 < part.limit < len(part.members)]
    return [Group(never, 0), Group(always, len(always)), *free]
