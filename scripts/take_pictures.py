"""Take the manual's pictures from the real app: python -m scripts.take_pictures"""

import io

from PIL import Image
from playwright.sync_api import Page

from core.support import ROOT

from .harness import calm, chromium, serve

FOLDER = ROOT / "docs/pictures"
SCREENSHOTS = {
    "tour": "/tour?chapter=1&stop=8",
    "player": "/?sample=cooling-wins&at=0.8",
    "editor": "/draw?sample=near-half",
}
ANIMATED = "/?sample=two-peaks&view=landscape"
PICTURES = 50


def main() -> None:
    FOLDER.mkdir(exist_ok=True)
    with serve() as server, chromium() as browser:
        page = browser.new_page(viewport={"width": 1366, "height": 768})
        for name, address in SCREENSHOTS.items():
            _open(page, server.url + address)
            if name == "tour":
                page.get_by_role("slider").fill("0.65")
            _picture(page).quantize(256, dither=Image.Dither.NONE).save(FOLDER / f"{name}.png")
        _open(page, server.url + ANIMATED)
        _animate(page)


def _open(page: Page, address: str) -> None:
    page.goto(address)
    page.get_by_role("button", name="Share").wait_for()
    calm(page)


def _picture(page: Page) -> Image.Image:
    page.evaluate("document.activeElement.blur()")
    return Image.open(io.BytesIO(page.screenshot())).convert("RGB")


def _animate(page: Page) -> None:
    slider, shots = page.get_by_role("slider"), []
    length = float(slider.get_attribute("max") or 0)
    for k in range(PICTURES + 1):
        slider.fill(f"{round(0.999 * length * k / PICTURES, 3):g}")
        shots.append(_picture(page))
    # It opens on the last picture, because some viewers show only the first.
    palette = shots[-1].quantize(96, Image.Quantize.FASTOCTREE)
    *rest, last = (shot.quantize(palette=palette, dither=Image.Dither.NONE) for shot in shots)
    durations = [2500, *[200] * PICTURES]
    last.save(
        FOLDER / "landscape.gif", save_all=True, append_images=rest, duration=durations, loop=0
    )


if __name__ == "__main__":
    main()
