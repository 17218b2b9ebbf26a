"""What the address bar and the browser's storage keep."""

import json
import re
from pathlib import Path

import pytest
from playwright.sync_api import expect

from core.catalogue.generators import random_digraph
from core.formats import to_typed
from scripts.harness import serve
from tests.browser.driving import (
    choose,
    downloaded,
    expect_address,
    expect_stored,
    go_to,
    picker,
    player,
    reading,
    ready,
    settled,
    upload,
)

FIXTURES = Path(__file__).parents[1] / "fixtures"


def with_storage(visit, fixture):
    page = visit("/_stcore/health")
    page.evaluate(
        """areas => Object.entries(areas).forEach(([area, items]) =>
             Object.entries(items).forEach((item) => window[area].setItem(...item)))""",
        json.loads((FIXTURES / fixture).read_text()),
    )
    return page


def own_graphs(page):
    ready(page)
    picker(page).click()
    expect(page.get_by_role("option").first).to_be_visible()
    listed = page.get_by_role("option", name="Yours").all_inner_texts()
    page.keyboard.press("Escape")
    return [label.removeprefix("Yours: ") for label in listed]


def load(page, name, text):
    upload(page, f"{name}.txt", text)
    expect(picker(page)).to_have_value(f"Yours: {name}")
    expect_address(ready(page), "own=")


def test_storage_format_1_opens_whole(visit):
    page = with_storage(visit, "storage-v1.json")
    page.goto(f"{visit.home}/")
    expect(picker(page)).to_have_value("Yours: In this tab")
    expect(reading(page, "result")).to_have_text("7")
    expect_address(page, "rule=best")
    page.reload()
    expect(picker(page)).to_have_value("Yours: In this tab")
    assert own_graphs(page) == ["In this tab", "Mine", "untitled"]
    for label, value in (("Yours: Mine", "9"), ("Yours: untitled", "4")):
        choose(page, "Graph", label)
        expect(reading(page, "result")).to_have_text(value)


def test_storage_format_2_opens_whole(visit):
    page = with_storage(visit, "storage-v2.json")
    page.goto(f"{visit.home}/?own=0a1b2c3d")
    expect(picker(page)).to_have_value("Yours: Mine")
    expect(reading(page, "result")).to_have_text("9")


def test_a_reload_and_back_keep_the_step_and_the_name(visit):
    page = ready(visit("/"))
    choose(page, "Graph", "karate")
    expect_address(page, "sample=karate-club")
    for _ in range(3):
        player(ready(page)).get_by_role("button", name="Step forward").click()
    sentence = reading(page, "sentence").inner_text()
    go_to(page, "Compare")
    page.go_back()
    expect(reading(page, "sentence")).to_have_text(sentence)
    expect_address(page, "move=")
    page.reload()
    expect(reading(page, "sentence")).to_have_text(sentence)
    go_to(go_to(ready(page), "Compare"), "Algorithm 1")
    expect(picker(page)).to_have_value(re.compile("karate", re.IGNORECASE))


def test_uploads_push_nothing_out_and_the_user_renames_and_removes(visit):
    page = visit("/")
    for weight, name in enumerate(("one", "two", "three"), start=1):
        load(page, name, f"a -> b : {weight}")
    page.keyboard.press("Escape")
    go_to(page, "Draw & load").get_by_role("button", name="Your graphs").click()
    page.get_by_label("Name of your graph 1").fill("<b>3</b>")
    page.keyboard.press("Enter")
    expect(picker(page)).to_have_value("Yours: <b>3</b>")
    page.get_by_role("button", name="Remove").nth(1).click()
    expect(page.get_by_role("button", name="Remove")).to_have_count(2)
    page.wait_for_function("localStorage.length && !JSON.stringify(localStorage).includes('two')")
    other = page.context.new_page()
    other.goto(f"{visit.home}/draw")
    expect(picker(other)).to_have_value("Yours: <b>3</b>")
    assert own_graphs(other) == ["<b>3</b>", "one"]


def test_a_long_graph_comes_from_storage_even_past_a_page_without_it(visit):
    page = visit("/draw")
    ready(page).get_by_role("button", name="Load").click()
    expect(page.locator("input[type=file]")).to_be_attached()
    load(page, "long", to_typed(random_digraph(1200, 2000, seed=1)))
    page.keyboard.press("Escape")
    assert "graph=" not in page.url
    expect(visit(page.url).locator(".sa-warning")).to_contain_text("does not hold it")
    go_to(page, "Proofs")
    page.wait_for_function("sessionStorage.getItem('subanneal-tab-2').includes('/proofs')")
    page.reload()
    page.wait_for_function("document.querySelector('.sa-address')?.dataset.tab.includes('own=')")
    expect(reading(go_to(page, "Draw & load"), "selection")).to_contain_text("1,200 vertices")


def test_full_storage_is_reported(visit):
    page = ready(visit("/"))
    page.evaluate(
        """() => { for (let size = 1 << 22, n = 0; size; n++)
             try { localStorage.setItem(`pad${n}`, "x".repeat(size)); } catch { size >>= 1; } }"""
    )
    load(page, "mine", "a -> b")
    expect(page.get_by_text("no room to store “mine”")).to_be_visible()


def test_two_tabs_that_edit_one_graph_keep_both_versions(visit):
    first = with_storage(visit, "storage-v2.json")
    tabs = [first, first.context.new_page()]
    for tab in tabs:
        tab.goto(f"{visit.home}/draw")
        expect(picker(tab)).to_have_value("Yours: Mine")
    for weight, tab in enumerate(tabs, start=1):
        stored = tab.evaluate("JSON.stringify(localStorage)")
        ready(tab).get_by_label("The graph as text").fill(f"a -> b : {weight}")
        tab.wait_for_function(
            "old => JSON.stringify(localStorage) !== old", arg=stored, polling=100
        )
    first.reload()
    expect(picker(first)).to_have_value(re.compile("Yours: Mine"))
    assert sorted(own_graphs(first)) == ["Mine", "Mine (2)"]


def test_all_graphs_go_to_another_browser_in_one_file(visit):
    page = with_storage(visit, "storage-v1.json")
    page.goto(f"{visit.home}/draw")
    expect(picker(page)).to_have_value(re.compile("Yours"))
    listed = own_graphs(page)
    page.get_by_role("button", name="Your graphs").click()
    data = downloaded(page, page.get_by_role("button", name="Save all as one file"))
    other = ready(visit("/draw"))
    other.get_by_role("button", name="Your graphs").click()
    expect(other.locator("input[type=file]")).to_be_attached()
    upload(other, "subanneal-graphs.json", data)
    expect(other.get_by_text("Added 3 graphs")).to_be_visible()
    expect_stored(other, 3)
    other.goto(f"{visit.home}/draw")
    expect(picker(other)).to_have_value(f"Yours: {listed[0]}")
    assert own_graphs(other) == listed


def with_list_open(visit, *names):
    page = visit("/")
    for weight, name in enumerate(names, start=1):
        load(page, name, f"a -> b : {weight}")
    page.keyboard.press("Escape")
    go_to(page, "Draw & load").get_by_role("button", name="Your graphs").click()
    expect(page.get_by_role("button", name="Remove")).to_have_count(len(names))
    return settled(page)


@pytest.mark.parametrize("row", [0, 1])
def test_a_second_click_on_remove_does_nothing_and_undo_brings_the_graph_back(visit, row):
    page = with_list_open(visit, "one", "two", "three")
    remove = page.get_by_role("button", name="Remove")
    box, last = remove.nth(row).bounding_box(), remove.last.bounding_box()
    for _ in range(2):
        page.mouse.click(box["x"] + 3, box["y"] + box["height"] / 2)
        expect(page.get_by_text("Removed", exact=True)).to_have_count(1)
        settled(page)
    expect_stored(page, 2)
    assert remove.last.bounding_box() == last
    page.get_by_role("dialog").get_by_role("button", name="Undo").click()
    expect_stored(page, 3)
    expect(picker(page)).to_have_value("Yours: three")
    page.reload()
    expect(picker(page)).to_have_value("Yours: three")
    assert own_graphs(page) == ["three", "two", "one"]


def edit_in_another_tab(page, text):
    other = page.context.new_page()
    other.goto(page.url)
    expect(picker(other)).to_have_value(picker(page).input_value())
    stored = other.evaluate("JSON.stringify(localStorage)")
    ready(other).get_by_label("The graph as text").fill(text)
    other.wait_for_function("old => JSON.stringify(localStorage) !== old", arg=stored, polling=100)
    return other


def test_remove_in_a_stale_tab_spares_the_newer_version(visit):
    page = with_list_open(visit, "mine")
    edit_in_another_tab(page, "a -> b : 42").close()
    page.get_by_role("button", name="Remove").click()
    expect(page.get_by_text("“mine” was not removed: another tab has saved")).to_be_visible()
    expect_stored(ready(page), 1)
    page.keyboard.press("Escape")
    choose(page, "Graph", "Yours: mine")
    expect(page.get_by_label("The graph as text")).to_have_value("a -> b : 42\n")
    ready(page).get_by_role("button", name="Your graphs").click()
    settled(page).get_by_role("button", name="Remove").click()
    expect_stored(page, 0)


def save_all(page):
    return downloaded(page, page.get_by_role("button", name="Save all as one file"))


def test_the_file_has_other_tabs_graphs_and_no_damaged_one_blocks_it(visit):
    page = with_list_open(visit, "first")
    other = page.context.new_page()
    other.goto(visit.home)
    load(other, "second", "c -> d")
    expect_stored(other, 2)
    damaged = json.dumps({"name": "broken", "made": 1, "packed": "AAAA"})
    other.evaluate("item => localStorage.setItem('subanneal-graph-2:0a1b2c3d', item)", damaged)
    other.close()
    assert [graph["name"] for graph in json.loads(save_all(page))["graphs"]] == ["first", "second"]
    expect(page.get_by_text("“broken” is not in the file")).to_be_visible()


def test_a_small_server_opens_what_it_saves_or_says_that_it_cannot(visit):
    with serve(environment={"STREAMLIT_SERVER_MAX_UPLOAD_SIZE": "1"}) as server:
        page = ready(visit(f"{server.url}/draw"))
        page.get_by_role("button", name="Load").click()
        expect(page.locator("input[type=file]")).to_be_attached()
        for seed in range(3):
            load(page, f"g{seed}", to_typed(random_digraph(1100, 16_000, seed=seed)))
        page.keyboard.press("Escape")
        page.get_by_role("button", name="Save", exact=True).click()
        settled(page).get_by_text("HIF").click()
        downloaded(page, settled(page).get_by_role("button", name="Download", exact=True))
        expect(page.get_by_text("cannot be loaded here again")).to_be_visible()
        page.keyboard.press("Escape")
        page.get_by_role("button", name="Your graphs").click()
        data = save_all(settled(page))
        other = ready(visit(f"{server.url}/draw"))
        other.get_by_role("button", name="Your graphs").click()
        expect(other.locator("input[type=file]")).to_be_attached()
        upload(other, "subanneal-graphs.json", data)
        expect(other.get_by_text("Added 3 graphs")).to_be_visible()
        expect_stored(other, 3)
        other.keyboard.press("Escape")
        choose(other, "Graph", "Yours: g0")
        expect(reading(other, "selection")).to_contain_text("16,000 edges")
        page.close()
        other.close()
