import numpy as np
import pytest
from playwright.sync_api import expect

from tests.browser.driving import choose, number_in, reading, ready


def headline(page):
    return page.locator(".sa-figures dd").first


def test_changing_alpha_changes_the_gap(visit):
    page = ready(visit("/hardness?gadget=independence&k=1000000"))
    assert number_in(headline(page)) == pytest.approx(0.477302, abs=2e-6)
    page.get_by_role("slider", name="Hyperedge weight α").focus()
    page.keyboard.press("End")
    expect(headline(page)).to_have_text(gap_text(1))
    page.keyboard.press("ArrowLeft")
    expect(headline(page)).to_have_text(gap_text(0.99))
    page.get_by_role("button", name="Best α").click()
    expect(headline(page)).to_have_text("0.477302")
    choose(page, "Gadget", "Edge")
    expect(headline(page)).to_have_text("0.500000")


def gap_text(alpha):
    """From the closed form, by a scan over q."""
    q, reached = np.linspace(0, 0.5, 100_001), 1 - (1 - 0.5e-6) ** 1e6
    return f"{max(2 * alpha * (1 - q) * reached + 2 * (1 - alpha) * q * (1 - q)):.6f}"


def test_a_gadget_opens_in_the_editor_and_has_its_orbits_found(visit):
    page = ready(visit("/hardness?gadget=independence&k=3"))
    gap = headline(page).inner_text()
    page.get_by_role("button", name="Open in the editor").click()
    expect(reading(page, "selection")).to_have_text("8 vertices, 3 edges")
    page.get_by_role("link", name="Hardness").click()
    page.get_by_text("Your graph's gap").click()
    expect(page.get_by_text("orbit 2")).to_be_visible()
    expect(headline(page)).to_have_text(gap)


def test_the_bad_run_plays_beside_the_good_one(visit):
    page = ready(visit("/hardness?exhibit=figure-3"))
    for place, value in enumerate(("17", "35")):
        run = page.locator(".sa-player").nth(place)
        run.get_by_role("button", name="To the end").click()
        expect(reading(run, "caption")).to_contain_text(value)


def test_the_proofs_solve_for_beta(visit):
    page = ready(visit("/proofs"))
    expect(page.locator(".sa-figures")).to_contain_text("0.410499")
    page.get_by_role("radio", name="Why 0.325").click()
    expect(page.locator(".sa-figures")).to_contain_text("0.325587")


def test_the_comparison_lists_the_rivals(visit):
    page = ready(visit("/compare"))
    expect(page.locator(".sa-table tbody tr")).to_have_count(6)
    choose(page, "Graph", "One from each group")
    expect(page.locator(".sa-table tbody tr")).to_have_count(3)


def test_a_start_beyond_what_is_proven_is_called_an_assumption(visit):
    page = ready(visit("/proofs"))
    page.get_by_role("button", name="The 2/5 search").click()
    expect(page.locator(".sa-message")).to_contain_text("The paper's start does better")
    page.get_by_role("button", name="Set β to β*").click()
    expect(page.locator(".sa-message")).to_contain_text("your assumption")
