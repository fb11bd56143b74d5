"""One visitor's graph and settings on the static site, and the replies to their page.

The other end is assets/player/live/client.js. A request is a JSON object with one of these keys:

    actions     a list of things that the visitor did; the reply is the new ``State``
    run         the reply has the current scene's ``run``, or an ``error``
    download    the name of a file; the reply has its text as ``file``, or an ``error``
    pieces      names of Explore's pieces; the reply has those made so far, and the ``own`` graph
"""

import base64
import json
from collections.abc import Callable
from dataclasses import replace
from typing import Any

from detcolor.algorithm.by_hand import ChosenPair, HashError
from detcolor.errors import InputError
from detcolor.graphs.generators import GENERATORS
from detcolor.live.limits import check_scene, within_time
from detcolor.readers import ReadOptions, parse_graph
from detcolor.scenes.editing import graph_view, history_view, with_changes
from detcolor.scenes.history import History
from detcolor.scenes.instance import Instance
from detcolor.scenes.running import SceneRun, run_id, run_scene
from detcolor.scenes.scene import OWN, Place, Scene
from detcolor.settings import SETTINGS
from detcolor.sharing import link
from detcolor.sharing.lesson import lesson_data, lesson_html
from detcolor.sharing.saved_run import dump_run, is_saved_run, load_run
from detcolor.trace.fields import Json

_REPLY_SECONDS = 0.2
"""A reply with pieces leaves after this much work, so that a newer question need not wait."""


class Session:
    """Holds the scene with its history of graphs, and its latest run."""

    def __init__(self) -> None:
        self.history = History.starting_with(Scene())
        self.graphs: dict[str, Instance] = {}
        """Own graphs that are too large for a link, so that Back still finds them."""
        self.latest: SceneRun | None = None

    def answer(self, request: str) -> str:
        """The reply to a request, both as JSON text."""
        ((kind, value),) = json.loads(request).items()
        replies: dict[str, Callable[[Any], Json]] = {
            "actions": self.apply, "run": self._run, "download": self._download,
            "pieces": self._pieces,
        }  # fmt: skip
        return json.dumps(replies[kind](value), separators=(",", ":"))

    def apply(self, actions: list[Json]) -> Json:
        """Apply the actions in order. One that is refused changes nothing, and is named."""
        complaint = ""
        for action in actions:
            try:
                self._act(action)
            except InputError as error:
                complaint = ("This link cannot be opened: " if "link" in action else "") + str(
                    error
                )
        scene = self.history.scene
        if scene.source == OWN:
            self.graphs[link.upload_name(scene.instance)] = scene.instance
        return {
            "query": link.to_query(replace(scene, place=Place())),
            "source": scene.source,
            "title": scene.title,
            "parameters": link.texts_of(scene.parameters),
            "settings": link.texts_of(vars(scene.settings)),
            "view": graph_view(self.history) | history_view(self.history),
            "complaint": complaint,
        }

    def _act(self, action: Json) -> None:
        if "changes" in action:
            self.history = with_changes(self.history, action["changes"])
            return
        scene = self._scene_after(action)
        check_scene(scene)
        self.history = history = self.history.following(scene)
        if "step" in action:  # The page already shows this graph, under a name of its own.
            step = replace(history.step, name=action["step"])
            steps = tuple(step if one is history.step else one for one in history.steps)
            self.history = replace(history, steps=steps)

    def _scene_after(self, action: Json) -> Scene:
        scene = self.history.scene
        match action:
            case {"link": query}:
                return link.from_query(query, self.graphs)
            case {"source": source}:
                return scene if source == OWN else scene.with_source(source)
            case {"parameter": name, "value": text}:
                rows = GENERATORS[scene.source].parameters if scene.source in GENERATORS else ()
                values = {row.name: row.parsed(text) for row in rows if row.name == name}
                return scene.with_parameter(name, values[name]) if values else scene
            case {"setting": name, "value": text}:
                value = None if text == "auto" else SETTINGS[name].parsed(text)
                return scene.with_setting(name, value)
            case {"split": split, "pair": pair}:
                return scene.with_split(split, pair and ChosenPair.from_lists(*pair))
        return _scene_in(base64.b64decode(action["content"]), action["file"], scene)

    def _ran(self) -> tuple[Scene, SceneRun, list[str]]:
        """The scene that was run, its run, and what the visitor must know about that."""
        scene = self.history.scene
        check_scene(scene)
        with within_time():
            try:
                return scene, self._run_of(scene), []
            except HashError as error:
                scene = replace(scene, chosen=())
                notice = f"This run uses its own bins, because yours no longer fit. {error}"
                return scene, self._run_of(scene), [notice]

    def _run_of(self, scene: Scene) -> SceneRun:
        if self.latest is None or self.latest.id != run_id(scene):
            self.latest = run_scene(scene)
        return self.latest

    def _run(self, _: object) -> Json:
        try:
            scene, run, notices = self._ran()
            if run.payload is None:
                raise InputError(f"{run.why_not} To see it pass by pass, use the app.")
        except InputError as error:
            return {"run": None, "error": str(error)}
        data = lesson_data(run, scene.place)
        data["notices"] = [f"Checked in a separate pass. {run.verdict}", *data["notices"]]
        return {"run": data | {"graph": scene.instance.digest}, "error": " ".join(notices)}

    def _download(self, name: str) -> Json:
        try:
            scene, run, _ = self._ran()
            is_lesson = name.endswith(".html")
            text = lesson_html(run, scene.place) if is_lesson else dump_run(scene, run.result)
        except InputError as error:
            return {"file": "", "error": str(error)}
        return {"file": text, "error": ""}

    def _pieces(self, names: list[str]) -> Json:
        from detcolor.lab.rates.pieces import OwnGraph, pieces  # Watch need not wait for it.

        own, summary, error = None, None, ""
        try:
            check_scene(self.history.scene)
            own = OwnGraph(self.history.scene.instance)
            summary = own.summary()
        except InputError as refusal:
            error = str(refusal)
        with within_time():
            return {"own": summary, "pieces": pieces(names, _REPLY_SECONDS, own), "error": error}


def start() -> Callable[[str], str]:
    """Open a session in the browser's worker, and return the function that answers requests.

    The first run imports many modules, which takes a second there. It is made here, while the
    page still shows its progress bar, so that the visitor's first change is as quick as the rest.
    """
    session = Session()
    session.answer('{"run": true}')
    return session.answer


def _scene_in(data: bytes, name: str, scene: Scene) -> Scene:
    """A saved run's scene, or this scene with the graph in a file."""
    if is_saved_run(data):
        return load_run(data, name).scene
    return scene.with_own(Instance(name, parse_graph(data, name, ReadOptions(upload=True))))
