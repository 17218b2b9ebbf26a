"""A value oracle on few elements, from the table of all its values."""

from itertools import combinations

import numpy as np

from ..support import Floats, Ints, Mask, Progress
from .base import Objective, not_submodular, rounding_noise
from .values import Values


def subset_masks(n: int) -> Mask:
    """Every subset of n elements. Row s is the set whose members are the bits of s."""
    return (np.arange(1 << n)[:, None] >> np.arange(n) & 1).astype(np.bool_)


class Tabulated(Objective):
    """Exact F from the values of all 2ⁿ sets."""

    def __init__(self, values: Values, progress: Progress) -> None:
        self.vertices = vertices = values.vertices
        self.subsets = subset_masks(len(vertices))
        with values.budget.watched(lambda: progress(0.0)):
            self.table = values(self.subsets)
        self.scales = np.full(len(vertices), self.table.max())
        self._check_submodular()

    def _check_submodular(self) -> None:
        """Refuse a table that is not submodular. It is enough to check each pair of elements."""
        table, noise = self.table, rounding_noise(self.table)
        for i, j in combinations(range(len(self.vertices)), 2):
            small = np.flatnonzero(~self.subsets[:, i] & ~self.subsets[:, j])
            large = small + (1 << j)
            to_small, to_large = (table[sets + (1 << i)] - table[sets] for sets in (small, large))
            worst = (to_large - to_small).argmax()
            if to_large[worst] - to_small[worst] > noise:
                raise not_submodular(
                    self.vertices,
                    i,
                    (self.subsets[small[worst]], to_small[worst]),
                    (self.subsets[large[worst]], to_large[worst]),
                )

    def value(self, chosen: Mask) -> float:
        return float(self.table[(1 << np.flatnonzero(chosen)).sum()])

    def _taylor(self, x: Floats) -> Floats:
        """Entry s is F at x, differentiated once by each coordinate in the set s."""
        terms = self.table.copy()
        for i, share in enumerate(x):
            halves = terms.reshape(-1, 2, 1 << i)
            halves[:, 1] -= halves[:, 0]
            halves[:, 0] += share * halves[:, 1]
        return terms

    def extension(self, x: Floats) -> float:
        return float(self._taylor(x)[0])

    def gradient(self, x: Floats) -> Floats:
        return np.take(self._taylor(x), 1 << np.arange(len(x)))

    def mixed(self, x: Floats, rows: Ints, columns: Ints) -> Floats:
        pairs = self._taylor(x)[1 << rows[:, None] | 1 << columns]
        return np.where(rows[:, None] == columns, 0.0, pairs)
