"""The functions among which the linear program chooses: nonnegative sums of given terms."""

from abc import ABC, abstractmethod
from collections.abc import Iterable, Sequence
from itertools import combinations

import numpy as np
from scipy import sparse

from ..model.instance import Instance
from ..support import Floats, Mask

Shape = tuple[tuple[int, ...], tuple[int, ...]]
"""The tails and the heads of an edge, as vertex numbers."""


class Family(ABC):
    n: int
    size: int
    """The number of weights."""
    linear = False
    """Whether the derivatives are linear in p, as a graph's are."""

    @abstractmethod
    def terms(self, sets: Mask, p: float) -> Floats:
        """The value of each term at the points x_p(A) of these sets.

        Row k, times the weights, is F(x_p(A)) for the set A in row k.
        """

    def submodularity(self) -> sparse.csr_array | None:
        """Rows that must not be positive, unless every term is submodular by itself."""
        return None


class Edges(Family):
    """Cut functions with a given list of possible edges."""

    def __init__(self, n: int, shapes: Sequence[Shape]) -> None:
        self.n, self.shapes, self.size = n, shapes, len(shapes)
        self._tails, self._heads = np.zeros((2, n, self.size))
        for edge, (tails, heads) in enumerate(shapes):
            self._tails[tails, edge] = self._heads[heads, edge] = 1
        self._disjoint = ~(self._tails * self._heads).any(axis=0)
        self.linear = all(len({*tails, *heads}) == 2 for tails, heads in shapes)

    @staticmethod
    def complete(n: int, rank: int = 2) -> "Edges":
        """Every directed edge with at most `rank` vertices.

        >>> Edges.complete(4).size, Edges.complete(4, rank=3).size
        (12, 36)
        """
        shapes = [
            (tails, tuple(v for v in members if v not in tails))
            for size in range(2, rank + 1)
            for members in combinations(range(n), size)
            for count in range(1, size)
            for tails in combinations(members, count)
        ]
        return Edges(n, sorted(shapes))

    @staticmethod
    def of(instance: Instance) -> "Edges":
        sides = zip(instance.tails.lists(), instance.heads.lists(), strict=True)
        return Edges(len(instance.vertices), [(tuple(t), tuple(h)) for t, h in sides])

    def terms(self, sets: Mask, p: float) -> Floats:
        powers = np.arange(self.n + 1)
        chance = np.outer(p**powers, (1 - p) ** powers)
        no_tail = chance[(~sets @ self._tails).astype(int), (sets @ self._tails).astype(int)]
        all_heads = chance[(sets @ self._heads).astype(int), (~sets @ self._heads).astype(int)]
        cut: Floats = 1 - no_tail - all_heads + self._disjoint * no_tail * all_heads
        return cut

    def instance(self, weights: Iterable[float], names: Sequence[str] = ()) -> Instance:
        """The graph with these weights. Edges of weight 0 are left out."""
        names = names or [str(v) for v in range(self.n)]
        edges = [
            ([names[v] for v in tails], [names[v] for v in heads], weight)
            for (tails, heads), weight in zip(self.shapes, weights, strict=True)
        ]
        return Instance.from_edges(edges, vertices=names)
