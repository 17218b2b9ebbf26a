import random
from collections import defaultdict

import networkx as nx
import pandas as pd
import pytest

from core.errors import InputError, LimitError
from core.model.instance import Instance, InstanceBuilder, from_arrays
from core.model.limits import Limits


@pytest.mark.parametrize("undirected", [False, True])
@pytest.mark.parametrize("count", [0, 1, 60])
def test_arrays_give_the_instance_that_single_edges_do(undirected, count):
    rng = random.Random(count)
    tails, heads = (rng.choices(range(6), k=count) for _ in range(2))
    weights = rng.choices([0, 0.1, 1, 7], k=count)
    edges = [
        ((u, v), (u, v), w) if undirected else (u, v, w)
        for u, v, w in zip(tails, heads, weights, strict=True)
    ]
    built = from_arrays("012345", tails, heads, weights, undirected=undirected)
    assert built == Instance.from_edges(edges, vertices=range(6))


def test_edges_of_every_kind_merge_in_order_of_first_appearance():
    rng = random.Random(1)
    sides = ["a", "b", "ab", "bc", "abc"]
    edges = [(tuple(rng.choice(sides)), tuple(rng.choice(sides)), rng.random()) for _ in range(99)]
    totals = defaultdict(float)
    for tails, heads, weight in edges:
        if len({*tails, *heads}) > 1:
            totals[tails, heads] += weight
    found = Instance.from_edges(edges, vertices="abc").edges
    assert found == tuple((*ends, weight) for ends, weight in totals.items())


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        (("aa", [0], [1]), "listed twice"),
        (("ab", [0], [2]), "not a vertex"),
        (("ab", [-1], [1]), "not a vertex"),
        (("ab", [0], [1], [-1]), "negative"),
        (("ab", [0], [1], [float("nan")]), "not a number"),
    ],
)
def test_wrong_arrays_are_refused(arguments, message):
    with pytest.raises(InputError, match=message):
        from_arrays(*arguments)


def test_lowered_limits_hold_while_building():
    builder = InstanceBuilder(Limits(vertices=2, endpoints=2))
    builder.add_edge("a", "b")
    with pytest.raises(LimitError, match="endpoints for this server"):
        builder.add_edge("b", "a")
    with pytest.raises(LimitError, match="vertices for this server"):
        builder.add_vertex("c")


@pytest.mark.parametrize(
    ("given", "edges"),
    [
        ({("a", "b"): 2, ("b", "c"): 3}, [("a", "b", 2), ("b", "c", 3)]),
        (pd.Series({("a", "b"): 2}), [("a", "b", 2)]),
        ([{"a", "b", "c"}], [([*"abc"], [*"abc"])]),
        ({frozenset("ab"): 2}, [([*"ab"], [*"ab"], 2)]),
        (nx.DiGraph([("a", "b")]).edges, [("a", "b")]),
        (nx.MultiDiGraph([("a", "b"), ("a", "b")]).edges(), [("a", "b", 2)]),
    ],
)
def test_other_collections_of_edges_are_read(given, edges):
    assert Instance.from_edges(given) == Instance.from_edges(edges)


@pytest.mark.parametrize(
    ("given", "message"),
    [
        (nx.MultiDiGraph([(0, 1)]).edges, "the graph itself to as_instance"),
        (nx.MultiGraph([(0, 1)]).edges(keys=True), "the graph itself to as_instance"),
        (nx.Graph([("ab", "cd")]), r"networkx\.Graph .*as_instance"),
        (pd.DataFrame({"to": [1], "by": [2]}), r"pandas\.DataFrame .*as_instance"),
        ({"ab": ["cd"]}, "dict of neighbours"),
        ([{"source": 1, "target": 2}], "is not .tails, heads"),
        ([1, 2], "is not .tails, heads"),
    ],
)
def test_what_only_looks_like_a_list_of_edges_is_refused(given, message):
    with pytest.raises(InputError, match=message):
        Instance.from_edges(given)
