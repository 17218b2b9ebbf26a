"""Submodular maximization by simulated annealing (Oveis Gharan and Vondrák).

import networkx as nx, subanneal
run = subanneal.anneal(nx.gn_graph(30, seed=1))
run    # in a notebook, the player
"""

from pathlib import Path as _Path

_HERE = _Path(__file__).resolve().parent
if not (_HERE / "core").is_dir():
    # The wheel has `core` inside this package. A checkout has it next door.
    __path__.append(str(_HERE.parent))

from .core import *  # noqa: E402, F403
from .core import __all__ as __all__  # noqa: E402
from .core import __version__ as __version__  # noqa: E402
