"""The one exception that users are meant to catch."""


class InputError(ValueError):
    """A graph, file, coloring or setting was refused. The message names the cause.

    >>> import detcolor
    >>> try:
    ...     detcolor.color([("a", "b")], eta=2)
    ... except detcolor.InputError as error:
    ...     print(error)
    eta (spare colors η) must be a number strictly between 0 and 1, not 2.
    """
