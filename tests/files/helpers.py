import csv
import re
from contextlib import contextmanager

import pytest

from detcolor.graphs import repeats
from detcolor.readers import ReadOptions, parse_graph, source
from detcolor.readers.options import parse_columns


def parse(content, name="graph", **options):
    data = content.encode() if isinstance(content, str) else content
    return parse_graph(data, name, ReadOptions(**options))


def follow(choice, content, name="graph"):
    """The graph that a suggested option gives, read back from the words of the suggestion."""
    options = {}
    for flag, value in re.findall(
        r"--([\w-]+)(?: ([^\s)-][^\s)]*))?", str(choice).rpartition("(")[2]
    ):
        options[flag.removeprefix("no-")] = value or not flag.startswith("no-")
    return parse(content, name, **options | {"columns": parse_columns(options.get("columns"))})


def names(graph):
    return [str(label) for label in graph.labels]


def pairs(graph):
    """The edges in their order, by label."""
    labels = names(graph)
    return [(labels[u], labels[v]) for u, v in graph.edge_array.tolist()]


def edge_set(graph):
    return set(map(frozenset, pairs(graph)))


def edges(text):
    """Edges written as "a-b b-c"."""
    return {frozenset(edge.split("-")) for edge in text.split()}


def manifest(folder):
    if not folder.is_dir():
        return []
    with (folder / "manifest.tsv").open(encoding="utf-8") as lines:
        return list(csv.DictReader(lines, delimiter="\t"))


@contextmanager
def tiny_blocks(block=7, run=5):
    """Sends even a small file through many blocks, runs and buckets, and through the disk."""
    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(source, "BLOCK_BYTES", block)
        patch.setattr(repeats, "RUN_EDGES", run)
        patch.setattr(repeats, "BUCKET_EDGES", max(1, run // 2))
        yield
