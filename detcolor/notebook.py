"""The player in a notebook's output."""

import html
import os
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from detcolor.errors import InputError
from detcolor.interpreter import interpreting
from detcolor.readers import GraphLike, as_graph
from detcolor.readers.values.colorings import ColorsLike, as_mapping
from detcolor.result import Result
from detcolor.saving import write_atomically
from detcolor.settings import Setting, Value, resolve
from detcolor.wording import quoted, readable

_HEIGHT = Setting("height", "in pixels", "whole", (720,) * 3, "", 200, 4000)


@dataclass(frozen=True, eq=False, repr=False)
class Player:
    """A recorded run. As a cell's last value, it shows in Jupyter and marimo."""

    result: Result
    title: str
    height: int
    page: str
    """The text of its lesson file."""

    def save(self, path: str | os.PathLike[str]) -> None:
        """Write the lesson file: this player in one HTML file that needs no network."""
        if Path(path).suffix.lower() in (".png", ".gif", ".jpg", ".svg", ".pdf", ".mp4"):
            raise InputError(
                f"A lesson file is HTML, so end its name in .html, not {Path(path).suffix}. "
                "For a picture, use Export in the player."
            )
        write_atomically(Path(path).expanduser(), [self.page])

    def _repr_html_(self) -> str:
        # In a sandbox, players share no keys or styles, and none can reach the notebook.
        return (
            f'<iframe title="{html.escape(self.title)}" sandbox="allow-scripts allow-downloads" '
            f'allow="fullscreen" style="width: 100%; height: {self.height}px; border: 0" '
            f'srcdoc="{html.escape(self.page)}"></iframe>'
        )

    def __repr__(self) -> str:
        return f"<Player of {self.result!r}. A notebook shows it; .save(path) writes it to a file.>"


def watch(
    graph: GraphLike,
    *,
    show: str | None = None,
    follow: Any = None,
    title: str | None = None,
    height: int = 720,
    partial: ColorsLike = None,
    **settings: Value,
) -> Player:
    """Color a graph, and return the player that replays the run.

    ``graph``, ``partial`` and the settings are those of ``color``, but an ``EdgeStream`` cannot be
    replayed, and the mode is classroom unless you name another. ``show`` is "graph" for the
    edge-by-edge view or "matrix" for the big picture; by default the graph's size decides.
    ``follow`` is the label of a vertex to follow.

    >>> import networkx as nx
    >>> player = watch(nx.karate_club_graph(), eta=0.5, show="matrix")
    >>> player.result.palette_size, player.result.settings.mode
    (25, 'classroom')
    """
    # These load pyvis and SciPy, which `from detcolor import *` should not.
    from detcolor.scenes.instance import Instance
    from detcolor.scenes.running import run_scene
    from detcolor.scenes.scene import OWN, VIEWS, Place, Scene
    from detcolor.sharing.lesson import lesson_html
    from detcolor.trace.recorder import can_animate

    changes = {name: value for name, value in settings.items() if value is not None}
    resolve(**{"mode": "classroom", **settings})  # Refuses a bad setting before any file is read.
    if show is not None and show not in VIEWS:
        raise InputError(f"show must be {' or '.join(map(repr, VIEWS))}, not {quoted(show)}.")
    pixels = int(str(_HEIGHT.checked(height)))
    with interpreting():
        simple = as_graph(graph)
    if show == "graph" and not can_animate(simple):
        raise InputError("This graph is too large to draw edge by edge. Use show='matrix'.")
    position = None if follow is None else simple.position(follow)
    if follow is not None and position is None:
        raise InputError(f"follow names {quoted(follow)}, which is not a vertex of the graph.")
    name = _name_of(graph) if title is None else readable(str(title))
    instance = Instance(
        name, simple, partial={} if partial is None else as_mapping(partial, simple, "partial")
    )
    scene = Scene(OWN, own=instance, changes=changes, place=Place(follow=position, show=show))
    run = run_scene(scene)
    return Player(run.result, name, pixels, lesson_html(run, scene.place))


def _name_of(graph: GraphLike) -> str:
    name = Path(graph).name if isinstance(graph, str | os.PathLike) else getattr(graph, "name", "")
    return readable(name) if name and isinstance(name, str) else "Your graph"
