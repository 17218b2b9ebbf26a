"""Every page fits its screen, passes axe, and copes with every kind of instance."""

from pathlib import Path

import pytest
from playwright.sync_api import expect

from core.catalogue.generators import random_digraph
from core.formats import WRITERS
from core.support import ROOT
from tests.browser.driving import choose, go_to, overflow, player, ready, settled, upload

AXE = Path(ROOT, "node_modules/axe-core/axe.min.js")
VIEWS = {
    "Algorithm 1": [],
    "Algorithm 2": [],
    "Draw & load": [],
    "Hardness": ["Symmetrize a point", "Why a gap is a limit", "Your graph's gap"],
    "Proofs": ["The lemmas on your graph", "All the results"],
    "Worst cases": ["The paper’s 17/35", "Make your own", "Worsen a graph", "Search"],
    "Compare": ["Many graphs"],
    "Tour": [],
}


LISTS = {"The paper’s 17/35": "Worst case", "Worsen a graph": "Method", "Search": "Method"}


def every_view(page):
    for label, parts in VIEWS.items():
        settled(go_to(ready(page), label))
        yield label
        for part in parts:
            if part in LISTS:
                choose(settled(page), LISTS[part], part)
            else:
                page.get_by_role("radio", name=part).click()
                expect(page.get_by_role("radio", name=part)).to_be_checked()
            settled(page)
            yield part


@pytest.mark.parametrize("size", [(1366, 768), (1920, 1080)])
def test_the_players_and_the_editor_need_no_scrolling(visit, size):
    page = visit(viewport=dict(zip(("width", "height"), size, strict=True)))
    for label in ("Algorithm 1", "Algorithm 2", "Draw & load", "Worst cases", "Tour"):
        go_to(ready(page), label)
        assert overflow(page) == [0, 0], label


def test_every_view_fits_a_projector_in_present(visit):
    page = visit("/?present=1", viewport={"width": 1024, "height": 768})
    for view in every_view(page):
        assert overflow(page) == [0, 0], view


def test_nothing_is_wider_than_a_phone(visit):
    page = visit(viewport={"width": 390, "height": 844})
    for view in every_view(page):
        assert overflow(page)[0] == 0, view


@pytest.mark.skipif(not AXE.exists(), reason="axe comes with `npm ci`")
@pytest.mark.parametrize("scheme", ["light", "dark"])
def test_axe_finds_nothing(visit, scheme):
    page = ready(visit(color_scheme=scheme))
    page.add_script_tag(path=AXE)
    found = set()
    for view in every_view(page):
        tags = ["wcag2a", "wcag2aa", "wcag21a", "wcag21aa"]
        report = page.evaluate("tags => axe.run({ runOnly: tags })", tags)
        found |= {
            (view, violation["id"], node["html"][:120], node["failureSummary"])
            for violation in report["violations"]
            for node in violation["nodes"]
        }
    assert not found, "\n".join(map(str, sorted(found)))


def native(instance):
    return WRITERS["native"].write(instance)


INSTANCES = {
    "empty": lambda: '{"format": "subanneal-instance", "version": 1}',
    "undirected": lambda: "a -- b\nb -- c : 2\nc -- a\nb -- c -- d",
    "constrained": lambda: (ROOT / "sample_graphs/committee.json").read_text(encoding="utf-8"),
    "large": lambda: native(random_digraph(4000, 31_000, seed=1)),
}
REFUSALS = {
    ("empty", "Worsen a graph"): "Draw a few first",
    ("large", "Your graph's gap"): "limit",
    ("large", "Worsen a graph"): "Choose or draw a smaller one",
}


@pytest.mark.parametrize("kind", INSTANCES)
def test_every_page_takes_every_kind_of_instance(visit, kind):
    page = visit("/?repeats=2")
    upload(page, "graph.txt", INSTANCES[kind]())
    expect(page.get_by_text("Read as")).to_be_visible()
    player(page)
    page.keyboard.press("Escape")
    for view in every_view(page):
        alerts = page.locator(".sa-error").all_inner_texts()
        refusal = REFUSALS.get((kind, view))
        assert [refusal in alert for alert in alerts] == [True] if refusal else not alerts, view
