"""The static site: the app's course, gallery, rates and theory, with every run made ahead."""

from collections.abc import Callable, Sequence

from detcolor.site import course, explore, gallery, sweep, theory
from detcolor.site.gallery import OwnRun
from detcolor.site.pages import Files, about, finished


def site_files(
    own: Sequence[OwnRun], seeds: int, report: Callable[[str], object] = lambda _: None
) -> Files:
    """The text of each file, by its path in the folder. ``report`` hears what is being made."""
    parts: dict[str, Callable[[], Files]] = {
        "the gallery": lambda: gallery.files(own),
        "the course": lambda: course.files(seeds),
        "the bad-vertex rates": explore.files,
        "the heat map": sweep.files,
        "the theory": theory.files,
    }
    files = about()
    for name, make in parts.items():
        report(name)
        files |= make()
    return finished(files)
