"""Rebuild the samples that come from data or from a generator: python -m scripts.derive_samples"""

import ast
import email
import sys
from collections import Counter
from collections.abc import Callable
from dataclasses import replace
from pathlib import Path

import networkx as nx

from core import Instance
from core.catalogue.generators import planted_cut
from core.drawing.layout import automatic_layout
from core.formats import WRITERS
from core.support import SAMPLES

Recipe = tuple[Callable[[], Instance], str, str]
"""How to build an instance, its name and its description."""


def karate_club() -> Instance:
    club = nx.karate_club_graph()
    return Instance.from_edges(
        (((u, v), (u, v)) for u, v in club.edges),
        vertices=club,
        name="Karate club (undirected)",
        description="Zachary's club (1977). With no directions, every flip falls on the "
        "first step.",
    )


def python_imports() -> Instance:
    modules = {p.stem: p for p in sorted(Path(email.__file__).parent.glob("*.py"))}
    del modules["__init__"]
    imports: Counter[tuple[str, str]] = Counter()
    for name, path in modules.items():
        for node in ast.walk(ast.parse(path.read_text(encoding="utf-8"))):
            imports.update((name, target) for target in _imported(node) if target in modules)
    return Instance.from_edges(
        sorted(imports),
        name="Imports in Python's email package",
        description=f"Who imports whom in Python {sys.version_info.major}.{sys.version_info.minor}"
        "'s email package. A cut splits it into layers.",
    )


def _imported(node: ast.AST) -> list[str]:
    if isinstance(node, ast.Import):
        paths = [alias.name for alias in node.names]
    elif isinstance(node, ast.ImportFrom):
        paths = [f"{node.module}.{alias.name}" for alias in node.names]
    else:
        return []
    return [path.split(".")[1] for path in paths if path.startswith("email.")]


def planted() -> Instance:
    return replace(
        planted_cut(1000, 5000, seed=1, share=0.4),
        name="1,000 vertices, planted cut",
        description="A random graph with a hidden half that many arcs leave. "
        "Can annealing find it?",
    )


def save(instance: Instance, path: Path) -> None:
    path.write_text(WRITERS["native"].write(instance), encoding="utf-8")


def main() -> None:
    built = {"karate-club": karate_club, "python-imports": python_imports, "planted-1000": planted}
    for key, build in built.items():
        instance = build()
        positions = dict(zip(instance.vertices, automatic_layout(instance).tolist(), strict=True))
        save(replace(instance, positions=positions), SAMPLES / f"{key}.json")


if __name__ == "__main__":
    main()
