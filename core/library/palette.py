"""The product's colours, for libraries that cannot read a style sheet."""

import re
from functools import cache

from ..playback.bundle import styles


@cache
def colour(name: str) -> str:
    """The light theme's colour for a meaning. The style sheet gives it before the dark one's.

    >>> colour("paper")
    '#ffffff'
    """
    return str(re.findall(rf"--sa-{name}:[^;#]*(#\w+)", styles("theme.css"))[0])
