"""The 17/35 graph is on the Worst cases page."""

from ..worst.paper import forward as show

__all__ = ["show"]
