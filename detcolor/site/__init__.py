"""The static site: the app's course, gallery, rates and theory, and the library to run more."""

from collections.abc import Callable, Sequence

from detcolor.site import course, explore, gallery, live, sweep, theory
from detcolor.site.gallery import OwnRun
from detcolor.site.pages import Files, about, finished
from detcolor.site.runtime import Runtime


def site_files(
    own: Sequence[OwnRun],
    seeds: int,
    runtime: Runtime | None,
    report: Callable[[str], object] = lambda _: None,
) -> Files:
    """The content of each file, by its path in the folder. ``report`` hears what is being made.

    Without a ``runtime`` the site has only the runs that are made here.
    """
    is_live = runtime is not None
    parts: dict[str, Callable[[], Files]] = {
        "the gallery": lambda: gallery.files(own, is_live),
        "the course": lambda: course.files(seeds),
        "the bad-vertex rates": lambda: explore.files(is_live),
        "the heat map": sweep.files,
        "the theory": theory.files,
    }
    files = about() | (live.files(own, runtime) if runtime else {})
    for name, make in parts.items():
        report(name)
        files |= make()
    return finished(files)
