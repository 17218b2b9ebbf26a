"""The parameters of the Worst cases page. Its search shares `seed` with Compare."""

from core.worst.puzzle import ARCS, HEAVIEST, START
from core.worst.records import RECORD_FILES
from core.worst.search import DEFAULT_SECONDS, DEFAULT_VERTICES, MAX_VERTICES, MIN_VERTICES

from .kinds import Setting, one_of, ranged

MAX_TRIED, MAX_SECONDS = 100_000, 60
PAGE = ("worst",)

SETTINGS = {
    "section": Setting(PAGE, "record", one_of("record", "paper", "worse", "search", "turn")),
    "trap": Setting(PAGE, "record", one_of(*RECORD_FILES)),
    "new_arcs": Setting(PAGE, False, one_of(False, True)),
    "vertices": Setting(PAGE, DEFAULT_VERTICES, ranged(int, MIN_VERTICES, MAX_VERTICES)),
    "seconds": Setting(PAGE, round(DEFAULT_SECONDS), ranged(int, 1, MAX_SECONDS)),
    "tried": Setting(PAGE, 0, ranged(int, 0, MAX_TRIED)),
    **{arc: Setting(PAGE, START[arc], ranged(int, 0, HEAVIEST)) for arc in ARCS},
}
