"""The steps of a recorded pass, by name.

The player numbers them: 0 introduces the pass, then comes one for each edge, then one for each of
the ``moments`` that the trace lists. No other Python module relies on that numbering.
"""

from typing import Any

START, LAST_EDGE, END = "start", "last edge", "end"
"""The steps that every pass has."""


def step_named(trace: dict[str, Any], index: int, name: str) -> int:
    """The number of a step of ``trace["passes"][index]``: one of the above, or a moment's first.

    The picture of a large run serves as its trace.
    """
    edges: int = trace["m"]
    moments = [moment["name"] for moment in trace["passes"][index]["moments"]]
    common = {START: 0, LAST_EDGE: edges, END: edges + len(moments)}
    return common[name] if name in common else edges + 1 + moments.index(name)


def edge_step(edge: int) -> int:
    """The number of the step that reads an edge, which is counted from 0."""
    return edge + 1
