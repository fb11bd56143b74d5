"""What a reader could not be sure of, and the options that give the other readings."""

from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any

from detcolor.errors import InputError


class Choice:
    """Another way to read an input: what would be true of it, and the keywords that say so.

    >>> print(Choice("line 1 is an edge", header=False, columns=(1, 3)))
    If line 1 is an edge, say so (--no-header --columns 1,3).
    """

    def __init__(self, meaning: str, **options: Any) -> None:
        self.meaning = meaning
        self.options: Mapping[str, Any] = options

    def __str__(self) -> str:
        flags = " ".join(_flag(name, value) for name, value in self.options.items())
        return f"If {self.meaning}, say so ({flags})."


def _flag(name: str, value: object) -> str:
    if isinstance(value, bool):
        return f"--{name}" if value else f"--no-{name}"
    return f"--{name} {','.join(map(str, value)) if isinstance(value, tuple) else value}"


@dataclass(frozen=True)
class Doubt:
    """A sentence about a guess. With its ``choices`` it makes a notice, or buttons in the app."""

    text: str
    choices: tuple[Choice, ...] = ()

    def __str__(self) -> str:
        return " ".join([self.text, *map(str, self.choices)])


def doubt(text: str, *choices: Choice) -> Doubt:
    return Doubt(text, choices)


class UnclearError(InputError):
    """No reading of an input is likely enough. ``doubt`` has those that the user may ask for."""

    doubt: Doubt


def unclear(text: str, *choices: Choice) -> UnclearError:
    error = UnclearError(str(found := Doubt(text, choices)))
    error.doubt = found
    return error
