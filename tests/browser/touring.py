"""A student who does what each stop of the Tour asks, with a mouse or with a finger."""

from playwright.sync_api import expect

from core.course.tour import chapters
from tests.browser.driving import drag_slider


def outcome(page):
    return page.locator(".sa-outcome")


def heading(page):
    return page.locator(".sa-tour h2")


def touching(page):
    return page.evaluate("navigator.maxTouchPoints > 0")


def touch(control):
    control.tap() if touching(control.page) else control.click()


def press(*names):
    def act(page):
        for name in names:
            touch(page.locator(".sa-asked").get_by_role("button", name=name, exact=True))

    return act


def drag(*shares):
    """Along the one slider that the stop shows."""

    def act(page):
        slider = page.locator(".sa-asked input[type=range]")
        slider.scroll_into_view_if_needed()
        if not touching(page):
            drag_slider(page, slider, *shares)
            return page.mouse.up()
        box, session = slider.bounding_box(), page.context.new_cdp_session(page)
        for place, share in enumerate(shares):
            point = {"x": box["x"] + share * box["width"], "y": box["y"] + box["height"] / 2}
            kind = "touchMove" if place else "touchStart"
            session.send("Input.dispatchTouchEvent", {"type": kind, "touchPoints": [point]})
        return session.send("Input.dispatchTouchEvent", {"type": "touchEnd", "touchPoints": []})

    return act


def press_until_done(page):
    for _ in range(12):
        if not page.locator(".sa-finished").count():
            touch(page.locator(".sa-asked button").first)


ACTIONS = {
    "The cut": press("a", "c", "d"),
    "Diminishing returns": press("c"),
    "A trap": press_until_done,
    "Noise and F": press("Make 200 noisy copies"),
    "Noise removes the trap": drag(0.98, 0.6, 0.29),
    "Cooling": drag(0.02, 0.5, 0.99),
    "The complement": press("Swap the sides"),
    "The bound": drag(0.4, 0.6, 0.99),
    "Matroids": press("a1", "b1", "c1"),
    "The ceiling": drag(0.02, 0.2, 0.41),
    "The N sets": press("2/6", "3/6"),
    "The exchange": press("Raise the ceiling"),
    "The check": drag(0.25, 0.6, 0.9),
    "Rounding": drag(0.5, 0, 1),
    "Four kinds of vertex": press("b", "c"),
    "The inequality": press_until_done,
    "Suppose it is poor": drag(0.75, 0.6, 0.4),
    "The peak is a guarantee": drag(0.82, 0.75, 0.647),
    "Where to start": press("p\u00a0=\u00a00.667", "p\u00a0=\u00a00.586"),
    "With a matroid": drag(0.66, 0.6, 0.541),
    "Symmetry": press("Symmetrize"),
    "The blow-up": press("1", "2", "4"),
    "Many copies": press(
        *["Ask about a random set"] * 3, "Let the algorithms try", "Reveal the halves"
    ),
    "A smaller gap": drag(0.02, 0.4, 0.8),
    "A loophole": drag(0.5, 0.3, 0),
    "Closing it": drag(0.6, 0.5, 0.355),
    "A heavy middle": press("The two outer arcs", "The middle arc"),
    "Two flips away": press("b", "c"),
    "The paper’s example": press_until_done,
    "No ties needed": press("Without a1"),
}


def answer(page):
    """Tries each choice in turn. Every wrong one must say so."""
    for choice in page.locator(".sa-asked button").all():
        touch(choice)
        if page.locator(".sa-finished").count():
            return expect(page.get_by_role("status")).to_contain_text("Right.")
        expect(page.get_by_role("status")).to_contain_text("Not quite.")
    raise AssertionError("No choice was right.")


def every_stop(page):
    """Finishes the Tour from its first stop. It pauses before and after each action."""
    onward = page.locator(".sa-next")
    for place, chapter in enumerate(chapters(), start=1):
        for number, stop in enumerate(chapter.stops, start=1):
            expect(heading(page)).to_have_text(f"{place}.{number} {stop.title}")
            expect(page.locator(".sa-task")).to_contain_text("Your turn")
            expect(outcome(page)).to_be_hidden()
            yield stop, False
            ACTIONS[stop.title](page)
            expect(outcome(page), stop.title).to_contain_text("✓")
            yield stop, True
            touch(onward)
        while heading(page).inner_text() == "Did I understand?":
            yield chapter, False
            answer(page)
            yield chapter, True
            touch(onward)
