"""Edge tables and matrices, and the guesses that tell them apart."""

import io
import random
import re
import zipfile

import openpyxl
import pytest

from core.errors import InputError
from core.formats import read
from tests.formats.support import edges_of, notes_of

EDGE_LISTS = {
    "one edge": ("a,b", "a -> b"),
    "gaps in ids": ("10 30\n30 007", "10 -> 30; 30 -> 007"),
    "null-like names": ("from,to\nNA,null", "NA -> null"),
    "column order": ("Weight,Target,Source\n2,b,a", "a -> b : 2"),
    "quoted commas": ('from,to\n"Doe, J" , "say ""hi"""', 'Doe, J -> say "hi"'),
    "two-line cell": ('from,to\n"a\n# b",c\nc,d', "a\n# b -> c; c -> d"),
    "decimal commas": ("from;to;weight\na;b;1,5\nb;c;1.200", "a -> b : 1.5; b -> c : 1200"),
    "decimal commas and spaces": ("a b 1,5\nb c 2", "a -> b : 1.5; b -> c : 2"),
    "thousands": ('from,to,weight\na,b,"1,234.5"', "a -> b : 1234.5"),
    "names with spaces": ("New York,San Luis Obispo", "New York -> San Luis Obispo"),
    "tabs and spaces": ("1 2\t5\n2\t3 6", "1 -> 2 : 5; 2 -> 3 : 6"),
    "title and blank rows": ("Flows, 2020\n,,\n\nfrom,to,count\na,b,2\n,,", "a -> b : 2"),
    "title, no header": ("Flows, 2020\na,b,3\nb,c,2", "a -> b : 3; b -> c : 2"),
    "title above numbers": ("My graph\n5 2 3\n2 7 4", "5 -> 2 : 3; 2 -> 7 : 4"),
    "totals": ("from,to,weight\na,b,2\nTotal,,2", "a -> b : 2"),
    "Excel's hint": ("sep=;\nfrom;to\na;b", "a -> b"),
    "code fence": ("```csv\nfrom,to\na,b\n```", "a -> b"),
    "Markdown": ("| from | to |\n|---|---|\n| a | b |", "a -> b"),
    "hash inside a line": ("a,#b\n# c,d\n% e,f", "a -> #b"),
    "other header": ("node_1,node_2\n0,1\n1,2", "0 -> 1; 1 -> 2"),
    "twin header": ("Gene A,Gene B\nx,y", "x -> y"),
    "twin names": ("v1,v2\nv3,v4", "v1 -> v2; v3 -> v4"),
    "commented header": ("# target, source, weight\n0,1,2.5", "1 -> 0 : 2.5"),
    "repeated header": ("from,to\na,b\nfrom,to\nb,c", "a -> b; b -> c"),
    "pandas index": (",source,target\n0,x,y\n1,y,z", "x -> y; y -> z"),
    "R row names": ('"from" "to" "n"\n"1" "a" "b" 3\n"2" "b" "c" 4', "a -> b : 3; b -> c : 4"),
    "Gephi": ("Source,Target,Type,Id\n1,2,Undirected,7\n2,3,Directed,8", "1 -- 2; 2 -> 3"),
    "other types": ("from,to,type\na,b,mention", "a -> b"),
    "lists": ("tails,heads\n\"a, b\",c\n\"['a', 'd']\",e;f", "a, b -> c; a, d -> e, f"),
    "lists and spaces": ("tail head weight\na,b c 2", "a, b -> c : 2"),
    "SNAP": ("# Directed graph\n# FromNodeId\tToNodeId\n1\t2\n2\t1", "1 -> 2; 2 -> 1"),
    "SNAP undirected": ("# Undirected graph: x.txt\n1\t2", "1 -- 2"),
    "KONECT": ("% sym positive\n% 2 3 3\n1 2 +2 1234567890\n2 3 1 99", "1 -- 2 : 2; 2 -- 3"),
    "KONECT bipartite": ("% bip unweighted\n1 1\n1 2", "L1 -- R1; L1 -- R2"),
    "networkx": (
        "0 1 {}\n1 2 {'weight': np.float64(2.5), 'x': {'weight': 3}}",
        "0 -> 1; 1 -> 2 : 2.5",
    ),
    "networkx objects": (
        "0 1 {'at': datetime.date(2020, 1, 2), 'shape': <POINT (1 2)>, 'weight': np.int64(4)}",
        "0 -> 1 : 4",
    ),
    "a triangle": ("1 2 3\n2 3 1\n3 1 2", "1 -> 2 : 3; 2 -> 3; 3 -> 1 : 2"),
    "dashes in a name": ("x--y z\nz w\nw q", "x--y -> z; z -> w; w -> q"),
    "JSON rows": ('[["a", "b", 2], [12.0, "12x", 3]]', "a -> b : 2; 12 -> 12x : 3"),
}
MATRICES = {
    "both sides": (",a,b\na,0,1\nb,2,0", "a -> b; b -> a : 2"),
    "no corner": ('"a" "b"\n"a" 0 1\n"b" 2 0', "a -> b; b -> a : 2"),
    "named corner": ("from\\to;a;b\na;0;1,5\nb;2;0", "a -> b : 1.5; b -> a : 2"),
    "rows reordered": (",a,b\nb,2,0\na,0,1", "b -> a : 2; a -> b"),
    "columns only": ("a,b,c\n0,1,0\n0,0,3\n4,0,0", "a -> b; b -> c : 3; c -> a : 4"),
    "rows only": ("a,0,1,0\nb,0,0,3\nc,4,0,0", "a -> b; b -> c : 3; c -> a : 4"),
    "no labels": ("0 1 0\n0 0 2\n1 0 0", "1 -> 2; 2 -> 3 : 2; 3 -> 1"),
    "symmetric": ("0 5 7\n5 0 0\n7 0 0", "1 -> 2 : 5; 1 -> 3 : 7; 2 -> 1 : 5; 3 -> 1 : 7"),
    "dashes": ("-,5,7\n5,-,0\n7,0,-", "1 -> 2 : 5; 1 -> 3 : 7; 2 -> 1 : 5; 3 -> 1 : 7"),
    "numbered": (",0,1,2\n0,0,1,0\n1,0,0,1\n2,1,0,0", "0 -> 1; 1 -> 2; 2 -> 0"),
    "R's names": ('"","V1","V2"\n"1",0,1\n"2",3,0', "1 -> 2; 2 -> 1 : 3"),
    "respelled": (",East.Asia,b\nEast Asia,0,1\nb,0,0", "East Asia -> b"),
    "respelled, with a corner": ("at,E.Asia,b\nE Asia,0,1\nb,0,0", "E Asia -> b"),
    "decomposed accent": (",Zoe\u0308,b\nZoë,0,1\nb,0,0", "Zoë -> b"),
    "blank zeros": ("\ta\tb\na\t\t1\nb\t2\t", "a -> b; b -> a : 2"),
    "title": ("Flows, 2020\n,a,b\na,0,1\nb,2,0", "a -> b; b -> a : 2"),
    "totals": (",a,b,Total\na,0,1,1\nb,2,0,2\nTotal,2,1,3", "a -> b; b -> a : 2"),
    "two sets": (",x,y\np,1,0\nq,0,2\nr,0,0", "p -> x; q -> y : 2"),
    "vertices from and to": (",from,to\nfrom,0,1\nto,0,0", "from -> to"),
}


@pytest.mark.parametrize(("text", "edges"), EDGE_LISTS.values(), ids=EDGE_LISTS)
def test_edge_lists(text, edges):
    loaded = read(text)
    assert (loaded.format, edges_of(loaded)) == ("edges", edges)


@pytest.mark.parametrize(("text", "edges"), MATRICES.values(), ids=MATRICES)
def test_matrices(text, edges):
    loaded = read(text)
    assert (loaded.format, edges_of(loaded)) == ("matrix", edges)


@pytest.mark.parametrize("labels", ["none", "rows", "columns", "both", "no corner"])
@pytest.mark.parametrize("separator", [",", ";", "\t", " "])
def test_random_matrices_keep_every_entry(labels, separator):
    rng = random.Random(1)
    for _ in range(40):
        size, top, symmetric = rng.randint(3, 7), rng.choice([1, 3, 9]), rng.random() < 0.5
        values = [[rng.randint(0, top) * (i != j) for j in range(size)] for i in range(size)]
        if symmetric:
            values = [[values[min(i, j)][max(i, j)] for j in range(size)] for i in range(size)]
        names = [f"v{i}" for i in range(size)]
        rows = [list(map(str, row)) for row in values]
        if labels not in ("none", "columns"):
            rows = [[name, *row] for name, row in zip(names, rows, strict=True)]
        if labels not in ("none", "rows"):
            rows.insert(0, ["x", *names] if labels == "both" else names)
        instance = read("\n".join(map(separator.join, rows))).instance
        found = [[0] * size for _ in range(size)]
        for (tail,), (head,), weight in instance.edges:
            found[instance.index[tail]][instance.index[head]] = weight
        assert (len(instance.vertices), found) == (size, values)


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("from,to,weight\na,b,1\nb,c,-2", "Line 3: .*not submodular"),
        ("from,to,weight\na,b,heavy", "Line 2: .*“heavy” is not a number"),
        ("a,b,1\nb,c,inf", "Line 2: .*infinite"),
        ("a,b,1\nb,c,1_0", "Line 2: .*not a number"),
        ("from\tto\tweight\na\tb\t1,234", "Line 2: .*could be 1234 or 1.234"),
        ("from,to,weight\na,b,1,5", "Line 2: The row has 4 cells"),
        ('from,to\na,"b\nc,d', "Line 2: a quotation mark"),
        ("a,b\nc d\nb,c\nc,a", "Line 2: “c d” is not written as the other edges"),
        ("New York Boston\nBoston Chicago", "Line 1: .*name with spaces"),
        ("1 2 3 4\n2 3\n3 1 4", "The rows differ in length"),
        ("Source,Target,Type\na,b,Undirected\nb,c,Undirceted", "Line 3: .*neither"),
        ("Id,Label\n1,Ann", "no two ends"),
        ("0 1 0 0 0\n0 0 1 0 0\n0 0 0 1\n0 0 0 0 1\n1 0 0 0 0", "Line 3: .*4 values, not 5"),
        ("0 1 0 0\n0 0 1 0\n0 0 0 1", "not a square matrix"),
        (",a,a\na,0,1\na,1,0", "“a” twice"),
        ("hello", "not an edge"),
        ("c,b,a,\n0,1,0,a\n2,0,0,b\n0,0,3,c", "Line 2: The row has 4 cells"),
        ("# only a comment", "no data"),
    ],
)
def test_refusals_name_the_cause(text, message):
    with pytest.raises(InputError, match=message):
        read(text)


def test_what_is_merged_or_dropped_is_counted_and_the_vertices_stay():
    loaded = read("from,to,weight\na,b,1\na,b,2\nc,c,1\nd,e,0\nf,,1\ng,,\na,h,", format="edges")
    assert edges_of(loaded) == "a -> b : 3; a -> h"
    assert loaded.instance.vertices == tuple("abcdefgh")
    for part in ("1 repeated", "1 loop", "weight zero", "empty side", "“g”", "weight 1 to 1 edge"):
        assert part in notes_of(loaded)


def test_the_weight_column_can_be_chosen():
    text = "from,to,km,COUNT,note\na,b,7,2,x"
    loaded = read(text)
    assert (loaded.weight_fields, loaded.weight_field) == (("COUNT", "km"), "COUNT")
    assert edges_of(read(text, weight="KM")) == "a -> b : 7"
    assert read(text, weight="none").weight_field is None
    assert edges_of(read("a,b,-3", weight="none")) == "a -> b"
    with pytest.raises(InputError, match=r"no weight field “size”.*“km”"):
        read(text, weight="size")


def test_two_unnamed_numeric_columns_are_not_guessed():
    loaded = read("from,to,km,hours\na,b,7,2")
    assert edges_of(loaded) == "a -> b"
    assert "“km”, “hours”" in notes_of(loaded)


def test_likely_weights_are_suggested_first():
    loaded = read("from,to,start_lat,osmid,lanes,cnt\na,b,52.5,7,2,30")
    assert loaded.weight_fields == ("cnt", "lanes", "start_lat", "osmid")
    assert [x.options["weight"] for x in loaded.alternatives if "weight" in x.options] == [
        "cnt",
        "lanes",
    ]


def test_an_ambiguous_square_is_offered_as_a_matrix():
    text = "1 2 3\n2 3 1\n3 1 2"
    assert {"format": "matrix"} in [options for _, options in read(text).alternatives]
    assert len(read(text, format="matrix").instance.edges) == 6


def test_an_undirected_symmetric_matrix_counts_each_pair_once():
    assert edges_of(read(",a,b\na,0,2\nb,2,0", direction="undirected")) == "a -- b : 2"
    assert edges_of(read(",a,b\na,0,2\nb,3,0", direction="undirected")) == "a -- b : 5"


def workbook(**sheets):
    book = openpyxl.Workbook()
    for title, rows in sheets.items():
        sheet = book.create_sheet(title)
        for row in rows:
            sheet.append(row)
    stream = io.BytesIO()
    book.save(stream)
    return stream.getvalue()


def test_a_workbook_gives_the_sheet_with_the_edges():
    edges = [["Title"], [], [None, "from", "to", "weight"], [None, 1.0, "007", 1.234]]
    loaded = read(workbook(nodes=[["Id", "Label"], [1, "a"]], links=edges))
    assert (loaded.format, edges_of(loaded)) == ("xlsx", "1 -> 007 : 1.234")
    assert "“links”" in notes_of(loaded)


def test_a_workbook_can_hold_a_matrix():
    assert edges_of(read(workbook(m=[[None, "a", "b"], ["a", 0, 2], ["b"]]))) == "a -> b : 2"


def with_formula(rows, cell="", *, stale=True):
    """A workbook whose formula has this XML from its type on, as other programs write it."""
    stream = io.BytesIO()
    with zipfile.ZipFile(io.BytesIO(workbook(s=rows))) as old, zipfile.ZipFile(stream, "w") as new:
        for name in old.namelist():
            part = old.read(name).decode()
            part = re.sub(r"><f>1\+1</f><v ?/?>(</v>)?", cell, part) if cell else part
            new.writestr(name, part if stale else part.replace('fullCalcOnLoad="1"', ""))
    return stream.getvalue()


WEIGHED = [["from", "to", "weight"], ["a", "b", "=1+1"]]


@pytest.mark.parametrize(
    "data",
    [
        with_formula(WEIGHED),
        with_formula(WEIGHED, stale=False),
        with_formula(WEIGHED, "><f>1+1</f><v>0</v>"),
        with_formula([["from", "to"], ["=A1", "=B1"], ["a", "b"]]),
        with_formula([["from", "to", "weight"], ["a", "b", '=IF(A2="",0,2)']]),
    ],
    ids=["no result", "no flag", "zero", "whole row", "quotes"],
)
def test_a_formula_that_was_never_calculated_is_refused(data):
    with pytest.raises(InputError, match=r"Row 2: The formula in [AC]2 .*recalculate"):
        read(data)


@pytest.mark.parametrize(
    ("cell", "edges"),
    [
        ("><f>1+1</f><v>2</v>", "a -> b : 2"),
        ("><f>1-1</f><v>0</v>", ""),
        (' t="str"><f>""</f><v></v>', "a -> b"),
    ],
)
def test_a_calculated_formula_gives_its_result(cell, edges):
    assert edges_of(read(with_formula(WEIGHED, cell, stale=False))) == edges
