"""The gadgets as instances, laid out as in Figures 2 and 4, and their orbits (Lemma 5.4)."""

from dataclasses import dataclass
from functools import cached_property
from string import ascii_lowercase

from ..model.constraint import Constraint, Group
from ..model.instance import Instance
from .symmetrize import Orbits

GADGET_NAMES = ("edge", "bases", "independence", "cardinality")
PAPER_ALPHA = {"independence": 0.3513, "cardinality": 0.15}

_SPACING = 100.0
_DESCRIPTIONS = {
    "edge": "One undirected edge: a symmetric point cuts it at most half the time.",
    "bases": "Figure 2: a base holds all heads but one, and one tail (Theorems 5.3 and E.1).",
    "independence": "Figure 4: at most one head and at most one tail (Theorem E.2).",
    "cardinality": "Figure 4 with at most two vertices in all (Corollary E.3).",
}


@dataclass(frozen=True)
class Figure:
    """`ell` heads, each above a fan of `k` tails. The single edge has no tails, so k is 0."""

    name: str
    k: int
    alpha: float | None
    ell: int

    @property
    def vertex_count(self) -> int:
        return self.ell * (self.k + 1)

    @property
    def title(self) -> str:
        if self.name == "edge":
            return "Edge gadget"
        setting = f"ℓ = {self.ell}" if self.alpha is None else f"α = {self.alpha:g}"
        return f"{self.name.capitalize()} gadget, k = {self.k:,}, {setting}"

    @cached_property
    def heads(self) -> tuple[str, ...]:
        if self.ell <= len(ascii_lowercase):
            return tuple(ascii_lowercase[: self.ell])
        return tuple(f"h{i + 1}" for i in range(self.ell))

    @cached_property
    def fans(self) -> tuple[tuple[str, ...], ...]:
        stems = [head if head.isalpha() else f"{head}_" for head in self.heads]
        return tuple(tuple(f"{stem}{i + 1}" for i in range(self.k)) for stem in stems)

    @cached_property
    def tails(self) -> tuple[str, ...]:
        return tuple(tail for fan in self.fans for tail in fan)

    @property
    def orbits(self) -> Orbits:
        return (self.heads, self.tails) if self.k else (self.heads,)

    @property
    def papers_set(self) -> tuple[str, ...]:
        """All heads but the last, and a tail of the last."""
        return self.heads[:-1] + self.fans[-1][:1]

    @cached_property
    def instance(self) -> Instance:
        weight = 1.0 if self.alpha is None else self.alpha
        edges: list[tuple[object, object, float]] = [
            (fan, head, weight) for fan, head in zip(self.fans, self.heads, strict=True) if fan
        ]
        if self.name != "bases":
            edges.append((self.heads, self.heads, 1.0 - (self.alpha or 0.0)))
        return Instance.from_edges(
            edges,
            vertices=self.heads + self.tails,
            constraint=self._constraint(),
            positions=self._positions(),
            name=self.title,
            description=_DESCRIPTIONS[self.name],
        )

    def _constraint(self) -> Constraint | None:
        if self.name == "edge":
            return None
        if self.name == "cardinality":
            return Constraint.at_most(2, self.heads + self.tails)
        groups = Group(self.heads, self.ell - 1, "heads"), Group(self.tails, 1, "tails")
        return Constraint(groups, exact=self.name == "bases")

    def _positions(self) -> dict[str, tuple[float, float]]:
        # Wide fans hang lower, so that the lines to their outer tails stay apart.
        depth = _SPACING * max(2, self.k / 4)
        positions = {}
        for rank, (head, fan) in enumerate(zip(self.heads, self.fans, strict=True)):
            middle = _SPACING * (rank - (self.ell - 1) / 2) * (self.k + 1)
            positions[head] = (middle, 0.0)
            for place, tail in enumerate(fan):
                positions[tail] = (middle + _SPACING * (place - (self.k - 1) / 2), depth)
        return positions
