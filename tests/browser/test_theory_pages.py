from urllib.parse import parse_qs, urlsplit

import pytest
from playwright.sync_api import expect

from core.hardness import gadget
from tests.browser.driving import drag_slider, expect_address, go_to, reading, ready, sent_to_server

PRESENTED = {
    "hardness": ["The gadgets", "Symmetrize a point", "Why a gap is a limit", "Your graph's gap"],
    "proofs": ["The proof's curve", "The lemmas on your graph", "Algorithm 2", "All the results"],
}


def switch_to(page, label):
    choice = page.get_by_role("radio", name=label)
    choice.click()
    expect(choice).to_be_checked()
    return ready(page)


def test_a_drag_needs_no_server_and_its_end_outlasts_a_reload(visit):
    page = visit("about:blank")
    sent = sent_to_server(page)
    page.goto(f"{visit.home}/hardness?gadget=independence&k=1000000")
    expect(reading(ready(page), "gap")).to_have_text("0.4773")
    assert not [address for address in sent if "plotly" in str(address).lower()]
    page.context.set_offline(True)
    drag_slider(page, page.get_by_role("slider", name="Weight α"), 0.5, 1)
    heavy = f"{gadget('independence', k=10**6, alpha=1).gap:.4f}"
    assert reading(page, "gap").inner_text() == heavy
    page.context.set_offline(False)
    page.mouse.up()
    expect_address(page, "alpha=1")
    page.reload()
    expect(reading(page, "gap")).to_have_text(heavy)


def test_a_links_point_is_symmetrized_and_dropped_with_its_gadget(visit):
    link = 'gadget=bases&k=2&point=["a=0","b=1","b1=0","a2=1"]&applied=["s1","m1"]'
    page = visit(f"/hardness?exhibit=symmetrize&{link}")
    expect(reading(page, "F")).to_have_text("0.5000")
    switch_to(page, "The gadgets").get_by_role("slider", name="Hyperedges ℓ").press("ArrowRight")
    expect(reading(page, "nu")).to_have_text("1.500")
    switch_to(ready(page), "Symmetrize a point")
    expect(page.get_by_role("button", name="c1")).to_have_attribute("aria-pressed", "true")
    expect(reading(page, "F")).to_have_text("1.0000")
    assert "point" not in parse_qs(urlsplit(page.url).query)


def test_a_gadget_opens_in_the_editor_and_has_its_orbits_found(visit):
    page = ready(visit("/hardness?gadget=independence&k=3"))
    gap = reading(page, "gap").inner_text()
    page.get_by_role("button", name="Open in the editor").click()
    expect(reading(page, "selection")).to_have_text("8 vertices, 3 edges")
    switch_to(go_to(page, "Hardness"), "Your graph's gap")
    expect(page.get_by_text("orbit 2")).to_be_visible()
    expect(reading(page, "gap")).to_have_text(gap)


def test_a_graph_with_no_gap_offers_one_that_has(visit):
    page = visit("/hardness?exhibit=own&sample=figure-3")
    expect(reading(page, "opt")).to_have_text("35")
    page.get_by_role("button", name="Try a graph with a gap").click()
    expect(reading(page, "gap")).to_have_text(f"{15 / 2 / 12:.4f}")
    expect(reading(page, "order")).to_have_text("120")


def test_the_lemmas_follow_the_temperature_and_the_boxes_have_their_key(visit):
    page = ready(visit("/proofs?topic=lemmas&sample=figure-3&p=0.75"))
    expect(reading(page, "Lemma A.3")).to_contain_text("16.25 ≥ 7.5")
    expect(reading(page, "Lemma 3.4")).to_contain_text("holds")
    page.get_by_role("button", name="The proof of Lemma 3.3").click()
    cells = page.locator("[data-control=key] th ~ td")
    expect(cells).to_have_text(["{5, 7}", "{1, 3}", "{4, 6}", "{0, 2}"])
    drag_slider(page, page.get_by_role("slider", name="Temperature p"), 0.5, 0.9)
    assert cells.all_inner_texts() == ["∅", "{0, 1, 2, 3}", "{4, 5, 6, 7}", "∅"]
    page.mouse.up()
    switch_to(ready(page), "Algorithm 2")
    for name in ("D.1", "D.2", "D.3", "4.5"):
        expect(reading(page, f"Lemma {name}")).to_contain_text("holds")


@pytest.mark.parametrize("path", PRESENTED)
def test_every_exhibit_fits_a_projector(visit, path):
    size = {"width": 1024, "height": 768}
    page = ready(visit(f"/{path}?present=1&sample=karate-club&part=steps", viewport=size))
    for label in PRESENTED[path]:
        expect(switch_to(page, label).locator(".sa-exhibit, .sa-picture")).to_be_visible()
        expect(page.get_by_test_id("stMain")).to_have_js_property("scrollHeight", size["height"])
