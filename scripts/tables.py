"""Submodular functions given by the values of all their sets, for the search for bad runs."""

from collections import Counter
from collections.abc import Sequence
from itertools import combinations

import numpy as np
from scipy import sparse

from core.objectives.tabulated import subset_masks
from core.support import Floats, Mask
from core.worst.exact import Function, Polynomial
from core.worst.families import Family


class Tables(Family):
    """Every nonnegative submodular function. Weight s is f of the set whose bits are s."""

    def __init__(self, n: int) -> None:
        self.n, self.size = n, 1 << n
        self._subsets = subset_masks(n)

    def terms(self, sets: Mask, p: float) -> Floats:
        differing = (sets[:, None] != self._subsets).sum(axis=2)
        chance: Floats = p ** (self.n - differing) * (1 - p) ** differing
        return chance

    def submodularity(self) -> sparse.csr_array:
        squares = [
            (s, s | 1 << i | 1 << j, s | 1 << i, s | 1 << j)
            for i, j in combinations(range(self.n), 2)
            for s in range(self.size)
            if not s & (1 << i | 1 << j)
        ]
        signs = np.tile([1.0, 1.0, -1.0, -1.0], len(squares))
        starts = 4 * np.arange(len(squares) + 1)
        return sparse.csr_array((signs, np.ravel(squares), starts), shape=(len(squares), self.size))


def table_function(table: Sequence[int]) -> Function:
    """Any function, given as the values of all 2ⁿ sets."""
    n = len(table).bit_length() - 1

    def expansion(chosen: int) -> Polynomial:
        terms: Polynomial = Counter()
        for other, value in enumerate(table):
            differing = (chosen ^ other).bit_count()
            terms[n - differing, differing] += value
        return terms

    return Function(n, expansion)
