"""How much the library takes on in a browser, where its loops run as plain Python."""

from collections.abc import Iterator
from contextlib import contextmanager

from detcolor.errors import InputError
from detcolor.scenes.catalog import examples
from detcolor.scenes.scene import Scene
from detcolor.support.budget import Budget, OverBudgetError

MOST_VERTICES, MOST_EDGES, MOST_BYTES = 200, 4000, 1_000_000
LIMIT = (
    f"This site runs graphs of up to {MOST_VERTICES} vertices and {MOST_EDGES:,} edges. "
    "For a larger one, use the app."
)
_SECONDS, _MEGABYTES = 20, 300


def check_scene(scene: Scene) -> None:
    """Raise ``InputError`` if the scene's graph is too large. A huge one is not even generated."""
    parameters = {name: float(value or 0) for name, value in scene.parameters.items()}
    is_large = scene.source in examples() and examples()[scene.source].is_large
    if is_large or max(parameters.get("n", 0), parameters.get("side", 0) ** 2) > MOST_VERTICES:
        raise InputError(f"{scene.title} is too large. {LIMIT}")
    graph = scene.instance.graph
    if graph.n > MOST_VERTICES or graph.m > MOST_EDGES:
        raise InputError(f"This graph has {graph.n:,} vertices and {graph.m:,} edges. {LIMIT}")


@contextmanager
def within_time() -> Iterator[None]:
    """Stops a computation that takes too long, which a link with extreme settings can ask for."""
    try:
        with Budget(_SECONDS, _MEGABYTES):
            yield
    except OverBudgetError:
        raise InputError(
            "With these settings the run is too much for a browser. To run it, use the app."
        ) from None
