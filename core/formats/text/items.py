"""A bracketed list whose items are edges, the rows of a matrix, or lists of neighbours."""

import re
from collections.abc import Iterator
from typing import Any, NamedTuple

from ...errors import InputError
from ...model.limits import MAX_VERTICES, check_limit
from ...support.text import quoted
from ..common.draft import Draft
from ..common.json_values import as_name
from ..common.neighbours import Listing, add_adjacency
from ..common.network import Network
from ..common.numerals import is_numeral
from ..common.weights import is_weight_name
from ..tables.grid import Grid
from ..tables.headers import endpoint_columns
from ..tables.matrix import read_matrix
from ..tables.matrix_layout import Layout, find_layout
from .brackets import Arrow, Braces, Parens, Tagged, Words

_HYPHENATED = re.compile(r"(\w+) ?[-–—] ?(\w+)")

# Tails, heads, whether the edge is directed, and its fields.
_Edge = tuple[list[str], list[str], bool, dict[str, Any]]
_MAX_LIST_LENGTH = 5 * MAX_VERTICES
_NEIGHBOUR_KEYS = ("id", "to", "node", "target", "vertex", "neighbor", "neighbour")
_LIST_KEYS = ("neighbors", "neighbours", "adj", "edges", "children")


class Rows(NamedTuple):
    """A value that turned out to be a table, for the readers of tables to take over."""

    grid: Grid
    format: str | None


Found = str | Rows
"""The format of a value that has been read, or the rows that are still to be."""


def read_items(items: list[Any], vertices: list[str], format: str | None, draft: Draft) -> Found:
    """Read a list of items, and return its format. `vertices` were declared beside the list."""
    is_two_sets = type(items) is Parens and len(items) == 2 and set(map(type, items)) == {Braces}
    if is_two_sets and is_flat(items[0]) and not is_flat(items[1]):  # G = ({1, 2}, {(1, 2)})
        vertices, items = list(map(name_of, items[0])), items[1]
        for name in vertices:
            draft.add_vertex(name)
    if type(items) is Parens and is_flat(items):
        items = [items]
    if items and all(map(is_flat, items)):
        return _read_rows(items, vertices, format, draft)
    if _is_weighted_adjacency(items):
        return _by_position(items, vertices, draft)
    return _add_edges(items, vertices, draft)


def _add_edges(items: list[Any], vertices: list[str], draft: Draft) -> str:
    network = Network(draft)
    for name in vertices:
        network.declare(name, quietly=True)
    known = set(vertices)
    for place, item in enumerate(items, 1):
        with draft.at(place):
            edges = list(_edges(item, known))
        for tails, heads, directed, fields in edges:
            network.connect(tails, heads, directed, place, fields)
    are_pairs = any(isinstance(item, list) and type(item) is not Braces for item in items)
    has_arrows = any(type(item) is Arrow for item in items)
    if not (has_arrows or are_pairs):
        draft.offer_direction(False)
    network.finish(directed=has_arrows or not are_pairs or draft.is_directed())
    return "literal"


def _edges(item: Any, vertices: set[str]) -> Iterator[_Edge]:
    fields: dict[str, Any] = {}
    if type(item) is Tagged:
        item, fields = item.key, _fields(item.value)
    elif type(item) in (list, Parens) and len(item) > 1 and not isinstance(item[-1], list | str):
        is_whole_edge = len(item) == 2 and type(item[0]) in (Braces, Parens, Arrow)
        if is_whole_edge or len(item) == 3:
            item, fields = item[0] if is_whole_edge else item[:2], _fields(item[-1])
    if type(item) is Arrow:
        yield from _chain(item, fields)
    elif type(item) is Braces:
        yield list(map(name_of, item)), [], False, fields
    elif isinstance(item, list) and len(item) == 2:
        yield _side(item[0]), _side(item[1]), True, fields
    elif isinstance(item, str | int) and (ends := _two_names(str(item), vertices)):
        yield ends, [], False, fields
    else:
        what = quoted(item) if isinstance(item, str | int | float) else "This"
        raise InputError(f"{what} is not an edge, such as (a, b), (a, b, 2) or {{a, b}}.")


def _fields(value: Any) -> dict[str, Any]:
    return value if isinstance(value, dict) else {"weight": value}


def _chain(arrow: Arrow, fields: dict[str, Any]) -> list[_Edge]:
    edges: list[_Edge] = []
    link: Any = arrow
    while type(link) is Arrow:
        left = link.left.right if type(link.left) is Arrow else link.left
        tails, heads = (link.right, left) if link.kind == "<-" else (left, link.right)
        edges.append((_side(tails), _side(heads), link.kind in ("->", "<-"), fields))
        link = link.left
    return edges[::-1]


def _side(value: Any) -> list[str]:
    return list(map(name_of, value)) if type(value) in (list, Braces) else [name_of(value)]


def _two_names(word: str, vertices: set[str]) -> list[str] | None:
    """The ends of `a-b`, or of `ab` as textbooks write it."""
    if hyphenated := _HYPHENATED.fullmatch(word):
        return list(hyphenated.groups())
    splits = [[word[:i], word[i:]] for i in range(1, min(len(word), 20))]
    splits = [ends for ends in splits if vertices.issuperset(ends)]
    return splits[0] if len(splits) == 1 else None


def _read_rows(items: list[Any], vertices: list[str], format: str | None, draft: Draft) -> Found:
    draft.limits.check_endpoints(len(items))
    format = format or _likeliest(items)
    if format == "literal":
        return _add_edges(items, vertices, draft)
    if format == "adjacency" and _fits_positions(items):
        return _by_position(items, vertices, draft)
    grid = _grid(items, draft)
    is_labelled = format in (None, "matrix") and {len(vertices)} == {len(items), *map(len, items)}
    if is_labelled and grid.rows and find_layout(grid.rows, certain=format == "matrix"):
        read_matrix(Grid([vertices, *grid.rows], [0, *grid.lines]), draft, Layout(vertices, False))
        return "matrix"
    return Rows(grid, format)


def _likeliest(items: list[Any]) -> str | None:
    """What the brackets show beyond the cells, if anything: pairs, sets, or quoted names."""
    kind, widths = type(items[0]), set(map(len, items))
    if endpoint_columns(list(map(str, items[0]))) or items[0][:1] == [""]:
        return None
    are_sets = all(len(set(item)) == len(item) for item in items)
    are_edges = widths <= {2, 3} and _ends_in_weights(items)
    if kind is Parens and are_edges and not (widths == {3} and _has_no_loops(items)):
        return "literal"
    if kind is Braces and are_sets:
        return "literal"
    if kind is not Parens and len(widths) > 1 and _fits_positions(items):
        return "adjacency"
    is_named = all(isinstance(cell, str) for item in items for cell in item)
    is_ragged = len(widths) > 1 and max(widths) > 3
    return "hyperedges" if are_sets and not are_edges and (is_ragged or is_named) else None


def _has_no_loops(items: list[Any]) -> bool:
    """Whether the items are a square with a diagonal of zeros."""
    return len(items) == 3 and all(item[index] == 0 for index, item in enumerate(items))


def _grid(items: list[Any], draft: Draft) -> Grid:
    known: dict[object, str] = {}
    rows: list[list[str]] = []
    for item in items:
        for cell in set(item).difference(known):
            known[cell] = str(int(cell)) if type(cell) is bool else name_of(cell)
        draft.limits.check_endpoints(len(known) // 2)
        rows.append(list(map(known.__getitem__, item)))
    lines = [line for line, row in enumerate(rows, 1) if any(row)]
    return Grid(list(filter(any, rows)), lines, may_have_counts=False).cropped()


def _ends_in_weights(items: list[Any]) -> bool:
    """Whether third cells are weights. A quoted one must be a number among ends that are not."""
    quoted_thirds = [item for item in items if len(item) > 2 and isinstance(item[2], str)]
    return all(is_numeral(item[2]) and not is_numeral(str(item[0])) for item in quoted_thirds)


def _is_position(value: Any, items: list[Any]) -> bool:
    return type(value) is int and 0 <= value < len(items)


def _fits_positions(items: list[Any]) -> bool:
    are_simple = (len(set(item)) == len(item) and i not in item for i, item in enumerate(items))
    return all(_is_position(v, items) for item in items for v in item) and all(are_simple)


def _is_weighted_adjacency(items: list[Any]) -> bool:
    """Whether list i holds a pair (neighbour, weight) for each arc from vertex i."""
    if len(items) < 2 or any(type(item) is not list for item in items):
        return False
    pairs = (pair if is_flat(pair) else [] for item in items for pair in item)
    return all(
        len(p) == 2 and _is_position(p[0], items) and not isinstance(p[1], str) for p in pairs
    )


def _by_position(items: list[Any], vertices: list[str], draft: Draft) -> str:
    names = vertices if len(vertices) == len(items) else list(map(str, range(len(items))))
    listings = [listing_of(names[i], item, i + 1) for i, item in enumerate(items)]
    add_adjacency([x._replace(names=[names[int(v)] for v in x.names]) for x in listings], draft)
    draft.note("Read list i as the neighbours of vertex i, counting from 0.")
    return "adjacency"


def is_flat(value: Any) -> bool:
    return isinstance(value, list) and all(isinstance(cell, str | int | float) for cell in value)


def name_of(value: Any) -> str:
    if type(value) is Parens and is_flat(value):
        return f"({', '.join(map(name_of, value))})"  # A point of a grid.
    if type(value) is Words and all(map(is_numeral, value.split())):
        raise InputError(f"{quoted(value)} is not one name. Put commas between the items.")
    if isinstance(value, Arrow | Tagged):
        raise InputError("A vertex must be a name or a number, with no arrow or colon in it.")
    return str(as_name(value, "A vertex"))


def listing_of(key: str, value: Any, place: int) -> Listing:
    """The neighbours in `[b, c]`, `{b: 3}`, `{b: {weight: 3}}` or `[(b, 3)]`."""
    check_limit(len(value) if isinstance(value, list | dict) else 0, _MAX_LIST_LENGTH, "neighbours")
    if isinstance(value, dict):
        inner = next((value[k] for k in _LIST_KEYS if isinstance(value.get(k), list)), None)
        value = inner if inner is not None else list(map(Tagged, value, value.values()))
    if not isinstance(value, list):
        value = [] if value is None else [value]
    if is_flat(value):
        return Listing(key, list(map(name_of, value)), place)
    names, weights = zip(*map(_neighbour, value), strict=True)
    return Listing(key, names, place, weights)


def _neighbour(item: Any) -> tuple[str, object]:
    if type(item) is Arrow:
        item = Tagged(item.left, item.right)
    elif isinstance(item, list) and len(item) == 2:
        is_reversed = isinstance(item[1], str) and not isinstance(item[0], str)
        item = Tagged(*(reversed(item) if is_reversed else item))
    elif isinstance(item, dict) and (key := next(filter(item.__contains__, _NEIGHBOUR_KEYS), "")):
        item = Tagged(item[key], item)
    elif isinstance(item, dict) and len(item) == 1:
        item = Tagged(*item.popitem())
    if type(item) is not Tagged:
        return name_of(item), None
    return name_of(item.key), _weight_in(item.value) if isinstance(item.value, dict) else item.value


def _weight_in(fields: dict[str, Any]) -> object:
    named = [value for name, value in fields.items() if is_weight_name(name)]
    numbers = [v for k, v in fields.items() if type(v) in (int, float) and k not in _NEIGHBOUR_KEYS]
    if not named and (len(numbers) > 1 or any(isinstance(v, dict) for v in fields.values())):
        raise InputError("A neighbour has several values. Name the one to use “weight”.")
    return next(iter(named or numbers), None)
