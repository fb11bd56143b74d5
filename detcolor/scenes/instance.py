"""A graph with what the app needs to show it, and its form as plain JSON values."""

import hashlib
import json
from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from functools import cached_property
from typing import Any

import numpy as np

from detcolor.errors import InputError
from detcolor.graphs.graph import Graph, simple_graph
from detcolor.graphs.labels import label_batches
from detcolor.trace.layout import SIDE, Places


@dataclass(frozen=True, eq=False)
class Instance:
    """What is to be colored: a graph, with its title, layout and starting colors."""

    title: str
    graph: Graph
    places: Places | None = None
    """Where the vertices stand; ``None`` leaves it to the automatic layout."""
    partial: Mapping[Any, int] = field(default_factory=dict)
    """Colors that the run starts from."""
    file: str = ""
    """For an upload: how a command names and reads it, such as "FILE --no-header"."""

    @cached_property
    def digest(self) -> str:
        """Equal for instances that look and run the same."""
        graph = self.graph
        rest = [self.title, self.places, [*self.partial.items()], graph.notices, graph.n]
        digest = hashlib.sha256(json.dumps(rest, default=str).encode())
        for _, labels in label_batches(graph.labels):
            digest.update(json.dumps(labels).encode())
        for _, names in label_batches(graph.names.items()):
            digest.update(json.dumps(names).encode())
        for chunk in graph.stream().read():
            digest.update(chunk.data)
        return digest.hexdigest()

    @cached_property
    def size(self) -> int:
        """An estimate of the bytes that it holds, for the limits on what a session keeps."""
        graph = self.graph
        texts = sum(len("".join(labels)) for _, labels in label_batches(graph.labels))
        texts += sum(200 + len(name) for name in graph.names.values())
        return 8 * graph.m + 200 * graph.n + texts

    def by_names(self) -> "Instance":
        """Return the same instance with the names that the player shows as its labels."""
        names = self.graph.names
        partial = {names.get(str(label), label): color for label, color in self.partial.items()}
        return replace(self, graph=self.graph.by_names(), partial=partial)

    def to_json(self) -> dict[str, Any]:
        labels, names = [str(label) for label in self.graph.labels], self.graph.names
        return {
            "title": self.title,
            "labels": labels,
            "edges": self.graph.edge_array.ravel().tolist(),
            "places": None if self.places is None else [list(place) for place in self.places],
            "partial": dict(self.partial),
        } | ({"names": [names.get(label, label) for label in labels]} if names else {})

    @classmethod
    def from_json(cls, data: object) -> "Instance":
        """The inverse of ``to_json``. It trusts nothing: the data comes from links and files."""
        if not isinstance(data, dict):
            raise InputError("the graph is missing")
        title, labels, edges = data.get("title"), data.get("labels"), data.get("edges")
        places, partial = data.get("places"), data.get("partial", {})
        if not _is_text(title) or not isinstance(labels, list) or not all(map(_is_text, labels)):
            raise InputError("the title and the vertex labels must be text")
        if len(set(labels)) < len(labels):
            raise InputError("two vertices have the same label")
        names = data.get("names", labels)
        if not isinstance(names, list) or not all(map(_is_text, names)):
            raise InputError("the vertex names must be text")
        if not len(labels) == len(names) == len(set(names)):
            raise InputError("each vertex needs a name of its own")
        if not isinstance(edges, list) or not _are_below(edges, len(labels)) or len(edges) % 2:
            raise InputError("the edges must be pairs of positions in the list of labels")
        if places is not None and not (
            isinstance(places, list)
            and len(places) == len(labels)
            and all(_are_below(place, SIDE + 1) and len(place) == 2 for place in places)
        ):
            raise InputError(f"each vertex needs a place of two whole numbers up to {SIDE}")
        if not isinstance(partial, dict) or not _are_below(list(partial.values()), 2**31):
            raise InputError("the starting colors must be whole numbers")
        graph = simple_graph(labels, np.array(edges, np.int32), from_text=True)
        graph = replace(graph, names={v: n for v, n in zip(labels, names, strict=True) if v != n})
        points = None if places is None else tuple((x, y) for x, y in places)
        return cls(str(title), graph, points, partial)


def _is_text(value: object) -> bool:
    """JSON can spell half of a surrogate pair, which no file or page can hold."""
    return isinstance(value, str) and value.encode(errors="replace").decode() == value


def _are_below(values: object, limit: int) -> bool:
    """Whether it is a list of whole numbers from 0 to ``limit - 1``."""
    return isinstance(values, list) and all(type(v) is int and 0 <= v < limit for v in values)
