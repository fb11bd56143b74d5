"""Runs the algorithm and keeps a copy of what it held after each pass."""

from copy import deepcopy

from detcolor.api import execute
from detcolor.readers import as_graph
from detcolor.settings import EXPERIMENT_PRESETS, resolve_from


def observe(procedure, graph, partial=None, **settings):
    events = []
    result = execute(
        as_graph(graph),
        resolve_from(EXPERIMENT_PRESETS, settings),
        partial,
        procedure,
        lambda event, report: events.append(deepcopy(event)),
    )
    return result, events
