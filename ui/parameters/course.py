"""The parameters of the Tour."""

from .kinds import Parser, ranged

PLACES: dict[str, Parser] = {"stop": ranged(int, 1, 100)}
