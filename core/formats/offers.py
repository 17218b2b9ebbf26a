"""Try the other readings of an input, judge each, and offer the sound ones, the likeliest first."""

from collections.abc import Iterator
from itertools import islice

from ..model.instance import Instance
from ..support.text import quoted
from .attempts import Attempt, Source, attempt
from .common.choices import Alternative, Options, Table
from .common.draft import printable
from .common.lines import all_lines
from .common.numerals import is_numeral
from .common.weights import NO_WEIGHT
from .doubts.columns import end_pairs, may_be_header
from .summary import what_it_gives
from .tables.headers import column_labels, endpoint_columns

_MAX_OFFERS, _MAX_PAIRS = 4, 6
_MAX_SAMPLE_ROWS, _MAX_SAMPLE_SIZE, _MAX_WHOLE_SIZE = 100, 20_000, 1_000_000
# How much worse than the best reading another may fit, and still be worth a look.
_MAX_SHORTFALL = 0.45
_FORMATS = {
    "edges": "Read each row as an edge",
    "adjacency": "Read each row as a vertex and its neighbours",
    "hyperedges": "Read each row as one hyperedge",
    "verbatim": "Keep the names as written",
    "matrix": "Read it as a matrix",
    "incidence": "Read it as a table of edges and their members",
    "counted": "Read the first row as counts of vertices and edges",
    "hmetis": "Read the first row as the counts of hMETIS",
    "graph6": "Read it as graph6",
}
# A sound reading is only set beside the formats that it could be mistaken for.
_LOOKALIKES = {
    "edges": ("adjacency", "hyperedges", "matrix", "incidence", "hmetis"),
    "adjacency": ("edges", "hyperedges"),
    "hyperedges": ("adjacency",),
    "literal": ("edges", "hyperedges"),
    "typed": ("verbatim",),
    **dict.fromkeys(("counted", "mtx", "hmetis", "matrix"), ("edges", "incidence")),
}
_ROW_FORMATS = ("edges", "adjacency", "hyperedges", "verbatim")


def offers(source: Source, options: Options, first: Attempt) -> list[Alternative]:
    """The sound readings other than the `first`, which these options gave."""
    draft, sample = first.draft, _first_rows(source, first)
    size = max(len(source.data), draft.unpacked_size)
    # Another direction mends nothing, unless a comment contradicts the arrows.
    may_turn = first.is_sound or (first.loaded and first.loaded.format == "typed")
    hints = [x for x in draft.alternatives if may_turn or "direction" not in x.options]
    is_large = max(size, 10 * draft.dropped[1]) > _MAX_SAMPLE_SIZE
    if first.is_sound and (is_large or (draft.is_exact and not hints)):
        return hints[:_MAX_OFFERS]  # What a reader found in passing needs no second pass.
    from .doubts.fit import fit

    whole = source if size <= _MAX_WHOLE_SIZE else sample
    candidates = hints if first.is_sound else [*hints, *_weights(first)]
    # First rows that are sound say nothing about a fault further down.
    is_telling = whole is source or not attempt(sample, options).is_sound
    if not draft.is_exact and is_telling and (sample is source or not first.is_sound):
        candidates = [*candidates, *_shapes(first)]
    ranked: list[tuple[float, Alternative, Attempt]] = []
    for candidate in (pending := list(candidates)):
        label, changes = candidate
        if any(options.get(name) is not None for name in changes) or label != printable(label):
            continue
        is_by_row = changes.get("format") in _ROW_FORMATS or changes.keys() & {"header", "ends"}
        trial = attempt(sample if is_by_row else whole, options | changes)
        is_near = candidate in hints or (changes.keys() == {"weight"} and bool(draft.weight_field))
        if trial.is_sound and (score := fit(trial, is_hinted=candidate in hints)) is not None:
            ranked.append((score + 0.5 * is_near, candidate, trial))
        elif "weight" not in changes and trial.draft.table and trial.draft.table.ends:
            pending += () if first.is_sound else _weights(trial, candidate)
    ranked.sort(key=lambda entry: -entry[0])

    best = fit(first, is_hinted=True) if first.is_sound else None
    graphs = [_graph(first.loaded.instance)] if ranked and first.loaded and first.is_sound else []
    found: list[Alternative] = []
    for score, candidate, trial in ranked[: 3 * _MAX_OFFERS]:
        is_behind = best is not None and score < best - _MAX_SHORTFALL
        if len(found) == _MAX_OFFERS or (is_behind and candidate not in hints):
            continue
        if trial.source is not whole:
            trial = attempt(whole, options | candidate.options)
        if trial.loaded and trial.is_sound and _graph(trial.loaded.instance) not in graphs:
            graphs.append(_graph(trial.loaded.instance))
            gives = what_it_gives(trial.loaded, is_whole=whole is source)
            found.append(candidate.giving(gives, trial.loaded.instance))
            best = score if best is None and not first.is_sound else best
    return found


def _graph(instance: Instance) -> object:
    """What two readings share if they differ only in order. Large ones seldom do."""
    if len(instance.weights) > _MAX_SAMPLE_ROWS:
        return instance
    return {*instance.vertices, *((frozenset(t), frozenset(h), w) for t, h, w in instance.edges)}


def _first_rows(source: Source, first: Attempt) -> Source:
    """The source itself if it is small, and otherwise its first rows as text."""
    text, table = first.draft.text, first.draft.table
    if table and not text and len(table.rows) > _MAX_SAMPLE_ROWS:  # A workbook.
        rows = [table.columns] * table.has_header + list(table.rows[: _MAX_SAMPLE_ROWS + 1])
        text = "\n".join("\t".join(" ".join(cell.split()) for cell in row) for row in rows)
    head = "\n".join(islice(all_lines(text[:_MAX_SAMPLE_SIZE]), _MAX_SAMPLE_ROWS + 1))
    is_small = head == text and (text or len(source.data) <= _MAX_WHOLE_SIZE)
    return source if is_small else source._replace(data=head.rpartition("\n")[0])


def _weights(failed: Attempt, tried: Alternative | None = None) -> Iterator[Alternative]:
    """The reading that was `tried`, or else the first, with the weights from elsewhere."""
    draft = failed.draft
    plain = tried or Alternative("Make every weight 1", {})
    for field in draft.likely_weights:
        words, quote = "Take the weights from", quoted(field)
        if tried and tried.quote:
            words, quote = tried.words, f"{tried.quote}, weighted by {quote}"
        elif tried:
            words = f"{tried.words}, weighted by"
        yield Alternative.quoting(words, quote, plain.options | Options(weight=field))
    if draft.weight_field or draft.table:
        yield Alternative.quoting(plain.words, plain.quote, plain.options | {"weight": NO_WEIGHT})


def _shapes(first: Attempt) -> Iterator[Alternative]:
    """Each format and each likely pair of columns, with a header and without."""
    table = first.draft.table or Table((), ())
    if endpoint_columns(table.columns):
        if len(table.columns) == 2 and first.doubt:
            yield Alternative(_FORMATS["adjacency"], {"format": "adjacency", "header": True})
        return
    taken = first.loaded if first.is_sound else None
    has_edges = taken and len(taken.instance.weights)
    for format in _LOOKALIKES.get(taken.format, ()) if taken and has_edges else _FORMATS:
        yield Alternative(_FORMATS[format], {"format": format})
    if table.has_header and (len(table.rows) < 3 or not any(map(is_numeral, table.rows[-1]))):
        yield Alternative("Read the first row as an edge", {"header": False})
    readings: list[tuple[Table, Options]] = [(table, {})]
    if not table.has_header and may_be_header(table.rows):
        yield Alternative("Read the first row as a header", {"header": True})
        below = Table(column_labels(table.rows[0]), table.rows[1:], has_header=True)
        readings.append((below, {"header": True}))
    for table, header in () if first.is_sound else readings:
        for format in ("adjacency", "hyperedges") if table.has_header else ():
            label = _FORMATS[format].replace("row", "row below the header")
            yield Alternative(label, {"format": format, "header": True})
        for pair in end_pairs(table)[:_MAX_PAIRS]:
            ends = (table.columns[pair[0]], table.columns[pair[1]])
            quote = f"{quoted(ends[0])} to {quoted(ends[1])}"
            yield Alternative.quoting("Read edges from", quote, header | Options(ends=ends))
