"""A coloring as Python holds it: a dict, a Series, or an array in the order of the labels."""

from collections.abc import Mapping
from typing import Any, TypeAlias

from detcolor.errors import InputError
from detcolor.graphs.graph import Graph
from detcolor.graphs.labels import is_missing
from detcolor.readers.listing import as_row, is_row
from detcolor.readers.objects import is_of
from detcolor.support.wording import counted, quoted

ColorsLike: TypeAlias = Any
"""A dict or Series from vertex to color, or an array or list like ``Result.color_array``."""


def as_mapping(colors: ColorsLike, graph: Graph, name: str) -> Mapping[Any, Any]:
    """The colors by label. In a Series or an array, -1, None and NaN are no color.

    ``name`` is the argument's, for messages.
    """
    if isinstance(colors, Mapping):
        return colors
    labels = graph.labels
    if is_of(colors, "pandas", "Series") and _is_by_label(colors.index, graph):
        labels = colors.index.tolist()
        if not colors.index.is_unique:
            raise InputError(
                f"{name} names {quoted(labels[colors.index.duplicated().argmax()])} twice."
            )
    values = None if isinstance(colors, set | frozenset) else as_row(colors)
    if values is None or len(values) != len(labels) or any(map(is_row, values)):
        raise InputError(
            f"{name} must map vertices to colors, or have one for each of the "
            f"{counted(graph.n, 'vertex', 'vertices')}, in the order of the labels."
        )
    return {
        label: int(value) if isinstance(value, float) and value.is_integer() else value
        for label, value in zip(labels, values, strict=True)
        if not is_missing(value) and value != -1
    }


def _is_by_label(index: Any, graph: Graph) -> bool:
    """A Series goes by its index, unless that is only 0, 1, … and the vertices are not."""
    is_plain = index.tolist() == list(range(graph.n))
    return not is_plain or all(graph.position(label) is not None for label in range(graph.n))
