"""The player in a notebook's output."""

import html
import os
from collections.abc import Callable
from dataclasses import dataclass
from pathlib import Path
from typing import TYPE_CHECKING, Any

from detcolor.algorithm.by_hand import HashesLike, chosen_from
from detcolor.colorings.values import ColorsLike, as_mapping
from detcolor.errors import InputError
from detcolor.jit.interpreter import interpreting
from detcolor.readers import GraphLike, as_graph
from detcolor.result import Result
from detcolor.settings import Setting, Value, resolve
from detcolor.support.saving import write_atomically
from detcolor.support.wording import quoted, readable

if TYPE_CHECKING:
    from detcolor.scenes.running import SceneRun
    from detcolor.scenes.scene import Place
    from detcolor.sharing.figures import Figures

_HEIGHT = Setting("height", "in pixels", "whole", (720,) * 3, "", 200, 4000)


@dataclass(frozen=True, repr=False)
class Still:
    """A picture of one step. As a cell's last value it also shows on GitHub and in a PDF."""

    svg: str
    """The text of its SVG file."""

    def save(self, path: str | os.PathLike[str]) -> None:
        """Write the picture as .svg, .pdf or .png, whichever the name ends in."""
        import vl_convert

        file = Path(path).expanduser()
        makers: dict[str, Callable[[], str | bytes]] = {
            ".svg": lambda: self.svg,
            ".pdf": lambda: vl_convert.svg_to_pdf(self.svg),
            ".png": self._repr_png_,
        }
        if file.suffix.lower() not in makers:
            raise InputError(
                f"A picture's name ends in .svg, .pdf or .png, unlike {quoted(file.name)}."
            )
        write_atomically(file, [makers[file.suffix.lower()]()])

    def _repr_png_(self) -> bytes:
        # Not SVG, which Jupyter can put into a PDF only where Inkscape is installed.
        import vl_convert

        return vl_convert.svg_to_png(self.svg, ppi=96)

    def __repr__(self) -> str:
        return "<Still picture. A notebook shows it; .save(path) writes it to a file.>"


@dataclass(frozen=True, eq=False, repr=False)
class Player:
    """A recorded run. As a cell's last value, it shows in Jupyter and marimo."""

    result: Result
    title: str
    height: int
    page: str
    """The text of its lesson file."""
    _run: "SceneRun"
    _place: "Place"

    def _figures(self) -> "Figures":
        from detcolor.sharing.figures import Figures

        return Figures(self._run, self._place)

    def still(
        self, pass_number: int | None = None, step: int | None = None, part: str = "slide"
    ) -> Still:
        """A picture of one step, for a notebook that is read where no script runs.

        Passes count from 1 and steps from 0, as in the app's address. A pass without a step shows
        what that pass achieved, and no pass shows the result. ``part`` is "slide" for all of it,
        "graph" for the drawing alone, or "panel" for what the algorithm holds.
        """
        return Still(self._figures().svg(pass_number, step, part))

    def save(self, path: str | os.PathLike[str]) -> None:
        """Write the run's slides to a name that ends in .pdf, and otherwise its lesson file.

        The lesson file is this player in one HTML file that needs no network.
        """
        file = Path(path).expanduser()
        if file.suffix.lower() in (".png", ".gif", ".jpg", ".svg", ".mp4"):
            raise InputError(
                f"A lesson file is HTML, so end its name in .html, not {file.suffix}. "
                "For a picture, use .still().save(path)."
            )
        if file.suffix.lower() != ".pdf":
            write_atomically(file, [self.page])
            return
        figures = self._figures()
        write_atomically(file, [figures.pdf(figures.slide_steps(None, None))])

    def _repr_png_(self) -> bytes:
        """What a notebook prints in place of the player when it is converted to PDF."""
        return self.still()._repr_png_()

    def _repr_html_(self) -> str:
        # In a sandbox, players share no keys or styles, and none can reach the notebook.
        return (
            f'<iframe title="{html.escape(self.title)}" allow="fullscreen" '
            'sandbox="allow-scripts allow-downloads allow-modals" '  # Printing is a modal.
            f'style="width: 100%; height: {self.height}px; border: 0" '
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
    hashes: HashesLike = None,
    **settings: Value,
) -> Player:
    """Color a graph, and return the player that replays the run.

    ``graph``, ``partial``, ``hashes`` and the settings are those of ``color``, but an
    ``EdgeStream`` cannot be replayed, and the mode is classroom unless you name another. ``show``
    is "graph" for the edge-by-edge view or "matrix" for the big picture; by default the graph's
    size decides. ``follow`` is the label of a vertex to follow, or the name that is shown for it.

    >>> import networkx as nx
    >>> player = watch(nx.karate_club_graph(), eta=0.5, show="matrix")
    >>> player.result.palette_size, player.result.settings.mode
    (25, 'classroom')
    """
    # `from detcolor import *` should not wait for these imports.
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
        position = simple.by_names().position(follow)
    if follow is not None and position is None:
        raise InputError(f"follow names {quoted(follow)}, which is not a vertex of the graph.")
    name = _name_of(graph) if title is None else readable(str(title))
    instance = Instance(
        name, simple, partial={} if partial is None else as_mapping(partial, simple, "partial")
    )
    place, chosen = Place(follow=position, show=show), chosen_from(hashes, simple)
    run = run_scene(Scene(OWN, own=instance, changes=changes, place=place, chosen=chosen))
    return Player(run.result, name, pixels, lesson_html(run, place), run, place)


def _name_of(graph: GraphLike) -> str:
    name = Path(graph).name if isinstance(graph, str | os.PathLike) else getattr(graph, "name", "")
    return readable(name) if name and isinstance(name, str) else "Your graph"
