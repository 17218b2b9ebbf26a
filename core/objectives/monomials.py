"""Sums of products of x_i and 1 − x_i, with derivatives that never divide by a factor."""

from functools import cached_property

import numpy as np
from scipy import sparse

from ..support import Floats, Ints


class Monomials:
    """Σ coefficient · Π literal, where literal i is x_i and literal n + i is 1 − x_i.

    Products of similar length share a matrix, padded with literal 2n, which is always 1.
    """

    def __init__(self, n: int, owner: Ints, literal: Ints, coefficient: Floats) -> None:
        """Arrange the products by their length. `literal[k]` is a factor of product `owner[k]`."""
        self._n = n
        order = np.argsort(owner, kind="stable")
        owner, literal = owner[order], literal[order]
        length = np.bincount(owner, minlength=len(coefficient))
        place = np.arange(len(owner)) - (np.cumsum(length) - length)[owner]
        width_class = np.where(length > 0, np.ceil(np.log2(np.maximum(length, 4))), -1)
        self._blocks: list[tuple[Ints, Floats]] = []
        for size in np.unique(width_class[length > 0]):
            inside = width_class == size
            entries = inside[owner]
            block = np.full((length[inside].max(), inside.sum()), 2 * n)
            block[place[entries], (np.cumsum(inside) - 1)[owner[entries]]] = literal[entries]
            self._blocks.append((block, coefficient[inside]))

    def __bool__(self) -> bool:
        return bool(self._blocks)

    def value(self, x: Floats) -> float:
        literals = _literals(x)
        return sum(float((literals[block].prod(axis=0) * c).sum()) for block, c in self._blocks)

    def gradient(self, x: Floats) -> Floats:
        n, literals = self._n, _literals(x)
        total = np.zeros(2 * n + 1)
        for block, coefficient in self._blocks:
            others = _products_of_others(literals[block]) * coefficient
            total += np.bincount(block.ravel(), others.ravel(), 2 * n + 1)
        return total[:n] - total[n:-1]

    def derivative(self, x: Floats, element: int) -> float:
        """One entry of the gradient, from the products that hold the element."""
        literals, total = _literals(x), 0.0
        literals[[element, self._n + element]] = 1
        for (block, coefficient), holders in zip(self._blocks, self._holders, strict=True):
            for sign, literal in ((1, element), (-1, self._n + element)):
                products = holders.indices[holders.indptr[literal] : holders.indptr[literal + 1]]
                total += sign * literals[block[:, products]].prod(axis=0) @ coefficient[products]
        return float(total)

    @cached_property
    def _holders(self) -> "list[sparse.csr_array[np.float64]]":
        """For each block, a matrix whose row for a literal marks the products that hold it."""
        return [
            sparse.csr_array(
                (np.ones(block.size), (block.ravel(), np.indices(block.shape)[1].ravel())),
                shape=(2 * self._n + 1, block.shape[1]),
            )
            for block, _ in self._blocks
        ]

    def mixed(self, x: Floats, columns: Ints) -> Floats:
        """The given columns of the Hessian."""
        n, literals = self._n, _literals(x)
        column_of = np.full(2 * n + 1, -1)
        column_of[columns] = column_of[columns + n] = np.arange(len(columns))
        total = np.zeros((2 * n + 1) * len(columns))
        for block, coefficient in self._blocks:
            places, products = np.nonzero(column_of[block] >= 0)
            batch = max(1, 1_000_000 // len(block))
            for begin in range(0, len(places), batch):
                place, product = places[begin : begin + batch], products[begin : begin + batch]
                held, rest = block[place, product], block[:, product]
                rest[place, np.arange(len(place))] = 2 * n
                signed = np.where(held < n, 1, -1) * coefficient[product]
                others = _products_of_others(literals[rest]) * signed
                cells = rest * len(columns) + column_of[held]
                total += np.bincount(cells.ravel(), others.ravel(), len(total))
        by_literal = total.reshape(2 * n + 1, len(columns))
        return by_literal[:n] - by_literal[n:-1]


def _literals(x: Floats) -> Floats:
    return np.concatenate([x, 1 - x, [1.0]])


def _products_of_others(factors: Floats) -> Floats:
    """For each entry, the product of the rest of its column."""
    before, after = np.ones_like(factors), np.ones_like(factors)
    np.cumprod(factors[:-1], axis=0, out=before[1:])
    np.cumprod(factors[:0:-1], axis=0, out=after[-2::-1])
    return before * after
