"""``detcolor export``: one run as a lesson file, slides, a figure or a worksheet."""

from dataclasses import replace
from pathlib import Path
from typing import TYPE_CHECKING, Any

import click

from detcolor.algorithm.by_hand import HashError
from detcolor.cli.options import (
    PARTIAL,
    PATH,
    check_one_stdin,
    given_settings,
    read_file,
    read_start,
    with_options,
)
from detcolor.cli.output import check_output, is_stdout, key_beside, tell, write_output
from detcolor.errors import InputError
from detcolor.notebook import Still
from detcolor.settings import SETTINGS
from detcolor.support.saving import write_atomically
from detcolor.support.wording import counted

if TYPE_CHECKING:
    from detcolor.scenes.running import SceneRun
    from detcolor.scenes.scene import Place, Scene

_OPTIONS_OF = {
    "a lesson file": ("pass", "step", "show"),
    "a worksheet": (),
    ".svg": ("pass", "step", "show", "part"),
    ".pdf": ("pass", "step", "show", "part"),
    ".png": ("pass", "step", "show", "part"),
}


@click.command()
@click.argument("file", type=PATH)
@click.option(
    "--output",
    "-o",
    type=PATH,
    required=True,
    metavar="LESSON.html|FIGURES.pdf|FIGURE.svg",
    help="The file to write. The end of its name says what it holds.",
)
@click.option(
    "--worksheet", is_flag=True, help="Write a worksheet SHEET.html, and its key SHEET-key.html."
)
@click.option("--pass", type=int, metavar="P", help="Only this pass, from 1. A lesson opens on it.")
@click.option("--step", type=int, metavar="S", help="Only this step of the pass, from 0.")
@click.option(
    "--part",
    type=click.Choice(["slide", "graph", "panel"]),
    help="What a figure shows. Default: the whole slide.",
)
@click.option(
    "--show",
    type=click.Choice(["graph", "matrix"]),
    help="The graph edge by edge, or the big picture. Default: by the graph's size.",
)
@PARTIAL
@with_options(*SETTINGS)
def export(file: Path, output: Path, worksheet: bool, partial: Path | None, **options: Any) -> None:
    """Write one run as a player in one HTML file, as slides, as a figure or as a worksheet.

    The mode is classroom by default. FILE may also be a run saved by the app.
    """
    # The other commands should not wait for these imports.
    from detcolor.scenes.running import run_scene
    from detcolor.sharing.lesson import lesson_html, scene_in

    settings, kind = given_settings(options), _kind_of(output, worksheet, options)
    check_output(output, file, partial)
    check_one_stdin(file, partial)
    key = key_beside(output) if worksheet else None
    scene = scene_in(file, lambda: read_file(file, options), settings)
    if options["names"]:  # A saved run is not read with the options.
        scene = replace(scene, own=scene.instance.by_names())
    scene = _with_start(scene, partial)
    try:
        run = run_scene(scene)
    except HashError as error:
        raise InputError(
            f"{error} The bins of this saved run were chosen by hand, so leave out the options "
            "that change its palette, its parts or its starting colors."
        ) from None
    place = scene.place._replace(show=options["show"] or scene.place.show)
    if options["show"] == "graph" and run.payload and "trace" not in run.payload:
        raise InputError("This graph is too large to draw edge by edge. Use --show matrix.")
    if key:
        what = _write_worksheet(run, place, output, key)
    elif kind == "a lesson file":
        write_output(output, [lesson_html(run, _opening(run, place, options))])
        what = f"{output}: {counted(run.result.passes, 'pass', 'passes')}"
    else:
        what = _write_figures(run, place, output, options)
    tell(run.result.notices)
    click.echo(f"Wrote {what}.", err=is_stdout(output))


def _kind_of(output: Path, worksheet: bool, options: dict[str, Any]) -> str:
    """The key of ``_OPTIONS_OF`` for the output. Options that it has no use for are refused."""
    suffix = output.suffix.lower()
    if worksheet and suffix not in (".html", ".htm"):
        raise InputError(
            f"A worksheet is a web page, so end its name in .html, unlike {output}. A browser can "
            "print it or save it as PDF."
        )
    if suffix in (".gif", ".jpg", ".jpeg", ".mp4", ".eps", ".pptx"):
        raise InputError(f"Cannot write {suffix} files. End the name in .html, .pdf, .svg or .png.")
    kind = "a worksheet" if worksheet else suffix if suffix in _OPTIONS_OF else "a lesson file"
    for name in _OPTIONS_OF[".svg"]:
        if options[name] is not None and name not in _OPTIONS_OF[kind]:
            raise InputError(f"--{name} does not apply to {kind}.")
    if options["step"] is not None and options["pass"] is None:
        raise InputError("--step names a step of a pass, so give --pass too.")
    return kind


def _with_start(scene: "Scene", partial: Path | None) -> "Scene":
    if partial is None:
        return scene
    start = read_start(partial, scene.instance.graph)
    return replace(scene, own=replace(scene.instance, partial=start))


def _opening(run: "SceneRun", place: "Place", options: dict[str, Any]) -> "Place":
    """Where a lesson opens. A pass without a step is shown from its start."""
    if options["pass"] is None:
        return place
    from detcolor.sharing.figures import Figures

    figures = Figures(run, place)
    pass_number, step = figures.step_at(options["pass"], options["step"] or 0)
    return place._replace(pass_number=pass_number, step=step)


def _write_figures(run: "SceneRun", place: "Place", output: Path, options: dict[str, Any]) -> str:
    """Write a PDF, an SVG or a PNG file, and return the words for it."""
    from detcolor.sharing.figures import Figures

    named, part = (options["pass"], options["step"]), options["part"] or "slide"
    figures = Figures(run, place)
    if output.suffix.lower() == ".pdf":
        steps = figures.slide_steps(*named)
        write_atomically(output, [figures.pdf(steps, part)])
        return f"{output}: {counted(len(steps), 'page')}. {_pages_by_pass(steps)}"
    is_saved_place = options["pass"] is None and (place.pass_number, place.step) != (1, 0)
    pass_number, step = figures.nearest_step(place) if is_saved_place else figures.step_at(*named)
    Still(figures.svg(pass_number, step, part)).save(output)
    return f"{output}: pass {pass_number}, step {step}"


def _pages_by_pass(steps: list[tuple[int, int]]) -> str:
    """Where each pass starts, which a lecturer needs to pick pages.

    >>> _pages_by_pass([(1, 0), (1, 9), (2, 0), (3, 0)])
    'Pass 1 starts on page 1, pass 2 on page 3, pass 3 on page 4'
    """
    passes = [pass_number for pass_number, _ in steps]
    starts = [
        f"pass {number} on page {passes.index(number) + 1}" for number in dict.fromkeys(passes)
    ]
    return ", ".join(starts).capitalize().replace(" on ", " starts on ", 1)


def _write_worksheet(run: "SceneRun", place: "Place", output: Path, key: Path) -> str:
    from detcolor.sharing.figures import Figures

    figures = Figures(run, place)
    for path, text in zip((output, key), figures.worksheet(), strict=True):
        write_output(path, [text])
    return f"{output} and {key}"
