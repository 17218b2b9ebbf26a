import pytest
from playwright.sync_api import expect

from tests.browser.driving import number_in, reading, ready


@pytest.mark.parametrize(
    "address", ["/?sample=figure-3&at=0.7", "/matroid?sample=committee&at=0.3"]
)
def test_the_dice_average_approaches_f(visit, address):
    page = ready(visit(f"{address}&tab=dice"))
    for _ in range(4):
        page.get_by_role("button", name="Roll 1000").click()
    expect(reading(page, "dice")).to_contain_text("4,000")
    average = number_in(reading(page, "dice").locator("b"))
    assert average == pytest.approx(number_in(reading(page, "F")), rel=0.06)


@pytest.mark.parametrize(
    ("address", "name"),
    [
        ("/?tab=try", "tryout"),
        ("/?tab=vertex&vertex=2", "derivative"),
        ("/matroid?sample=committee&at=0.3&tab=sets", "sets"),
        ("/matroid?sample=committee&at=0.3&tab=exchange", "exchange"),
    ],
)
def test_a_released_link_opens_a_panel_that_has_no_tab(visit, address, name):
    expect(reading(visit(address), name).filter(visible=True)).to_have_count(1)
