import pytest

from ui.text import as_html


@pytest.mark.parametrize(
    ("text", "html"),
    [
        ("a → <b>", "a → &lt;b&gt;"),
        ("א → ב : 3", "<bdi>א</bdi> → <bdi>ב</bdi> : 3"),
        ("{בן גוריון, علي2}", "{<bdi>בן גוריון</bdi>, <bdi>علي2</bdi>}"),
        ("“a” and “<ג, ד>” differ", "“a” and “<bdi>&lt;ג, ד&gt;</bdi>” differ"),
        ("\u202eab → c", "<bdi>\u202eab</bdi> → c"),
    ],
)
def test_a_right_to_left_name_stands_apart(text, html):
    assert as_html(text) == html
