"""Signs that a vertex is really a piece of code, markup or prose."""

import re
from collections.abc import Iterator

import numpy as np

from ...model.instance import Instance
from ...support.text import quoted
from ..common.draft import Draft
from ..common.lexer import is_syntax
from ..common.lines import first_lines
from ..common.numerals import NO_VALUE, NUMBER, is_numeral
from ..tables.headers import endpoint_columns
from .columns import may_be_header

# Titles and closing words stand at the two ends of a text, and a wrong notation is everywhere.
_SAMPLE, _MAX_NAME_LENGTH = 250, 300
_MARKUP = re.compile(
    r"""\*\*.+\*\* | ^([*`$']).+\1$ | ^_[^\W_]+_$ | ``` | ^[-.]+$ | ^[>:]\ ?\w | ^\[[\w ]{0,4}\]\s
    | </\w+> | <(?:br|li|p|t[dhr])\b[^>]*> | &(?:[gl]t|[lr]arr|nbsp)\b | \[.+\]\(.+\)
    | (?<![\w:\\.])\\[a-zA-Z]{2,} | [│├└─]""",
    re.VERBOSE,
)
_CODE = re.compile(
    r"""\w[(\[].*[,'"=].*[)\]] | ^[A-Za-z_]\w*\ ?=\ ?\S | ;$ | ,$ | \{.*[:,].*\}
    | \w\ ?(?:--?>|[→↔]|=>|-\+)\ ?\w | ^[-+<>|~=]+\ \w | \w\ [-+<>|~=]+$
    | \b(?:from|to|and)\ [A-Z]$ | ^[A-Z]\ (?:is|has|and)\b""",
    re.VERBOSE,
)
_PRINTED_LIST = re.compile(r"""[\[{]['"].*['"][\]}]""")
_NUMBERS = re.compile(rf"{NUMBER}(?:[ \t]++{NUMBER})++")
_PARTS = re.compile(r"[\s,;:|()\[\]=–—]+|/(?=\d+$)")
_WORDS = re.compile(r"[A-Z]?[a-z]+|[A-Z]+")
_CLOSING = re.compile(r"(?:[!?:。！？]|\s[a-zà-ÿа-я]{2,}\.|^\w{5,}\.)$")
# Words about a graph, which label its parts more often than they name a vertex.
_LABELS = {
    *("edge", "edges", "arc", "arcs", "link", "links", "node", "nodes", "vertex", "vertices"),
    *("graph", "digraph", "directed", "undirected", "weight", "weights", "adj", "from", "to"),
    *("target", "targets", "row", "rows", "col", "cols", "tails", "heads"),
}
_HEADINGS = {
    *_LABELS,
    *("network", "diagram", "example", "figure", "input", "output", "begin", "end", "copy"),
    *("text", "plaintext", "python", "csv", "total", "thanks"),
}
_CODES = {"0", "a", "a0"}


def name_doubts(
    instance: Instance, format: str, draft: Draft, known: tuple[str, ...]
) -> Iterator[str]:
    graph = _Named(instance, draft, set(known))
    # A workbook's cells hold no syntax, but its first row may be a header all the same.
    signs = [graph.syntax(), graph.compounds(format), graph.variables(format)] * bool(draft.text)
    if draft.header is None and format in ("edges", "xlsx", "adjacency", "hyperedges"):
        signs.append(graph.header())
    if format in ("typed", "verbatim", "adjacency", "hyperedges"):
        signs.append(graph.list_marks())
    if format not in ("matrix", "literal"):
        signs += [graph.lone_names(), graph.stray_rows(format)] * bool(draft.text)
    for sign in signs:
        for name, cause in sign:
            if name not in graph.known:
                yield f"{_place(name, draft.text)}{quoted(name)} {cause}"


def _place(name: str, text: str) -> str:
    found = re.search(rf"(?<!\w){re.escape(name[:_MAX_NAME_LENGTH])}", text)
    return f"Line {text.count(chr(10), 0, found.start()) + 1}: " if found else ""


def _kind(name: str) -> str:
    """
    >>> [_kind(name) for name in ("12", "B", "v7", "ann", "g:1", "Ann", "LAX")]
    ['0', 'a', 'a0', 'lower', 'id', 'title', 'upper']
    """
    if name.isdecimal():
        return "0"
    if re.fullmatch(r"[^\W\d]{1,4}_?\d+", name):
        return "a0"
    if len(name) == 1:
        return "a"
    if re.search(r"\d|\w[:/@]\S", name):
        return "id"
    return "lower" if name.islower() else "upper" if name.isupper() else "title"


_Sign = Iterator[tuple[str, str]]


class _Named:
    """A sample of the names, with the part that each plays in the graph."""

    def __init__(self, instance: Instance, draft: Draft, known: set[str]) -> None:
        self.known = known
        self._instance, self._text, self._table = instance, draft.text, draft.table
        self._is_headed = bool(draft.table and endpoint_columns(draft.table.columns))
        n = len(instance.vertices)
        out, into = (np.bincount(s.vertex, minlength=n) for s in (instance.tails, instance.heads))
        lone = np.flatnonzero(out + into == 0).tolist()
        sample = {*range(n)[:_SAMPLE], *range(n)[-_SAMPLE:], *lone[:_SAMPLE]}
        self._degrees = {instance.vertices[v]: (int(out[v]), int(into[v])) for v in sorted(sample)}
        self._joined = [name for name, degrees in self._degrees.items() if any(degrees)]
        self._uses = out + into
        self._tails = [name for name, (out, _) in self._degrees.items() if out]
        self._has_spaced_tails = self._is_headed or any(map(_NUMBERS.fullmatch, self._tails))

    def _is_bare(self, name: str) -> bool:
        """Quotes say that a name is meant. Only so much of a large text is searched for them."""
        text = self._text if len(self._text) < 200_000 else self._text[:100_000]
        if text is not self._text and name not in text:
            text = self._text[-100_000:]
        spellings = (name, name.replace('"', '""'), name.replace("\\", "\\\\").replace('"', '\\"'))
        quotes = (('"', '"'), ("'", "'"), ("“", "”"))
        return name in text and not any(a + s + b in text for s in spellings for a, b in quotes)

    def _edges_at(self, name: str) -> set[int]:
        instance, vertex = self._instance, self._instance.index[name]
        sides = (instance.tails, instance.heads)
        return {edge for side in sides for edge in side.edge[side.vertex == vertex].tolist()}

    def syntax(self) -> _Sign:
        is_table = bool(self._table) and not self._is_headed and '"' not in self._text
        for name in (name for name in self._degrees if not name.isalnum()):
            part = name[:_MAX_NAME_LENGTH]
            # Under a header, a cell is one name whatever it holds, as a function's signature may.
            is_code = not self._is_headed and "://" not in part and bool(_CODE.search(part))
            is_code = is_code or (is_table and is_syntax(name))
            if (is_code or _MARKUP.search(part)) and self._is_bare(name):
                yield name, "looks like code, markup or prose, not the name of a vertex."
            elif name.endswith(".") and name[:-1] in self._degrees and self._is_bare(name):
                yield name, f"has a full stop, though {quoted(name[:-1])} is a vertex too."
            elif _NUMBERS.fullmatch(part) and not (is_numeral(part) or self._has_spaced_tails):
                yield name, "is a row of numbers, not the name of a vertex."
            elif self._table and _PRINTED_LIST.fullmatch(part):
                yield name, "looks like a list. To list names, call the columns tails and heads."

    def compounds(self, format: str) -> _Sign:
        """Names such as `b (3 km)` beside `b`, where a weight or a remark has stuck to one end."""
        index, found = self._instance.index, []
        # Among short codes one such name is telling. Among real names, only many are.
        are_codes = 2 * sum(_kind(name) in _CODES for name in self._joined) >= len(self._joined)
        for name in (name for name in self._joined if not name.isalnum()):
            parts = [part for part in _PARTS.split(name[:_MAX_NAME_LENGTH]) if part]
            is_list = all(part in index or _kind(part) in _CODES for part in parts)
            counts_numbers = format == "typed" or is_list or " " not in name
            inner = [p for p in parts if p in index and (counts_numbers or not p.isdecimal())]
            if not inner or inner == [name] or "+" in parts:
                continue
            is_one_sided = not all(self._degrees[name]) or sum(self._degrees[name]) == 2
            listed = [piece.strip() for piece in re.split("[,;|]", name[:_MAX_NAME_LENGTH])[1:]]
            if self._table and listed and (is_list or any(map(self._tails.__contains__, listed))):
                found.append((name, inner[0], len(self._joined) < 30))
            elif (is_list or not self._is_headed) and is_one_sided and self._is_bare(name):
                found.append((name, inner[0], are_codes and _kind(inner[0]) in _CODES))
        if not any(is_plain for *_, is_plain in found) and len(found) < len(self._joined) / 4:
            return
        # A family, such as Windows and Windows 10, is joined by edges.
        apart = [x for x in found[:20] if self._edges_at(x[0]).isdisjoint(self._edges_at(x[1]))]
        for name, inner_name, is_plain in apart:
            if is_plain or len(apart) > 1:
                yield name, f"was read as one name, though {quoted(inner_name)} is a vertex too."

    def variables(self, format: str) -> _Sign:
        """Names that only hold the others, as a variable, an argument or a key does."""
        if self._is_headed or not self._joined:
            return
        cause = "looks like a variable or a label, not the name of a vertex."
        count = len(self._instance.weights)
        starts = [name for name in self._tails if not self._degrees[name][1]]
        hubs = [name for name in self._tails if self._degrees[name][0] == count > 1]
        labels = [name for name in (*starts, *hubs) if name.lower() in _LABELS]
        others = [name for name in self._joined if name.lower() not in (*_LABELS, "source")]
        are_codes = {_kind(name) for name in others} <= _CODES
        if labels and others and (are_codes or set(self._tails).isdisjoint(others)):
            yield labels[0], cause
        words = [name for name in self._joined if not name.isdecimal()]
        if 0 < len(words) < len(self._joined) and all(map(NO_VALUE.fullmatch, words)):
            yield words[0], "looks like a missing number, not the name of a vertex."
        head = self._text[:20_000]
        for name in hubs[:2]:
            rest = (other for other in self._joined if other != name)
            is_argument = not name.isdecimal() and re.search(rf"\w\({re.escape(name)},", head)
            if is_argument and all(other.isdecimal() or not self._is_bare(other) for other in rest):
                yield name, cause
        is_assigned = (re.search(rf"(?<!\w){re.escape(name)} ?=", head) for name in starts[:20])
        if format == "adjacency" and starts == self._tails and all(is_assigned):
            yield starts[0], cause
        heads = {name.casefold() for name in self._joined if self._degrees[name][1]}
        twice = [name for name in starts if name.casefold() in heads and len(name) > 2]
        if starts == self._tails and 2 * len(twice) > len(starts) > 1:
            yield twice[0], "is spelled one way as a source and another way as a target."

    def lone_names(self) -> _Sign:
        joined, index = self._joined, self._instance.index
        if not joined:
            return
        kinds = set(map(_kind, joined))
        max_words = max(len(name.split()) for name in joined)
        words = {word.lower() for name in joined for word in _WORDS.findall(name)}
        signs = {char for name in joined for char in name if not char.isalnum()} | set(" .'’&_-")
        is_prose = any(map(_CLOSING.search, joined))
        for name in (name for name, degrees in self._degrees.items() if not any(degrees)):
            first, *more = re.split(r"[\s,;\-–>]+", name, maxsplit=2)
            is_edge = more and first in index and (len(more) == 1 or more[0] in index)
            if is_edge and self._is_bare(name):
                yield name, "is not written as the other edges are. If it is one name, quote it."
            parts, kind = name.split(), _kind(name)
            is_unlike = (
                (_CLOSING.search(name) and not is_prose)
                or (len(parts) > max_words and any(part.islower() for part in parts))
                or any(
                    w.lower() in _HEADINGS and w.lower() not in words for w in _WORDS.findall(name)
                )
                or (len(joined) > 2 and kinds == {"0"} and kind not in _CODES)
                or (len(joined) > 2 and kinds <= _CODES and kind in ("title", "upper", "id"))
                or any(not char.isalnum() and char not in signs for char in name)
            )
            if is_unlike and self._is_bare(name):
                yield name, "would be a vertex with no edge, and is unlike the other names."

    def header(self) -> _Sign:
        """A first row whose names never come again, in a table whose other names do."""
        table, instance = self._table, self._instance
        if not table or table.columns[0] != "column 1" or not may_be_header(table.rows):
            return
        top = [cell for cell in table.rows[0] if cell in instance.index]
        rest = [name for name in self._joined if name not in top]
        own, kinds = set(map(_kind, top)), set(map(_kind, rest))
        if len(top) < 2 or len(rest) < 3 or own | kinds <= _CODES:
            return
        is_once = self._uses == 1 + instance.undirected.all()
        again = np.mean([not is_once[instance.index[name]] for name in rest])
        lone_edges = instance.tails.count_in(~is_once) + instance.heads.count_in(~is_once) == 0
        is_unlike = own.isdisjoint(kinds) and (len(kinds) == 1 or again >= 0.5)
        if is_unlike or (again >= 0.5 and lone_edges.sum() <= (len(top) == 2)):
            yield top[0], f"and {quoted(top[1])} never come again, and may be a header."

    def list_marks(self) -> _Sign:
        """A name that starts or ends every list and has none of its own, as HEAD and -1 do."""
        lists = [re.findall(r"-?\w+", line[:2000]) for line in first_lines(self._text)]
        if len({tuple(words[:1]) for words in lists}) == 1:  # As in “vertex 0: …”.
            lists = [words[1:] for words in lists]
        keys = {words[0] for words in lists if words}
        longest = max((sum(map(self._degrees.__contains__, words)) for words in lists), default=0)
        if not 1 < len(keys) == len(lists) or min(map(len, lists)) < 2 or longest < 3:
            return
        for place, verb in ((1, "starts"), (-1, "ends")):
            name, *others = {words[place] for words in lists}
            if others or name in keys or name not in self._joined or keys.isdisjoint(self._tails):
                continue
            # A sink may end every list too, but it is named as the other vertices are.
            is_alike = _kind(name) in set(map(_kind, keys))
            is_last = place == -1 and (_kind(name) not in _CODES or min(keys) < name)
            if not is_alike or (len(lists) > 2 and not is_last):
                yield name, f"{verb} every list and has none of its own, so it may be only a mark."

    def stray_rows(self, format: str) -> _Sign:
        """A first or last row that is unlike the rest and shares no name with them."""
        names = self._joined
        if format not in ("edges", "adjacency") or len(names) < 5:
            return
        for pair, rest in ((names[:2], names[2:]), (names[-2:], names[:-2])):
            kinds, own = set(map(_kind, rest)), set(map(_kind, pair))
            if [sum(self._degrees[name]) for name in pair] != [1, 1] or own & kinds:
                continue
            is_odd = not own <= _CODES if kinds <= _CODES else _CLOSING.search(pair[1])
            is_apart = self._edges_at(pair[0]) == self._edges_at(pair[1])
            if is_odd and is_apart and self._is_bare(pair[1]):
                yield pair[0], f"and {quoted(pair[1])} are unlike the other names, and join none."
