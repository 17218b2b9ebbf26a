import pytest

from core.errors import InputError
from core.formats import read, to_typed
from tests.formats.support import edges_of, notes_of


@pytest.mark.parametrize(
    ("text", "edges"),
    [
        ("a, b -> c : 2.5", "a, b -> c : 2.5"),
        ("a,b->c:2,5", "a, b -> c : 2.5"),
        ("New York → São Paulo: 1/4", "New York -> São Paulo : 0.25"),
        ("a--b", "a -- b"),
        ("a — b -- c : 2", "a -- b -- c : 2"),
        ("a -> b -> c;", "a -> b; b -> c"),
        ("a <- b\nc <-> d", "b -> a; c -> d; d -> c"),
        ('"a -> b" -> “c: d”', "a -> b -> c: d"),
        ("# a comment\nalone\nx-ray -> C#", "x-ray -> C#"),
    ],
)
def test_lines(text, edges):
    loaded = read(text)
    assert (loaded.format, edges_of(loaded)) == ("typed", edges)


@pytest.mark.parametrize(
    ("line", "message"),
    [
        ("a ->", "name is missing"),
        ("a -> b :", "weight is missing"),
        ("a -> b : -1", "not submodular"),
        ("a:1 -> b", "colon"),
        ("a : 2", "colon"),
        ("a -> b -- c", "not both"),
        ('"a -> b', "not closed"),
        ('"a" b -> c', "must follow"),
        ("a -> b [color=red]", "looks like DOT"),
    ],
)
def test_a_wrong_line_is_named(line, message):
    with pytest.raises(InputError, match=f"Line 3: .*{message}"):
        read(f"x -> y\n\n{line}", format="typed")


def test_empty_text_is_the_empty_instance():
    assert read("", format="typed").instance.vertices == ()


def test_a_forgotten_colon_is_noted():
    assert "“b 2” as one name" in notes_of(read("a -> b 2\nb -> c", format="verbatim"))


@pytest.mark.parametrize(
    "text",
    [
        "a -> b\nb, c -> d : 2.5\na -- c -- d\n",
        "first, New York, Zoë\nNew York -> Zoë\n",
        '"a, b" -> "#c"\n" " -> ""\n"" -> "two\\nlines"\n',
        "<b>x</b> -> =1+1\n-1 -> $a$\n",
    ],
)
def test_natural_text_is_written_back_unchanged(text):
    assert to_typed(read(text, format="typed").instance) == text


def test_text_that_could_be_a_table_gets_a_note():
    text = "a,b,a->b\nb,c,b->c\n"
    assert {"format": "edges"} in [options for _, options in read(text).alternatives]
    assert [edge.heads for edge in read(text, format="edges").instance.edges] == [("b",), ("c",)]
    assert read("a, b, c -> d\n").notes == ()


@pytest.mark.parametrize("arrow", ["->", "-->", "→", "⟶", "➔", "=>", "==>", "⇒", "⟹", "↦", "\\to"])
@pytest.mark.parametrize(
    ("text", "edges"),
    [
        ("a > b > c > NULL\nb > c > NULL", "a -> b; a -> c; b -> c"),
        ('a: b > "c, d" > NULL\nb: NULL', "a -> b; a -> c, d"),
        ("a > [b, c]\nb > [c]", "a -> b; a -> c; b -> c"),
        ("{a > b, b > c}", "a -> b; b -> c"),
        ("1. a > #b  # main road", "a -> #b"),
    ],
)
def test_every_notation_takes_the_same_arrows(text, edges, arrow):
    assert edges_of(read(text.replace(">", arrow))) == edges


def test_the_exact_grammar_keeps_loose_arrows_and_inner_quotes_in_names():
    text = 'x ⇒ y -> 5" disk, 3" disk'
    assert read(text, format="verbatim").instance.vertices == ("x ⇒ y", '5" disk', '3" disk')
