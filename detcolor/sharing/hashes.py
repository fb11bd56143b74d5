"""Bins that were chosen by hand, as the text that links and saved runs hold."""

import re
from collections.abc import Mapping

from detcolor.algorithm.by_hand import Chosen, ChosenPair
from detcolor.errors import InputError
from detcolor.settings import SETTINGS
from detcolor.support.wording import quoted
from detcolor.trace.fields import part_name

_NO_PART = "-"
_PARTS = {part_name(part): part for part in range(int(SETTINGS["bins"].high))}
_NAME = re.compile(r".[0-9]*", re.DOTALL)


def hashes_text(chosen: Chosen) -> str:
    """For each split: the vertices' parts as letters, a dot, and the colors' parts.

    An underscore separates two splits, and the algorithm's own split is empty.

    >>> hashes_text((None, ChosenPair({0: 1, 2: 0}, {0: 0, 1: 0, 2: 1})))
    '_B-A.AAB'
    """
    return "_".join(".".join(map(_letters, pair or ())) for pair in chosen)


def hashes_in(text: object) -> Chosen:
    """The inverse of ``hashes_text``. Any other value is an ``InputError``."""
    splits = [split.split(".") for split in text.split("_")] if isinstance(text, str) else [[]]
    if not all(
        split == [""] or (len(split) == 2 and all(map(_is_parts, split))) for split in splits
    ):
        raise InputError(f"hashes must be letters such as BABA.AABBAAB, not {quoted(text)}.")
    chosen = tuple(None if split == [""] else ChosenPair(*map(_parts, split)) for split in splits)
    return chosen if any(chosen) else ()


def _letters(parts: Mapping[int, int]) -> str:
    items = range(max(parts, default=-1) + 1)
    return "".join(part_name(parts[item]) if item in parts else _NO_PART for item in items)


def _is_parts(letters: str) -> bool:
    return all(name in _PARTS or name == _NO_PART for name in _NAME.findall(letters))


def _parts(letters: str) -> dict[int, int]:
    names = enumerate(_NAME.findall(letters))
    return {item: _PARTS[name] for item, name in names if name != _NO_PART}
