"""Say how a file was read, the same way on the page and on the command line."""

from ..model.instance import Instance, first_edges, size_text
from ..support.text import braced, number, quoted
from .attempts import Loaded
from .catalogue import FORMATS

_MAX_NAMES, _MAX_NAME_LENGTH = 4, 24


def summary(loaded: Loaded) -> str:
    """
    >>> from .reading import read
    >>> summary(read("a,b,2"))
    'Read as Edge list: 2 vertices, 1 edge, directed, weighted by “column 3”.'
    """
    return f"Read as {FORMATS[loaded.format]}: {_in_brief(loaded)}."


def what_it_gives(loaded: Loaded, *, is_whole: bool = True) -> str:
    """A line on a reading that is on offer, which names any columns that it leaves out."""
    text, table = _in_brief(loaded), loaded.table
    if table and table.ends and table.rows:
        cells, used = zip(table.columns, table.rows[0], strict=False), (*table.ends, table.weight)
        left = [f"{c} ({quoted(x, 12)})" for i, (c, x) in enumerate(cells) if i not in used]
        text += f", and leaves out {braced(left, 3)[1:-1]}" if left else ""
    start = "Gives" if is_whole else "From the first rows, gives"
    return f"{start} {' '.join(text.split())}: {edges_in_a_line(loaded.instance)}"


def _in_brief(loaded: Loaded) -> str:
    instance = loaded.instance
    parts = [size_text(instance)]
    if len(instance.weights):
        # Comparing the sides' sizes first spares a large digraph the sorting.
        undirected = instance.undirected if instance.tails.sizes.max() > 1 else instance.weights < 0
        kinds = {(True, True): "undirected", (False, False): "directed"}
        parts.append(kinds.get((bool(undirected.any()), bool(undirected.all())), "partly directed"))
    if loaded.weight_field and (instance.weights != 1).any():
        parts.append(f"weighted by “{loaded.weight_field}”")
    return ", ".join(parts)


def edges_in_a_line(instance: Instance, most: int = 3) -> str:
    """
    >>> edges_in_a_line(Instance.from_edges([("a", "b", 2), (["a", "b"], "c"), ("b", "a")]), 2)
    'a → b : 2; {a, b} → c; …'
    """
    edges = []
    for tails, heads, weight in first_edges(instance, most):
        ends = f"{_side(tails)} → {_side(heads)}" if tails != heads else _side(tails)
        if tails == heads and len(tails) == 2:
            ends = f"{_side(tails[:1])} — {_side(tails[1:])}"
        edges.append(ends if number(weight) == "1" else f"{ends} : {number(weight)}")
    return "; ".join(edges + ["…"] * (len(instance.weights) > most))


def _side(names: tuple[str, ...]) -> str:
    shown = [quoted(name, _MAX_NAME_LENGTH)[1:-1] for name in names]
    text = shown[0] if len(shown) == 1 else braced(shown, _MAX_NAMES)
    return "".join(char if char.isprintable() else " " for char in text)
