"""Splits a whole text into tokens, for GML, DOT and Mermaid."""

import re

from detcolor.errors import InputError
from detcolor.readers.text import TextFile
from detcolor.support.budget import check_time
from detcolor.support.wording import quoted

MAX_DEPTH = 100
_CHECK_EVERY = 1 << 14
"""Characters between two checks of the time and of a token's length."""


class Tokens:
    """The current token has a ``kind``, the name of the pattern's group, and a ``text``.

    The group "skip" and the ``header`` are passed over. After the last token the kind is "end".
    """

    def __init__(
        self, file: TextFile, pattern: re.Pattern[str], header: re.Pattern[str] | None = None
    ) -> None:
        self.file, self.source, self._pattern = file, file.whole(), pattern
        self.kind, self.text, self.start, self.end = "", "", 0, 0
        if header and (found := header.match(self.source)):
            self.end = found.end()
        self._next_check = 0
        self.take()

    def take(self) -> str:
        """Move on, and return the text of the token that was current."""
        taken = self.text
        while True:
            self.start = self.end
            if self.start == len(self.source):
                self.kind, self.text = "end", ""
                return taken
            if not (match := self._pattern.match(self.source, self.start)):
                rest = self.source[self.start : self.start + 80].partition("\n")[0]
                raise self.error(f"{quoted(rest)} is misplaced or never closed.")
            self.kind, self.end = match.lastgroup or "", match.end()
            if self.end > self._next_check:
                self._next_check = self.end + _CHECK_EVERY
                check_time()
                self.file.check_limit("token", 0 if self.kind == "skip" else self.end - self.start)
            if self.kind != "skip":
                self.text = match[0]
                return taken

    def accept(self, *signs: str) -> bool:
        """Move on if the current token is one of these signs or keywords."""
        found = self.text.lower() in signs
        if found:
            self.take()
        return found

    def expect(self, sign: str) -> None:
        if not self.accept(sign):
            raise self.unexpected(repr(sign))

    def unexpected(self, wanted: str) -> InputError:
        found = "the end of the file" if self.kind == "end" else quoted(self.text)
        return self.error(f"expected {wanted}, found {found}.")

    def error(self, cause: str) -> InputError:
        return self.file.error(1 + self.source.count("\n", 0, self.start), cause)
