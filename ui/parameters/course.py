"""The parameters of the Tour."""

from .kinds import Parser, ranged

PLACES: dict[str, Parser] = {"chapter": ranged(int, 1, 100), "stop": ranged(int, 1, 100)}
