"""The one exception that users are meant to catch."""


class InputError(ValueError):
    """A graph, file, coloring or setting was refused. The message names the cause."""
