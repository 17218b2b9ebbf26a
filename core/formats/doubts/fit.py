"""How likely a sound reading is. In a graph that someone meant, the names come again."""

import re
from itertools import combinations

import numpy as np

from ..attempts import Attempt
from ..common.choices import Table
from ..common.lexer import is_syntax
from ..common.neighbours import EDGE_LABEL
from ..common.numerals import NO_VALUE, is_numeral, is_whole
from ..common.weights import is_amount_name, is_weight_name
from ..tables.incidence import incidence_signs
from ..tables.matrix_layout import is_zero
from .columns import Columns, names_ends

_SAMPLE = 100
_SCRAP = re.compile(r"^[\W_]+$|[a-z]{2}[.!?]$|[:,;]$|^\W.*\d\W?$")


def fit(trial: Attempt, *, is_hinted: bool = False) -> float | None:
    """About 1 for a good fit, or None if the reading fails to account for its input.

    A reading that a reader itself `is_hinted` at always does.
    """
    if trial.loaded is None or not len(trial.loaded.instance.weights):
        return None
    instance, format, table = trial.loaded.instance, trial.loaded.format, trial.draft.table
    n = len(instance.vertices)
    out, into = (np.bincount(side.vertex, minlength=n) for side in (instance.tails, instance.heads))
    # A name that comes again on the same side only, as in a two-mode table, counts for less.
    one = int(instance.undirected.all())
    comes_again = out * (format != "adjacency") + into > 1 + one
    worth = 0.6 * (np.minimum(out, into) > one) + 0.4 * comes_again
    dropped, edges = trial.draft.dropped
    score = float(np.average(worth, weights=out + into)) * (1 - dropped / edges)
    names = instance.vertices[:_SAMPLE]
    if is_hinted or trial.draft.is_exact:
        return score
    if sum(bool(is_syntax(x) or NO_VALUE.fullmatch(x) or _SCRAP.search(x)) for x in names) > n / 10:
        return None
    rows = [list(row) for row in table.rows[:_SAMPLE]] if table else []
    if table and table.ends:
        bonus = _columns_fit(table, trial)
        return None if bonus is None else score + bonus
    if format == "matrix":
        zeros = float(np.mean([is_zero(cell) for row in rows for cell in row] or [False]))
        return score + 2 * zeros if len(rows) > 2 and (zeros > 0.1 or len(rows) == n) else None
    if format == "incidence":
        is_likely = rows and (incidence_signs(rows) or EDGE_LABEL.fullmatch(rows[-1][0]))
        return score + 0.8 if is_likely else None
    if format not in ("adjacency", "hyperedges"):
        return score + 0.5 * (format != "verbatim")  # Counts that agree are seldom chance.
    # In lists, fractions and numbers among words are weights that have become vertices.
    if any(map(is_numeral, names)) and not all(map(is_whole, names)):
        return None
    lists = [[cell for cell in row if cell] for row in rows]
    if len(lists) > 1 and any(len(set(column)) == 1 for column in zip(*lists, strict=False)):
        return None  # What every row has in the same place is a label.
    if sum(map(len, map(set, lists))) < 0.8 * sum(map(len, lists)) or (len(rows) > 1 and not score):
        return None
    if format == "hyperedges":
        return 0.8 * score if rows and instance.edge_sizes.max() > 2 else None
    has_own_rows = not table or len({x[0] for x in lists}) == len(lists) or len(table.columns) == 2
    return score + 0.2 if has_own_rows and out.max() > 1 else None


def _columns_fit(table: Table, trial: Attempt) -> float | None:
    """What the columns that were taken, and those that were left, add to the fit."""
    assert table.ends is not None and trial.loaded is not None
    columns, (source, target) = Columns(table), table.ends
    left = [c for c in columns.places if c not in (source, target, table.weight)]
    words = [c for c in left if not columns.is_numeric(c)]
    if trial.draft.is_ragged and (words or len(table.columns) > 3):
        return None
    if table.weight is not None and trial.draft.ends:
        label, cells = table.columns[table.weight], columns.cells(table.weight)
        are_ids = table.weight < source and len(set(filter(is_whole, cells))) == len(cells)
        if are_ids and not (is_amount_name(label) or is_weight_name(label)):
            return None
    if names_ends(table.columns[source], table.columns[target]):
        return 0.7
    are_apart = not (columns.is_numeric(source) or columns.sharing(table.ends))
    if words and trial.draft.ends and are_apart:
        return -0.5 if table.has_header else None
    index = trial.loaded.instance.index
    unused = max((np.mean([x in index for x in columns.cells(c)]) for c in words), default=0)
    # Small numbers meet by chance, so two columns of words that share names are likelier.
    is_outdone = columns.is_numeric(source) and any(map(columns.sharing, combinations(words, 2)))
    return 0.1 * (target == source + 1) - 0.8 * float(unused) - 0.8 * is_outdone
