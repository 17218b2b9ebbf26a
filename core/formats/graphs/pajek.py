"""Pajek networks, and the first network of a Pajek project."""

import re
from collections.abc import Iterator
from itertools import pairwise
from typing import NamedTuple

from ...errors import InputError
from ...model.limits import MAX_ENDPOINTS, check_limit
from ...support.text import counted, quoted
from ..common.draft import Draft
from ..common.lines import content_lines
from ..common.neighbours import Entry
from ..common.numbered import Numbering, count_mismatch, sizes_in
from ..tables.grid import split_words
from ..tables.matrix import add_matrix, filled_cells

_MAX_LINES = MAX_ENDPOINTS
_MAX_SECTIONS = 10_000
_HEADING = re.compile(r"\*\s*([a-zA-Z]*)(.*)")
_RELATION = re.compile(r"^\d+:\s*")
_EDGE_SECTIONS = {"arcs", "edges", "arcslist", "edgeslist", "matrix"}
_OTHER_OBJECTS = {"partition", "vector", "permutation", "cluster", "hierarchy"}
# What may follow the two ends in place of a weight: a drawing option, or a time interval.
_OPTION = re.compile(r"([wcpsal]|ap|l[prca]|lphi|fos|font|[hak][12]) |\[", re.IGNORECASE)


class _Section(NamedTuple):
    kind: str
    arguments: list[str]
    line: int
    lines: list[tuple[int, str]]

    @property
    def rows(self) -> Iterator[tuple[int, list[str]]]:
        """Split anew each time, since the cells take several times the room of the lines."""
        for line, content in self.lines:
            bare = _RELATION.sub("", content) if ":" in content else content
            yield line, split_words(bare) or [""]


def read_pajek(text: str, draft: Draft) -> None:
    vertices, *sections = _first_network(text, draft)
    sizes = sizes_in(vertices.arguments[:2], 1, 2) or sizes_in(vertices.arguments[:1], 1)
    if sizes is None:
        raise draft.error(vertices.line, "“*Vertices” must be followed by their number.")
    draft.limits.check_vertices(sizes[0])
    first = 0 if any(row[0] == "0" for _, row in vertices.rows) else 1
    labels = dict.fromkeys(map(str, range(first, first + sizes[0])), "")
    numbers = Numbering(list(labels), draft, first)
    for line, row in vertices.rows:
        labels[numbers.name(row[0], line)] = row[1] if len(row) > 1 else ""
    names = list(draft.add_labelled_vertices(labels).values())
    numbering = Numbering(names, draft, first)
    draft.offer_weight()
    for section in sections:
        if section.kind == "matrix":
            _read_matrix(section, names, sizes[1] if len(sizes) > 1 else 0, draft)
        else:
            _read_lines(section, numbering, draft)
    relations = {s.arguments[0] for s in sections if "".join(s.arguments).startswith(":")}
    if len(relations) > 1:
        draft.note(f"Merged {counted(len(relations), 'relation')} into one graph.")


def _first_network(text: str, draft: Draft) -> list[_Section]:
    """The `*Vertices` section and the edge sections after it."""
    sections: list[_Section] = []
    for count, (line, content) in enumerate(content_lines(text), 1):
        check_limit(count, _MAX_LINES, "lines of vertices and edges")
        if heading := _HEADING.match(content):
            sections.append(_Section(heading[1].lower(), heading[2].split(None, 3), line, []))
            check_limit(len(sections), _MAX_SECTIONS, "sections")
        elif sections:
            sections[-1].lines.append((line, content))
    kinds = [section.kind for section in sections]
    # A partition or a vector has a `*Vertices` section too.
    headings = enumerate(pairwise(["", *kinds]))
    starts = [i for i, (above, x) in headings if x == "vertices" and above not in _OTHER_OBJECTS]
    if not starts:
        raise InputError("The Pajek file has no network with a “*Vertices” line.")
    network = [sections[starts[0]]]
    for section in sections[starts[0] + 1 :]:
        if section.kind in _OTHER_OBJECTS or section.kind in ("network", "vertices"):
            draft.note(f"Read the first network only, up to line {section.line}.")
            break
        if section.kind not in _EDGE_SECTIONS:
            raise draft.error(section.line, f"The section {quoted('*' + section.kind)} is unknown.")
        network.append(section)
    return network


def _read_lines(section: _Section, numbering: Numbering, draft: Draft) -> None:
    directed = section.kind.startswith("arcs")
    marked = section._replace(lines=[(n, s) for n, s in section.lines if "," in s or "." in s])
    draft.find_decimal_mark([row[2] for _, row in marked.rows if len(row) > 2])
    for line, row in section.rows:
        if section.kind.endswith("list"):
            numbering.name(row[0], line)
            for target in row[1:]:
                numbering.add_edge((row[0], target), directed, line)
        else:
            unweighted = _OPTION.match(" ".join(row[2:4]))
            numbering.add_edge(row[: 2 if unweighted else 3], directed, line)


def _read_matrix(section: _Section, names: list[str], first_mode: int, draft: Draft) -> None:
    """Read a matrix section. With two modes, the rows are the first and the columns the second."""
    sources, targets = (names[:first_mode], names[first_mode:]) if first_mode else (names, names)
    found = sum(len(row) for _, row in section.rows)
    if found == len(names) ** 2:
        sources, targets, first_mode = names, names, 0
    expected = len(sources) * len(targets)
    if found != expected:
        raise draft.error(section.line, count_mismatch(expected, found, "entry", "entries"))
    entries: list[Entry] = []
    start = 0
    for line, row in section.rows:
        for index, cell in filled_cells(row, start):
            source, target = divmod(index, len(targets))
            entries.append((sources[source], targets[target], cell, line))
        start += len(row)
        draft.limits.check_endpoints(len(entries))
    add_matrix(entries, draft, mirrored=first_mode > 0)
