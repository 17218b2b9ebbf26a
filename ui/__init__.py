"""The parts of the pages. A page's script imports this package before any other of ours.

Streamlit runs each visitor's script in a thread of its own. Threads that enter one package through
different modules wait for each other, and one of them gets an error or a half-made module. So the
first visitor's thread loads everything here, while the others wait at `import ui`, as Python makes
them. A library that is left for later, such as igraph, must be imported by its top-level name.
"""

from importlib import import_module
from pkgutil import walk_packages

from .open_files import raise_limit

# These are imported late and by their submodules, in core or by Streamlit.
_LIBRARIES = ("scipy.optimize", "scipy.sparse.csgraph", "networkx", "pandas", "pyarrow")


def _load_everything() -> None:
    for library in _LIBRARIES:
        import_module(library)
    for package in ("core", "ui"):
        for module in walk_packages(import_module(package).__path__, f"{package}."):
            if not module.name.endswith(".__main__"):
                import_module(module.name)


raise_limit()
_load_everything()
