import networkx as nx
import numpy as np
import pytest

from core import Instance, sample
from core.catalogue.generators import random_hypergraph
from core.library.inputs import as_instance
from core.objectives import Cut

to_networkx = Instance.to_networkx
AWKWARD = Instance.from_edges(
    [
        ("a", "b", 2),
        (["a", "b"], ["a", "b"], 3),
        (["b", "c"], "c", 5),
        (["a", "b", "c"], ["a", "b", "c"], 7),
        (["a", "hyperedge 3"], ["a", "c"], 11),
    ],
    vertices=["alone"],
)


@pytest.mark.parametrize("instance", [AWKWARD, random_hypergraph(7, 20, seed=1, max_weight=9)])
def test_a_hypergraph_comes_back_with_the_same_cuts(instance, tmp_path):
    nx.write_graphml(to_networkx(instance), tmp_path / "graph.graphml")
    back = as_instance(nx.read_graphml(tmp_path / "graph.graphml"))
    assert back.vertices == instance.vertices
    n = len(back.vertices)
    for chosen in np.arange(2**n)[:, None] >> np.arange(n) & 1 > 0:
        assert Cut(back).value(chosen) == Cut(instance).value(chosen)


def test_the_form_of_a_hyperedge():
    graph = to_networkx(Instance.from_edges([(["a", "b"], "c", 2)]))
    assert list(graph.edges) == [("a", "hyperedge 0"), ("b", "hyperedge 0"), ("hyperedge 0", "c")]
    assert graph.nodes["hyperedge 0"] == {"hyperedge": True, "weight": 2}


def test_a_callers_own_attribute_makes_no_junction():
    graph = nx.DiGraph([(0, 1), (1, 2)])
    graph.nodes[1]["hyperedge"] = True
    assert as_instance(graph).vertices == ("0", "1", "2")


@pytest.mark.parametrize("graph", [nx.grid_2d_graph(2, 3), nx.gn_graph(9, seed=1)])
def test_a_graph_comes_back_as_it_was(graph):
    nx.set_edge_attributes(graph, {edge: k + 1 for k, edge in enumerate(graph.edges)}, "weight")
    back = to_networkx(as_instance(graph))
    assert (type(back), list(back), back.adj) == (type(graph), list(graph), graph.adj)


def test_each_node_names_its_innermost_group():
    committee = sample("committee")
    groups = dict(to_networkx(committee).nodes(data="group"))
    smallest = min(committee.constraint.groups, key=lambda group: len(group.members))
    assert {v for v in groups if groups[v] == smallest.name} == set(smallest.members)
