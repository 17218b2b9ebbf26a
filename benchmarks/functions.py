"""Functions that users bring to choose rows of a table, run with the default settings."""

import time
from collections.abc import Callable, Collection, Iterator
from importlib import import_module

import numpy as np

from core import ValueOracle, anneal, anneal_matroid
from core.support import Floats, Mask
from core.support.text import duration

from .rows import Row, median_seconds

Function = Callable[[Collection[int]], float]


def rows() -> Iterator[Row]:
    for limit in (10, None):
        for name, function in functions(similarities(300)).items():
            yield _beside_lazy_greedy(name, function, 300, limit)
    yield _beside_apricot(2_000, 10)


def _beside_lazy_greedy(name: str, function: Function, n: int, limit: int | None) -> Row:
    oracle, began = ValueOracle(range(n), function), time.perf_counter()
    run = anneal_matroid(oracle, limit=limit) if limit else anneal(oracle)
    seconds, peer = time.perf_counter() - began, lazy_greedy(function, n, limit or n)
    return Row(
        f"{limit or 'Any'} of {n} rows, {name}",
        f"{duration(seconds)}, {oracle.calls / n:.0f} calls a row, {run.value / peer:.1%}",
        f"lazy greedy: value {peer:.5g}",
        "1,000 calls a row, 99% of its value",
        oracle.calls <= 1_000 * n and run.value >= 0.99 * peer,
    )


def _beside_apricot(n: int, limit: int) -> Row:
    selection = import_module("apricot").FacilityLocationSelection  # It loads a compiler.
    similarity, ours, theirs = similarities(n), [], []

    def covered(sets: Mask) -> Floats:
        return np.array([similarity[row].max(axis=0, initial=0).sum() for row in sets])

    def run() -> None:
        oracle = ValueOracle(range(n), covered, vectorized=True)
        ours.append(anneal_matroid(oracle, limit=limit).value)

    def select() -> None:
        chosen = selection(limit, "precomputed", optimizer="lazy").fit(similarity).ranking
        theirs.append(similarity[chosen].max(axis=0).sum())

    seconds, peer = median_seconds(run, select, repeats=1)
    return Row(
        f"{limit} of {n:,} rows, facility location, vectorized",
        f"{duration(seconds)}, value {ours[0]:.5g} ({ours[0] / theirs[0]:.1%})",
        f"apricot's lazy greedy: {duration(peer)}, value {theirs[0]:.5g}",
        "30 s, 99% of its value",
        seconds <= 30 and ours[0] >= 0.99 * theirs[0],
    )


def similarities(n: int, seed: int = 0) -> Floats:
    """A Gaussian kernel on n points in 8 dimensions, which lie in 15 clusters of unequal sizes."""
    rng = np.random.default_rng(seed)
    centres = 2 * rng.normal(size=(15, 8))
    points = centres[rng.choice(15, n, p=rng.dirichlet(np.full(15, 3)))] + rng.normal(size=(n, 8))
    squares = (points**2).sum(axis=1)
    distances = np.maximum(squares[:, None] + squares - 2 * points @ points.T, 0)
    return np.asarray(np.exp(-distances / 32))


def functions(similarity: Floats) -> dict[str, Function]:
    n, totals = len(similarity), similarity.sum(axis=1)
    covariance = similarity + 0.1 * np.eye(n)
    inverse = np.linalg.inv(covariance).astype(np.float64)
    diverse = 4 * similarity + 0.5 * np.eye(n)

    def within(matrix: Floats, rows: Collection[int]) -> Floats:
        chosen = np.fromiter(rows, np.int64)
        return matrix[chosen[:, None], chosen]

    def log_det(matrix: Floats, rows: Collection[int]) -> float:
        return float(np.linalg.slogdet(within(matrix, rows))[1])

    def facility_location(rows: Collection[int]) -> float:
        covered = similarity[list(rows)].max(axis=0, initial=0).sum()
        return float(covered - within(similarity, rows).sum() / n)

    def graph_cut(rows: Collection[int]) -> float:
        return float(totals[list(rows)].sum() - within(similarity, rows).sum())

    return {
        "facility location less redundancy": facility_location,
        "graph cut": graph_cut,
        "log-det": lambda rows: log_det(diverse, rows),
        "mutual information": lambda rows: (log_det(covariance, rows) + log_det(inverse, rows)) / 2,
    }


def lazy_greedy(function: Function, n: int, limit: int) -> float:
    """Minoux's algorithm, written apart from the product's."""
    chosen: list[int] = []
    value, bounds = function(chosen), np.full(n, np.inf)
    fresh = np.zeros(n, dtype=np.bool_)
    while len(chosen) < limit and bounds[best := int(bounds.argmax())] > 0:
        if fresh[best]:
            chosen.append(best)
            value, bounds[best], fresh[:] = function(chosen), 0, False
        else:
            bounds[best], fresh[best] = function([*chosen, best]) - value, True
    return value
