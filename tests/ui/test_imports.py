"""Visitors who arrive together import the same packages from many threads."""

import ast
import subprocess
import sys

import pytest

from core.support import APP, ROOT

# Each thread enters the product through another module, as the pages' scripts do.
CROWD = """
import importlib, sys, threading
from concurrent.futures import ThreadPoolExecutor
names = ["core.worst.story", "core.formats.text.loose", "ui.editor.generate", "core.hardness.sets"]
names += ["scipy.linalg.lapack", "scipy.optimize", "networkx.algorithms.tournament", "pandas.api"]
together = threading.Barrier(len(names))
def visit(name):
    together.wait()
    import ui
    return name in sys.modules and "core.worst.search" in sys.modules
with ThreadPoolExecutor(len(names)) as pool:
    assert all(pool.map(visit, names))
print(*sys.modules)
"""


def late_imports():
    """The modules that functions of the product import."""
    for path in (*ROOT.glob("core/**/*.py"), *ROOT.glob("ui/**/*.py")):
        tree = ast.parse(path.read_text(encoding="utf-8"))
        functions = (node for node in ast.walk(tree) if isinstance(node, ast.FunctionDef))
        for node in (node for function in functions for node in ast.walk(function)):
            if isinstance(node, ast.Import):
                yield from (alias.name for alias in node.names)
            elif isinstance(node, ast.ImportFrom) and not node.level:
                yield node.module


def test_after_importing_ui_no_thread_has_a_submodule_left_to_load():
    loaded = subprocess.check_output([sys.executable, "-c", CROWD], cwd=ROOT, text=True).split()
    submodules = {name for name in late_imports() if "." in name}
    assert submodules
    assert submodules <= set(loaded)


@pytest.mark.parametrize("script", [APP, *sorted(ROOT.glob("pages/*.py"))], ids=lambda p: p.stem)
def test_a_page_imports_ui_before_the_rest_of_the_product(script):
    lines = map(ast.unparse, ast.parse(script.read_text(encoding="utf-8")).body)
    ours = ("import ui", "import core", "from ui", "from core")
    assert next(line for line in lines if line.startswith(ours)) == "import ui"
