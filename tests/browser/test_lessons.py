import pytest
from playwright.sync_api import expect

from core import anneal, sample
from tests.browser.driving import drag_slider, number_in, reading, ready


def chip(page, name):
    return page.locator(".sa-tab-body").get_by_role("button", name=name, exact=True)


def test_the_tour_from_start_to_finish(visit):
    page = ready(visit("/tour"))
    chart = page.locator(".sa-chart .sa-surface")

    def cool():
        drag_slider(page, page.get_by_label("Temperature p"), 0.3, 0.8)
        page.mouse.up()

    actions = [
        lambda: [chip(page, vertex).click() for vertex in "47"],
        lambda: chip(page, "3").click(),
        lambda: page.get_by_role("button", name="Roll 100", exact=True).click(),
        cool,
        lambda: [page.keyboard.press("ArrowRight") for _ in range(5)],
        lambda: chart.click(position={"x": 200, "y": 60}),
    ]
    for number, action in enumerate(actions, start=1):
        expect(page.locator(".sa-tour h2")).to_contain_text(f"{number}. ")
        expect(page.locator(".sa-task")).to_contain_text("Your turn")
        action()
        expect(page.locator(".sa-task")).to_contain_text("✓")
        if number < len(actions):
            page.get_by_role("button", name="Next").click()
    expect(page.locator(".sa-tour h2")).to_have_text("Tour complete")


def test_one_right_prediction_and_one_wrong(visit):
    first, second = (flip.vertex for flip in anneal(sample("figure-3")).flips[:2])
    page = ready(visit())
    page.get_by_role("switch", name="Predict").check()
    page.get_by_role("button", name="Play").click()
    expect(reading(page, "prediction")).to_contain_text("Which vertex flips next?")
    chip(page, first).click()
    expect(reading(page, "prediction")).to_contain_text(f"Right. {first} was outside")
    page.get_by_role("button", name="Continue").click()
    chip(page, first).click()
    expect(reading(page, "prediction")).to_contain_text("Not this time.")
    expect(reading(page, "prediction")).to_contain_text(f"Instead, {second} was outside")
    expect(page.locator(".sa-predict small")).to_contain_text("1 right of 2")


@pytest.mark.parametrize("address", ["/?at=0.7", "/matroid?sample=committee&at=0.3"])
def test_the_dice_average_approaches_f(visit, address):
    page = ready(visit(address))
    page.get_by_role("tab", name="Dice").click()
    for _ in range(4):
        page.get_by_role("button", name="Roll 1000").click()
    expect(reading(page, "dice")).to_contain_text("4,000")
    average = number_in(reading(page, "dice").locator("b"))
    assert average == pytest.approx(number_in(reading(page, "F")), rel=0.06)
