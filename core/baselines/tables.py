"""Comparisons as CSV."""

from collections.abc import Mapping, Sequence

from ..formats import csv_text, spreadsheet_text
from ..model.instance import Instance
from ..optimum import Optimum
from .compare import Entry
from .series import Series

_COLUMNS = (
    *("algorithm", "runs", "mean", "least", "best"),
    *("ratio_lower", "ratio_upper", "seconds", "guarantee", "statement"),
)


def entries_csv(entries: Sequence[Entry], optimum: Optimum) -> str:
    """The comparison as CSV. The ratios are those of the mean."""
    rows = [
        (
            *(e.name, len(e.values), e.mean, min(e.values), e.best),
            *(*optimum.ratio(e.mean), e.seconds, e.guarantee or "", e.statement),
        )
        for e in entries
    ]
    return csv_text([_COLUMNS, *rows])


def sets_csv(instance: Instance, sets: Mapping[str, Sequence[str]]) -> str:
    """A row for each vertex, with a 1 under each set that holds it."""
    columns = [set(chosen) for chosen in sets.values()]
    rows = [(spreadsheet_text(v), *(int(v in c) for c in columns)) for v in instance.vertices]
    return csv_text([("vertex", *sets), *rows])


def series_csv(series: Series) -> str:
    rows = [(seed, *row) for seed, row in zip(series.seeds, series.values.tolist(), strict=True)]
    return csv_text([("seed", *series.names), *rows])
