"""The errors that the product raises on purpose. Each message is fit to show to a user."""


class SubannealError(Exception):
    """The base class of the errors that this package raises on purpose.

    Examples
    --------
    >>> import subanneal
    >>> issubclass(subanneal.InputError, subanneal.SubannealError)
    True
    """


class InputError(SubannealError, ValueError):
    """A file, instance, link or setting is wrong. The message names the cause.

    Examples
    --------
    >>> import subanneal
    >>> try:
    ...     subanneal.Group(["a"], -1)
    ... except subanneal.InputError as error:
    ...     print(error)
    Group {a} has the negative limit -1.
    """


class LimitError(InputError):
    """The input or the work exceeds a stated limit.

    Examples
    --------
    >>> import subanneal
    >>> try:
    ...     subanneal.anneal(subanneal.sample("figure-3"), max_flips=2)
    ... except subanneal.LimitError as error:
    ...     print(str(error).split(",")[0])
    Algorithm 1 stopped at its limit of 2 flips
    """


class FlipLimitError(LimitError):
    """Algorithm 1 has made as many flips as it may."""
