"""The formats that are made for graphs, each with the quirks of real files."""

import json
import random

import networkx as nx
import pytest

from core.errors import InputError
from core.formats import read
from tests.formats.support import edges_of

YED = """<graphml xmlns="http://graphml.graphdrawing.org/xmlns" xmlns:y="y">
<key id="d1" for="node" yfiles.type="nodegraphics"/>
<key id="d2" for="edge" attr.name="Weight"><default>4</default></key>
<graph edgedefault="directed">
<node id="n0"><graph id="n0:"><node id="n0::n0"><data key="d1">
<y:ShapeNode><y:NodeLabel>Ann<y:LabelModel/></y:NodeLabel></y:ShapeNode></data></node></graph></node>
<edge source="n0::n0" target="n1"/><node id="n1"/>
<edge source="n1" target="n0" directed="false"><data key="d2">2</data></edge>
</graph></graphml>"""
GEXF = """<gexf xmlns="http://www.gexf.net/1.1draft"><graph defaultedgetype="directed">
<attributes class="edge"><attribute id="0" title="value"><default>3</default></attribute>
</attributes><nodes><node id="1" label="a"><nodes><node id="2" label="b"/></nodes></node></nodes>
<edges><edge source="1" target="2"><attvalues><attvalue for="0" value="2"/></attvalues></edge>
<edge source="2" target="1" type="mutual"/></edges></graph></gexf>"""
HIF = {
    "network-type": "directed",
    "edges": [{"edge": 1, "attrs": {"weight": 2}}, {"edge": "2", "weight": 3}],
    "incidences": [
        {"edge": 1, "node": "a", "direction": "tail"},
        {"edge": "1", "node": 12, "direction": "head", "weight": -2},
        {"edge": 2, "node": "a"},
        {"edge": 2, "node": 12.0},
    ],
}
MTX = "%%MatrixMarket matrix "

CASES = [
    ("rudy", "4 2\n1 2 1\n2 3 5", "1 -- 2; 2 -- 3 : 5"),
    ("rudy", "G1\n3 2\n0 1 1\n1 2 5", "0 -- 1; 1 -- 2 : 5"),
    ("hmetis", "% a comment\n2 4\n1 2\n2 3 4", "1 -- 2; 2 -- 3 -- 4"),
    ("hmetis", "2 5\n1 2 3\n3 4 5", "1 -- 2 -- 3; 3 -- 4 -- 5"),
    ("hmetis", "2 3 1\n5 1 2\n6 1 2 3", "1 -- 2 : 5; 1 -- 2 -- 3 : 6"),
    ("hmetis", "1 2 10\n1 2\n7\n8", "1 -- 2"),
    ("hmetis", "1 2 11\n4 1 2\n7\n8", "1 -- 2 : 4"),
    ("dimacs", "c x\np edge 3 4\ne 1 2\ne 2 3", "1 -- 2; 2 -- 3"),
    ("dimacs", "p max 2 1\nn 1 s\nn 2 t\na 1 2 9", "1 -> 2 : 9"),
    ("mtx", MTX[1:] + "coordinate pattern symmetric\n3 3 2\n2 1\n3 1", "1 -- 2; 1 -- 3"),
    ("mtx", MTX + "array real general\n2 2\n0\n1\n2\n0", "2 -> 1; 1 -> 2 : 2"),
    ("mtx", MTX + "array real symmetric\n2 2\n0\n3\n0", "1 -- 2 : 3"),
    ("mtx", "3 3 2\n1 2\n2 3", "1 -> 2; 2 -> 3"),
    (
        "pajek",
        '*Vertices 2\n1 "a b" 0.1 0.2\n*Arcs\n1 2 c Blue\n*edges\n1 2 3 w 2',
        "a b -> 2; a b -- 2 : 3",
    ),
    ("pajek", "*Vertices 3\n*Arcslist\n1 2 3\n*Edgeslist\n2 3", "1 -> 2; 1 -> 3; 2 -- 3"),
    ("pajek", "*Vertices 2\n*Matrix\n0 2\n0 0", "1 -> 2 : 2"),
    ("pajek", "*Vertices 3 1\n*Matrix\n1 2", "1 -- 2; 1 -- 3 : 2"),
    (
        "pajek",
        '*Partition p\n*Vertices 2\n1\n1\n*Network x\n*Vertices 2\n*Arcs :1 "likes"\n1 2\n'
        "*Network y\n*Vertices 2\n*Arcs\n2 1",
        "1 -> 2",
    ),
    (
        "gml",
        'Creator "x"\ngraph [ directed 1 node [ id 1 label "A&amp;&#233;" graphics [ x 1 ] ]\n'
        "node [ id 2 ] edge [ source 1 target 2 value 2 ] edge [ source 1 target 2 ] ]",
        "A&é -> 2 : 3",
    ),
    (
        "gml",
        'graph [ node [ id 1 label "a" ] node [ id 2 label "a" ] edge [ source 1 target 2 ] ]',
        "a (1) -- a (2)",
    ),
    ("graphml", YED, "Ann -> n1 : 4; n0 -- n1 : 2"),
    (
        "graphml",
        '<graphml><graph><hyperedge><endpoint node="a"/><endpoint node="b"/><endpoint node="c"/>'
        "</hyperedge></graph></graphml>",
        "a -- b -- c",
    ),
    (
        "graphml",
        '<graphml><graph><key id="k" attr.name="weight"/><edge source="a" target="b">'
        '<data key="k">2</data><data key="x">9</data></edge></graph></graphml>',
        "a -> b : 2",
    ),
    ("gexf", GEXF, "a -> b : 2; a -- b : 3"),
    ("dot", '// x\ndigraph "G" { a -> "b c" -> d [weight="2"] }', "a -> b c : 2; b c -> d : 2"),
    ("dot", "digraph { a:n -> {b c} /* -> d */ rankdir=LR }", "a -> b; a -> c"),
    (
        "dot",
        "graph { edge [weight=2] { edge [weight=3] a -- b } b -- c }",
        "a -- b : 3; b -- c : 2",
    ),
    ("dot", "strict graph { a -- b [weight=2]; b -- a [weight=5] }", "a -- b : 5"),
    ("dot", "digraph { a -> b [dir=back]; b -> c [dir=none, penwidth=3] }", "b -> a; b -- c"),
    ("dot", 'digraph { 0 [label="Ann"]; 1 [label=<<b>x</b>>]; 0 -> 1 [label=4] }', "Ann -> 1 : 4"),
    (
        "node-link",
        '{"directed": false, "nodes": [{"id": 12}, {"id": "b"}],'
        ' "edges": [{"source": 12.0, "target": "b", "key": 0}, {"source": "12", "target": "b"}]}',
        "12 -- b : 2",
    ),
    (
        "node-link",
        '{"nodes": [{"name": "1"}, {"name": "0"}], "links": [{"source": 0, "target": 1}]}',
        "1 -> 0",
    ),
    (
        "node-link",
        '{"nodes": [{"id": 1}, {"id": 0}], "links": [{"source": 0, "target": 1}]}',
        "0 -> 1",
    ),
    (
        "node-link",
        '{"nodes": [{"id": "a"}, {"id": "b"}], "links": [{"source": 1, "target": 0, "value": 2}]}',
        "b -> a : 2",
    ),
    (
        "node-link",
        '{"elements": {"edges": [{"data": {"source": "a", "target": "b", "weight": 2}}]}}',
        "a -> b : 2",
    ),
    ("node-link", '[{"from": "a", "to": "b"}]', "a -> b"),
    ("hif", json.dumps(HIF), "a -> 12 : 2; a -- 12 : 3"),
]


@pytest.mark.parametrize(("format", "text", "edges"), CASES, ids=[case[0] for case in CASES])
def test_quirks(format, text, edges):
    loaded = read(text)
    assert (loaded.format, edges_of(loaded)) == (format, edges)


@pytest.mark.parametrize(
    "text",
    [
        "5 1\n1 2 1",
        "p edge 5 1\ne 1 2",
        "*Vertices 5\n*Arcs\n1 2",
        "1 5\n1 2 3",
        "graph{a b c d e}",
    ],
)
def test_declared_isolated_vertices_stay(text):
    assert len(read(text).instance.vertices) == 5


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("4 3\n1 2 1\n2 3 1", "declares 3 edges, but the file has 2"),
        ("4 4\n2 3\n1 3\n1 2 4\n3", "METIS adjacency"),
        ("p sp 2 1\na 1 3 1", "Line 2: “3” is not a vertex number"),
        ("p sp 9 3\na 1 3 1", "cut off"),
        (MTX + "coordinate real general\n2 3 1\n1 2 1", "Line 2: .*square"),
        (MTX + "coordinate real general\n2 2 2\n1 2 1", "declares 2 entries"),
        (MTX + "coordinate real skew-symmetric\n2 2 1\n2 1 1", "negative"),
        ("*Vertices 2\n*Arcs\n1 2 heavy", "Line 3: .*not a number"),
        ("graph [\nedge [ source 1 ]\n]", "Line 2: .*no “target”"),
        ("graph [\nnode [ id 1 ]", "Line 1: .*not closed"),
        ("<graphml>\n<graph>\n</graphml>", "Line 3: .*not valid XML"),
        ("digraph {\na -- b }", "Line 2: DOT needs “->”"),
        ('{"nodes": [{"name": "a"}], "links": [{"source": 4, "target": 5}]}', "Edge 1: 4 is"),
        ('{"links": [{"source": 1}]}', "Edge 1: .*“target”"),
        ('{"links": [\n["a", "b"]]]}', "Line 2.*not valid JSON"),
        ('{"incidences": [{"edge": 1, "node": 2, "direction": "side"}]}', "neither tail nor head"),
        ("<!DOCTYPE html><html></html>", "web page"),
        ('{"format": "subanneal-graphs", "version": 1, "graphs": []}', "several graphs"),
        ("DL n=3\nformat=edgelist1", "UCINET"),
    ],
)
def test_refusals_name_the_cause(text, message):
    with pytest.raises(InputError, match=message):
        read(text)


def test_the_extension_breaks_a_tie_between_hmetis_and_an_edge_list():
    text = "2 3\n1 2\n2 3"
    assert {"format": "hmetis"} in [options for _, options in read(text).alternatives]
    assert edges_of(read(text, filename="x.hgr")) == "1 -- 2; 2 -- 3"


def test_a_symmetric_matrix_read_as_directed_gives_both_arcs():
    loaded = read(MTX + "coordinate real symmetric\n2 2 1\n2 1 3", direction="directed")
    assert edges_of(loaded) == "2 -> 1 : 3; 1 -> 2 : 3"


@pytest.mark.parametrize("directed", [True, False])
@pytest.mark.parametrize(
    "generate",
    [
        nx.generate_gml,
        nx.generate_graphml,
        nx.generate_gexf,
        nx.generate_pajek,
        lambda graph: [json.dumps(nx.node_link_data(graph))],
        lambda graph: [json.dumps(nx.cytoscape_data(graph))],
    ],
)
def test_files_that_networkx_writes(generate, directed):
    rng = random.Random(2)
    graph = nx.gnm_random_graph(12, 20, seed=2, directed=directed)
    graph = nx.relabel_nodes(graph, lambda node: f"Zoë & {node}")
    for _, _, fields in graph.edges(data=True):
        fields["weight"] = rng.randint(1, 40) / 4
    instance = read("\n".join(generate(graph))).instance
    arcs = {(u, v, w) for tails, heads, w in instance.edges for u in tails for v in heads if u != v}
    assert instance.vertices == tuple(graph)
    assert arcs == set(graph.to_directed().edges(data="weight"))
