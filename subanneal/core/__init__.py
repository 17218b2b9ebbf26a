"""The public names of `core`, in a checkout. The wheel has `core` itself in this place."""

from core import *  # noqa: F403
from core import __all__ as __all__
from core import __version__ as __version__
