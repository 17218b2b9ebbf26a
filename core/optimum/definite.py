"""The top eigenvalue of a sparse symmetric matrix: an estimate, and a way to confirm it."""

import sys

import numpy as np

from ..support import Mask
from .matrices import Matrix, diagonal

MAX_DENSE_ROWS = 3_500
_SMALL_ROWS = 1_000
_MAX_ENTRIES = 2_000_000
_MAX_PIVOT_ENTRIES = 60
_LANCZOS_STEPS = 200


def top_eigenvalue(matrix: Matrix) -> tuple[float, float]:
    """An estimate from below, and how far it rose in the second half of the steps.

    These are plain Lanczos steps, a fixed number. ARPACK gives nothing unless it converges, and
    here the top eigenvalues crowd together.
    """
    from scipy.linalg import eigvalsh_tridiagonal  # slow to import

    vector = np.random.default_rng(0).standard_normal(matrix.shape[0])
    vector, last = vector / np.linalg.norm(vector), np.zeros(len(vector))
    along, beside = [], [0.0]
    for _ in range(_LANCZOS_STEPS):
        image = matrix @ vector - beside[-1] * last
        along.append(float(image @ vector))
        image -= along[-1] * vector
        beside.append(float(np.linalg.norm(image)))
        if beside[-1] < 1e-10:
            break
        last, vector = vector, image / beside[-1]
    steps = len(along)
    early, late = (
        float(eigvalsh_tridiagonal(along[:k], beside[1:k])[-1])
        for k in (min(steps, _LANCZOS_STEPS // 2), steps)
    )
    return late, late - early


def is_positive_definite(matrix: Matrix) -> bool | None:
    """Whether a symmetric matrix is positive definite.

    True is a proof, for a matrix with entries of about 1 or less. None means too large to say.

    Cholesky's method in floating point factorises a matrix within about n·ε·trace of the one
    given (Rump, "Verification of Positive Definiteness"), so more than that is taken off first.
    """
    from scipy.linalg.lapack import dpotrf  # slow to import

    rows = matrix.shape[0]
    rounding = 4 * sys.float_info.epsilon * (rows + 2) * (np.abs(matrix.diagonal()).sum() + rows)
    rest = (matrix - diagonal(np.full(rows, rounding))).tocsr()
    while rest.shape[0] > _SMALL_ROWS and rest.nnz < _MAX_ENTRIES:
        pivots = _unrelated_sparse_rows(rest)
        if 100 * pivots.sum() < len(pivots):
            break
        squares = rest.diagonal()[pivots]
        if not (squares > 0).all():
            return False
        factor = diagonal(squares**-0.5) @ rest[pivots][:, ~pivots]
        rest = (rest[~pivots][:, ~pivots] - factor.T @ factor).tocsr()
    if rest.shape[0] > MAX_DENSE_ROWS:
        return None
    return not rest.shape[0] or bool(dpotrf(rest.toarray().T, overwrite_a=True)[1] == 0)


def _unrelated_sparse_rows(matrix: Matrix) -> Mask:
    """Short rows that are shorter than all their neighbours, and so can be eliminated together."""
    lengths = np.diff(matrix.indptr)
    rank = lengths + np.random.default_rng(0).permutation(len(lengths)) / len(lengths)
    entries = matrix.tocoo()
    pivots: Mask = lengths <= _MAX_PIVOT_ENTRIES
    pivots[entries.row[rank[entries.col] < rank[entries.row]]] = False
    return pivots
