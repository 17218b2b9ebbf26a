"""Whatever stands for a graph has the cut that its own library says it has."""

import io
from itertools import chain, combinations

import igraph
import networkx as nx
import numpy as np
import pandas as pd
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from scipy import sparse

from core import Constraint, InputError, Instance, LimitError, load
from core.library.inputs import as_instance
from core.library.nodes import distinct_names
from core.objectives import Cut

pytestmark = pytest.mark.filterwarnings("ignore::UserWarning")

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


def arcs_of(graph, **options):
    """The weight from each name to each other, which fixes the cut of a plain graph."""
    return dict(as_named(graph, **options).to_directed().adjacency())


def as_named(graph, **options):
    instance = as_instance(graph, **options)
    return nx.relabel_nodes(
        instance.to_networkx(), dict(zip(instance.nodes, instance.vertices, strict=True))
    )


NAMES = [[0, 1, 2, 3, 4], [10, 20, 35, 47], ["Ann", "Bo", "New York", "Doe, J", "Zoë"]]


@st.composite
def trips(draw):
    """With a triangle: a crosstab of fewer rows or columns is also a sound list of edges."""
    names = draw(st.sampled_from(NAMES))
    a, b, c, *_ = draw(st.permutations(names))
    others = draw(st.lists(st.permutations(names), max_size=12))
    return [(a, b), (b, c), (c, a), *(tuple(order[:2]) for order in others)]


SHAPES = {
    "rows": (lambda t: t, False),
    "numbered rows": (lambda t: t, True),
    "own header": (lambda t: t.set_axis(["node1", "node2"], axis=1), False),
    "counts": (lambda t: t.value_counts().reset_index(), False),
    "ends in the index": (lambda t: t.value_counts().to_frame(), True),
    "weights first": (lambda t: t.assign(Weight=1.0)[["Weight", "target", "source"]], False),
    "crosstab": (lambda t: pd.crosstab(t.source, t.target), True),
    "margins": (lambda t: pd.crosstab(t.source, t.target, margins=True), True),
    "pivot": (lambda t: t.value_counts().unstack(), True),
}


@settings(max_examples=150, deadline=None, derandomize=True)
@given(trips(), st.sampled_from(list(SHAPES)))
def test_a_frame_and_its_csv_give_the_graph_that_they_were_made_from(pairs, shape):
    reshape, has_index = SHAPES[shape]
    frame = reshape(pd.DataFrame(pairs, columns=["source", "target"]))
    assert arcs_of(frame) == arcs_of(Instance.from_edges(pairs))
    assert set(as_instance(frame).nodes) == set(chain(*pairs))
    assert arcs_of(io.StringIO(frame.to_csv(index=has_index))) == arcs_of(frame)


HEADERS = ["source", "target", "weight", "count", "edge", "node", "id", "km", "type", "a1", "a2"]
CELLS = [st.integers(0, 4), st.integers(2018, 2022), st.sampled_from([0.5, 2.0, None])]
CELLS.append(st.sampled_from(["p", "q", "r", "Undirected"]))


@settings(max_examples=150, deadline=None, derandomize=True)
@given(st.lists(st.sampled_from(HEADERS), min_size=2, max_size=5, unique=True), st.data())
def test_any_frame_gives_the_graph_of_its_csv(header, data):
    columns = (st.lists(data.draw(st.sampled_from(CELLS)), min_size=6, max_size=6) for _ in header)
    frame = pd.DataFrame(dict(zip(header, map(data.draw, columns), strict=True)))

    # A frame knows that its first row is a header, and a file may have to be told.
    said = None if {"edge", "node"} <= set(header) else True
    try:
        edges = load(io.StringIO(frame.to_csv(index=False)), header=said).instance.edges
    except InputError:
        return  # A file may raise a question where a frame only warns.
    assert as_instance(frame).edges == edges


def test_frames_of_other_shapes():
    members = pd.DataFrame({"edge": [7, 7, 7, 8, 8], "node": [1, 2, 3, 3, 4]})
    assert as_instance(members) == Instance.from_edges([{1, 2, 3}, {3, 4}])
    assert as_instance(members).nodes == (1, 2, 3, 4)
    matrix = pd.read_csv(io.StringIO(",5,7\n7,3,0\n5,0,2"), index_col=0)
    assert as_instance(matrix).edges == Instance.from_edges([(7, 5, 3), (5, 7, 2)]).edges
    counts = pd.Series({("a", "b"): 2, ("b", "c"): 3})
    assert as_instance(counts) == Instance.from_edges([("a", "b", 2), ("b", "c", 3)])
    likes = pd.crosstab(pd.Series([0, 1, 1], name="user"), pd.Series([*"xxy"], name="item"))
    assert arcs_of(likes) == arcs_of(Instance.from_edges([(0, "x"), (1, "x"), (1, "y")]))
    points = pd.DataFrame({"tail": [(0, 1)], "head": [(1, 1)], "weight": [True]})
    assert as_instance(points).nodes == ((0, 1), (1, 1))


def test_a_guess_about_a_frame_is_told():
    with pytest.warns(UserWarning, match="weights from “km”"):
        as_instance(pd.DataFrame({"from": ["a"], "to": ["b"], "km": [3]}))


@pytest.mark.parametrize(
    ("name", "values", "why"),
    [
        ("ts", [1_600_000_000, 1_600_000_900, 1_600_004_000], "timestamps"),
        ("at", [1999, 2004, 2011], "years"),
        ("verified", [0, 0, 1], "flags"),
        ("verified", [1.0, 0.0, 1.0], "flags"),
        ("rating", [4, -10, 2], "“-10” cannot be"),
        ("value", [0.5, -0.5, 1], "“-0.5” cannot be"),
        ("value", ["high", "low", "low"], "“high” cannot be"),
        ("layer", [2, 3, 2], "codes"),
        ("lat", [52.5, 48.1, 59.9], "coordinates"),
        ("fare", ["$4.00", "$2.50", "$7.00"], "not a plain number"),
    ],
)
def test_a_guessed_column_that_cannot_be_weights_is_left_out(name, values, why):
    frame = pd.DataFrame({"source": [*"abc"], "target": [*"bca"], name: values})
    for table in (frame, io.StringIO(frame.to_csv(index=False))):
        with pytest.warns(UserWarning, match=f"Left out “{name}”.*{why}"):
            assert (
                as_instance(table).edges
                == Instance.from_edges([*zip("abc", "bca", strict=True)]).edges
            )


@pytest.mark.parametrize(
    ("table", "edges"),
    [
        ({"u": ["u", "a"], "v": ["v", "b"]}, [("u", "v"), ("a", "b")]),
        ({"u": [0, 1], "v": [1, 0]}, [("0", "1"), ("1", "0")]),
        ({"x": [0.5], "y": [1.5]}, [("0.5", "1.5")]),
        ({"id": ["a"], "label": ["b"]}, [("a", "b")]),
        ({"from": [*"abca"], "to": [*"abcb"]}, [("a", "b")]),
        (
            {"from": [*"ab"], "to": [*"bc"], "type": ["Directed", "friend"]},
            [("a", "b"), ("b", "c")],
        ),
        ({"from": ["a"], "to": ["b"], "cost": [1999]}, [("a", "b", 1999)]),
    ],
)
def test_a_frame_whose_ends_are_plain_is_never_questioned(table, edges):
    assert as_instance(pd.DataFrame(table)).edges == Instance.from_edges(edges).edges


@pytest.mark.parametrize("stray", [np.inf, "about 3"])
def test_a_stray_cell_in_guessed_weights_stops_a_file_and_not_a_frame(stray):
    frame = pd.DataFrame({"source": [*"abc"], "target": [*"bca"], "km": [2, stray, 4]})
    with pytest.warns(UserWarning, match=f"Left out “km”, since “{stray}”"):
        assert as_instance(frame).weights.tolist() == [1, 1, 1]
    with pytest.raises(InputError, match=r"(?s)Line 3.*weight='none'"):
        load(io.StringIO(frame.to_csv(index=False)))


def test_a_row_like_the_header_is_an_edge_if_its_names_are_vertices():
    assert len(load(io.StringIO("u,v\nu,v\nv,w"), header=True).instance.edges) == 2


def test_merging_a_number_with_its_text_is_told():
    with pytest.warns(UserWarning, match="Read 1 and '1' as one vertex"):
        assert as_instance(pd.DataFrame({"source": [1, 2], "target": [2, "1"]})).nodes == (1, 2)


def test_a_numeric_attribute_is_named_when_there_is_no_weight(recwarn):
    as_instance(nx.Graph([(0, 1, {"osmid": 7, "name": "High St", "oneway": True})]))
    assert not recwarn
    with pytest.warns(UserWarning, match="weight='length'"):
        as_instance(nx.Graph([(0, 1, {"osmid": 7, "lanes": 2, "length": 80.5})]))


def test_weights_under_another_name_are_used_or_told():
    assert as_instance(nx.Graph([(0, 1, {"Weight": 4})])).weights.tolist() == [4]
    with pytest.warns(UserWarning, match="weight='value'"):
        assert as_instance(nx.Graph([(0, 1, {"value": 4})])).weights.tolist() == [1]


@pytest.mark.parametrize("gap", [np.nan, np.inf])
def test_a_gap_in_a_matrix_is_no_edge(gap):
    matrix = np.array([[0, 5, gap], [gap, 0, 2], [7, gap, 0]])
    frame = pd.DataFrame(matrix, list("012"), list("012"))
    for graph in (matrix, frame, io.StringIO(frame.to_csv(na_rep="NA"))):
        assert arcs_of(graph, weight=None) == arcs_of(nx.cycle_graph(3, nx.DiGraph))


def test_an_open_file_is_read(tmp_path):
    path = tmp_path / "trips.csv"
    path.write_bytes("from,to\nZoë,b".encode())
    with path.open("rb") as binary, path.open(encoding="utf-8") as text:
        assert load(binary) == load(text) == load(path)
    with path.open(encoding="ascii") as text, pytest.raises(InputError, match="“rb”"):
        load(text)
    with pytest.raises(InputError, match="not open"):
        load(text)
    with pytest.raises(InputError, match="path or an open file, not list"):
        load([])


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
EXACT = as_instance(TEAMS, weight=None).with_constraint(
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
        (pd.DataFrame({"a": ["x"], "b": ["y"], "c": ["z"]}), {}, "could be.*source and target"),
        (pd.DataFrame({"source": [1, None], "target": [2, 3]}), {}, "nothing in “source”"),
        (pd.DataFrame({"from": [1, 2], "to": [2, 3], "weight": [1, -1]}), {}, "Row 1: .*negative"),
        (pd.DataFrame(np.ones((2, 5))), {}, "not square"),
        (pd.DataFrame(), {}, "empty"),
        (igraph.Graph(), {}, r"igraph\.Graph .*to_networkx\(\)"),
        (pd.Series([1]), {}, r"pandas\.Series .*Pass a"),
        (nx.Graph([(0, 1, {"Weight": 2, "WEIGHT": 3})]), {}, "“Weight”, “WEIGHT”"),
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
