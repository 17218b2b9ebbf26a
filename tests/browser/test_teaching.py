"""The teaching guide's demo, read from the guide itself and followed to the letter."""

import re

from playwright.sync_api import expect

from core.support import ROOT
from tests.browser.driving import overflow, ready

GUIDE = (ROOT / "docs/teaching.md").read_text(encoding="utf-8")
ROWS = re.findall(r"^\| \d+ \| `(\S+)` \| (.*?) \| “(.*?)” \|", GUIDE, re.MULTILINE)


def test_the_demo_needs_no_scrolling_in_present(visit):
    assert len(ROWS) == len(re.findall(r"^\| \d+ \|", GUIDE, re.MULTILINE)) > 5
    # One browser for all, as in class, so that anything it remembers can get in the way.
    page = ready(visit("/?sample=karate-club&rule=best", viewport={"width": 1024, "height": 768}))
    for link, doing, seen in ROWS:
        page.goto(visit.home + link)
        ready(page)
        outcome = page.get_by_text(seen).filter(visible=True).first
        for name, key in re.findall(r"\*\*(.+?)\*\*|<kbd>(.+?)</kbd>", doing):
            if key:
                page.keyboard.press(key.replace("→", "ArrowRight"))
            else:
                named = re.compile(rf"^{re.escape(name)}( \(.*\))?$")
                control = page.get_by_role("button", name=named).or_(
                    page.get_by_role("tab", name=named)
                )
                expect(control, f"{link}: {name}").to_be_in_viewport(ratio=0.99)
                control.click()
            assert overflow(page) == [0, 0], (link, name or key)
        expect(outcome, link).to_be_in_viewport(ratio=0.99, timeout=120_000)
