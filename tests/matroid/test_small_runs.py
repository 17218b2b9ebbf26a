"""The digests come from a release in which the assignment solver broke every tie."""

import zlib

import pytest

from core import Constraint, sample
from core.catalogue.generators import random_digraph
from core.matroid import anneal_matroid


@pytest.mark.parametrize(
    ("key", "steps", "digest"),
    [("karate-club", 200, 3268449169), (None, 200, 1583537310)],
)
def test_runs_with_many_ties_are_those_of_earlier_releases(key, steps, digest):
    graph = sample(key) if key else random_digraph(50, 225, seed=1)
    trace = anneal_matroid(graph, Constraint.at_most(10, graph.vertices), steps=steps)
    record = [
        (stage.counts.tolist(), [check.solution.chosen.tolist() for check in stage.thresholds])
        for stage in trace.stages
    ]
    assert zlib.crc32(str(record).encode()) == digest
