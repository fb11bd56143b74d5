"""Hands a value that a file spells out to the ``Builder``."""

import re
from collections.abc import Iterator
from contextlib import contextmanager
from typing import Any

from detcolor.graphs.doubts import UnclearError
from detcolor.graphs.labels import BATCH, is_missing
from detcolor.readers.builder import Builder
from detcolor.readers.shapes import MEANINGS
from detcolor.readers.text import TextFile
from detcolor.readers.values import listing_of
from detcolor.readers.values.listing import Listing, as_text
from detcolor.support.budget import with_time_checks
from detcolor.support.wording import quoted

_UNWRITABLE = re.compile(r"[\0-\x08\ud800-\udfff]")
_VERTEX_BYTES = 150
"""The memory of a listed vertex in the lists and sets on its way, beside the builder's."""


def given_layout(file: TextFile) -> str | None:
    """The format that the user named, if it says how rows are laid out."""
    return file.options.format if file.options.format in MEANINGS else None


@contextmanager
def naming(file: TextFile) -> Iterator[None]:
    """Around code that knows no file, so that its refusals name this one."""
    try:
        yield
    except UnclearError as error:
        raise file.error(None, error.doubt.text, *error.doubt.choices) from None
    except RecursionError:
        raise file.error(None, "it is nested too deeply.") from None


def read_value(file: TextFile, graph: Builder, value: Any) -> None:
    with naming(file):
        add_listing(file, graph, listing_of(value, given_layout(file)))


def add_listing(file: TextFile, graph: Builder, listing: Listing) -> None:
    file.facts["Layout"] = listing.layout
    file.doubt(*listing.doubts)
    graph.directed |= listing.directed
    graph.mirrored = listing.mirrored
    if isinstance(numbers := listing.vertices, range) and listing.positions is not None:
        graph.declare(len(numbers), None, numbers.start)
    else:
        for number, vertex in enumerate(with_time_checks(listing.vertices), 1):
            graph.hold(_VERTEX_BYTES)
            if graph.position(_name(file, vertex)) < number - 1 and listing.positions is not None:
                raise file.error(None, f"two vertices have the name {quoted(vertex)}.")
    declared = len(graph.names)
    if listing.positions is not None:
        edges = listing.positions.reshape(-1, 2)
        for start in range(0, len(edges), 16 * BATCH):
            graph.add(edges[start : start + 16 * BATCH])
    for number, (u, v) in enumerate(with_time_checks(listing.pairs), 1):
        if is_missing(u) or is_missing(v):
            raise file.error(None, f"edge {number} lacks an endpoint: {quoted((u, v))}.")
        if isinstance(u, dict) or isinstance(v, dict):
            raise file.error(None, f"edge {number} is not a pair of labels: {quoted((u, v))}.")
        graph.link(graph.position(as_text(u)), graph.position(as_text(v)))
    if listing.is_complete:
        graph.report_undeclared(declared)
    if bad := next(filter(_UNWRITABLE.search, graph.names), None):
        raise file.error(None, f"the name {quoted(bad)} holds a character that is not text.")


def _name(file: TextFile, vertex: Any) -> str:
    if is_missing(vertex):
        raise file.error(None, "a vertex has no name.")
    return as_text(vertex)
