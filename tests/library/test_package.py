"""`import subanneal`. The installed wheel is tested with the example notebook."""

import subprocess
import sys

import core
import subanneal
from core.support import ROOT

HEAVY = {"IPython", "networkx", "pandas", "plotly", "pyvis", "streamlit"}


def test_it_has_the_public_names_of_core():
    assert subanneal.__all__ == core.__all__
    assert subanneal.__version__ == core.__version__
    for name in core.__all__:
        assert getattr(subanneal, name) is getattr(subanneal.core, name)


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
