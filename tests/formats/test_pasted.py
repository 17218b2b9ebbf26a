import pytest

from core.errors import InputError
from core.formats import alternatives_in, read
from tests.formats.pasted import READ, REFUSED
from tests.formats.support import case_name, edges_of


@pytest.mark.parametrize(("text", "edges"), READ.items(), ids=map(case_name, READ))
def test_what_people_paste_is_read(text, edges):
    loaded = read(text)
    assert edges_of(loaded) == edges
    assert read(text, format=loaded.format).instance == loaded.instance
    assert read("\r\n" + text.replace("\n", " \r\n") + "\r\n").instance == loaded.instance


@pytest.mark.parametrize(("text", "message"), REFUSED.items(), ids=map(case_name, REFUSED))
def test_what_no_reading_accounts_for_is_refused(text, message):
    with pytest.raises(InputError, match=message):
        read(text)


@pytest.mark.parametrize(
    ("text", "vertices"),
    [
        ("5 2\n0 1\n1 2", "01234"),
        ("4\n1\n1 2", "1234"),
        ("4\n1 2\n2 3", "1234"),
        ("0\n1\n2\n3\n0 1", "0123"),
        ("n = 4\nedges = [(0, 1)]", "0123"),
        ('{"n": 3, "edges": [[1, 2]]}', "123"),
        ("V = {c, a, b}\nE = {(a, b)}", "cab"),
        ("a: b\nb:\nc:", "abc"),
        ("a pp b\nc", "abc"),
        ("graph TD\n c\n a --> b", "cab"),
    ],
)
def test_declared_vertices_stay(text, vertices):
    assert read(text).instance.vertices == tuple(vertices)


def offered(text):
    """The edges that each offered reading gives."""
    try:
        alternatives = read(text).alternatives
    except InputError as error:
        alternatives = alternatives_in(error)
    return [edges_of(read(text, **options)) for _, options in alternatives]


@pytest.mark.parametrize(
    ("text", "other"),
    [
        ("3 2\n1 2 5\n2 3 4", "1 -> 2 : 5; 2 -> 3 : 4"),
        ("3 2\n1 2\n2 3", "3 -> 2; 1 -> 2; 2 -> 3"),
        ("5 4\n1 2\n2 3\n3 4", "1 -> 2; 2 -> 3; 3 -> 4"),
        ("a -> b 3", "a -> b : 3"),
        ("Bo -> Ann (3)", "Bo -> Ann (3)"),
        ("a -> b, c", "a -> b; a -> c"),
        ("a -> b, c -> d", "a -> b, c; b, c -> d"),
        ("1 2 3\n2 3 4", "1 -> 2; 1 -> 3; 2 -> 3; 2 -> 4"),
        ("1 2 3\n2 3 4", "1 -- 2 -- 3; 2 -- 3 -- 4"),
        ("a b c\nb c a", "a -> b; a -> c; b -> c; b -> a"),
        ("a b c d\nb e", "a -- b -- c -- d; b -- e"),
        ("who,whom\na,b\nb,c", "a -> b; b -> c"),
        ("0,1\n5,6\n6,7", "5 -> 6; 6 -> 7"),
        ("x,y\n1,2", "x -> y; 1 -> 2"),
        ("boss,team,member,count\na,x,b,1\nc,y,d,1", "a -> b; c -> d"),
        ("28000 11 12\n28020 12 13", "11 -> 12; 12 -> 13"),
        ("from,to,km,hours\na,b,7,2", "a -> b : 2"),
        (",e1,e2\na,1,0\nb,1,1\nc,1,1", "a -- b -- c; b -- c"),
        ("1 0 1\n1 1 0\n0 1 1\n0 0 1", "1 -- 2; 2 -- 3; 1 -- 3 -- 4"),
        ("[[1, 2], [0, 2], [0, 1]]", "0 -> 1; 0 -> 2; 1 -> 0; 1 -> 2; 2 -> 0; 2 -> 1"),
        ("{{1, 2, 5}, {2, 3, 4}}", "1 -> 2 : 5; 2 -> 3 : 4"),
        ("a: b\nb: a", "a -- b"),
        ("1-2\n2-3", "1 -> 2; 2 -> 3"),
        ("Bg", "0 -- 1; 1 -- 2"),
    ],
)
def test_the_other_sound_reading_is_offered(text, other):
    assert other in offered(text)


def test_no_advice_turns_the_kind_of_a_link_into_a_vertex():
    text = "GA pd GB\nGB pd GC"
    assert offered(text) == ["GA -- GB; GB -- GC"]
    assert edges_of(read(text, weight="none")) == "GA -> GB; GB -> GC"


def test_the_ends_are_any_two_columns_by_name_or_number():
    text = "source,target,via\na,b,c"
    assert read(text).columns == ("source", "target", "via")
    assert edges_of(read(text, ends=("VIA", "1"))) == "c -> a"
    with pytest.raises(InputError, match=r"no column “hub”.*“via”"):
        read(text, ends=("hub", "via"))
    with pytest.raises(InputError, match="DOT, which has no such header"):
        read("digraph { a -> b }", header=True)


def test_the_marker_keeps_the_exact_grammar():
    text = "- a -> Ann (3)\n{x} -> b; c # d"
    assert edges_of(read(f"# subanneal typed text\n{text}")) == text.replace("\n", "; ")


def test_a_broken_matrix_is_refused_even_with_a_header():
    with pytest.raises(InputError, match="is not closed"):
        read("A = [0 1 0\n     0 0 2\n -1", header=True)


def test_a_pair_that_holds_text_is_no_weighted_neighbour():
    with pytest.raises(InputError):
        read("[[(1, 'x'), (0, 6)], []]")
