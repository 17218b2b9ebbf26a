"""The Worst cases page."""

import re
from itertools import combinations

import pytest
from playwright.sync_api import expect

from core import anneal, sample
from core.worst import Search, make_worse, record
from tests.browser.driving import choose, expect_address, expect_result, player, reading, ready


def press(page, *labels):
    for label in labels:
        page.get_by_role("button", name=label).first.click()


def test_the_page_opens_on_a_small_trap_whose_story_is_told_as_it_plays(visit):
    page = ready(visit("/worst"))
    expect(reading(page, "answer")).to_have_text("Returns 48.552, 0.4855 of OPT")
    expect(page.locator(".sa-graph-canvas:visible")).to_have_count(1)
    expect(page.locator(".sa-number-lines")).to_contain_text("0.325 guarantee")
    expect(reading(page, "story")).to_contain_text("The heaviest arcs form a path")
    for _ in range(10):
        press(page, "Step forward")
    expect(reading(page, "story")).to_contain_text("the helpers, flip first")
    expect_address(page, "trap=slide")
    expect_address(page, "beside=0")
    page.get_by_text("Make your own").click()
    choose(ready(page), "Method", "Search")
    expect_address(page, "section=search")


def test_a_released_link_opens_the_record_beside_an_optimal_set_and_it_is_checked(visit):
    page, case = ready(visit("/worst?v=1")), record()
    expect(reading(page, "answer")).to_contain_text("0.4719 of OPT")
    expect(player(page)).to_contain_text("An optimal set cuts 100")
    press(page, "The check")
    expect(page.get_by_text("exact fractions")).to_contain_text(f"{case.value:.0f}/{case.opt:.0f}")
    expect(page.get_by_role("row", name="δ halved")).to_contain_text("1.0000")
    page.keyboard.press("Escape")
    choose(page, "Worst case", "Bad for the rule")
    expect(reading(page, "answer")).to_contain_text("0.4735")
    press(ready(page), "Open in", "The player")
    expect_address(page, "rule=best")
    expect(reading(page, "answer")).to_contain_text(f"{record('best').value:.0f}")


def test_a_graph_is_made_worse_and_the_result_plays(visit):
    graph = sample("complement-wins")
    worse = make_worse(graph)
    assert worse.value / worse.opt < 0.8 < anneal(graph).value / 21
    page = ready(visit("/worst?section=worse&sample=karate-club"))
    expect(page.get_by_role("alert")).to_contain_text("at most 16 vertices")
    choose(page, "Graph", graph.name)
    expect(page.get_by_text(f"falls from 0.952 to {worse.ratio:.3f}")).to_be_visible()
    expect(page.locator(".sa-player")).to_have_count(2)
    press(ready(page), "Open in", "The player")
    expect(page.locator(".st-key-here")).to_have_text("Algorithm 1")
    expect_result(page, worse.value)
    expect(reading(page, "opt")).to_contain_text(f"{worse.opt:g}")


def test_a_link_repeats_a_search_which_goes_on_until_cancelled(visit):
    search = Search(6, 3)
    for _ in range(12):
        search.step()
    page = ready(visit("/worst?section=search&vertices=6&seed=3&tried=12&seconds=60"))
    status = page.locator(".st-key-worst-status")
    expect(status).to_contain_text(f"After 12 tries, the lowest ratio is {search.best.value:.0f}/")
    press(page, "Search for", "Cancel")
    expect(status).to_contain_text(re.compile(r"After (?!12 )[\d,]+ tries"))
    expect(ready(page).locator(".js-plotly-plot")).to_have_count(1)
    expect(page.locator(".js-plotly-plot")).to_contain_text("this search")
    press(ready(page), "Open in", "The editor")
    expect(page.locator(".st-key-here")).to_have_text("Draw & load")
    expect(page.get_by_text("6 vertices").first).to_be_visible()


def test_one_more_unit_of_weight_springs_the_trap(visit):
    page = ready(visit("/worst?section=turn&ab=10&bc=10&cd=10&da=0&ac=0&db=0"))
    status = page.locator(".st-key-worst-status")
    expect(status).to_have_text("The ratio is 1.000. Not below 0.6 yet.")
    page.get_by_role("slider", name="b → c").press("ArrowRight")
    expect(status).to_have_text("The ratio is 0.550. You have trapped it.")


def test_an_old_link_to_the_papers_run_keeps_both_places(visit):
    page = visit("/hardness?exhibit=figure-3&at=0.75&move=2&at2=1")
    expect(page.locator(".st-key-here")).to_have_text("Worst cases")
    players = page.locator(".sa-player")
    expect(reading(players.first, "sentence")).to_contain_text("Vertex 2 joins the set on a tie")
    expect(reading(players.last, "temperature")).to_have_text("1.000")
    expect_address(page, "section=paper")


@pytest.mark.parametrize(("width", "present"), [(1024, 1), (1366, 0), (390, 0)])
def test_the_labels_of_the_number_lines_keep_apart(visit, width, present):
    page = ready(visit(f"/worst?present={present}", viewport={"width": width, "height": 768}))
    expect(page.locator(".sa-number-lines")).to_be_visible()
    boxes = [
        label.bounding_box()
        for label in page.locator(".sa-number-lines :is(li > span, div > b)").all()
    ]
    assert len(boxes) > 8
    for a, b in combinations(boxes, 2):
        across = max(a["x"] - b["x"] - b["width"], b["x"] - a["x"] - a["width"])
        assert across > 4 or abs(a["y"] - b["y"]) >= a["height"] - 1
