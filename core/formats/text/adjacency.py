"""Adjacency lists with a mark after the vertex: `a: b c`, `a -> [b, c]`, `0: 1 -> 2 -> NULL`."""

import re
from collections.abc import Iterator, Sequence

from ...errors import InputError
from ...model.limits import MAX_ENDPOINTS, MAX_VERTICES, check_limit
from ...support.text import quoted
from ..common.draft import Draft
from ..common.lexer import (
    BRACKETED_WEIGHT,
    CONNECTOR,
    FORWARD_ARROW,
    Line,
    is_balanced,
    is_syntax,
    masked,
)
from ..common.lines import content_lines
from ..common.neighbours import Listing, add_listings
from ..common.numerals import NUMBER, is_numeral
from .brackets import parse_brackets
from .items import listing_of
from .programs import plain
from .statements import ambiguous_connector

_KEY = re.compile(
    rf"""(?:(?i:(?:adjacency\ list\ of\ |neighbou?rs\ of\ )?(?:vertex|node))
    \ (?=\w++\ ?(?::|{FORWARD_ARROW})))?
    (?: (?i:adj|n|γ)[(\[](\w++)[)\]]\ ?[:=] | '([^']*+)'\ ?:
      | ((?:(?!{FORWARD_ARROW})[^:,;"()\[\]{{}}\t]){{1,200}}+)\t?(:(?!//)|{FORWARD_ARROW}) )\s*+""",
    re.VERBOSE,
)
_END = re.compile(rf"(?:(?:{FORWARD_ARROW}|^)\s*+(?i:null|nil|none|∅|/|-|–|—|\(none\)))?[;,]?$")
_LINKS = re.compile(FORWARD_ARROW)
_WEIGHTED = re.compile(rf"(.+?) ?(?:{BRACKETED_WEIGHT}|[:=] ?({NUMBER}))")
_NEIGHBOUR = re.compile(rf"[^\s(:=]++(?: ?{BRACKETED_WEIGHT}|[:=] ?{NUMBER})?|\S++")
# Textbooks write an edge between capitals as AB.
_PAIR = re.compile(
    rf"(?:([^\s,:(]++)(?:, ?| )([^\s,:]++) ?[:=] |([A-Z])([A-Z])(?: ?[:=] ?|\s++))({NUMBER})"
)
_TRAILING_WEIGHT = re.compile(rf"(.*\D)[ -]({NUMBER})")
_PARTS = {"v", "e", "g", "n", "m", "vertices", "nodes", "edges", "arcs", "links", "graph", "input"}


def are_weighted_pairs(lines: Sequence[str]) -> bool:
    """Whether each line is like `a b: 3` or `AB = 3`."""
    pairs = map(_PAIR.fullmatch, lines)
    return bool(lines) and all(x and (x[1] or "").lower() not in ("vertex", "node") for x in pairs)


def read_weighted_pairs(text: str, draft: Draft) -> None:
    draft.offer_weight()
    for line, content in content_lines(text):
        if not (pair := _PAIR.fullmatch(content)):
            raise draft.error(line, f"{quoted(content)} is not two names and a weight.")
        source, target, weight = filter(None, pair.groups())
        draft.add_edge((source,), (target,), bool(pair[1]), weight, line)
        draft.offer_direction(bool(pair[1]))


def is_adjacency(lines: Sequence[str]) -> bool:
    rows = [_KEY.match(Line(line).text) for line in lines if not _continues(line)]
    rows = rows[1:] if len(rows) > 2 and rows[0] is None else rows
    found = [row for row in rows if row]
    if not found or len(found) < len(rows):
        return False
    keys = [_key(row) for row in found]
    values = [row.string[row.end() :] for row in found]
    if all(key.lower() in _PARTS for key in keys) and set(keys).isdisjoint(values[0].split(", ")):
        return False
    if any(map(CONNECTOR.search, keys)) or ambiguous_connector(lines) or _are_labels(keys, values):
        return False
    if any(row[4] not in (":", None) for row in found):
        return _arrows_lead_lists(keys, values)
    if any(row.string[row.end() - 1] != ":" for row in found) or not any(values):
        return any(values) or len(rows) < len(lines)
    # With no space, a colon may be a part of a name, as in GO:0008150 or 12:30.
    names = {name for value in values for name in re.split(r"[\s,]+", value, maxsplit=1000)}
    return not any(":" in value for value in values) and not names.isdisjoint(keys)


def _continues(line: str) -> bool:
    """Whether the line is a YAML item under the last key."""
    return line.startswith("- ") and ":" not in line and not _LINKS.search(line)


def _are_labels(keys: list[str], values: list[str]) -> bool:
    """Whether the keys are no vertices, as in `e1: a -> b`, `Ann: 3` and a matrix's rows."""
    if all(map(CONNECTOR.search, values)):
        return all(re.fullmatch(r"(?i:e|edge|arc|edges)[ _]?\d*", key) for key in keys)
    rows = [value.replace(",", " ").split(None, len(keys)) for value in values]
    if not all(is_numeral(cell) for row in rows for cell in row):
        return False
    widths = set(map(len, rows))
    is_square = widths == {len(keys)} and any(len(set(row)) < len(row) for row in rows)
    return is_square or (widths == {1} and not any(key[-1:].isdecimal() for key in keys))


def _arrows_lead_lists(keys: list[str], values: list[str]) -> bool:
    """Whether the lines are more than typed text, in which `a -> b c` has a head named “b c”."""
    if all(value[:1] in ("[", "") for value in values) and any(values):
        return True
    if all(re.search(rf"(?:{FORWARD_ARROW}|^) ?(?i:null|nil|∅|/)$", x[-20:]) for x in values):
        return len(values) > 1
    if "∅" in values:
        return True
    if any(re.search(r"\) ?, ?\w+ ?\(\d", value[:200]) for value in values):
        return all(_WEIGHTED.fullmatch(value[-200:]) for value in values if value)
    if any("\0" in value or ":" in value or "," in value for value in values):
        return False
    lists, known = [value.split(None, 1000) for value in values], set(keys)
    if len(known) < len(keys) or all(len(words) == 2 and is_numeral(words[1]) for words in lists):
        return False
    several = [words for words in lists if len(words) > 1]
    if not several or any(" " in key for key in keys) or any(map(_LINKS.search, values)):
        return False
    if not any(map(is_numeral, keys)) and any(is_numeral(words[-1]) for words in several):
        return False
    return all(map(known.issuperset, several)) or all(all(map(is_numeral, w)) for w in lists)


def _key(row: re.Match[str]) -> str:
    return next(key for key in row.groups() if key is not None).strip()


def has_keys(lines: Sequence[str]) -> bool:
    return is_balanced(lines[0]) and any(_KEY.match(masked(x)) for x in lines[:2])


def read_adjacency(text: str, format: str | None, draft: Draft) -> str:
    rows = list(_rows(text, draft))
    keys = {key for key, *_ in rows}
    has_commas = any("," in re.sub(r"\([^()]*\)", "", value[:200]) for _, value, *_ in rows[:500])
    listings, size, bracketed = [], 0, 0
    for key, value, lexed, line in rows:
        with draft.at(line):
            if value[:1] in ("[", "{", "("):
                bracketed += len(value) + 10
                check_limit(bracketed, 4 * MAX_ENDPOINTS, "characters in brackets")
                items = plain(parse_brackets(lexed.shown(_LINKS.sub(",", value)), is_whole=False))
                is_one = len(items) == 1 and (value[0] != "(" or not re.search(r", ?\d+\)", value))
                listing = listing_of(key, items[0] if is_one else items, line)
            else:
                cells = [value] if value in keys else _split(value, has_commas)
                listing = _listing(key, cells, lexed, line)
        listings.append(listing)
        size += len(listing.names)
        draft.limits.check_endpoints(size)
    return add_listings(_with_trailing_weights(listings, keys), format, draft)


def _with_trailing_weights(listings: list[Listing], keys: set[str]) -> list[Listing]:
    """Take the numbers in `a: b 4, c 2` as weights, if no key ends in one and `b` is a key."""
    names = {name for listing in listings for name in listing.names}
    split = {x.string: x.groups() for x in map(_TRAILING_WEIGHT.fullmatch, names) if x}
    is_weighted = split.keys() == names and not keys.isdisjoint(x[0] for x in split.values())
    if not is_weighted or any(x.weights or _TRAILING_WEIGHT.fullmatch(x.key) for x in listings):
        return listings
    return [
        Listing(k, [split[v][0] for v in ns], n, [split[v][1] for v in ns])
        for k, ns, n, _ in listings
    ]


def _rows(text: str, draft: Draft) -> Iterator[tuple[str, str, Line, int]]:
    key = None
    for count, (line, content) in enumerate(content_lines(text)):
        check_limit(count, MAX_ENDPOINTS // 2, "lists")
        lexed = Line(content)
        if draft.header and not count:
            continue
        if key is not None and _continues(content):
            yield key, lexed.text.removeprefix("- ").strip(), lexed, line
        elif row := _KEY.match(lexed.text):
            key, value = _bare(lexed.shown(_key(row))), row.string[row.end() :]
            if not count and not value and (" " in key or key.lower() in ("graph", "adjacency")):
                continue
            end = _END.search(value, max(len(value) - 20, 0))
            yield key, value[: end.start() if end else None].strip(), lexed, line
        elif count:
            raise draft.error(line, f"{quoted(content)} is not a vertex, a colon and a list.")
        else:
            draft.note(f"Skipped 1 title line above the data: {quoted(content)}.")


def _split(value: str, has_commas: bool) -> list[str]:
    check_limit(sum(map(value.count, " ,;\t")), 4 * MAX_VERTICES, "names in a line")
    if has_commas or _LINKS.search(value) or ";" in value:
        names = list(map(str.strip, re.split(rf"{FORWARD_ARROW}|[,;](?![^(]{{0,30}}+\))", value)))
        if not any(" " in name and all(map(is_numeral, name.split())) for name in names):
            return list(filter(None, names))
        raise InputError("Some names have commas between them and some have spaces.")
    return [found[0] for found in _NEIGHBOUR.finditer(value)]


def _listing(key: str, cells: list[str], lexed: Line, line: int) -> Listing:
    names, weights = [], []
    for cell in cells:
        weighted = None if cell.isalnum() else _WEIGHTED.fullmatch(cell[:300])
        name = weighted[1] if weighted else cell
        if is_syntax(name) or ":" in name or "--" in name:
            raise InputError(f"{quoted(name)} is not a name.")
        names.append(_bare(lexed.shown(name)))
        weights.append(weighted and (weighted[2] or weighted[3]))
    return Listing(key, names, line, weights if any(weights) else ())


def _bare(name: str) -> str:
    return name[1:-1] if name[:1] + name[-1:] in ('""', "''", "“”") else name
