"""A constraint from a label on each node."""

from collections.abc import Hashable, Mapping
from typing import TYPE_CHECKING, Any, TypeAlias

from ..errors import InputError
from ..model.constraint import Constraint, Group, groups_of
from ..model.instance import Instance
from ..support.text import braced, quoted
from .nodes import as_names

if TYPE_CHECKING:
    import pandas as pd

Groups: TypeAlias = "str | Mapping[Any, Hashable] | pd.Series"
Limit: TypeAlias = int | Mapping[Any, int]


def with_groups(
    instance: Instance, labels: Mapping[Hashable, Hashable] | None, limit: Limit | None
) -> Instance:
    """Add limits to those that the instance has. Unlabelled nodes and unlisted groups are free."""
    if limit is None:
        raise InputError("Groups need a limit: one number for all, or a mapping from the groups.")
    if instance.constraint and instance.constraint.exact:
        raise InputError("The instance has exact limits, so limits of “at most” cannot be added.")
    if labels is not None:
        added = _partition(instance, labels, limit)
    elif isinstance(limit, Mapping):
        raise InputError("A limit for each group needs groups, such as a node attribute's name.")
    else:
        added = [Group(instance.vertices, limit, "all")]
    return instance.with_constraint(Constraint((*groups_of(instance.constraint), *added)))


def _partition(
    instance: Instance, labels: Mapping[Hashable, Hashable], limit: Limit
) -> list[Group]:
    members: dict[Hashable, list[str]] = {}
    for name, label in zip(as_names(instance, labels), labels.values(), strict=True):
        if not isinstance(label, Hashable):
            raise InputError(f"The group of {quoted(name)} is {quoted(label)}, not one label.")
        # NaN, the blank of a table, differs from itself.
        if label is not None and label == label:
            members.setdefault(label, []).append(name)
    limits = limit if isinstance(limit, Mapping) else dict.fromkeys(members, limit)
    if unknown := [repr(label) for label in limits if label not in members]:
        raise InputError(
            f"No node is in the groups {braced(unknown)}. "
            f"The groups are {braced([repr(label) for label in members])}."
        )
    return [Group(tuple(members[label]), most, str(label)) for label, most in limits.items()]
