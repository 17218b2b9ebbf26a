"""Submodular maximization by simulated annealing (Oveis Gharan and Vondrák).

import networkx as nx, subanneal
run = subanneal.anneal(nx.gn_graph(30, seed=1))
run    # in a notebook, the player
"""

import sys as _sys
from importlib import import_module as _import_module
from importlib import util as _util
from importlib.abc import Loader as _Loader
from importlib.machinery import ModuleSpec as _ModuleSpec
from pathlib import Path as _Path
from types import ModuleType as _ModuleType


class _Alias(_Loader):
    """Makes `subanneal.core` and its submodules other names for `core`, and not second copies."""

    def find_spec(self, name: str, *_: object) -> _ModuleSpec | None:
        return _ModuleSpec(name, self) if f"{name}.".startswith("subanneal.core.") else None

    def exec_module(self, module: _ModuleType) -> None:
        _sys.modules[module.__name__] = _import_module(module.__name__.removeprefix("subanneal."))


# The wheel has `core` inside this package. A checkout has it next door.
_HERE = _Path(__file__).resolve().parent
if not (_HERE / "core").is_dir():
    _found = _util.find_spec("core")
    if _found and _Path(_found.origin or "").resolve().parent == _HERE.parent / "core":
        _sys.meta_path.insert(0, _Alias())
    else:  # The name `core` is taken by another project.
        __path__.append(str(_HERE.parent))

from .core import *  # noqa: E402, F403
from .core import __all__ as __all__  # noqa: E402
from .core import __version__ as __version__  # noqa: E402
