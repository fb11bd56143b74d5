"""``detcolor site``."""

from pathlib import Path
from typing import TYPE_CHECKING, Any

import click
from click.core import ParameterSource

from detcolor.cli.options import PATH, given_settings, read_file, with_options
from detcolor.cli.output import tell
from detcolor.errors import InputError
from detcolor.settings import SETTINGS
from detcolor.support.wording import counted, readable

if TYPE_CHECKING:
    from detcolor.site.gallery import OwnRun
    from detcolor.site.runtime import Runtime


@click.command()
@click.argument("files", nargs=-1, type=PATH, metavar="[FILE]...")
@click.option(
    "--output", "-o", type=PATH, required=True, metavar="FOLDER", help="The folder to write."
)
@click.option(
    "--seeds",
    type=click.IntRange(1, 500),
    default=20,
    show_default=True,
    help="How many versions of the course's graphs and questions it offers.",
)
@click.option(
    "--no-live",
    is_flag=True,
    help="Leave out the browser's Python, with which students run their own graphs.",
)
@with_options(*SETTINGS)
def site(files: tuple[Path, ...], output: Path, seeds: int, no_live: bool, **options: Any) -> None:
    """Write the course, gallery, heat map and theory as a site for any web host.

    Each FILE, a graph or a run saved by the app, is added to the gallery. The options for settings
    and for reading apply to those files, and their mode is classroom by default.
    """
    # These load Streamlit and Altair.
    from detcolor.site import site_files
    from detcolor.site.folder import earlier_files, write_site
    from detcolor.site.gallery import own_keys

    given_settings(options)
    source = click.get_current_context().get_parameter_source
    given = [name for name in options if source(name) != ParameterSource.DEFAULT]
    if given and not files:
        raise InputError(
            f"--{given[0].replace('_', '-')} applies to the graph files that you add, and none is "
            "named. The course and the gallery keep their own settings."
        )
    if str(output) == "-":
        raise InputError("A site is a folder, so it cannot go to standard output.")
    earlier_files(output)
    own = [_own_run(file, options) for file in files]
    live = _runtime(no_live)
    made = site_files(own, seeds, live, lambda part: click.echo(f"Making {part}...", err=True))
    gone = [name for name in write_site(output, made) if name.startswith("data/run-")]
    if gone:
        keys = ", ".join(Path(name).stem.removeprefix("run-") for name in gone)
        tell([f"The gallery no longer has {keys}. To keep a graph, name its file each time."])
    size = sum(len(one.encode() if isinstance(one, str) else one) for one in made.values())
    click.echo(
        f"Wrote {counted(len(made), 'file')}, {size / 1e6:.1f} MB. Open {output / 'index.html'}"
    )
    for file, key in zip(files, own_keys([one.name for one in own]), strict=True):
        click.echo(f"{readable(file.name)} is at watch.html#graph={key}")


def _runtime(no_live: bool) -> "Runtime | None":
    """Return the browser's Python, or ``None`` after telling the user why the site has none."""
    from detcolor.site.runtime import NUMPY_VERSION, PYODIDE_VERSION, MissingRuntimeError, runtime

    cause = "To let them, leave out --no-live."
    if not no_live:
        click.echo(f"Adding Pyodide {PYODIDE_VERSION} and NumPy {NUMPY_VERSION}...", err=True)
        try:
            return runtime()
        except MissingRuntimeError as error:
            cause = str(error)
    tell([f"Students cannot run graphs or settings of their own on this site. {cause}"])
    return None


def _own_run(file: Path, options: dict[str, Any]) -> "OwnRun":
    """Color a file's graph and return the run for the gallery. Each message names the file."""
    from detcolor.scenes.running import run_scene
    from detcolor.sharing.lesson import scene_in
    from detcolor.site.gallery import OwnRun

    name = readable(file.name)
    try:
        scene = scene_in(file, lambda: read_file(file, options), given_settings(options))
        run = run_scene(scene)
        if run.payload is None:
            raise InputError(run.why_not)
    except InputError as error:
        raise (error if name in str(error) else InputError(f"{name}: {error}")) from None
    tell(f"{name}: {notice}" for notice in run.result.notices)
    return OwnRun(readable(file.stem), run, scene)
