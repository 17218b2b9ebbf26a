"""Take the manual's pictures from the real app: python -m scripts.take_pictures"""

from playwright.sync_api import Page

from core.support import ROOT

from .harness import calm, chromium, serve

FOLDER = ROOT / "docs/pictures"
SCREENSHOTS = {
    "tour": "/tour?lesson=1.5",
    "player": "/?sample=step-down&at=0.8",
    "editor": "/draw?sample=near-half",
}


def main() -> None:
    FOLDER.mkdir(exist_ok=True)
    with serve() as server, chromium() as browser:
        page = browser.new_page(viewport={"width": 1366, "height": 768})
        for name, address in SCREENSHOTS.items():
            _open(page, server.url + address)
            if name == "tour":
                page.get_by_role("slider").fill("0.65")
            page.evaluate("document.activeElement.blur()")
            page.screenshot(path=FOLDER / f"{name}.png")
        _open(page, server.url)
        page.get_by_text("More", exact=True).click()
        with page.expect_download(timeout=120_000) as saved:
            page.get_by_role("button", name="animated GIF").click()
        saved.value.save_as(FOLDER / "run.gif")


def _open(page: Page, address: str) -> None:
    page.goto(address)
    page.get_by_role("button", name="Share").wait_for()
    calm(page)


if __name__ == "__main__":
    main()
