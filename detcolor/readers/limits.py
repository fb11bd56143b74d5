"""The limits of an upload, which keep reading it within about 1 GB of memory.

A few bytes can claim any number of vertices or unpack to any size, and a server is shared. The
library and the command line have only the wider limits in ``source``, ``text`` and the formats.
``benchmarks.uploads`` measures the costliest uploads.
"""

from typing import NamedTuple

MB = 2**20


class Limit(NamedTuple):
    most: int
    cause: str
    """What a refusal says, with the limit as ``{count}`` or as ``{size}``."""

    def describe(self) -> str:
        return self.cause.format(count=f"{self.most:,}", size=f"{self.most / MB:,.4g} MB")


LIMITS = {
    "unpacked": Limit(200 * MB, "it unpacks to more than {size}"),
    "vertices": Limit(5_000_000, "it has more than {count} vertices"),
    "edges": Limit(50_000_000, "it lists more than {count} edges"),
    "names": Limit(400 * MB, "its vertices and their names take more than {size} of memory"),
    "line": Limit(8 * MB, "a line is longer than {size}"),
    "first rows": Limit(16 * MB, "the first rows of the table take more than {size}"),
    "token": Limit(MB, "a name, a string or a tag is longer than {size}"),
    "markup": Limit(MB, "its XML declarations and kinds of tags take more than {size}"),
    "namespace": Limit(500, "an XML namespace is longer than {count} characters"),
    "whole": Limit(64 * MB, "this format is loaded whole, and the text is more than {size}"),
    "parsed": Limit(850 * MB, "it is loaded whole and would take more than {size} of memory"),
    "index": Limit(8 * MB, "its table of contents is larger than {size}"),
    "dictionary": Limit(16 * MB, "a column's dictionary is larger than {size}"),
}
