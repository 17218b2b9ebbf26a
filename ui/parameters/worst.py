"""The parameters of the Worst cases page."""

from .kinds import Setting

SETTINGS: dict[str, Setting] = {}
