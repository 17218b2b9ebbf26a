"""`import subanneal`. The installed wheel is tested with the example notebook."""

import inspect
import re
import subprocess
import sys
from importlib import import_module

import pytest

import core
import subanneal
from core.support import ROOT

HEAVY = {"IPython", "networkx", "pandas", "plotly", "pyvis", "streamlit"}


def test_it_has_the_public_names_of_core():
    assert subanneal.__all__ == core.__all__
    assert subanneal.__version__ == core.__version__
    assert f"\nversion: {core.__version__}\n" in (ROOT / "CITATION.cff").read_text(encoding="utf-8")
    for name in core.__all__:
        assert getattr(subanneal, name) is getattr(subanneal.core, name) is getattr(core, name)


def test_importing_and_running_load_no_heavy_library():
    program = """
import sys, subanneal, subanneal.core.cli
print(subanneal.anneal(subanneal.sample("figure-3")), file=sys.stderr)
subanneal.core.cli.main(["run", "sample_graphs/figure-3.json"])
print(*sys.modules)
"""
    printed = subprocess.check_output([sys.executable, "-Xutf8", "-c", program], cwd=ROOT)
    loaded = set(printed.decode().splitlines()[-1].split())
    assert "numpy" in loaded
    assert loaded & HEAVY == set()


def test_a_checkout_has_one_copy_of_the_library():
    assert import_module("subanneal.core.cli").main is import_module("core.cli").main
    assert subanneal.anneal(core.sample("figure-3")).value == 35


def test_another_projects_core_does_not_get_in_the_way(tmp_path):
    (tmp_path / "core.py").write_text("MINE = 1")
    program = f"""
import sys; sys.path.append({str(ROOT)!r})
import subanneal, core
print(core.MINE, subanneal.anneal(subanneal.sample("figure-3")).value)
"""
    assert subprocess.check_output([sys.executable, "-c", program], cwd=tmp_path).split() == [
        b"1",
        b"35.0",
    ]


def test_importing_and_reading_leave_the_garbage_collector_alone():
    program = """
import gc
gc.disable = gc.enable = gc.set_threshold = gc.freeze = None
import subanneal, ui.frame.shell
print(len(subanneal.load("sample_graphs/figure-3.json").instance.edges))
"""
    assert subprocess.check_output([sys.executable, "-c", program], cwd=ROOT).split() == [b"13"]


@pytest.mark.parametrize("name", core.__all__)
def test_help_is_complete(name):
    public = getattr(core, name)
    text = inspect.getdoc(public)
    assert "Examples\n--------\n>>> " in text
    if inspect.isfunction(public):
        for section in ("Parameters", "Returns", "Raises"):
            assert f"{section}\n{'-' * len(section)}\n" in text
        described = re.findall(r"\w+", " ".join(re.findall(r"^(.*) : ", text, re.MULTILINE)))
        assert set(inspect.signature(public).parameters) <= set(described)
