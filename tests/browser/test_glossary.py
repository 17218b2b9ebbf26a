import ast
import re

import pytest
from playwright.sync_api import expect

from core.course.prose import Verbatim, marked
from core.playback.bundle import script, styles
from core.playback.html import document
from core.support import ROOT, STATIC

MARKED = re.compile(r"\[\[(?:[^][|]+\|)?([^][|]+)\]\]")
TEXT = marked(
    "Two [[Matroids]], $F(x_p(A △ {i})) < P_t$, again $F$, and the vertex ",
    Verbatim("[[cut]] $OPT$ <i>"),
)


@pytest.fixture
def sheet(visit, tmp_path):
    path = tmp_path / "terms.html"
    body = f"""<style>{styles("course/glossary.css")}</style>
        <main><h1>Terms</h1><p>{TEXT}</p><button>{marked("Best $α$")}</button></main>
        <script>{script("course/explain.js")}.explainTerms();
        window.terms = {script("course/terms.js")};</script>"""
    path.write_text(document("Terms", body), encoding="utf-8")
    return lambda **options: visit(path.as_uri(), **options)


def test_a_word_explains_itself_on_hover_until_escape(sheet):
    page = sheet()
    tip = page.get_by_role("tooltip")
    page.get_by_text("Matroids").hover()
    expect(tip).to_contain_text("any part of an allowed set is allowed")
    page.keyboard.press("Escape")
    expect(tip).to_be_hidden()


def test_tab_reaches_each_new_symbol_once(sheet):
    page = sheet()
    names = page.get_by_role("tooltip").locator("dt")
    for expected in (["Matroids"], ["F", "xp", "A", "△", "Pt"], ["α"]):
        page.keyboard.press("Tab")
        expect(names).to_have_text(expected)
        expect(page.locator(":focus")).to_have_attribute("aria-describedby", "sa-gloss")
    expect(page.get_by_role("button")).to_be_focused()


def test_a_tap_opens_it_within_a_phone_and_another_closes_it(sheet):
    page = sheet(has_touch=True, viewport={"width": 360, "height": 640})
    tip = page.get_by_role("tooltip")
    page.locator("p > .sa-math").first.tap()
    box = tip.bounding_box()
    assert 0 <= box["x"] < box["x"] + box["width"] <= 360
    page.get_by_role("heading").tap()
    expect(tip).to_be_hidden()


def test_users_text_is_never_marked(sheet):
    paragraph = sheet().locator("main p")
    expect(paragraph).to_contain_text("the vertex [[cut]] $OPT$ <i>")
    expect(paragraph.locator("[data-term], .sa-math, i")).to_have_count(3)


def strings_of_the_product():
    for folder in ("core", "ui", "pages"):
        for path in (ROOT / folder).rglob("*.py"):
            tree = ast.parse(path.read_text(encoding="utf-8"))
            docs = {node.value for node in ast.walk(tree) if isinstance(node, ast.Expr)}
            if "formats" not in path.parts:
                for node in ast.walk(tree):
                    if isinstance(node, ast.Constant) and node not in docs:
                        yield str(node.value)
    for path in STATIC.rglob("*.js"):
        code = re.sub(r"/\*.*?\*/", "", path.read_text(encoding="utf-8"), flags=re.DOTALL)
        yield from re.findall(r'"[^"\n]*"|`[^`]*`', code)


def test_every_marked_term_is_in_the_glossary(sheet):
    used = {term for text in strings_of_the_product() for term in MARKED.findall(text)}
    words = [term for term in used if not re.search(r"[\\^,{]", term)]
    unknown = "words => words.filter((word) => !terms.meaningOf(word))"
    assert sheet().evaluate(unknown, [*words, "no such term"]) == ["no such term"]
