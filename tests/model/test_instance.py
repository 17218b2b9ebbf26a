import math
import pickle

import pytest

import core
from core import Constraint, Edge, Group, InputError, Instance


def test_the_public_names():
    released = {
        *("Constraint", "Edge", "Flip", "Group", "Instance", "MatroidTrace", "Optimum", "State"),
        *("Trace", "ValueOracle", "InputError", "LimitError", "Loaded", "SubannealError"),
        *("anneal", "anneal_matroid", "find_optimum", "load", "sample"),
    }
    assert released <= set(core.__all__) <= set(dir(core))


def test_repeats_add_up_and_uncuttable_edges_leave_their_vertices():
    edges = [("b", "a", 2), ("b", "a"), ("c", "c"), ("d", "a", 0), ([], "e")]
    instance = Instance.from_edges(edges)
    assert instance.vertices == ("b", "a", "c", "d", "e")
    assert instance.edges == (Edge(("b",), ("a",), 3),)
    assert pickle.loads(pickle.dumps(instance)) == instance != Instance.from_edges(edges[1:])


@pytest.mark.parametrize(
    ("weight", "cause"),
    [(-1, "not submodular"), (math.inf, "finite"), (math.nan, "not a number"), (1e308, "limit")],
)
def test_bad_weights(weight, cause):
    with pytest.raises(InputError, match=cause):
        Instance.from_edges([("a", "b", weight)])


def test_bad_groups_are_named():
    everything, left, right = (Group(tuple(m), 1, m) for m in ("abcd", "ab", "bc"))
    with pytest.raises(InputError, match=r"“ab” and “bc” cross: they share \{b\}"):
        Constraint((left, everything, right))
    with pytest.raises(InputError, match="“g” has the negative limit -1"):
        Group(("a",), -1, "g")
    with pytest.raises(InputError, match="not a whole number"):
        Group(("a",), 1.5)
    with pytest.raises(InputError, match=r"“bc” has unknown members: \{c\}"):
        Instance.from_edges([("a", "b")], constraint=Constraint((right,)))
