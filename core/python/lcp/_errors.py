"""The exceptions, one for each exit status of the program."""


class Error(Exception):
    """The base of this package's exceptions. By itself, a fault of the program."""

    __module__ = "lcp"


class InputError(Error, ValueError):
    """The input is wrong. The message names the cause and the place."""

    __module__ = "lcp"


class LimitError(Error):
    """The input is past a limit. The message names the option that raises it, if any does."""

    __module__ = "lcp"
