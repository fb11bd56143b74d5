"""Keeps compiled kernels on disk, under a hash of the sources that they depend on."""

import hashlib
import os
import pickle
import re
import sys
from collections.abc import Callable
from contextlib import suppress
from functools import cache
from importlib.util import resolve_name
from pathlib import Path
from typing import Any

import numba
import numpy as np

_IMPORT = re.compile(r"\n *(?:from ([\w.]+) )?import (\([^)]*\)|.*)")


class DiskCache:
    """Keeps a kernel's machine code in Numba's cache folder, in one file for each signature.

    Numba's own ``cache=True`` raises on a damaged file or a full disk, runs damaged machine code,
    and misses a change to a kernel or constant in another file. Here the file's name has a hash
    of the sources and its content starts with a checksum. Any failure only costs a compile.
    """

    def __init__(self, function: Callable[..., Any]) -> None:
        self._function = function
        self._module = Path(function.__code__.co_filename).stem
        # Hashed now: by the first call, the files may be newer than the code that was imported.
        self._prefix = f"{self._module}.{_source_hash(function.__module__)}."

    def load(self, *arguments: Any, **_: object) -> object:
        """The compiled kernel for a signature and a target, or ``None`` to have it compiled."""
        with suppress(Exception):
            signature, target = arguments
            packer, path = self._locate(signature, target.codegen())
            if data := _read_intact(path):
                # A refresh imports all that a compile could need, which takes 0.2 seconds. Only
                # code that calls Numba's memory runtime needs it, and would crash without it.
                if b"NRT_" in data:
                    target.refresh()
                return packer.rebuild(target, pickle.loads(data))
        return None

    def save(self, *arguments: Any, **_: object) -> None:
        """Write a signature's compiled kernel, and delete its module's files from other sources."""
        with suppress(Exception):
            signature, compiled = arguments
            packer, path = self._locate(signature, compiled.codegen)
            for old in path.parent.glob(f"{self._module}.*.nb[ic]"):
                if old == path or not old.name.startswith(self._prefix):
                    with suppress(OSError):
                        old.unlink()
            if packer.check_cachable(compiled):
                data = numba.core.serialize.dumps(packer.reduce(compiled))
                path.write_bytes(_checksum(path, data) + data)

    def _locate(self, signature: object, codegen: Any) -> tuple[Any, Path]:
        """Numba's packer of compiled code, and the file in the first folder that is writable."""
        packer = numba.core.caching.CompileResultCacheImpl(self._function)
        versions = (sys.implementation.cache_tag, numba.__version__, np.__version__)
        key = hashlib.sha256(repr((signature, codegen.magic_tuple(), versions)).encode())
        name = f"{self._prefix}{self._function.__qualname__}.{key.hexdigest()[:16]}.nbc"
        return packer, Path(packer.locator.get_cache_path(), name)


def _read_intact(path: Path) -> bytes:
    """A file's data, or nothing if it is damaged or another process is still writing it."""
    content = path.read_bytes()
    checksum, data = content[:32], content[32:]
    return data if checksum == _checksum(path, data) else b""


def _checksum(path: Path, data: bytes) -> bytes:
    return hashlib.sha256(os.fsencode(path.name) + data).digest()


def _source_hash(module: str) -> str:
    """A hash of the module's file and of all that it imports from its package, at any depth."""
    root = sys.modules[module.partition(".")[0]].__path__[0]
    waiting, digests = [(module, str(sys.modules[module].__file__))], {}
    while waiting:
        name, file = waiting.pop()
        if name not in digests:
            status = os.stat(file)  # noqa: PTH116 (Path is too slow for every start)
            digests[name], imported = _read_source(root, name, file, status.st_mtime_ns)
            waiting += imported
    return hashlib.sha256(repr(sorted(digests.items())).encode()).hexdigest()[:16]


@cache
def _read_source(root: str, module: str, file: str, _: int) -> tuple[str, list[tuple[str, str]]]:
    """A file's hash, and the name and file of each module that it imports from the same package.

    The last argument is the time of the file's last change, so that a reload reads it anew.
    """
    source = Path(file).read_bytes()
    parent = module if file.endswith("__init__.py") else module.rpartition(".")[0]
    package, imported = module.partition(".")[0], []
    for origin, names in _IMPORT.findall("\n" + source.decode()):
        origin = origin and resolve_name(origin, parent)
        for name in re.findall(r"(?:^\(?|,)\s*([\w.*]+)", re.sub("#.*", "", names)):
            # In "from a import b", b is either a module or something that a defines.
            for choice in (f"{origin}.{name}", origin) if origin else (name,):
                if choice.partition(".")[0] == package and (found := _module_file(root, choice)):
                    imported.append((choice, found))
                    break
    return hashlib.sha256(source).hexdigest(), imported


def _module_file(root: str, module: str) -> str | None:
    """The source of a module of the package in the folder ``root``, if there is such a module."""
    stem = os.sep.join([root, *module.split(".")[1:]])  # noqa: PTH118
    return next(filter(os.path.isfile, (f"{stem}{os.sep}__init__.py", f"{stem}.py")), None)
