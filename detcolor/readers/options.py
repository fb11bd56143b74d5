"""The options that say how to read a file."""

from dataclasses import dataclass
from numbers import Integral

from detcolor.errors import InputError
from detcolor.graphs.stream import MAX_VERTICES
from detcolor.support.wording import quoted

BLANKS = " "
"""As a separator: any run of spaces and tabs."""
SEPARATOR_NAMES = {"blanks": BLANKS, "tab": "\t", "comma": ",", "semicolon": ";", "bar": "|"}


@dataclass(frozen=True)
class ReadOptions:
    """The keywords of ``read_graph``. ``None`` leaves a choice to the content."""

    format: str | None = None
    header: bool | None = None
    columns: tuple[str | int, str | int] | None = None
    encoding: str | None = None
    max_vertices: int = MAX_VERTICES
    separator: str | None = None
    sheet: str | None = None
    names: bool = False
    upload: bool = False
    """Whether ``limits.LIMITS`` apply."""

    @property
    def are_for_table(self) -> bool:
        """Someone who speaks of columns or of a separator has a table."""
        return self.columns is not None or self.separator is not None

    def __post_init__(self) -> None:
        columns = self.columns
        if columns is not None and (not isinstance(columns, tuple | list) or len(columns) != 2):
            raise InputError(f"columns must be two names or numbers, not {quoted(columns)}.")
        if not isinstance(self.max_vertices, Integral) or self.max_vertices < 0:
            raise InputError(
                f"max_vertices must be a whole number from 0, not {quoted(self.max_vertices)}."
            )
        if self.separator is not None:
            sign = (SEPARATOR_NAMES | {"space": BLANKS, "\\t": "\t"}).get(self.separator)
            sign = sign or str(self.separator)
            if len(sign) != 1 or not sign.isascii() or sign in '"\r\n':
                raise InputError(
                    f"separator must be one ASCII character, or one of "
                    f"{', '.join(SEPARATOR_NAMES)}, not {quoted(self.separator)}."
                )
            object.__setattr__(self, "separator", sign)


def parse_columns(text: str | None) -> tuple[str, str] | None:
    """The option "1,3" or "from,to" as a pair."""
    if not text:
        return None
    names = [name.strip() for name in text.split(",")]
    if len(names) != 2 or not all(names):
        raise InputError(f"columns must be two names or numbers, such as 1,3, not {quoted(text)}.")
    return names[0], names[1]
