"""Submodular maximization by simulated annealing (Oveis Gharan and Vondrák).

import networkx as nx, subanneal
run = subanneal.anneal(nx.gn_graph(30, seed=1))
run    # in a notebook, the player
"""

from importlib.util import find_spec as _find_spec
from pathlib import Path as _Path

# The wheel has the whole product inside this package. A checkout has it next door, and core/ here
# passes its names on. That fails if another project has taken the name `core`.
_HERE = _Path(__file__).resolve().parent
if not (_HERE / "app.py").exists():
    _found = _find_spec("core")
    if not _found or _Path(_found.origin or "").resolve().parent != _HERE.parent / "core":
        __path__.insert(0, str(_HERE.parent))

from .core import *  # noqa: E402, F403
from .core import __all__ as __all__  # noqa: E402
from .core import __version__ as __version__  # noqa: E402
