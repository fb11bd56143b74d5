"""From bytes to UTF-8 lines: the one place that deals with encodings."""

import codecs
import os
import re
from collections.abc import Iterator
from contextlib import suppress
from functools import cached_property
from itertools import chain

import numpy as np

from detcolor.errors import InputError
from detcolor.readers.options import ReadOptions
from detcolor.readers.source import Source, open_path
from detcolor.support.budget import with_time_checks
from detcolor.support.wording import quoted

LINE_BYTES = 1 << 26
"""Room for a vertex with millions of neighbors on one line, but not for a line without end."""

_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
    (codecs.BOM_UTF8, "utf-8"),
)
_DECLARATION = re.compile(rb"""\s*<\?xml[^>]{0,200}encoding\s*=\s*["']([\w.-]+)""")
_LINE_MARK = re.compile(rb"\xef\xbb\xbf(?<=[\r\n]...)(?:\xef\xbb\xbf)*")
_FENCED = re.compile(r'(?:\s*+[^\n"`~]++\n){0,5}\s*(?:```|~~~+\w* *\n)|\s*`[^`]++`\s*\Z')
_FENCE = re.compile(
    r"^[ \t]*(?:[`~]{3,}(?:[A-Za-z][\w+]*)? *$|```+)|```+ *$|\A\s*`|`(?=\s*\Z)", re.MULTILINE
)
_PROSE = re.compile(r"^[\w ,'’]*[^\W\d]{2}[:?.!] *$", re.MULTILINE)
_OTHER_KINDS = {
    b"\x28\xb5\x2f\xfd": "a Zstandard archive. Unpack it first",
    b"7z\xbc\xaf": "a 7-Zip archive. Unpack it first",
    b"Rar!\x1a": "a RAR archive. Unpack it first",
    b"\xd0\xcf\x11\xe0": "an old or encrypted Office file. Save it as xlsx or CSV",
    b"%PDF-": "a PDF document, not a graph",
    b"ARROW1\0": "a Feather file. Save it as Parquet or CSV",
    **dict.fromkeys(
        (b"\x80\x02", b"\x80\x03", b"\x80\x04", b"\x80\x05"),
        "a Python pickle, which can run code and is never opened. Pass the graph in Python",
    ),
    b"LEDA.GRAPH": "a LEDA file. Save it as GraphML or as an edge list",
    **dict.fromkeys(
        ("╙".encode(), "╟".encode()), "a drawing of a graph. Save the graph as an edge list"
    ),
    b"(tlp ": "a Tulip file. Save it as GML",
}


def read_bytes(path: str | os.PathLike[str]) -> bytes:
    """The whole content of a file, unpacked."""
    with open_path(path) as (stream, name), Source(stream, name, ReadOptions()) as source:
        source.unpack()
        return source.joined(source.chunks())


def count_lines(data: bytes | bytearray) -> int:
    """How many lines end in these bytes, with LF, CRLF or CR."""
    array = np.frombuffer(data, np.uint8)
    ends = array == 10
    if b"\r" in data:
        returns = array == 13
        returns[:-1] &= ~ends[1:]
        ends |= returns
    return int(np.count_nonzero(ends))


class TextFile(Source):
    """A source that can also be read as text."""

    _line = 1
    """For messages: the line in which the last of the ``pieces`` so far ends."""

    _is_fenced = False
    """Whether the text was copied with Markdown's ``` around it. ``start`` finds that out."""

    @cached_property
    def start(self) -> str:
        """The first whole lines, with plain newlines, for guessing what the file is."""
        for mark, what in _OTHER_KINDS.items():
            if self.head.startswith(mark):
                raise self.error(None, f"this is {what}.")
        text = self.head.decode(self._stated_encoding or "utf-8", "replace").lstrip("\ufeff")
        text = text.replace("\r\n", "\n").replace("\r", "\n").rstrip("\x1a")
        self._is_fenced = _FENCED.match(text) is not None
        text = _without_fences(text) if self._is_fenced else text
        return text if self.is_short else text[: text.rfind("\n") + 1] or text

    def pieces(self) -> Iterator[bytes]:
        """The text as valid UTF-8, cut between any two characters."""
        at_line_start, after_cr, pieces = True, False, self._recoded()
        if (b"`" in self.head or b"~~~" in self.head) and self.start and self._is_fenced:
            text = self.joined(pieces, "whole").decode("utf-8-sig").replace("\r\n", "\n")
            if len(_FENCE.findall(text)) > 2:
                self.notices.append("The text has several fenced blocks. All were read as one.")
            pieces = iter([_without_fences(text.replace("\r", "\n")).encode()])
        for piece in pieces:
            if b"\xef" in piece:  # Files that were joined each bring a byte-order mark.
                piece = _LINE_MARK.sub(b"", b"\n" * at_line_start + piece)[at_line_start:]
            at_line_start = piece[-1] in b"\r\n" if piece else at_line_start
            if b"\x1a" in piece:  # DOS ended files with Ctrl-Z.
                piece = piece.rstrip(b"\x1a")
            self._line -= after_cr and piece.startswith(b"\n")  # A CRLF in two pieces is one end.
            after_cr = piece.endswith(b"\r") if piece else after_cr
            if piece and np.frombuffer(piece, np.uint8).min() < 9:
                line = self._line + count_lines(re.split(rb"[\0-\x08]", piece, maxsplit=1)[0])
                raise self.error(line, "this is binary data, in no graph format that is known.")
            self._line += count_lines(piece)
            yield piece

    def blocks(self) -> Iterator[bytes]:
        """The text in blocks of whole lines, each with its line end."""
        held = bytearray()
        for piece in self.pieces():
            # A CR at the very end may be half of a CRLF.
            cut = max(piece.rfind(b"\n"), piece.rfind(b"\r", 0, -1)) + 1
            if cut:
                block, held = b"".join((held, piece[:cut])), bytearray()
                yield block
            held += piece[cut:]
            self.check_limit("line", len(held))
            if len(held) > LINE_BYTES:
                line = self._line - count_lines(held)
                raise self.error(line, f"the line is longer than {LINE_BYTES >> 20} MB.")
        if held:
            yield bytes(held) + b"\n"

    def lines(self) -> Iterator[tuple[int, str]]:
        """The lines that are not blank, with their numbers."""
        lines = (line.decode() for block in self.blocks() for line in block.splitlines())
        return ((at, line) for at, line in enumerate(with_time_checks(lines), 1) if line.strip())

    def whole(self) -> str:
        """All the text, with plain newlines."""
        # As bytes, since one emoji makes every character of a str take four.
        data = self.joined(self.pieces(), "whole").replace(b"\r\n", b"\n").replace(b"\r", b"\n")
        return data.decode()

    @cached_property
    def _stated_encoding(self) -> str | None:
        """The encoding that the user names, or that the file marks."""
        if (given := self.options.encoding) is not None:
            if not _is_encoding(given):
                raise InputError(f"There is no text encoding {quoted(given)}.")
            return codecs.lookup(given).name
        for mark, encoding in _MARKS:
            if self.head.startswith(mark):
                return encoding
        # UTF-16 without a mark: digits, separators and line ends leave a zero in every other byte.
        even, odd = self.head[:2000:2].count(0), self.head[1:2000:2].count(0)
        if max(even, odd) > len(self.head[:2000]) / 8 and min(even, odd) <= max(even, odd) / 10:
            return "utf-16-be" if even > odd else "utf-16-le"
        return None

    def _recoded(self) -> Iterator[bytes]:
        """UTF-8 is assumed until a byte proves otherwise, which may be far into the file."""
        encoding, settled = self._stated_encoding or "utf-8", bool(self._stated_encoding)
        decoder = codecs.getincrementaldecoder(encoding)()
        for chunk in chain(self.chunks(), [b""]):
            pending = decoder.getstate()[0]
            try:
                if encoding == "utf-8" and not pending and chunk.isascii():
                    piece = chunk
                else:
                    try:
                        piece = decoder.decode(chunk, final=not chunk).encode()
                    except UnicodeDecodeError:
                        if settled or _is_mostly_utf8(pending + chunk):
                            raise
                        encoding, settled = self._legacy_encoding(pending + chunk), True
                        decoder = codecs.getincrementaldecoder(encoding)()
                        piece = decoder.decode(pending + chunk, final=not chunk).encode()
                    settled = settled or not piece.isascii()
            except UnicodeError as error:
                before = getattr(error, "object", b"")[: getattr(error, "start", 0)]
                raise self.error(
                    self._line + (count_lines(before) if isinstance(before, bytes) else 0),
                    f"this is not valid {encoding} text. Name the file's encoding (--encoding).",
                ) from None
            yield piece
        self.facts["Encoding"] = encoding

    def _legacy_encoding(self, data: bytes) -> str:
        if declared := _DECLARATION.match(self.head):
            name = declared[1].decode()
            if _is_encoding(name) and not name.lower().startswith("utf"):
                return name
        if re.search(rb"[\0-\x08]", data):
            return "latin-1"  # It decodes anything, and the control characters are then refused.
        guess = _guess_encoding(data)
        self.notices.append(
            f"The file is not UTF-8 and was read as {guess}. "
            "If names look wrong, set the encoding (--encoding)."
        )
        return guess


def _without_fences(text: str) -> str:
    """The text without Markdown's fences, and without the sentences that stand outside them."""
    parts = _FENCE.split(text)
    parts[::2] = (_PROSE.sub("", part) for part in parts[::2])
    return "".join(parts)


def _is_encoding(name: str) -> bool:
    """Whether Python has a character set of this name. Codecs such as zip and idna are none."""
    with suppress(LookupError, ValueError, TypeError):
        b"text".decode(name, "replace")
        return True
    return False


def _is_mostly_utf8(data: bytes) -> bool:
    """Whether more characters beyond ASCII are valid UTF-8 than not, so the rest is damage."""
    text = data.decode(errors="replace")
    invalid = text.count("\ufffd")
    return len(text) - len(text.encode("ascii", "ignore")) - invalid > invalid


def _guess_encoding(data: bytes) -> str:
    """The likely code page of text that is not UTF-8. Windows-1252 wins if it is plausible."""
    usual = "latin-1" if re.search(rb"[\x81\x8d\x8f\x90\x9d]", data) else "cp1252"
    try:
        from charset_normalizer import from_bytes
    except ImportError:  # A browser has only NumPy.
        return usual

    lines = [line for line in data.splitlines() if not line.isascii()]
    # The last line may be cut inside a character.
    matches = from_bytes(b"\n".join(lines[:-1][:500] if len(lines) > 100 else lines))
    best = matches.best()
    western = any("cp1252" in match.could_be_from_charset for match in matches)
    # Western words have a lone accent here and there; other scripts have runs of high bytes.
    if best and not best.encoding.startswith("utf") and not western:
        lone = not re.search(rb"[\x80-\xff]{3}", data) and not re.search(rb"[\x80-\x9f]", data)
        return "cp1252" if lone else best.encoding
    return usual
