"""The errors that the product raises on purpose. Each message is fit to show to a user."""


class SubannealError(Exception):
    """Base class of every error below."""


class InputError(SubannealError, ValueError):
    """A file, instance, link or setting is wrong. The message names the cause."""


class LimitError(InputError):
    """The input or the work exceeds a stated limit."""
