"""The hashes that a split tries: the next members of the two families, or a pair chosen by hand."""

from collections.abc import Callable, Mapping

import numpy as np

from detcolor.algorithm.by_hand import ChosenPair, HashError
from detcolor.algorithm.hash_family import HashFamily
from detcolor.algorithm.partition import BAD, Partition
from detcolor.algorithm.plan import ExtendPlan
from detcolor.algorithm.run import Run
from detcolor.jit import Bytes, Ints
from detcolor.support.wording import quoted


def next_candidates(run: Run, partition: Partition, plan: ExtendPlan) -> tuple[Bytes, Bytes]:
    """Return the values of the hashes that the next split tries, as two tables of parts.

    The first table has the axes [row, vertex hash], and the second [color, color hash].

    A split that was chosen by hand skips its members of the families. So the later splits try the
    same members as they would have tried without that choice.
    """
    first, second = run.next_hash, run.next_hash + plan.vertex_hashes
    run.next_hash = second + plan.color_hashes
    if pair := run.next_chosen:
        return _chosen_values(run, partition, plan.bins, pair)
    return (
        _family_values(run, plan.vertex_family, first, plan.vertex_hashes),
        _family_values(run, plan.color_family, second, plan.color_hashes),
    )


def _family_values(run: Run, family: HashFamily, start: int, count: int) -> Bytes:
    values = run.memory.table("hash values", (family.domain, count), dtype=np.uint8)
    family.write_values(family.slice(start, count), values)
    return values


def _chosen_values(
    run: Run, partition: Partition, bins: int, pair: ChosenPair
) -> tuple[Bytes, Bytes]:
    """The pair as the only candidate. Whatever is still in a bin must have a part."""
    start = f"The hashes for split {run.splits + 1}"
    colors = np.arange(run.palette_size, dtype=np.int32)

    def values(
        parts: Mapping[int, int], items: Ints, bin_of: Ints, name: Callable[[int], str]
    ) -> Bytes:
        for item in items[bin_of != BAD].tolist():
            if item not in parts:
                raise HashError(f"{start} give {name(item)} no part.")
        for item in items.tolist():
            if (part := parts.get(item, 0)) >= bins:
                raise HashError(
                    f"{start} send {name(item)} to part {part}, but with M = {bins} the parts are "
                    f"0 … {bins - 1}."
                )
        table = run.memory.table("hash values", (len(items), 1), dtype=np.uint8)
        table[:, 0] = [parts.get(item, 0) for item in items.tolist()]
        return table

    if (highest := max(pair.color_parts, default=0)) >= run.palette_size:
        raise HashError(
            f"{start} name color {highest}, but the palette is 0 … {run.palette_size - 1}."
        )
    return (
        values(
            pair.vertex_parts,
            partition.vertices,
            partition.bin_of,
            lambda vertex: f"vertex {quoted(run.labels[vertex])}",
        ),
        values(pair.color_parts, colors, partition.palette_of, "color {}".format),
    )
