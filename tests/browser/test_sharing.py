import json
import re
from urllib.parse import urlsplit

import pytest
from playwright.sync_api import expect

from core import sample
from core.catalogue.generators import random_digraph
from core.catalogue.samples import SAMPLE_KEYS
from core.cli import main
from core.formats import to_typed
from core.formats.packing import pack
from core.support import SAMPLES
from tests.browser.driving import (
    downloaded,
    expect_stored,
    go_to,
    player,
    reading,
    ready,
    settled,
    share_link,
    upload,
)

OWN = pack(random_digraph(7, 15, seed=3, max_weight=5))
LINKS = {
    "anneal": f"/?graph={OWN}&rule=best&delta=0.01",
    "matroid": "/matroid?sample=slow-cooling&max=2&steps=30",
    "draw": f"/draw?graph={OWN}&max=2",
    "hardness": "/hardness?gadget=cardinality&k=7&alpha=0.4",
    "two players": "/worst?section=paper",
    "proofs": "/proofs?topic=lemmas&sample=hypergraph&p=0.8",
    "compare": "/compare?sample=complement-wins&seed=5&repeats=3",
    "tour": "/tour?stop=4",
}


def on_display(page):
    """The page's text and fields. Times on the Compare page come from the cache, so they agree."""
    body, seen = ready(page).locator('[class*="st-key-page-"]'), []
    while len(seen) < 3 or seen[-3] != seen[-1]:  # Streamlit loads each kind of element late.
        settled(page)
        fields = body.locator("textarea, input").evaluate_all("all => all.map((f) => f.value)")
        seen.append((body.inner_text(), fields))
    return seen[-1]


@pytest.mark.parametrize("name", LINKS)
def test_a_link_restores_the_page_in_a_fresh_browser(visit, name):
    page = visit(LINKS[name])
    on_display(page)
    for place, run in enumerate(page.locator(".sa-player").all()):
        if name == "tour":  # A stop has only its one control.
            run.get_by_role("slider").fill("9")
        for _ in range(0 if name == "tour" else 3 + place):
            run.get_by_role("button", name="Step forward").click()
    shown, link = on_display(page), share_link(page)
    assert urlsplit(link).path == urlsplit(LINKS[name]).path
    assert "v=1" in link
    assert on_display(visit(link)) == shown
    assert on_display(visit(urlsplit(link).path)) != shown


def test_a_sample_has_a_short_link_and_a_large_graph_a_file(visit):
    page = visit("/?sample=planted-1000&at=0.7")
    assert len(share_link(page)) < 100
    large = random_digraph(1500, 3000, seed=1)
    upload(page, "large.txt", to_typed(large))
    expect(page.get_by_text("Read as")).to_be_visible()
    page.keyboard.press("Escape")
    ready(page).get_by_role("button", name="Share").click()
    expect(page.get_by_text("too large for a link")).to_be_visible()
    saved = json.loads(downloaded(page, page.get_by_role("button", name="Download the graph")))
    assert len(saved["edges"]) == 3000


def test_a_download_outlasts_the_reruns_around_it(visit):
    page = ready(visit("/?sample=figure-3"))
    page.get_by_role("button", name="Share").click()
    control = page.get_by_role("button", name="Download the graph")
    for _ in range(3):
        with page.expect_download() as pending:
            control.evaluate(
                """async (button) => {
                  document.querySelector(".st-key-widget-present input").click();
                  await new Promise(requestAnimationFrame);
                  button.click();
                }"""
            )
        assert json.loads(pending.value.path().read_bytes())["name"] == sample("figure-3").name


@pytest.mark.parametrize(
    ("query", "cause"),
    [(f"graph={OWN[:-30]}", "cut short"), ("v=9", "newer release"), ("delta=x&at=7", "not valid")],
    ids=["graph", "version", "settings"],
)
def test_a_damaged_link_gets_a_message_and_a_working_page(visit, query, cause):
    page = visit(f"/?{query}")
    expect(page.locator(".sa-warning")).to_contain_text(cause)
    expect(reading(page, "result")).to_have_text("35")


def test_a_link_leaves_the_users_own_graph_alone(visit):
    page = visit()
    upload(page, "mine.txt", "a -> b : 9")
    expect(reading(page, "result")).to_have_text("9")
    expect_stored(page, 1)
    page.goto(f"{visit.home}/?sample=slow-cooling")
    expect(reading(page, "result")).to_have_text("51")
    ready(page).get_by_role("combobox", name="Graph").click()
    page.get_by_role("option", name="Yours: mine").click()
    expect(reading(page, "result")).to_have_text("9")
    expect(reading(visit(), "result")).to_have_text("30")


def test_presentation_mode(visit):
    def text_size(page):
        size = player(page).evaluate("player => getComputedStyle(player).fontSize")
        return float(size.removesuffix("px"))

    page = ready(visit("/?present=1"))
    expect(page.get_by_role("button", name="Settings")).to_be_hidden()
    assert text_size(page) > 1.15 * text_size(visit())
    assert "present=1" in share_link(go_to(page, "Algorithm 2"))


def play_from_disk(visit, path):
    page = visit(path.as_uri(), offline=True)
    start = player(page).locator('[data-value="temperature"]').inner_text()
    page.keyboard.press("Space")
    expect(reading(page, "temperature")).not_to_have_text(start)
    page.keyboard.press("End")
    return reading(page, "sentence")


def test_an_export_from_the_page_plays_from_disk(visit, tmp_path):
    page = ready(visit("/?sample=figure-3"))
    page.get_by_role("button", name="Share").click()
    export = downloaded(page, page.get_by_role("button", name="Download this run as a web page"))
    (tmp_path / "run.html").write_bytes(export)
    expect(play_from_disk(visit, tmp_path / "run.html")).to_contain_text("35")


def test_an_export_from_the_command_line_plays_from_disk(visit, tmp_path):
    assert main(["run", str(SAMPLES / "committee.json"), "--html", str(tmp_path / "run.html")]) == 0
    expect(play_from_disk(visit, tmp_path / "run.html")).to_contain_text("returns 9, which is OPT")


def test_the_static_site(visit, tmp_path):
    assert main(["site", str(tmp_path), "--opt-seconds", "0"]) == 0
    page = visit((tmp_path / "index.html").as_uri(), offline=True)
    for key in SAMPLE_KEYS:
        page.get_by_role("link", name=sample(key).name).click()
        player(page)
        expect(page).to_have_title(re.compile(re.escape(sample(key).name)))
        page.get_by_role("link", name="Start", exact=True).click()
