"""Sets what the browsers showed side by side: their texts, and their pictures."""

from collections.abc import Iterator, Mapping, Sequence
from itertools import zip_longest
from pathlib import Path

from PIL import Image, ImageDraw

_AROUND = 40
_CAPTION = 24


def differences(texts: Mapping[str, str], reference: Mapping[str, str]) -> Iterator[str]:
    for name in sorted(texts.keys() | reference.keys()):
        if name not in texts or name not in reference:
            yield f"{name}: reached {'only here' if name in texts else 'only in the reference'}"
        elif texts[name] != reference[name]:
            letters = enumerate(zip_longest(texts[name], reference[name]))
            at = next(index for index, (one, other) in letters if one != other)
            here, there = (
                one[name][max(0, at - _AROUND) : at + _AROUND] for one in (texts, reference)
            )
            yield f"{name}: says {here!r} in place of {there!r}"


def side_by_side(folders: Sequence[Path], into: Path) -> None:
    """For each name, one sheet with that picture from every folder that has it."""
    into.mkdir()
    for name in {path.name for folder in folders for path in folder.glob("*.png")}:
        pictures = {one.name: Image.open(one / name) for one in folders if (one / name).exists()}
        width, height = (
            max(sides) for sides in zip(*(p.size for p in pictures.values()), strict=True)
        )
        sheet = Image.new("RGB", (width * len(pictures), height + _CAPTION), "lightgray")
        for column, (caption, picture) in enumerate(pictures.items()):
            ImageDraw.Draw(sheet).text((column * width + 4, 2), caption, "black", font_size=16)
            sheet.paste(picture, (column * width, _CAPTION))
        sheet.save(into / name, compress_level=1)
