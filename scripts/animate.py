"""Record the README's animation from the real app: python -m scripts.animate"""

import io

from PIL import Image

from core.support import ROOT

from .harness import chromium, serve

TARGET = ROOT / "docs/demo.gif"


def main() -> None:
    shots: list[tuple[Image.Image, int]] = []
    with serve() as server, chromium() as browser:
        page = browser.new_page(viewport={"width": 1366, "height": 768})
        page.goto(f"{server.url}/?sample=cooling-wins&view=sides&tab=why")
        page.get_by_role("button", name="Share").wait_for()
        page.wait_for_timeout(1500)
        whole_run = page.get_by_label("Whole run")
        page.keyboard.press("End")  # From now on the curves show what lies ahead.
        cooling = 0
        for frame in range(int(whole_run.get_attribute("max") or 0) + 1):
            whole_run.fill(str(frame))
            phase = page.locator(".sa-player").get_attribute("data-phase")
            cooling = cooling + 1 if phase == "cool" else 0
            if cooling % 10 == 0:
                whole_run.blur()
                milliseconds = {"cool": 130, "done": 2500}.get(phase or "", 800)
                shots.append((Image.open(io.BytesIO(page.screenshot())), milliseconds))
    # It opens in mid-run, because some viewers show only the first picture.
    middle = 3 * len(shots) // 5
    shots = shots[middle:] + shots[:middle]
    palette = shots[0][0].convert("RGB").quantize(96, Image.Quantize.FASTOCTREE)
    first, *rest = (
        shot.convert("RGB").quantize(palette=palette, dither=Image.Dither.NONE) for shot, _ in shots
    )
    first.save(TARGET, save_all=True, append_images=rest, duration=[t for _, t in shots], loop=0)
    print(f"{TARGET}: {len(shots)} pictures, {TARGET.stat().st_size // 1000} kB")


if __name__ == "__main__":
    main()
