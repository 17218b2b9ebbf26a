"""What a newcomer meets first, and what a lecturer needs."""

from playwright.sync_api import expect

from core import sample
from tests.browser.driving import choose, expect_address, go_to, overflow, picker, player, ready

PROJECTOR = {"width": 1024, "height": 768}


def expect_graph(page, key):
    expect(picker(page)).to_have_value(sample(key).name)
    expect_address(page, f"sample={key}")


def test_each_algorithm_opens_on_its_own_sample_until_a_graph_is_chosen(visit):
    page = ready(visit("/"))
    expect_graph(page, "step-down")
    page.reload()
    expect_graph(go_to(ready(page), "Algorithm 2"), "rounding-wins")
    expect_graph(go_to(page, "Algorithm 1"), "step-down")
    choose(page, "Graph", sample("two-peaks").name)
    expect_graph(page, "two-peaks")
    expect_graph(go_to(ready(page), "Algorithm 2"), "two-peaks")


def test_a_link_keeps_its_graph_on_the_other_page(visit):
    expect_graph(ready(visit("/matroid?sample=step-down")), "step-down")
    page = ready(visit("/matroid?sample=rounding-wins"))
    expect_graph(go_to(page, "Algorithm 1"), "rounding-wins")


def test_present_outlasts_the_space_bar_takes_a_clicker_and_keeps_the_samples(visit):
    page = ready(visit("/", viewport=PROJECTOR))
    page.get_by_text("Present", exact=True).click()
    expect_address(page, "present=1")
    ready(page).keyboard.press("Space")
    expect(page.get_by_role("button", name="Pause")).to_be_visible()
    expect(page.get_by_role("switch", name="Present")).to_be_checked()
    page.keyboard.press("Home")
    for key, frame in (("PageDown", 1), ("PageDown", 2), ("PageUp", 1)):
        page.keyboard.press(key)
        expect(player(page)).to_have_attribute("data-frame", str(frame))
    expect(page.get_by_role("button", name="Upload")).to_be_hidden()
    choose(page, "Graph", sample("near-half").name)
    expect_graph(page, "near-half")
    assert overflow(ready(page)) == [0, 0]


def test_a_phone_s_first_screen_offers_the_tour(visit):
    page = ready(visit("/", viewport={"width": 390, "height": 844}, has_touch=True))
    offer = page.get_by_role("button", name="Take the Tour")
    expect(offer).to_be_in_viewport(ratio=1)
    offer.tap()
    expect(page.locator(".st-key-here")).to_have_text("Tour")
