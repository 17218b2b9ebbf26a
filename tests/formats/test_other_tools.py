"""Each saved format, opened in the tool that it is meant for."""

import igraph
import networkx as nx
import pandas as pd
import pytest
import xgi

from core.formats import WRITERS, read

ARCS = "Zoë, b, c, lone\nZoë -> b : 2.5\nb -> c\nc -> Zoë : 3"
WEIGHTS = {("Zoë", "b"): 2.5, ("b", "c"): 1, ("c", "Zoë"): 3}
VERTICES = {"Zoë", "b", "c", "lone"}


@pytest.fixture
def saved(tmp_path):
    def save(key, text):
        path = tmp_path / f"graph.{WRITERS[key].extension}"
        path.write_bytes(WRITERS[key].write(read(text, format="typed").instance).encode())
        return str(path)

    return save


def test_xgi_finds_the_members_and_weights_of_hif(saved):
    graph = xgi.read_hif(saved("hif", "lone\na -- b -- c : 2.5\nc -- d"))
    assert set(graph.nodes) == {"lone", *"abcd"}
    assert graph.edges.members() == [set("abc"), set("cd")]
    assert graph.edges.attrs("weight").aslist() == [2.5, 1]


def test_xgi_finds_the_tails_and_heads_of_hif(saved):
    graph = xgi.read_hif(saved("hif", "a, b -> c : 4"))
    assert (graph.edges.tail(0), graph.edges.head(0)) == (set("ab"), set("c"))
    assert graph.edges[0] == {"weight": 4}


def test_pandas_and_networkx_find_the_graph_in_csv(saved):
    table = pd.read_csv(saved("csv", ARCS))
    graph = nx.from_pandas_edgelist(table, "Source", "Target", "Weight", nx.DiGraph)
    assert set(graph) == VERTICES
    assert {(u, v): w for u, v, w in graph.edges(data="Weight") if w} == WEIGHTS


def test_networkx_and_igraph_find_the_graph_in_graphml(saved):
    path = saved("graphml", ARCS)
    graph = nx.read_graphml(path)
    assert (set(graph), nx.get_edge_attributes(graph, "weight")) == (VERTICES, WEIGHTS)
    other = igraph.Graph.Read_GraphML(path)
    assert (set(other.vs["id"]), other.es["weight"]) == (VERTICES, list(WEIGHTS.values()))


def test_a_lone_vertex_comes_back_from_csv_with_no_note():
    loaded = read(WRITERS["csv"].write(read(ARCS).instance))
    assert (set(loaded.instance.vertices), loaded.notes) == (VERTICES, ())
