"""Pass 1. The paper takes Δ as known; here it costs a pass, and that pass is counted."""

from dataclasses import dataclass

import numpy as np

from detcolor.algorithm.bounds import palette_size
from detcolor.algorithm.events import PassEvent
from detcolor.algorithm.run import UNCOLORED, Run
from detcolor.errors import InputError
from detcolor.jit import Ints, inner_loop
from detcolor.support.wording import quoted


@dataclass(frozen=True)
class DegreePass(PassEvent):
    """The first pass: each vertex's degree, and the colors that the run starts from."""

    kind = "degrees"
    degrees: Ints
    colors: Ints


def measure_degrees(run: Run) -> None:
    """Find Δ and K. The same pass checks any colors that the run was given to start from."""
    clash = np.full(2, -1, np.int32)
    state = (run.degrees, run.colors, run.uncolored < run.n, clash)
    log = run.scan(_count_degrees, *state, recount=run.colors == UNCOLORED)
    run.max_degree = int(run.degrees.max(initial=0))
    run.palette_size = palette_size(run.max_degree, run.settings.eta)
    if clash[0] >= 0:
        u, v = (quoted(run.labels[end]) for end in clash.tolist())
        raise InputError(
            f"The partial coloring is not proper: {u} and {v} are neighbors "
            f"and both have color {run.colors[clash[0]]}."
        )
    if run.colors.max(initial=0) >= run.palette_size:
        vertex = int(run.colors.argmax())
        raise InputError(
            f"The partial coloring gives {quoted(run.labels[vertex])} color {run.colors[vertex]}, "
            f"but with Δ = {run.max_degree} and η = {run.settings.eta} the palette is "
            f"0 … {run.palette_size - 1}."
        )
    run.end_pass("degree", DegreePass(log, run.degrees, run.colors))


@inner_loop
def _count_degrees(
    chunk: Ints, log: Ints, degrees: Ints, colors: Ints, check: bool, clash: Ints
) -> None:
    """Add a chunk to ``degrees``. With ``check``, keep the first clashing edge in ``clash``."""
    for i in range(len(chunk)):
        u, v = chunk[i, 0], chunk[i, 1]
        degrees[u] += 1
        degrees[v] += 1
        if check and colors[u] == colors[v] != UNCOLORED and clash[0] < 0:
            clash[0], clash[1] = u, v
