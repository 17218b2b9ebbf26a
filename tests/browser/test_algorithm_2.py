import pytest
from playwright.sync_api import expect

from core import Constraint, Group, Instance, anneal_matroid, sample
from core.catalogue.generators import random_digraph
from core.formats import WRITERS
from core.matroid.annealing import MAX_ELEMENTS
from tests.browser.driving import expect_result, go_to, number_in, player, reading, ready, upload


def step_shown(page):
    """The line of code over the panel that Steps shows."""
    return reading(page, "line")


def test_one_full_step_and_then_the_rounding(visit):
    trace = anneal_matroid(sample("committee"))
    step = trace.total // 3
    page = ready(visit(f"/matroid?sample=committee&at={step / trace.total}"))
    stage = trace.stages[step]
    page.get_by_role("tab", name="Steps").click()
    expect(reading(page, "secured")).to_be_visible()
    assert "no guarantee" not in player(page).text_content()
    assert "0.325" not in player(page).text_content()

    expect(player(page)).to_have_attribute("data-phase", "search")
    assert number_in(reading(page, "phi")) == pytest.approx(stage.phi, rel=1e-3)
    expect(step_shown(page)).to_contain_text("while a step")

    page.keyboard.press("ArrowRight")
    expect(player(page)).to_have_attribute("data-phase", "check")
    best = max(threshold.solution.value for threshold in stage.thresholds)
    assert number_in(reading(page, "complement")) == best
    expect(step_shown(page)).to_contain_text("search each")

    page.keyboard.press("ArrowRight")
    expect(player(page)).to_have_attribute("data-phase", "relax")
    expect(step_shown(page)).to_contain_text("exchange")
    expect(reading(page, "temperature")).to_have_text("0.33 → 0.335")
    assert number_in(reading(page, "F")) > stage.phi

    page.keyboard.press("ArrowRight")
    assert number_in(reading(page, "phi")) == pytest.approx(trace.stages[step + 1].phi, rel=1e-3)

    page.keyboard.press("End")
    values = []
    while player(page).get_attribute("data-phase") != "rewind":
        page.keyboard.press("ArrowLeft")
        expect(step_shown(page)).to_contain_text("round the best")
        values.insert(0, number_in(reading(page, "F")))
    assert len(values) > 2
    assert values == sorted(values)
    assert (values[0], values[-1]) == pytest.approx((8, trace.rounded.value), rel=1e-4)
    page.get_by_role("button", name="all the code").click()
    expect(page.locator('.sa-code li[aria-current="true"]')).to_contain_text("round the best")


def test_the_constraint_is_set_without_json(visit):
    graph = sample("figure-3")
    page = ready(visit("/matroid?sample=figure-3"))
    for limit in (0, 1, 99):
        page.get_by_label("At most this many vertices").fill(str(limit))
        page.get_by_label("At most this many vertices").press("Enter")
        expected = anneal_matroid(graph, Constraint.at_most(limit, graph.vertices)).value
        expect_result(page, expected)

    page.get_by_role("button", name="Groups").click()
    for place, members in enumerate((["4", "7"], ["7", "3"])):
        page.get_by_role("button", name="Add a group").click()
        expect(page.get_by_role("button", name="Remove", exact=True)).to_have_count(place + 1)
        for member in members:
            ready(page).get_by_role("combobox", name="Members").nth(place).fill(member)
            page.get_by_role("option", name=member, exact=True).click()
            page.get_by_text("Groups are nested or disjoint").click()
    page.get_by_role("button", name="Apply").click()
    expect(page.get_by_role("alert")).to_contain_text("“G1” and “G2” cross")
    page.get_by_role("button", name="Remove", exact=True).last.click()
    expect(page.get_by_role("button", name="Remove", exact=True)).to_have_count(1)
    page.get_by_role("button", name="Apply").click()
    expected = anneal_matroid(graph, Constraint((Group(("4", "7"), 1),))).value
    expect_result(page, expected)
    expect(page.locator(".sa-gauges")).to_contain_text("G1")


def test_an_exact_constraint_is_explained_and_can_be_relaxed(visit):
    page = ready(visit("/hardness?gadget=bases"))
    page.get_by_role("button", name="Open in Algorithm 2").click()
    expect(page.get_by_text("no algorithm for bases")).to_be_visible()
    page.get_by_role("button", name="Use “at most” instead").click()
    expect_result(page, 1)


def test_a_large_graph_plays_with_a_smaller_n_and_still_has_its_bound(visit):
    page = visit("/matroid")
    graph = random_digraph(2100, 2000, seed=1)
    upload(page, "large.json", WRITERS["native"].write(graph))
    limited = Constraint.at_most(10, graph.vertices)
    expect_result(page, anneal_matroid(graph, limited, steps=200).value)
    expect(reading(page, "secured")).to_be_visible()
    expect(page.get_by_role("button", name="Use N = 4,620")).to_be_visible()


def test_too_many_vertices_lead_on_to_algorithm_1(visit):
    page = visit("/matroid")
    names = [f"v{k}" for k in range(MAX_ELEMENTS + 1)]
    upload(
        page, "wide.json", WRITERS["native"].write(Instance.from_edges([names[:2]], vertices=names))
    )
    expect(page.get_by_text(f"Algorithm 2 takes up to {MAX_ELEMENTS:,} vertices")).to_be_visible()
    page.keyboard.press("Escape")
    page.get_by_role("button", name="Open Algorithm 1").click()
    expect_result(page, 1)


def test_a_long_run_shows_progress_and_can_be_cancelled(visit):
    page = visit("/matroid?sample=planted-1000&max=100&steps=30000")
    expect(page.get_by_role("progressbar").last).to_be_visible()
    page.get_by_role("button", name="Cancel").click()
    expect(page.get_by_text("You cancelled this run.")).to_be_visible()
    player(go_to(page, "Algorithm 1"))
