"""Many short texts as spans of one buffer, so that millions need no Python object each."""

from collections.abc import Iterable
from dataclasses import dataclass
from typing import Any

import numpy as np
from numpy.typing import NDArray

from detcolor.jit import Bytes, Ints, Longs, inner_loop

NO_NUMBER, ZERO, NONZERO = -1, 0, 1


@dataclass(frozen=True)
class Cells:
    """Cell i is the UTF-8 text ``data[begins[i]:ends[i]]``."""

    data: Bytes
    begins: Ints
    ends: Ints

    @classmethod
    def of(cls, texts: Iterable[str]) -> "Cells":
        encoded = [text.encode() for text in texts]
        sizes = np.fromiter(map(len, encoded), np.int32, len(encoded))
        ends = np.cumsum(sizes, dtype=np.int32)
        return cls(np.frombuffer(bytearray().join(encoded), np.uint8), ends - sizes, ends)

    def __len__(self) -> int:
        return len(self.begins)

    def __getitem__(self, which: slice | NDArray[Any]) -> "Cells":
        begins, ends = (np.ascontiguousarray(side[which]) for side in (self.begins, self.ends))
        return Cells(self.data, begins, ends)

    @property
    def sizes(self) -> Ints:
        return self.ends - self.begins

    def texts(self) -> list[str]:
        data, spans = self.data.data, zip(self.begins.tolist(), self.ends.tolist(), strict=True)
        return [str(data[begin:end], "utf-8") for begin, end in spans]

    def counts(self) -> Longs:
        """The value of each cell that is up to 18 plain digits, and -1 for any other."""
        values = np.empty(len(self), np.int64)
        _read_counts(self.data, self.begins, self.ends, values)
        return values

    def number_kinds(self) -> NDArray[np.int8]:
        """Whether each cell is zero, another decimal number, or no number.

        >>> Cells.of(["-0.0", "0,5", "1e-999", "1e", "x", ""]).number_kinds().tolist()
        [0, 1, 1, -1, -1, -1]
        """
        kinds = np.empty(len(self), np.int8)
        _classify_numbers(self.data, self.begins, self.ends, kinds)
        return kinds


@inner_loop
def _read_counts(data: Bytes, begins: Ints, ends: Ints, values: Longs) -> None:
    for i in range(len(begins)):
        value, plain = np.int64(0), 0 < ends[i] - begins[i] <= 18
        for at in range(begins[i], ends[i]):
            digit = np.int64(data[np.uint64(at)]) - ord("0")
            plain &= 0 <= digit <= 9
            value = 10 * value + digit
        values[i] = value if plain else -1


@inner_loop
def _classify_numbers(data: Bytes, begins: Ints, ends: Ints, kinds: NDArray[np.int8]) -> None:
    for i in range(len(begins)):
        kind, digits, point, exponent, part = ZERO, 0, False, False, begins[i] + 0
        for at in range(begins[i], ends[i]):
            byte = data[at]
            if ord("0") <= byte <= ord("9"):
                digits += 1
                if byte != ord("0") and not exponent:
                    kind = NONZERO
            elif (byte == ord(".") or byte == ord(",")) and not point and not exponent:
                point = True
            elif byte | 32 == ord("e") and digits and not exponent:
                digits, exponent, part = 0, True, at + 1
            elif at != part or (byte != ord("+") and byte != ord("-")):
                digits = 0
                break
        kinds[i] = kind if digits else NO_NUMBER
