"""Say how a file was read, the same way on the page and on the command line."""

from ..model.instance import Instance, size_text
from ..support.text import number
from .catalogue import FORMATS
from .reading import Loaded

_MAX_NAMES, _MAX_NAME_LENGTH = 4, 24


def summary(loaded: Loaded) -> str:
    """
    >>> from .reading import read
    >>> summary(read("a,b,2"))
    'Read as Edge list: 2 vertices, 1 edge, directed, weighted by “column 3”.'
    """
    instance = loaded.instance
    parts = [size_text(instance)]
    if len(instance.weights):
        # Comparing the sides' sizes first spares a large digraph the sorting.
        undirected = instance.undirected if instance.tails.sizes.max() > 1 else instance.weights < 0
        kinds = {(True, True): "undirected", (False, False): "directed"}
        parts.append(kinds.get((bool(undirected.any()), bool(undirected.all())), "partly directed"))
    if loaded.weight_field and (instance.weights != 1).any():
        parts.append(f"weighted by “{loaded.weight_field}”")
    return f"Read as {FORMATS[loaded.format]}: {', '.join(parts)}."


def first_edges(instance: Instance, most: int = 5) -> list[tuple[str, str, str, str]]:
    """The tails, the sign, the heads and the weight of the first edges. Hyperedges have braces."""
    rows = []
    for edge, weight in enumerate(instance.weights[:most].tolist()):
        tails, heads = (
            [instance.vertices[v] for v in side.vertex[side.start[edge] : side.start[edge + 1]]]
            for side in (instance.tails, instance.heads)
        )
        if tails != heads:
            rows.append((_side(tails), "→", _side(heads), number(weight)))
        elif len(tails) == 2:
            rows.append((_side(tails[:1]), "—", _side(tails[1:]), number(weight)))
        else:
            rows.append((_side(tails), "", "", number(weight)))
    return rows


def edges_in_a_line(instance: Instance, most: int = 3) -> str:
    """
    >>> edges_in_a_line(Instance.from_edges([("a", "b", 2), (["a", "b"], "c"), ("b", "a")]), 2)
    'a → b : 2; {a, b} → c; …'
    """
    edges = [
        " ".join(filter(None, ends)) + ("" if weight == "1" else f" : {weight}")
        for *ends, weight in first_edges(instance, most)
    ]
    return "; ".join(edges + ["…"] * (len(instance.weights) > most))


def _side(names: list[str]) -> str:
    shown = [
        n if len(n) <= _MAX_NAME_LENGTH else f"{n[: _MAX_NAME_LENGTH - 1]}…"
        for n in names[:_MAX_NAMES]
    ]
    shown = ["".join(char if char.isprintable() else " " for char in name) for name in shown]
    if len(names) > _MAX_NAMES:
        shown.append(f"… {len(names) - _MAX_NAMES:,} more")
    return shown[0] if len(names) == 1 else f"{{{', '.join(shown)}}}"
