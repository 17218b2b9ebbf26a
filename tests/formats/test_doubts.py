"""A reading that looks wrong is not taken without a question, and one that looks right is."""

import io
import random

import networkx as nx
import pytest

from core.drawing.editing import reread
from core.errors import InputError
from core.formats import UnclearError, load, read
from core.model.instance import Instance
from tests.formats.advised import DIRECTED, UNDIRECTED, UNREADABLE
from tests.formats.doubtful import ARROWS, DOUBTFUL, SOUND, WEIGHTED, each
from tests.formats.support import case_name, edges_of


def question(text, **options):
    with pytest.raises(UnclearError) as raised:
        read(text, **options)
    assert raised.value.doubted
    return raised.value


@pytest.mark.parametrize(("text", "edges"), DOUBTFUL.items(), ids=map(case_name, DOUBTFUL))
def test_nothing_loads_as_another_graph(text, edges):
    try:
        loaded = read(text)
    except InputError as error:
        if doubted := getattr(error, "doubted", None):
            assert read(text, format=doubted.format).instance == doubted.instance
        return
    assert sorted(edges_of(loaded).split("; ")) == sorted(edges.split("; "))
    assert set(loaded.instance.vertices) <= set(edges.replace(";", "").split())


@pytest.mark.parametrize("text", SOUND, ids=map(case_name, SOUND))
def test_odd_but_sound_input_raises_no_question(text):
    loaded = read(text)
    assert read(text, format=loaded.format).instance == loaded.instance


@pytest.mark.parametrize("line", ["{},{}", "{}\t{}\t{}", "{} -> {} : {}"])
@pytest.mark.parametrize(
    "graph", [nx.les_miserables_graph, nx.davis_southern_women_graph, nx.karate_club_graph]
)
def test_parts_of_real_graphs_raise_no_question(graph, line):
    rng, edges = random.Random(1), list(graph().edges(data="weight", default=1))
    for size in (6, 10, 30, len(edges)):
        text = "\n".join(line.format(*edge) for edge in rng.sample(edges, size))
        assert len(read(text).instance.edges) == size


@pytest.mark.parametrize(
    ("text", "cause", "answer"),
    [
        (each("2882@n 49@i 49@j"), "Column 1 looks like times", "490 -> 491"),
        ("seller,buyer,q1,q2\n" + each("@u,@v,@w,@n"), "“q1” and “q2”, or in “seller”", "A -> B"),
        (each("@u @v 440@n @w"), "Column 3 looks like ids", "A -> B : 4"),
        (each("@u @v 440@n"), "Column 3 looks like ids", "A -> B"),
        ("giver,taker\n" + each("@u,@v"), "may be a header", "A -> B"),
    ],
)
def test_the_question_offers_the_right_reading(text, cause, answer):
    error = question(text)
    assert cause in str(error)
    assert edges_of(read(text, **error.alternatives[0].options)).split("; ")[0] == answer


def test_a_table_of_counts_is_offered_as_a_matrix():
    text = "person,tea,milk\nann,1,0\nbob,0,2\ncy,0,3"
    assert {"format": "matrix"} in [options for _, options in question(text).alternatives]
    assert edges_of(read(text, format="matrix")) == "ann -> tea; bob -> milk : 2; cy -> milk : 3"


def test_most_edges_dropped_is_doubted_and_half_is_not():
    assert "3 of the 5 edges" in str(question("a,a\nb,b\nc,c\na,b\nb,c"))
    assert len(read("a,a\nb,b\na,b\nb,c").instance.edges) == 2


def test_a_choice_settles_only_what_it_is_about():
    text = f"{ARROWS}\nHope this helps!"
    assert "Line 5: “Hope this helps!”" in str(question(text, direction="undirected"))
    assert "Hope this helps!" in read(text, format="typed").instance.vertices


@pytest.mark.parametrize(
    "text",
    [
        'digraph { "**a**" -> b; "Hope this helps!" }',
        "# subanneal typed text\n**a** -> b\nHope this helps!",
        "Source,Target,Weight,Type\n**a**,b,1,Directed",
    ],
)
def test_a_strict_format_is_never_doubted(text):
    assert "**a**" in read(text).instance.vertices


def test_a_sentence_at_the_end_of_a_long_text_is_found():
    question("".join(f"v{i} -> v{i + 1}\n" for i in range(20_000)) + "Hope this helps!")


def test_load_names_the_keyword_that_settles_it():
    with pytest.raises(InputError, match=r"(?s)timestamps.*call load with weight='none'"):
        load(io.StringIO("a b 1600000000"))


@pytest.mark.parametrize("line", ["\\draw[->] (@u) -- (@v);", "CREATE (@u)-[:TO {w: @w}]->(@v)"])
def test_code_is_not_told_to_put_names_in_quotes(line):
    with pytest.raises(InputError, match=r"Line 1: .* looks like code.*Export") as raised:
        read(each(line))
    assert "quotes" not in str(raised.value)


@pytest.mark.parametrize(
    "text",
    [
        "#node1\tnode2\tid1\tscore\n" + each("@u\t@v\t440@n\t@w"),
        '"","giver","taker","gifts"\n' + each('"@n","@u","@v",@w'),
        f"w = {{{each('(@u, @v): @w', ', ')}}}",
        "source,A,B,C,D\nA,0,4,0,1\nB,0,0,2,0\nC,7,0,0,0",
    ],
)
def test_what_needs_no_question_is_read(text):
    assert sorted(edges_of(read(text)).split("; ")) == sorted(WEIGHTED.split("; "))


def test_the_text_box_doubts_only_new_names():
    text = "a -> **b**\nc->a"
    with pytest.raises(UnclearError, match="markup"):
        reread(Instance.from_edges([]), text)
    assert len(reread(Instance.from_edges([("a", "**b**")]), text).instance.edges) == 2


def test_a_refused_table_still_shows_its_rows():
    with pytest.raises(UnclearError, match="negative") as raised:
        read("from,to,weight\na,b,-1")
    assert raised.value.table == (("from", "to", "weight"), (("a", "b", "-1"),), True, (0, 1), 2)


@pytest.mark.parametrize("text", UNREADABLE, ids=map(case_name, UNREADABLE))
def test_a_mark_or_a_row_of_numbers_is_not_taken_for_a_vertex(text):
    assert [label for label, _ in question(text).alternatives] in ([], ["Keep this reading"])


@pytest.mark.parametrize("text", UNDIRECTED + DIRECTED, ids=map(case_name, UNDIRECTED + DIRECTED))
def test_a_direction_that_the_file_states_is_taken(text):
    arcs = read(text).instance.to_networkx().to_directed().edges(data="weight")
    backward = [("2", "1", 1), ("3", "2", 1)] * (text in UNDIRECTED)
    assert set(arcs) == {("1", "2", 1), ("2", "3", 1), *backward}


def test_an_edge_that_yed_draws_with_no_arrowheads_is_undirected():
    edge = (
        '<edge source="{}" target="{}"><data key="d"><y:PolyLineEdge>'
        '<y:Arrows source="none" target="{}"/></y:PolyLineEdge></data></edge>'
    )
    edges = edge.format("a", "b", "none") + edge.format("b", "c", "standard")
    text = f'<graphml><graph edgedefault="directed">{edges}</graph></graphml>'
    assert edges_of(read(text)) == "a -- b; b -> c"
