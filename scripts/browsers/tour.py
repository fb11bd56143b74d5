"""The stops of the tour, and the places that they visit."""

import subprocess
import sys
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from functools import partial
from pathlib import Path

from detcolor.scenes.running import run_scene
from detcolor.scenes.scene import Scene
from detcolor.sharing.saved_run import dump_run
from scripts.browsers import walks
from scripts.browsers.visit import Visit
from scripts.harness import running_app, serving

Walk = Callable[[Visit, str, str], None]
_CHART = "[data-testid=stVegaLiteChart] .marks"
_SMALL_SWEEP = "graph=gnp&n=80&p=0.5&graph_seed=3&xs=2,8&ys=0.1,0.5&graphs=1"


def _page(ready: str) -> Walk:
    return partial(walks.app_page, ready=ready)


STOPS: dict[str, tuple[Walk, str]] = {
    "errors": (walks.errors_are_heard, "{faulty}"),
    "lesson": (walks.slides, "{lesson}"),
    "big-picture": (walks.slides, "{lesson}#show=matrix"),
    "controls": (walks.player_controls, "{lesson}"),
    "export": (walks.exports, "{lesson}#pass=6&step=109"),
    "export-big": (walks.exports, "{lesson}#pass=6&step=109&show=matrix"),
    "watch": (_page(".sentence"), "{app}/?graph=tour&pass=6&step=99"),
    "watch-large": (_page(".sentence"), "{app}/?graph=million&pass=8&step=3"),
    "watch-export": (walks.exports, "{app}/?graph=tour&pass=6&step=109"),
    "explore": (_page(".explorer .verdict"), "{app}/explore?view=answer&max_degree=5000"),
    "sweep": (_page(_CHART), "{app}/explore?" + _SMALL_SWEEP),
    "compare": (_page(".sentence"), "{app}/compare"),
    "back": (walks.going_back, "{app}/compare?v=2&graph=crowded&right.eta=0.81&view=runs"),
    "theory": (_page(".katex"), "{app}/theory"),
    "learn": (walks.course_controls, "{app}/learn?chapter=splitting&step=cut"),
    "site-learn": (walks.course, "{site}/index.html"),
    "site-controls": (walks.course_controls, "{site}/index.html?chapter=splitting&step=cut"),
    "site-watch": (walks.exports, "{site}/watch.html#graph=million&pass=8&step=3"),
    "site-live": (walks.live_run, "{served}/watch.html#v=3&graph=blackboard&eta=0.9&pass=3"),
    "site-explore": (walks.site_panes, "{site}/explore.html"),
    "site-sweep": (walks.site_panes, "{site}/sweep.html"),
    "site-theory": (walks.site_panes, "{site}/theory.html"),
}
"""By name: a walk, and its address. The names in braces are those that ``places`` gives."""


@contextmanager
def places(folder: Path) -> Iterator[dict[str, str]]:
    scene, saved, lesson = Scene("tour"), folder / "run.json", folder / "lesson.html"
    saved.write_text(dump_run(scene, run_scene(scene).result), encoding="utf-8")
    _detcolor("export", saved, "-o", lesson)
    _detcolor("site", "-o", folder / "site", "--seeds", "1")
    with running_app() as server, serving(folder) as served:
        yield {
            "faulty": (Path(__file__).parent / "in_page" / "faulty.html").as_uri(),
            "lesson": lesson.as_uri(),
            "site": (folder / "site").as_uri(),
            "served": f"{served}/site",
            "app": server.url,
        }


def _detcolor(*arguments: str | Path) -> None:
    subprocess.run([sys.executable, "-m", "detcolor", *arguments], check=True)
