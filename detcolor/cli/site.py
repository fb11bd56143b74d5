"""``detcolor site``."""

from pathlib import Path
from typing import TYPE_CHECKING, Any

import click

from detcolor.cli.options import PATH, given_settings, read_file, with_options
from detcolor.cli.output import tell
from detcolor.errors import InputError
from detcolor.settings import SETTINGS
from detcolor.wording import counted, readable

if TYPE_CHECKING:
    from detcolor.site.gallery import OwnRun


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
@with_options(*SETTINGS)
def site(files: tuple[Path, ...], output: Path, seeds: int, **options: Any) -> None:
    """Write the course, gallery, heat map and theory as a site that needs no server.

    Each FILE, a graph or a run saved by the app, is added to the gallery. The options for settings
    and for reading apply to those files, and their mode is classroom by default.
    """
    # These load Streamlit and Altair.
    from detcolor.site import site_files
    from detcolor.site.folder import earlier_files, write_site
    from detcolor.site.gallery import own_keys

    given_settings(options)
    if not files and (given := [name for name, value in options.items() if value is not None]):
        raise InputError(
            f"--{given[0].replace('_', '-')} applies to the graph files that you add, and none is "
            "named. The course and the gallery keep their own settings."
        )
    if str(output) == "-":
        raise InputError("A site is a folder, so it cannot go to standard output.")
    earlier_files(output)
    own = [_own_run(file, options) for file in files]
    made = site_files(own, seeds, lambda part: click.echo(f"Making {part}...", err=True))
    gone = [name for name in write_site(output, made) if name.startswith("data/run-")]
    if gone:
        keys = ", ".join(Path(name).stem.removeprefix("run-") for name in gone)
        tell([f"The gallery no longer has {keys}. To keep a graph, name its file each time."])
    size = sum(len(text.encode()) for text in made.values())
    click.echo(
        f"Wrote {counted(len(made), 'file')}, {size / 1e6:.1f} MB. Open {output / 'index.html'}"
    )
    for file, key in zip(files, own_keys([one.name for one in own]), strict=True):
        click.echo(f"{readable(file.name)} is at watch.html#graph={key}")


def _own_run(file: Path, options: dict[str, Any]) -> "OwnRun":
    """A file's run. What is said about it names it, because there may be many."""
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
    return OwnRun(readable(file.stem), run, scene.place)
