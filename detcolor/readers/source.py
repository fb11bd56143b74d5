"""Opens and unpacks a file. It is read once from start to end, so it may be a pipe."""

import bz2
import gzip
import io
import lzma
import os
import re
import sys
import tarfile
import tempfile
import zipfile
import zlib
from collections.abc import Callable, Iterator
from contextlib import ExitStack, contextmanager
from pathlib import Path, PurePosixPath
from typing import IO, Any

from detcolor.errors import InputError
from detcolor.graphs.doubts import Choice, Doubt, unclear
from detcolor.readers.limits import LIMITS
from detcolor.readers.members import PAPERWORK, member_rank, plain_name
from detcolor.readers.options import ReadOptions
from detcolor.support import progress
from detcolor.support.budget import check_time, with_time_checks
from detcolor.support.wording import quoted, readable

HEAD_BYTES = 1 << 18
"""So much of a file is looked at to tell its format, encoding and separator."""
BLOCK_BYTES = 1 << 18
WHOLE_BYTES = 1 << 29
"""The most that is read in a format that must be loaded whole."""
GROWTH_BYTES = 1 << 26
"""A table's values may always take this much, however small the file. See ``check_growth``."""

_COMPRESSORS: dict[str, tuple[bytes, Callable[[Any], Any]]] = {
    "gzip": (rb"\x1f\x8b", gzip.open),
    "bzip2": (rb"BZh\d(1AY&SY|\x17rE8P)", bz2.open),
    "xz": (rb"\xfd7zXZ\x00", lzma.open),
}
_MAX_LAYERS = 4
_TAR_HEADER_BYTES = 1 << 20
_UNPACKING = (zlib.error, lzma.LZMAError, zipfile.BadZipFile, tarfile.TarError)
_DAMAGE = (*_UNPACKING, OSError, EOFError, ValueError, RuntimeError)  # The last is for a password.
_NO_MEMORY = re.compile(r"(out of|enough|allocate) memory|bad_alloc|alloc of size|^Error -4 ", re.I)
"""How expat, zstd, the system, C++, Arrow and zlib say that memory ran out."""


@contextmanager
def open_path(path: str | os.PathLike[str]) -> Iterator[tuple[IO[bytes], str]]:
    """Open a file, and give it with its name for messages. The path "-" is standard input."""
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
    """A stream whose first bytes can be seen as ``head``. ``tally`` gets the size of each read."""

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
        self._inner_name = name
        self._layers: list[str] = []
        self._unpacked = self._size = 0
        self._stream = stream
        self._bar = self.enter_context(ExitStack())
        self._seekable = stream if stream.seekable() and stream.tell() == 0 else None

    def unpack(self) -> None:
        """Take off each layer of compression or archive, until the content is a graph file."""
        with self.reporting_damage():
            self._content = _Peeked(self._stream, self._file_progress())
            while inner := self._open_layer():
                if len(self._layers) > _MAX_LAYERS:
                    raise self.error(None, "archives are nested too deeply. Unpack it first.")
                self._seekable = inner if self._layers[-1] == "tar" else None
                # A tar's member is a plain file by now, and was counted while it was copied.
                tally = self._file_progress() if self._seekable else self._count_unpacked
                self._content = _Peeked(self.enter_context(inner), tally)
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
        return PurePosixPath(plain_name(self._inner_name)).suffix

    def error(self, line: int | None, cause: str, *choices: Choice) -> InputError:
        """Return an error that names the file and line. ``choices`` are options that help."""
        text = f"{self.name}{'' if line is None else f', line {line}'}: {cause}"
        return unclear(text, *choices) if choices else InputError(text)

    def doubt(self, *doubts: Doubt) -> None:
        """Tell the user of these guesses."""
        self.doubts += doubts
        self.notices += map(str, doubts)

    def read(self, size: int) -> bytes:
        with self.reporting_damage():
            return self._content.read(size)

    def chunks(self) -> Iterator[bytes]:
        return iter(lambda: self.read(BLOCK_BYTES), b"")

    def joined(self, pieces: Iterator[bytes], limit: str = "unpacked") -> bytes:
        """Return the pieces joined. ``limit`` is the key in ``LIMITS`` that bounds an upload."""
        whole = io.BytesIO()
        for piece in pieces:
            whole.write(piece)
            self.check_limit(limit, whole.tell())
            self.check_whole_size(whole.tell())
        return whole.getvalue()

    def random_access(self) -> IO[bytes]:
        """Return the content as a seekable file. A pipe or an archive is loaded into memory."""
        if self._seekable is None:
            self._seekable = io.BytesIO(self.joined(self.chunks()))
        self._size = self._seekable.seek(0, os.SEEK_END)
        self._seekable.seek(0)
        return self._seekable

    def count_rows(self, total: int | None) -> progress.Advance:
        """Start a progress bar of ``total`` rows or bytes. Return the function that moves it."""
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

    def member_chunks(self, archive: zipfile.ZipFile, name: str) -> Iterator[bytes]:
        """Yield the content of a member of the archive that ``open_zip`` returned."""
        with archive.open(name) as member:
            while chunk := member.read(1 << 14):
                check_time()
                yield chunk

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

    def check_growth(self, size: int, cells: int) -> None:
        """Refuse a table whose first ``cells`` values take ``size`` bytes, if that is absurd.

        A workbook or a Parquet file stores a long text once and can repeat it in every row. No
        ordinary table has a thousand bytes for each cell and for each byte of its file.
        """
        if size > GROWTH_BYTES + 1000 * (cells + self._size):
            raise self.error(
                None,
                f"its values are so long that {self._size:,} bytes unpack to more than "
                f"{size >> 20:,} MB. Shorten the long texts, or delete their column.",
            )

    @contextmanager
    def reporting_damage(self, what: str = "", *errors: type[Exception]) -> Iterator[None]:
        """Turn an unpacker's errors, and ``errors``, into a refusal that calls ``what`` damaged.

        An error that says that memory ran out becomes a ``MemoryError`` instead.
        """
        errors += _DAMAGE
        try:
            yield
        except (InputError, MemoryError):
            raise
        except errors as error:
            if _NO_MEMORY.search(str(error)):
                raise MemoryError(str(error)) from None
            what = what or "".join(f"the {layer} archive" for layer in self._layers[-1:])
            cause = f"{what} is cut off or damaged" if what else "it cannot be read"
            raise self.error(None, f"{cause} ({readable(str(error)[:200].strip())}).") from None

    def too_large(self, cause: str) -> InputError:
        """The error for an upload that is past a limit, with the command that reads it offline."""
        return self.error(
            None,
            f"{cause}, the limit for an upload. Color it on the command line: "
            "detcolor color FILE -o colors.csv",
        )

    def _file_progress(self) -> progress.Advance:
        """Start a progress bar for the bytes of the file, whose size is unknown in a pipe."""
        if self._seekable is not None:
            self.random_access()
        return self.count_rows(self._size or None)

    def _count_unpacked(self, size: int) -> None:
        """Count ``size`` more unpacked bytes. Layers add up, as each may hold all its output."""
        self._unpacked += size
        self.check_limit("unpacked", self._unpacked)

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

    def _open_tar(self) -> IO[bytes]:
        """Return a copy of the member that is the graph. The archive is read to its end for it.

        A pipe cannot go back, so the likeliest member so far is kept in a temporary file.
        """
        content: Any = self._content
        tally, header = content.tally, 0

        def tally_header(size: int) -> None:
            """``tarfile`` loads a member's header whole, and one may be of any length."""
            nonlocal header
            tally(size)
            if (header := header + size) > _TAR_HEADER_BYTES:
                raise tarfile.ReadError("a member's header is too long")

        content.tally = tally_header
        archive: Any = self.enter_context(tarfile.open(fileobj=content, mode="r|"))  # noqa: SIM115
        copy = self.enter_context(tempfile.SpooledTemporaryFile(BLOCK_BYTES))  # noqa: SIM115
        names, best = [], PAPERWORK
        while member := archive.next():
            archive.members, archive.pax_headers = [], {}  # Both would grow with every member.
            if member.isfile() and not member.issparse():  # Holes may be of any size.
                names.append(member.name[-500:])
                if is_best := (rank := member_rank(member.name)) > best:
                    best = rank
                    copy.truncate(copy.seek(0))
                stream = archive.extractfile(member)
                while chunk := stream.read(BLOCK_BYTES):
                    header = 0
                    if is_best:
                        self._write(copy, chunk)
            header = 0
        self._pick_member(names)
        return copy

    def _write(self, copy: IO[bytes], chunk: bytes) -> None:
        try:
            copy.write(chunk)
            copy.flush()
        except OSError as error:
            cause = f"Cannot unpack {self.name} to the temporary folder: {error.strerror}."
            raise InputError(f"{cause} Free some space, or set TMPDIR to another.") from None

    def _open_zip(self) -> IO[bytes] | None:
        """Return the member that is the graph, or ``None`` for a workbook or NumPy's archive."""
        archive = self.open_zip()
        names = [name for name in archive.namelist() if not name.endswith("/")]
        if "xl/workbook.xml" in names or is_npz(names):
            self._layers.pop()
            return None
        return archive.open(self._pick_member(names))

    def _pick_member(self, names: list[str]) -> str:
        """Return the one name that ranks highest as a graph's, or refuse and list the names."""
        ranks = {name: member_rank(name) for name in with_time_checks(names)}
        ranked = sorted((n for n in ranks if ranks[n] > PAPERWORK), key=lambda n: -ranks[n])
        if not ranked or (ranked[1:] and ranks[ranked[0]] == ranks[ranked[1]]):
            cause = f"the {self._layers[-1]} archive holds {_listed(ranked or names, 20)}"
            hint = " If it is a spreadsheet, save it as xlsx or CSV." * (self._layers[-1] == "zip")
            raise self.error(None, f"{cause}, not one graph. Unpack it and pick a file.{hint}")
        self._inner_name, *others = ranked
        passed = f", and not {_listed(others, 3)}" * bool(others)
        self.notices.append(f"Read {quoted(ranked[0], 200)} from the archive{passed}.")
        return ranked[0]


def _listed(names: list[str], most: int) -> str:
    """Return the first ``most`` names for a message, with the count of the others."""
    shown = ", ".join(quoted(name, 200) for name in names[:most]) or "no file"
    return shown + f" and {len(names) - most:,} more" * (len(names) > most)
