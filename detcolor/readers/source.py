"""Opens and unpacks a file. It is read once from start to end, so it may be a pipe."""

import bz2
import gzip
import io
import lzma
import os
import re
import sys
import tarfile
import zipfile
import zlib
from collections.abc import Callable, Iterator
from contextlib import ExitStack, contextmanager
from pathlib import Path, PurePosixPath
from typing import IO, Any

from detcolor.errors import InputError
from detcolor.graphs.doubts import Choice, Doubt, unclear
from detcolor.readers.limits import LIMITS
from detcolor.readers.options import ReadOptions
from detcolor.support import progress
from detcolor.support.budget import check_time
from detcolor.support.wording import quoted, readable

HEAD_BYTES = 1 << 18
"""So much of a file is looked at to tell its format, encoding and separator."""
BLOCK_BYTES = 1 << 18
WHOLE_BYTES = 1 << 29
"""The most that is read in a format that must be loaded whole."""

_COMPRESSORS: dict[str, tuple[bytes, Callable[[Any], Any]]] = {
    "gzip": (rb"\x1f\x8b", gzip.open),
    "bzip2": (rb"BZh\d(1AY&SY|\x17rE8P)", bz2.open),
    "xz": (rb"\xfd7zXZ\x00", lzma.open),
}
_MAX_LAYERS = 4
_DAMAGE = (OSError, EOFError, zlib.error, lzma.LZMAError, zipfile.BadZipFile, tarfile.TarError)
_PAPERWORK = re.compile(r"(readme|licen[cs]e)(\..*)?$|(meta|ent|rel)\.|\.|.*\.(html|md)$", re.I)
"""What Network Repository, KONECT and macOS put in an archive beside the graph."""


@contextmanager
def open_path(path: str | os.PathLike[str]) -> Iterator[tuple[IO[bytes], str]]:
    """A file and its name for messages. The path "-" is standard input."""
    if os.fspath(path) == "-":
        if sys.stdin is None:
            raise InputError("Cannot read standard input: it is closed.")
        yield sys.stdin.buffer, "standard input"
        return
    try:
        stream = Path(path).open("rb")  # noqa: SIM115
    except (OSError, ValueError) as error:
        cause = getattr(error, "strerror", None) or error
        raise InputError(f"Cannot read {quoted(os.fspath(path), 300)}: {cause}.") from None
    with stream:
        yield stream, readable(Path(path).name)


def is_npz(members: list[str]) -> bool:
    """Whether a zip archive with these members is NumPy's."""
    return bool(members) and all(name.endswith(".npy") for name in members)


class _Peeked:
    """A stream whose start was read ahead. It gives that start again."""

    def __init__(self, stream: IO[bytes], tally: Callable[[int], None]) -> None:
        self._stream, self.tally = stream, tally
        self.head = stream.read(HEAD_BYTES)
        self._ahead = io.BytesIO(self.head)

    def read(self, size: int) -> bytes:
        data = self._ahead.read(size)
        # A terminal would wait for a second end of input.
        if len(data) < size and len(self.head) == HEAD_BYTES:
            data += self._stream.read(size - len(data))
        self.tally(len(data))
        check_time()
        return data


class _UploadedZip(io.BytesIO):
    """Refuses a large table of contents, which ``zipfile`` reads in one piece and then parses."""

    def __init__(self, data: bytes, source: "Source") -> None:
        super().__init__(data)
        self._source = source

    def read(self, size: int | None = -1) -> bytes:
        check_time()
        self._source.check_limit("index", size or 0)
        return super().read(size)


class Source(ExitStack):
    """An open file. ``unpack`` takes off any compression; ``head`` is the start of the rest."""

    def __init__(self, stream: IO[bytes], name: str, options: ReadOptions) -> None:
        super().__init__()
        self.name, self.options = name, options
        self.notices: list[str] = []
        self.doubts: list[Doubt] = []
        self.facts: dict[str, str] = {}
        """How the file was understood; this becomes ``Graph.reading``."""
        self._inner_name = name.lower()
        self._layers: list[str] = []
        self._unpacked = 0
        self._stream = stream
        self._bar = self.enter_context(ExitStack())
        self._seekable = stream if stream.seekable() and stream.tell() == 0 else None

    def unpack(self) -> None:
        with self._damage_reported():
            size = None
            if self._seekable is not None:
                size = self._seekable.seek(0, os.SEEK_END) or None
                self._seekable.seek(0)
            advance = self._bar.enter_context(progress.job("Reading", size))
            self._content = _Peeked(self._stream, advance)
            while inner := self._open_layer():
                if len(self._layers) > _MAX_LAYERS:
                    raise self.error(None, "archives are nested too deeply. Unpack it first.")
                self._seekable = None
                self._content = _Peeked(self.enter_context(inner), self._size_guard())
        if self._layers:
            self.facts["Packing"] = ", ".join(self._layers)

    @property
    def head(self) -> bytes:
        return self._content.head

    @property
    def is_short(self) -> bool:
        """Whether ``head`` is all there is."""
        return len(self.head) < HEAD_BYTES

    @property
    def suffix(self) -> str:
        return PurePosixPath(re.sub(r"\.(gz|bz2|xz)$", "", self._inner_name)).suffix

    def error(self, line: int | None, cause: str, *choices: Choice) -> InputError:
        """The error to raise. ``choices`` are readings under which the file would do."""
        text = f"{self.name}{'' if line is None else f', line {line}'}: {cause}"
        return unclear(text, *choices) if choices else InputError(text)

    def doubt(self, *doubts: Doubt) -> None:
        """Tell the user of these guesses."""
        self.doubts += doubts
        self.notices += map(str, doubts)

    def read(self, size: int) -> bytes:
        with self._damage_reported():
            return self._content.read(size)

    def chunks(self) -> Iterator[bytes]:
        return iter(lambda: self.read(BLOCK_BYTES), b"")

    def joined(self, pieces: Iterator[bytes], limit: str = "unpacked") -> bytes:
        """All the pieces as one. ``limit`` names the size that an upload may not pass."""
        whole = io.BytesIO()
        for piece in pieces:
            whole.write(piece)
            self.check_limit(limit, whole.tell())
            self.check_whole_size(whole.tell())
        return whole.getvalue()

    def random_access(self) -> IO[bytes]:
        """The content as a file that can be sought in. A pipe or an archive is loaded for it."""
        if self._seekable is None:
            self._seekable = io.BytesIO(self.joined(self.chunks()))
        self._seekable.seek(0)
        return self._seekable

    def count_rows(self, total: int) -> progress.Advance:
        """Show progress by rows from here on, for a file that is not read from start to end."""
        self._bar.close()
        return self._bar.enter_context(progress.job("Reading", total))

    def open_zip(self) -> zipfile.ZipFile:
        """The content as a zip archive, which is closed with this file."""
        stream = self.random_access()
        if self.options.upload:
            stream = _UploadedZip(stream.read(), self)
            self.callback(stream.close)
        archive = self.enter_context(zipfile.ZipFile(stream))
        # With the other methods, zipfile unpacks a block whole, however large it turns out.
        methods = {member.compress_type for member in archive.infolist()}
        if self.options.upload and methods & {zipfile.ZIP_BZIP2, zipfile.ZIP_LZMA}:
            raise self.too_large("the zip archive is packed more tightly than with deflate")
        return archive

    def check_limit(self, name: str, amount: int) -> None:
        """Refuse an upload in which ``amount`` is past ``LIMITS[name]``. Other files pass."""
        if self.options.upload and amount > LIMITS[name].most:
            raise self.too_large(LIMITS[name].describe())

    def check_whole_size(self, size: int) -> None:
        if size > WHOLE_BYTES:
            raise self.error(
                None,
                f"this kind of file is loaded whole, and it holds more than {WHOLE_BYTES >> 20} "
                "MB. Save the graph as an edge list or as plain Parquet, which may be of any size.",
            )

    def too_large(self, cause: str) -> InputError:
        """The error for an upload that is past a limit, with the command that reads it offline."""
        return self.error(
            None,
            f"{cause}, the limit for an upload. Color it on the command line: "
            "detcolor color FILE -o colors.csv",
        )

    def _size_guard(self) -> Callable[[int], None]:
        """Counts what the newest layer unpacks to.

        The layers add up, since each may hold all of its output: a zip archive to seek in it, and
        xz as its dictionary. A tar archive holds nothing, so it counts by itself.
        """
        total, adds_up = 0, self._layers[-1] != "tar"

        def tally(size: int) -> None:
            nonlocal total
            total += size
            self._unpacked += size * adds_up
            self.check_limit("unpacked", max(total, self._unpacked))

        return tally

    def _open_layer(self) -> IO[bytes] | None:
        for name, (mark, unpacker) in _COMPRESSORS.items():
            if re.match(mark, self.head):
                self._layers.append(name)
                inner: IO[bytes] = unpacker(self._content)
                return inner
        if self.head[257:263] in (b"ustar\0", b"ustar "):
            self._layers.append("tar")
            return self._open_tar()
        if self.head.startswith(b"PK\x03\x04"):
            self._layers.append("zip")
            return self._open_zip()
        return None

    def _open_tar(self) -> IO[bytes] | None:
        content: Any = self._content
        tally, passed = content.tally, 0

        def tally_before_graph(size: int) -> None:
            """``tarfile`` keeps every header that it passes, and one may be of any length."""
            nonlocal passed
            tally(size)
            self.check_limit("tar", passed := passed + size)

        content.tally = tally_before_graph
        archive = self.enter_context(tarfile.open(fileobj=content, mode="r|"))  # noqa: SIM115
        for member in archive:
            member.pax_headers = {}  # Each member has a copy of the archive's own.
            if member.isfile() and not _PAPERWORK.match(PurePosixPath(member.name).name):
                content.tally = tally
                self._take_member(member.name)
                return archive.extractfile(member)
        raise self.error(None, "the tar archive holds no graph file.")

    def _open_zip(self) -> IO[bytes] | None:
        try:
            archive = self.open_zip()
            names = [name for name in archive.namelist() if not name.endswith("/")]
            if "xl/workbook.xml" in names or is_npz(names):
                self._layers.pop()
                return None
            graphs = [name for name in names if not _PAPERWORK.match(PurePosixPath(name).name)]
            if len(graphs) == 1:
                self._take_member(graphs[0])
                return archive.open(graphs[0])
        except InputError:
            raise
        except (RuntimeError, ValueError) as error:  # A password, or an unknown method.
            raise zipfile.BadZipFile(error) from None
        raise self.error(
            None,
            f"the zip archive holds {quoted(names, 200)}, not one graph. Unpack it and pick a "
            "file. If it is a spreadsheet, save it as xlsx or CSV.",
        )

    def _take_member(self, name: str) -> None:
        self._inner_name = name.lower()
        self.notices.append(f"Read {quoted(name, 200)} from the archive.")

    @contextmanager
    def _damage_reported(self) -> Iterator[None]:
        try:
            yield
        except _DAMAGE as error:
            what = f"the {self._layers[-1]} archive is cut off or damaged" if self._layers else ""
            raise self.error(None, f"{what or 'it cannot be read'} ({error}).") from None
