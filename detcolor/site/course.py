"""The site's first page: the course, with a data file for each seed."""

from detcolor.course.chapters import course
from detcolor.course.large_graph import picture
from detcolor.site.pages import Files, data_file, page
from detcolor.trace.bundle import COURSE_STYLES


def files(seeds: int) -> Files:
    made = page("index", f'<div data-seeds="{seeds}"></div>', "learn", COURSE_STYLES)
    for seed in range(1, seeds + 1):
        made |= data_file(f"course-{seed}", course(seed) | {"picture": None})
    # It outweighs all the rest, is the same for every seed, and only two chapters need it.
    return made | data_file("picture", picture())
