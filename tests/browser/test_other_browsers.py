"""The main paths in Firefox and WebKit, with a real pointer. Each is skipped if not installed."""

import shutil
import time

import pytest

from core import anneal, sample
from scripts.other_browsers import firefox, webkit

ENGINES = {"firefox": (firefox, "firefox-esr"), "webkit": (webkit, "WebKitWebDriver", "Xvfb")}
DOWN, UP = {"type": "pointerDown", "button": 0}, {"type": "pointerUp", "button": 0}
HELPERS = """
const find = (selector, text = "") =>
  [...document.querySelectorAll(selector)].find((part) => part.textContent.includes(text));
// Until Streamlit's placeholders have gone, the controls are not yet in their places.
const idle = () => find("[data-test-script-state=notRunning]") &&
  !find("[aria-busy=true], [data-testid=stSkeleton]");
const inked = (canvas) =>
  canvas.getContext("2d").getImageData(0, 0, canvas.width, canvas.height).data.some(Boolean);
"""


class Window:
    def __init__(self, send):
        self.send = send

    def read(self, expression):
        return self.send("execute/sync", {"script": f"{HELPERS} return {expression}", "args": []})

    def wait(self, expression):
        deadline = time.monotonic() + 120
        while not self.read(f"Boolean({expression})"):
            assert time.monotonic() < deadline, (
                f"{expression}: {self.read('document.body.innerText')}"
            )
            time.sleep(0.25)

    def open(self, address):
        self.send("url", {"url": address})
        self.read("addEventListener('error', (event) => { window.fault = event.message; })")
        self.wait("find('button', 'Share') && idle()")

    def press(self, element, *points):
        """Press at the first point of an element, and let go at the last."""
        self.wait(element)
        left, top = self.read(f"(({{ x, y }}) => [x, y])({element}.getBoundingClientRect())")
        first, *rest = (
            {"type": "pointerMove", "x": round(left + x), "y": round(top + y), "duration": 50}
            for x, y in points or [(10, 10)]
        )
        pointer = {"type": "pointer", "id": "mouse", "actions": [first, DOWN, *rest, UP]}
        self.send("actions", {"actions": [pointer]})


@pytest.fixture(scope="module", params=ENGINES)
def window(request):
    launch, *programs = ENGINES[request.param]
    if not all(map(shutil.which, programs)):
        pytest.skip(f"needs {' and '.join(programs)}")
    with launch() as send:
        yield Window(send)


def test_a_run_plays_to_its_result(window, server):
    window.open(f"{server.url}/?sample=figure-3&at=0.7")
    window.press("find('.sa-transport .sa-primary')")
    window.wait("find('.sa-player[data-phase=done]')")
    best = anneal(sample("figure-3")).value
    assert f"cuts {best:g}" in window.read("find('[data-value=caption]').textContent")
    assert window.read("inked([...document.querySelectorAll('.sa-graph canvas')].at(-1))")
    assert window.read("window.fault") is None


def test_an_arc_is_drawn(window, server):
    board, text = "find('.sa-editor .sa-surface')", "find('.sa-editor textarea').value"
    window.open(f"{server.url}/draw")
    window.press("find('.sa-editor button', 'New')")
    window.wait(f"{text} === '' && idle()")
    window.press(board, (200, 120))
    window.press(board, (480, 220))
    window.wait(f"{text}.includes('b') && idle()")
    window.press(board, (200, 120), (300, 160), (480, 220))
    window.wait(f"{text} === 'a -> b\\n' && idle()")
    assert window.read("window.fault") is None


def test_a_file_is_uploaded_in_pieces(window, server):
    window.open(f"{server.url}/")
    window.press("find('button', 'Upload')")
    window.wait("find('input[type=file]')")
    window.read("""(() => {
      const [chosen, field] = [new DataTransfer(), find("input[type=file]")];
      chosen.items.add(new File(["# padding\\n".repeat(30000), "u v 41\\n"], "arc.txt"));
      field.files = chosen.files;
      field.dispatchEvent(new Event("change"));
    })()""")
    window.wait("find('.sa-chart', 'Returns 41')")
    assert window.read("window.fault") is None


def test_a_picture_is_made(window, server):
    window.open(f"{server.url}/?sample=single-arc")
    # Keep the file here, since these drivers cannot receive a download.
    window.read("""void (HTMLAnchorElement.prototype.click = async function () {
      window.made = await (await fetch(this.href)).blob();
    })""")
    window.press("find('.sa-transport summary', 'More')")
    window.press("find('.sa-transport button', 'PNG')")
    window.wait("window.made")
    assert window.read("window.made.type") == "image/png"
    window.read("void createImageBitmap(window.made).then((image) => (window.wide = image.width))")
    window.wait("window.wide > 500")
    assert window.read("window.fault") is None
