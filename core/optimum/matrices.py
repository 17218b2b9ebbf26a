"""Sparse matrices for the relaxations, built in ways that older releases of scipy also have."""

import math
from typing import Any, TypeAlias

import numpy as np
from scipy import sparse

from ..model.collecting import Ends
from ..support import Floats

Matrix: TypeAlias = Any
"""A `csr_array`. The stubs of scipy cannot tell what its products and sums are."""


def incidence(sides: Ends, n: int) -> Matrix:
    """A row for each side, with a 1 for each of its vertices."""
    places = sides.vertex.astype(np.int32), sides.start.astype(np.int32)
    return sparse.csr_array((np.ones(len(sides.vertex)), *places), shape=(len(sides.sizes), n))


def diagonal(entries: Floats) -> Matrix:
    places = np.arange(len(entries) + 1, dtype=np.int32)
    return sparse.csr_array((entries, places[:-1], places), shape=(len(entries), len(entries)))


def blocks(rows: list[list[Matrix]]) -> Matrix:
    stacked: Matrix = sparse.bmat(rows, format="csr")
    return sparse.csr_array(stacked)


def power_above(weight: float) -> float:
    """A power of two to scale the weights by, since dividing by one rounds nothing."""
    return math.ldexp(1, math.frexp(weight)[1])
