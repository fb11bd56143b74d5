"""Which two columns of a table hold the endpoints. Frames and records are asked the same."""

import re
from collections.abc import Sequence
from itertools import combinations

from detcolor.graphs.doubts import Choice, Doubt
from detcolor.readers.tables.names import (
    OPPOSITES,
    Pair,
    endpoint_pairs,
    means_a_measure,
    means_row_numbers,
)
from detcolor.readers.text import TextFile
from detcolor.support.wording import is_number, quoted

Wanted = tuple[str | int, str | int]
_TIME = re.compile(r"\d\d?:\d\d\b|\d{4}-\d\d-\d\d")
_EXAMINED = 5
"""Without names, the endpoints are looked for among so many columns."""
_FIRST_TWO, _SHARED_WORDS, _SHARED_NUMBERS = 2, 3, 1
"""Evidence for a pair of columns, on the scale of ``names.PARTNERS``. Numbers meet by chance."""


class Columns:
    """The first rows of a table below its header, which may be empty."""

    def __init__(self, header: Sequence[str], body: Sequence[Sequence[str]]) -> None:
        self.header, self.body = header, [row for row in body if len(row) > 1]
        self.width = max([len(header), 2, *map(len, self.body)])
        self.named = endpoint_pairs(header)

    def __getitem__(self, column: int) -> list[str]:
        return [row[column] for row in self.body if column < len(row) and row[column]]

    def are_numbers(self, column: int) -> bool:
        return bool(cells := self[column]) and all(map(is_number, cells))

    def are_distinct(self, column: int) -> bool:
        return len(set(self[column])) == len(self.body)

    def counts_rows(self, column: int) -> bool:
        cells = self[column]
        return any(cells == [str(first + at) for at in range(len(cells))] for first in (0, 1))

    def is_measure(self, column: int) -> bool:
        """Whether the column is named like a weight, or has times or fractions."""
        if column < len(self.header) and means_a_measure(self.header[column]):
            return True
        cells = self[column]
        if cells and all(map(_TIME.match, cells)):
            return True
        return self.are_numbers(column) and not all(map(str.isdigit, cells))

    def share(self, first: int, second: int) -> bool:
        """Whether names come up in both columns, as the vertices of most graphs do."""
        rows = [row for row in self.body if max(first, second) < len(row)]
        starts = {row[first] for row in rows if row[first] != row[second]} - {""}
        return sum(row[second] in starts for row in rows) >= max(1, len(rows) / 10)

    def are_edges(self, pair: Pair) -> bool:
        """Whether these columns give no loop and no repeat, and neither holds only 0 and 1."""
        edges = {frozenset(row[c] for c in pair if c < len(row) and row[c]) for row in self.body}
        are_bits = len(edges) > 3 and {*self[pair[1]]} <= {"0", "1"}
        return len(edges) == len(self.body) and {2} >= set(map(len, edges)) and not are_bits

    def ranked(self) -> list[Pair]:
        """Pairs of columns, the likeliest endpoints first."""
        start = 0
        while start + 2 < self.width and self._is_margin(start):
            start += 1
        is_verb = self._is_verb(start + 1)

        def merit(pair: Pair) -> float:
            words = not any(map(self.are_numbers, pair))
            return (
                self.named.get(pair, 0)
                + (0.5 if is_verb else _FIRST_TWO) * (pair == (start, start + 1))
                + (_SHARED_WORDS if words else _SHARED_NUMBERS) * self.share(*pair)
                - 0.4 * sum(self.is_measure(column) or column < start for column in pair)
            )

        near = combinations(range(min(self.width, start + _EXAMINED)), 2)
        others = [pair for pair in near if pair[::-1] not in self.named]
        return sorted(dict.fromkeys([*others, *self.named]), key=merit, reverse=True)

    def has_filler(self, pair: Pair) -> bool:
        """Whether all before the pair's second column is a count of the rows, or a verb."""
        return (pair == (1, 2) and self.are_numbers(0)) or (pair == (0, 2) and self._is_verb(1))

    def _is_verb(self, column: int) -> bool:
        """Whether every row has the same word there, as in "1 knows 2"."""
        return len(self.body) > 2 and len(set(self[column])) == 1 and not self.are_numbers(column)

    def _is_margin(self, column: int) -> bool:
        """Whether a column at the left is empty or numbers the rows."""
        if column < len(self.header):
            name = self.header[column]
            if not name or name.startswith("Unnamed: ") or not means_row_numbers(name):
                is_time = means_a_measure(name) and not self.is_measure(column + 2)
                return means_row_numbers(name) or (is_time and not self.share(column, column + 1))
            # "id" is a vertex's own id if its values repeat or come again in the next column.
            is_own = self.share(column, column + 1) and not self.share(column + 1, column + 2)
            is_key = self.are_distinct(column) or len(set(self[column])) == 1
            return is_key and not is_own and not self.is_measure(column + 2)
        if not self[column] or not self.counts_rows(column) or self.is_measure(column + 2):
            return not self[column]
        if not self.are_numbers(column + 1):
            return not self.are_numbers(column + 2) and len(set(self[column + 1])) > 1
        # Among numbers, a count of the rows would give self-loops or outgrow the vertices.
        loops = [any(row[c : c + 1] == row[c + 1 : c + 2] for row in self.body) for c in (0, 1)]
        outgrows = self.share(1, 2) and (
            len(self.body) > 1.5 * len({*self[1], *self[2]}) or not self.share(0, 1)
        )
        return column == 0 and self[0][0] == "0" and not loops[1] and (loops[0] or outgrows)

    def describe(self, pair: Pair) -> str:
        named = max(pair) < len(self.header) and all(self.header[column] for column in pair)
        return " and ".join(quoted(self.header[c]) if named else str(c + 1) for c in pair)

    def choice(self, pair: Pair) -> Choice:
        meaning = f"the endpoints are in the columns {self.describe(pair)}"
        return Choice(meaning, columns=(pair[0] + 1, pair[1] + 1))

    def choices(self, besides: Pair | None = None) -> list[Choice]:
        """The likeliest other pair, of those that every row has and that may be vertices."""

        def may_be_ends(pair: Pair) -> bool:
            are_full = all(len(self[c]) == len(self.body) and not self.is_measure(c) for c in pair)
            are_alike = self.are_numbers(pair[0]) == self.are_numbers(pair[1])
            are_named = all(self.header[c] for c in pair if c < len(self.header))
            # Weights are numbers too, and meet the vertices' numbers by chance.
            is_weight = besides == (0, 1) and self.are_numbers(2) and not self.counts_rows(0)
            is_weight = is_weight and (self.share(0, 1) or not self.share(*pair))
            return are_full and are_alike and are_named and not is_weight

        pairs = [pair for pair in self.ranked() if pair != besides and may_be_ends(pair)]
        return [self.choice(pair) for pair in pairs[:1]]

    def doubt(self, pair: Pair) -> Doubt:
        """What to say when the table has more columns than this pair."""
        is_sure = self.named.get(pair, 0) >= OPPOSITES
        text = f"The endpoints were read from the columns {self.describe(pair)}."
        return Doubt(text, () if is_sure else tuple(self.choices(pair)))


def by_name(header: Sequence[str], wanted: Wanted) -> Pair | None:
    """The two columns that have the ``wanted`` names, in any letter case."""
    names = [cell.casefold() for cell in header]
    first, second = (str(name).casefold() for name in wanted)
    if first != second and first in names and second in names and not first.isdigit():
        return names.index(first), names.index(second)
    return None


def endpoints(file: TextFile, columns: Columns) -> Pair:
    """The indices of the two columns that the user names or numbers, or else of the likeliest."""
    if (wanted := file.options.columns) is None:
        return columns.ranked()[0]
    if named := by_name(columns.header, wanted):
        return named
    texts = [str(column) for column in wanted]
    if len(set(texts)) != 2 or not all(re.fullmatch("[1-9][0-9]{0,5}", text) for text in texts):
        raise file.error(
            None,
            f"there are no columns {' and '.join(map(quoted, texts))}. "
            "Give two different names from the header, or two numbers counted from 1.",
        )
    return int(texts[0]) - 1, int(texts[1]) - 1


def describe_columns(file: TextFile, columns: Columns, pair: Pair, widest: int) -> None:
    """Note which columns held the endpoints. If the table had more, give a notice too."""
    file.facts |= {"Layout": "an edge per row", "Columns": columns.describe(pair)}
    if widest > 2 and file.options.columns is None:
        file.doubt(columns.doubt(pair))
