"""Visitors who arrive together import the same packages from many threads."""

import ast
import subprocess
import sys

import pytest

from core.support import APP, ROOT

# The second thread enters the package through a module that the first has yet to reach.
RACE = """
import sys, threading
from concurrent.futures import ThreadPoolExecutor
begun, entered = threading.Event(), threading.Event()
def second():
    begun.wait()
    import shapes.square
with ThreadPoolExecutor() as pool:
    other = pool.submit(second)
    import shapes
    other.result()
"""


@pytest.mark.parametrize(("first", "works"), [("import ui", True), ("", False)])
def test_threads_load_modules_in_turn(tmp_path, first, works):
    (tmp_path / "shapes").mkdir()
    (tmp_path / "shapes/__init__.py").write_text(
        "import __main__\n__main__.begun.set()\n__main__.entered.wait(2)\nfrom . import square\n"
        "assert square.AREA == 4\n"
    )
    (tmp_path / "shapes/square.py").write_text(
        "import __main__\n__main__.entered.set()\nfrom shapes import square as itself\nAREA = 4\n"
    )
    script = f"{first}\nimport sys\nsys.path.append({str(tmp_path)!r})\n{RACE}"
    done = subprocess.run([sys.executable, "-c", script], cwd=ROOT, capture_output=True)
    assert (done.returncode == 0) == works, done.stderr


@pytest.mark.parametrize("script", [APP, *sorted(ROOT.glob("pages/*.py"))], ids=lambda p: p.stem)
def test_a_page_imports_ui_before_the_rest_of_the_product(script):
    lines = map(ast.unparse, ast.parse(script.read_text(encoding="utf-8")).body)
    ours = ("import ui", "import core", "from ui", "from core")
    assert next(line for line in lines if line.startswith(ours)) == "import ui"
