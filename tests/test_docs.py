"""The docs agree with the code. pytest runs their Python examples itself, as doctests."""

import re
import shlex

import pytest

import core
from core.catalogue.samples import SAMPLE_KEYS
from core.cli import main
from core.formats import read
from core.support import ROOT
from ui.state import links
from ui.state.session import Session
from ui.work.budget import Budget

PAGES = [*ROOT.glob("*.md"), *sorted((ROOT / "docs").glob("*.md"))]


def text(name):
    return (ROOT / "docs" / name).read_text(encoding="utf-8")


def block(name, language):
    return re.search(rf"```{language}\n(.*?)```", text(name), re.DOTALL)[1]


def test_the_command_line_examples(capsys, monkeypatch):
    monkeypatch.chdir(ROOT)
    examples = block("command-line.md", "console").split("$ python -m core ")[1:]
    assert examples
    for example in examples:
        command, printed = example.split("\n", 1)
        assert main(shlex.split(command)) == 0
        assert capsys.readouterr().out == printed


def test_the_format_examples():
    assert read(block("formats.md", "json")).instance.constraint.groups[0].name == "left"
    typed = text("formats.md").split("## Typed text")[1].split("## ")[0]
    lines = re.findall(r"^\| `([^`]+)`", typed, re.MULTILINE)
    edges = [len(read(line, format="typed").instance.edges) for line in lines]
    assert edges == [1, 1, 2, 1, 1, 0, 1]


def test_the_example_links_are_valid():
    queries = re.findall(r"`/\w*\?([^`]+)`", text("teaching.md") + text("using.md"))
    assert len(queries) > 4
    for query in queries:
        parameters = dict(pair.split("=") for pair in query.split("&"))
        assert set(parameters) <= links.PARAMETERS
        assert links.follow(Session(), parameters) == []


def test_the_papers_table_names_real_code():
    rows = re.findall(r"\| `(\S+)::(\w+)` \| `(\S+)::(\w+)` \|", text("maths.md"))
    assert len(rows) > 15
    for module, function, tests, test in rows:
        assert re.search(rf"(def|class) {function}\b", (ROOT / "core" / module).read_text("utf-8"))
        assert f"def {test}(" in (ROOT / "tests" / tests).read_text("utf-8")


@pytest.mark.parametrize(
    ("page", "names"),
    [
        ("library.md", core.__all__),
        ("samples.md", SAMPLE_KEYS),
        ("hosting.md", [f"SUBANNEAL_{name.upper()}" for name in vars(Budget())]),
    ],
)
def test_everything_public_is_documented(page, names):
    assert [name for name in names if f"`{name}`" not in text(page)] == []


def test_every_link_parameter_is_documented():
    manual = "".join(page.read_text(encoding="utf-8") for page in PAGES)
    assert [name for name in links.PARAMETERS if f"`{name}`" not in manual] == []


def test_links_between_pages_lead_somewhere():
    found = [(page, *link) for page in PAGES for link in markdown_links(page)]
    assert len(found) > 10
    for page, target, anchor in found:
        assert (page.parent / target).exists(), (page.name, target)
        if anchor:
            headings = re.findall(r"^#+ (.*)", (page.parent / target).read_text("utf-8"), re.M)
            assert anchor in [heading.lower().replace(" ", "-") for heading in headings]


def markdown_links(page):
    return re.findall(r"\]\(([\w./-]+)#?([\w-]*)\)", page.read_text(encoding="utf-8"))
