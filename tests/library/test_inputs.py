"""Whatever stands for a graph has the cut that its own library says it has."""

from itertools import chain, combinations

import networkx as nx
import numpy as np
import pandas as pd
import pytest
from scipy import sparse

from core import Constraint, InputError, Instance, LimitError, load
from core.library.inputs import as_instance
from core.library.nodes import distinct_names
from core.objectives import Cut

KINDS = [nx.Graph, nx.DiGraph, nx.MultiGraph, nx.MultiDiGraph]
EDGES = [(0, 1, 2), (1, 0, 5), (0, 1, 1.5), (1, 2, 3), (2, 2, 9), (3, 2, 0), (3, 0, 4)]
ARCS = np.array([[7, 2, 0, 0], [5, 0, 3, 0], [0, 0, 0, 0], [4, 0, 0, 0]])


def cuts(graph, **options):
    instance = as_instance(graph, **options)
    nodes = instance.nodes
    value = Cut(instance).value
    return {side: value(np.array([v in side for v in nodes], bool)) for side in subsets(nodes)}


def subsets(nodes):
    sizes = range(len(nodes) + 1)
    return map(frozenset, chain.from_iterable(combinations(nodes, size) for size in sizes))


def networkx_cuts(graph, weight="weight"):
    def leaving(side):
        edges = nx.edge_boundary(graph, side, data=True)
        return sum(data.get(weight, 1) for *_, data in edges)

    return {side: leaving(side) for side in subsets(list(graph))}


@pytest.mark.parametrize("weight", ["weight", "cost", None])
@pytest.mark.parametrize("kind", KINDS)
def test_the_four_kinds_of_networkx_graph(kind, weight):
    graph = kind()
    graph.add_edges_from((u, v, {"weight": w, "cost": w * w + 1}) for u, v, w in EDGES)
    graph.add_edge(2, ("no", "weight"))
    graph.add_node(frozenset("a"))
    assert cuts(graph, weight=weight) == networkx_cuts(graph, weight)
    assert as_instance(graph).nodes == tuple(graph)


def test_nodes_that_read_alike_stay_apart():
    graph = nx.DiGraph([(1, "1"), ("1", "1 (int)"), (float, 1.5)])
    assert cuts(graph) == networkx_cuts(graph)
    assert as_instance(graph).vertices[:3] == ("1 (int) 2", "1 (str)", "1 (int)")


def test_many_objects_with_one_text():
    class Atom:
        def __str__(self):
            return "C"

    names = distinct_names([Atom() for _ in range(3)] + ["C (Atom) 2"])
    assert list(names.values()) == ["C (Atom)", "C (Atom) 3", "C (Atom) 4", "C (Atom) 2"]


def test_positions_keep_their_shape_with_y_up():
    graph = nx.path_graph(3)
    nx.set_node_attributes(graph, {0: (0, 0), 1: (0.2, 0), 2: (0.2, 0.1)}, "pos")
    a, b, c = as_instance(graph).positions.values()
    assert b[0] - a[0] == pytest.approx(2 * (b[1] - c[1]))
    assert 100 < b[0] - a[0] < 400
    graph.nodes[0]["pos"] = "noun"
    assert as_instance(graph).positions == {}


@pytest.mark.parametrize(
    "form",
    [np.array, np.ma.array, sparse.csr_array, sparse.coo_matrix, sparse.dok_array, pd.DataFrame],
)
@pytest.mark.parametrize("matrix", [ARCS, ARCS + ARCS.T, ARCS > 2, ARCS.astype(np.uint8)])
def test_matrices(form, matrix):
    graph = nx.from_numpy_array(matrix.astype(float), create_using=nx.DiGraph)
    assert cuts(form(matrix)) == networkx_cuts(graph)
    assert cuts(form(matrix), weight=None) == networkx_cuts(graph, None)
    assert as_instance(form(matrix)).undirected.all() == (matrix == matrix.T).all()


def test_a_sparse_matrix_is_left_as_it_was():
    matrix = sparse.csr_array(([1.0, 2.0, 0.0], [1, 1, 0], [0, 2, 3]), shape=(2, 2))
    assert as_instance(matrix).edges == ((("0",), ("1",), 3),)
    assert as_instance(matrix, weight=None).edges == ((("0",), ("1",), 1),)
    assert matrix.data.tolist() == [1, 2, 0]


def test_pandas_tables_as_networkx_writes_them():
    graph = nx.MultiDiGraph()
    graph.add_edges_from((u, v, {"weight": w, "cost": w + 1}) for u, v, w in EDGES)
    table = nx.to_pandas_edgelist(graph)
    for weight in ("weight", "cost", None):
        assert cuts(table, weight=weight) == networkx_cuts(graph, weight)
    assert as_instance(table).vertices == ("0", "1", "2", "3")
    named = nx.relabel_nodes(graph, dict(enumerate("wxyz")))
    assert cuts(nx.to_pandas_adjacency(named)[list("zyxw")]) == networkx_cuts(named)


@pytest.mark.parametrize(
    ("table", "edges"),
    [
        ({"To": ["b"], "From": ["a"], "Weight": [2]}, [("a", "b", 2)]),
        ({"payer": ["a"], "weight": [2], "payee": ["b"]}, [("a", "b", 2)]),
        ([("a", "b", 2)], [("a", "b", 2)]),
        ({"source": ["a"], "target": ["b"], "Type": ["Undirected"]}, [([*"ab"], [*"ab"])]),
        ({"tails": [["a", "b"]], "heads": [{"d", "c"}]}, [([*"ab"], [*"cd"])]),
        ({"source": [(0, 1)], "target": [(1, 1)]}, [("(0, 1)", "(1, 1)")]),
    ],
)
def test_the_columns_of_an_edge_table(table, edges):
    assert as_instance(pd.DataFrame(table)).edges == Instance.from_edges(edges).edges


def test_paths_and_what_load_returns(tmp_path):
    path = tmp_path / "roads.csv"
    path.write_text("source,target,weight,toll\na,b,2,7\n")
    with pytest.warns(UserWarning, match="roads.csv: .*“weight”"):
        assert as_instance(str(path)) == as_instance(load(path)) == load(path).instance
    assert as_instance(path, weight="toll").weights.tolist() == [7]
    for graph in (path, load(path), load(path).instance):
        assert as_instance(graph, weight=None).weights.tolist() == [1]


def limits(instance):
    return {group.members: group.limit for group in instance.constraint.groups}


def test_groups_from_an_attribute_or_a_mapping():
    graph = nx.path_graph(5)
    labels = {0: "x", 1: 7, 2: "x", 3: None}
    nx.set_node_attributes(graph, labels, "team")
    for groups in ("team", labels, pd.Series(labels)):
        assert limits(as_instance(graph, groups=groups, limit=1)) == {("0", "2"): 1, ("1",): 1}
    nested = as_instance(as_instance(graph, groups="team", limit={"x": 1}), limit=2)
    assert limits(nested) == {("0", "2"): 1, tuple("01234"): 2}
    assert nested.nodes == (0, 1, 2, 3, 4)


TEAMS = nx.Graph([(0, 1, {"cost": 2})])
nx.set_node_attributes(TEAMS, "x", "team")
EXACT = as_instance(TEAMS).with_constraint(
    Constraint(Constraint.at_most(1, TEAMS).groups, exact=True)
)


@pytest.mark.parametrize(
    ("graph", "options", "message"),
    [
        ([(0, 1)], {}, "type list.*networkx.*numpy or scipy.*pandas.*path.*load.*from_edges"),
        (None, {}, "type NoneType"),
        ("no such file.csv", {}, "Cannot read"),
        (nx.DiGraph([("a", "b", {"weight": -1})]), {}, "“a, b”.*negative"),
        (nx.Graph([("a", "b", {"weight": "heavy"})]), {}, "“a, b”.*not a number"),
        (TEAMS, {"weight": "Cost"}, "no edge attribute “Cost”.*“cost”"),
        (EXACT, {"weight": "cost"}, "“cost”"),
        (ARCS, {"weight": "cost"}, "“cost”"),
        (np.ones((5, 2)), {}, r"square.*\(5, 2\)"),
        (np.ones(4), {}, "square"),
        (np.array([["a"]]), {}, "real numbers"),
        (1j * ARCS, {}, "real numbers"),
        (np.array([[0, np.nan], [np.nan, 0]]), {}, "is nan"),
        (np.array([[0, np.inf], [np.inf, 0]]), {}, "is inf"),
        (np.array([[0, 1], [-2, 0]]), {}, r"Entry \(1, 0\) is -2"),
        (pd.DataFrame(EDGES[:3]), {}, "edges or an adjacency matrix"),
        (pd.DataFrame({"a": [1], "b": [2], "c": [3]}), {}, "source and target"),
        (pd.DataFrame({"source": [1, 2], "target": [2, None]}), {}, "Row “1”.*“target”"),
        (pd.DataFrame({"source": [1], "target": [{}]}), {}, "neither a node"),
        (pd.DataFrame({"source": [1], "target": [2]}), {"weight": "w"}, "no column “w”"),
        (pd.DataFrame([[1, 2]], columns=["a", "a"]), {}, "same name"),
        (TEAMS, {"groups": "Team", "limit": 1}, "No node has.*'team'"),
        (TEAMS, {"groups": "team"}, "need a limit"),
        (TEAMS, {"groups": "team", "limit": {"y": 1}}, "'y'.*'x'"),
        (TEAMS, {"groups": {0: ["x"]}, "limit": 1}, "not one label"),
        (TEAMS, {"groups": {9: "x"}, "limit": 1}, "unknown members"),
        (TEAMS, {"limit": {"x": 1}}, "needs groups"),
        (TEAMS, {"limit": -1}, "negative"),
        (ARCS, {"groups": "team", "limit": 1}, "mapping from node to group"),
        (EXACT, {"limit": 1}, "exact limits"),
    ],
)
def test_what_cannot_be_read_is_refused_with_its_cause(graph, options, message):
    with pytest.raises(InputError, match=message):
        as_instance(graph, **options)


def test_a_huge_matrix_is_refused_before_it_is_read():
    with pytest.raises(LimitError, match="vertices"):
        as_instance(sparse.coo_array((10**9, 10**9)))
