"""Small questions about the rows and items of a parsed text, which the other modules share."""

from collections.abc import Iterator, Sequence
from itertools import groupby

from detcolor.readers.notation.tree import SIGNS, Atom, Item, Row


def sign_at(item: Item, kinds: tuple[str, ...] = SIGNS) -> int:
    """Return the index of the first atom of one of these kinds, or else the item's length."""
    return next((at for at, atom in enumerate(item) if atom.kind in kinds), len(item))


def sign_of(item: Item) -> str | None:
    """Return the kind of the item's first link, colon or equals sign, if it has one."""
    return next((atom.kind for atom in item if atom.kind in SIGNS), None)


def only_atom(row: Row) -> Atom | None:
    """Return the row's atom, if it has exactly one."""
    return row[0][0] if len(row) == 1 == len(row[0]) else None


def all_items(rows: Sequence[Row]) -> Iterator[Item]:
    """Yield the items of these rows, and of the groups in them however deep."""
    stack = [rows]
    while stack:
        for item in (item for row in stack.pop() for item in row):
            stack += [atom.rows for atom in item if atom.rows]
            yield item


def between_blanks(item: Item) -> list[Item]:
    """Split an item wherever a blank stands between two atoms."""
    pieces: list[Item] = []
    for atom in item:
        if pieces and pieces[-1][-1].end == atom.start:
            pieces[-1].append(atom)
        else:
            pieces.append([atom])
    return pieces


def runs(item: Item) -> list[Item]:
    """Return the runs of atoms between an item's links, colons and equals signs."""
    return [list(run) for is_sign, run in groupby(item, lambda a: a.kind in SIGNS) if not is_sign]
