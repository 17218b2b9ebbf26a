"""Advice has been tried: it loads, and the likeliest comes first."""

import io

import openpyxl
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from core.errors import InputError
from core.formats import UnclearError, alternatives_in, read
from core.formats.reading import KEEP
from tests.formats.advised import ADVISED
from tests.formats.doubtful import DOUBTFUL, each
from tests.formats.pasted import READ, REFUSED
from tests.formats.support import case_name, edges_of
from tests.formats.test_reading import mutated


def offered(data, **options):
    try:
        return read(data, **options).alternatives
    except InputError as error:
        return alternatives_in(error)


def first_reading(data):
    try:
        return read(data)
    except UnclearError as error:
        assert error.alternatives, error.cause
        return read(data, **error.alternatives[0].options)


def edge_set(text):
    return {frozenset(e.split(" -- ")) if " -- " in e else e for e in text.split("; ")}


@pytest.mark.parametrize(("text", "edges"), ADVISED.items(), ids=map(case_name, ADVISED))
def test_the_first_advice_gives_the_graph_that_was_meant(text, edges):
    assert edge_set(edges_of(first_reading(text))) == edge_set(edges)


CELLS = st.sampled_from(
    [
        *(
            st.integers(0, 4).map(str),
            st.integers(-2, 2).map(str),
            st.integers(2018, 2022).map(str),
        ),
        *(
            st.sampled_from(["a", "b", "c", "New York"]),
            st.sampled_from(["$4.00", "0.5", "NA", ""]),
        ),
        st.sampled_from(["a b", "b;c", "c"]),
    ]
)
LABELS = st.sampled_from(["from", "to", "id", "q1", "q2", "who", "whom", "cost", "weight", "edge"])


@st.composite
def tables(draw):
    columns = draw(st.lists(CELLS, min_size=2, max_size=5))
    rows = draw(st.lists(st.tuples(*columns), min_size=1, max_size=6))
    rows = [row[: draw(st.sampled_from([5, 5, 5, 2]))] for row in rows]
    header = draw(st.none() | st.tuples(*[LABELS] * len(columns)))
    return "\n".join(
        map(draw(st.sampled_from(",\t ")).join, filter(None, [header, *rows]))
    ).encode()


PASTES = st.sampled_from([text.encode() for text in (*READ, *REFUSED, *DOUBTFUL, *ADVISED)])
GIVEN = st.sampled_from([{}, {}, {"header": True}, {"weight": "none"}, {"format": "edges"}])


@settings(max_examples=400, deadline=None, derandomize=True)
@given(tables() | PASTES | st.builds(mutated, PASTES, st.randoms()), GIVEN)
def test_every_piece_of_advice_loads_as_it_says(data, options):
    alternatives = offered(data, **options)
    assert KEEP not in [label for label, _ in alternatives[:-1]]
    for alternative in alternatives:
        instance = read(data, **options | alternative.options).instance
        assert instance.edges
        assert instance == alternative.graph
        assert f" {len(instance.edges)} edge" in alternative.gives


def test_keeping_comes_last_and_needs_an_edge():
    assert [label for label, _ in offered(each("@u @v 440@n"))] == ["Make every weight 1", KEEP]
    assert offered("a,a\nb,b\nc,c") == ()


@pytest.mark.parametrize("text", ["hello", "{1->2, 2->3", "It has three vertices.\nSee below."])
def test_with_no_sound_reading_the_refusal_says_what_was_expected(text):
    with pytest.raises(InputError, match=r"No other reading fits.*one edge a line") as raised:
        read(text)
    assert alternatives_in(raised.value) == ()


def test_an_offer_names_the_columns_that_it_leaves_out():
    (offer,) = offered(each("@u @v $@w.00"))
    assert "leaves out column 3 (“$4.00”)" in offer.gives


def test_a_third_column_of_prices_still_loads_and_is_not_dropped_in_silence():
    loaded = read(each("@u,@v,$@w.00"))
    assert set(loaded.instance.weights) == {1}
    assert "column 3, which holds text such as “$4.00”" in loaded.notes[0]


def test_a_header_goes_with_lists():
    text = "Name,Friend 1,Friend 2\na,b,c\nb,c"
    assert edges_of(read(text, format="adjacency", header=True)) == "a -> b; a -> c; b -> c"
    assert edges_of(read(text, format="hyperedges", header=True)) == "a -- b -- c; b -- c"
    assert (
        edges_of(read("Name: Friends\na: b c", format="adjacency", header=True)) == "a -> b; a -> c"
    )


def contacts(count):
    return [
        (10**9 + 20 * row, row % 97, (7 * row + 1) % 89 + 97 * (row % 2)) for row in range(count)
    ]


@pytest.mark.parametrize(("count", "opening"), [(500, "Gives"), (70_000, "From the first rows")])
def test_a_large_file_is_searched_in_its_first_rows(count, opening):
    first, *_ = offered("".join(f"{t} {u} {v}\n" for t, u, v in contacts(count)))
    assert first.options == {"ends": ("column 2", "column 3")}
    assert first.gives.startswith(opening)


def test_a_long_workbook_is_searched_too():
    book, file = openpyxl.Workbook(), io.BytesIO()
    for row in contacts(300):
        book.active.append(row)
    book.save(file)
    assert offered(file.getvalue())[0].options == {"ends": ("column 2", "column 3")}


def test_no_advice_comes_from_first_rows_that_hide_a_later_fault():
    rows = "".join(f"{t},{u},{v}\n" for t, u, v in contacts(500))
    assert offered(rows + '1,2,"3') == ()
    assert [x.options for x in offered("a,b,1\n" * 200_000 + "b,c,-1")] == [{"weight": "none"}]


@pytest.mark.parametrize(
    "data",
    [
        "source,target,*cnt*,[len](x)\na,b,2,5\nb,c,3,7\nc,a,1,4",
        "*id*,_x_,**y**,cost,len\nr1,a,b,-2,5\nr2,b,c,3,7\nr3,c,a,1,4\nr4,a,c,1,2",
        "Zo\xeb Ren\xe9\nRen\xe9 \xc5sa".encode("latin-1"),
    ],
)
def test_what_an_offer_quotes_from_the_file_is_kept_apart_from_its_own_words(data):
    quoting = [offer for offer in offered(data) if "“" in offer.label]
    assert quoting
    for offer in quoting:
        assert offer.label == f"{offer.words} {offer.quote}"
        assert not set(offer.words) & set("“*_[")
