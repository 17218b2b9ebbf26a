"""The link parameters, a file for each group of pages. A released name keeps its meaning.

A setting is chosen on the server, and feeds a widget. A place is where the browser has got to by
itself, such as the player's step; the browser writes it into a `data-link` attribute.
"""

from . import compare, course, player, theory, worst
from .kinds import Setting, one_of

SETTINGS = {
    "present": Setting((), False, one_of(False, True)),
    **player.SETTINGS,
    **theory.SETTINGS,
    **compare.SETTINGS,
    **worst.SETTINGS,
}
PLACES = {**player.PLACES, **course.PLACES}
