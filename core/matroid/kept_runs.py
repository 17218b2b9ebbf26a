"""The instances whose run of Algorithm 2 is the same in every release.

The paper allows any heaviest matching and any local optimum, and the run depends on the choice.
Links and lessons point at steps of these runs, so they do without the quicker ways of choosing.
"""

from hashlib import sha256

from ..objectives import Cut, Objective

_SMALL = 50
_LARGE_SAMPLES = {1_000: "6d1b93e7ec479af7"}
"""For each sample that is not small, its number of vertices and a digest of its edges."""


def keeps_its_run(objective: Objective) -> bool:
    n = len(objective.vertices)
    if n not in _LARGE_SAMPLES or not isinstance(objective, Cut):
        return n <= _SMALL
    graph = objective.instance
    edges = ascii([a.tolist() for a in (graph.tails.vertex, graph.heads.vertex, graph.weights)])
    return sha256(edges.encode()).hexdigest().startswith(_LARGE_SAMPLES[n])
