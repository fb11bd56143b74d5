"""The Explore page's sweep: two axes over a few seeded graphs, with its runs cached."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, replace
from typing import Any, TypeAlias

from detcolor.errors import InputError
from detcolor.graphs.generators import GENERATORS
from detcolor.lab.cache import Cache
from detcolor.lab.sweep_run import EXTRAS, SweepRun, crowded_start, measure_run, settings_of
from detcolor.lab.sweeping import parse_values, rate_row, round_rows
from detcolor.lab.tables import Table
from detcolor.scenes.scene import OWN, Scene
from detcolor.settings import EXPERIMENT_PRESETS, PAPERS_CALL, SETTINGS, Setting, Value
from detcolor.sharing import link
from detcolor.sharing.offline import option, options

MOST_RUNS = 200

AXES = ("eta", "bins", "size", "candidates", "slots", "prune", "start", "tolerance", "hash_slice")
"""``size`` is the generator's parameter that sets Δ."""
GRAPHS = Setting("graphs", "seeded graphs", "whole", (3,) * 3, "Each cell is their mean.", 1, 10)
_AXIS = Setting("axis", "what varies", "choice", ("eta",) * 3, "", choices=AXES)

Key: TypeAlias = tuple[Value, Value, int]
"""A value of each axis, and the number of the graph."""

_cache: Cache[SweepRun] = Cache(2000)


@dataclass(frozen=True)
class Experiment:
    """A sweep of two settings, whose results make a heat map.

    ``x`` and ``y`` name two of the ``AXES``, and ``xs`` and ``ys`` list their values as typed.
    """

    scene: Scene
    """The first graph, and the settings that stay fixed."""
    x: str = "bins"
    xs: str = "2,4,8,16"
    y: str = "eta"
    ys: str = "0.1,0.25,0.5,0.9"
    graphs: int = 3

    def row(self, axis: str) -> Setting:
        """The setting or generator parameter that an axis varies."""
        if axis != "size":
            return (SETTINGS | EXTRAS)[axis]
        if self.scene.source not in GENERATORS:
            raise InputError("To sweep Δ, choose one of the generated graphs.")
        return GENERATORS[self.scene.source].degree_parameter

    @property
    def axes(self) -> tuple[list[Value], list[Value]]:
        """The values of the columns and of the rows. Numbers ascend, however they were typed."""

        def values(axis: str, text: str) -> list[Value]:
            typed: Any = parse_values(self.row(axis), text)
            return sorted(typed) if all(type(one) in (int, float) for one in typed) else list(typed)

        return values(self.x, self.xs), values(self.y, self.ys)

    @property
    def title(self) -> str:
        if "size" not in (self.x, self.y):
            return self.scene.title
        varied = self.row("size").name
        held = {name: value for name, value in self.scene.parameters.items() if name != varied}
        return replace(self.scene, parameters=held).title

    @property
    def graph_count(self) -> int:
        return self.graphs if "graph_seed" in self.scene.parameters else 1

    def keys(self) -> list[Key]:
        """Return a key for each run, or raise ``InputError`` if there are too many runs.

        Runs on the same graph come together, so that each graph is generated only once.
        """
        if self.x == self.y:
            raise InputError("Choose two different things to vary.")
        xs, ys = self.axes
        runs = len(xs) * len(ys) * self.graph_count
        if runs > MOST_RUNS:
            raise InputError(
                f"This sweep needs {runs:,} runs, and the limit here is {MOST_RUNS}. Use fewer "
                "values or graphs, or the command detcolor sweep."
            )
        keys = [(x, y, g) for g in range(self.graph_count) for y in ys for x in xs]
        return (
            sorted(keys, key=lambda key: (key[2], xs.index(key[0]))) if self.x == "size" else keys
        )

    def scene_at(self, key: Key) -> Scene:
        # A sweep measures the algorithm's own hashes, also if it was opened from a saved run.
        scene, point = replace(self.scene, chosen=()), {self.x: key[0], self.y: key[1]}
        if "size" in point:
            scene = scene.with_parameter(self.row("size").name, point["size"])
        if key[2]:
            seed = int(str(scene.parameters["graph_seed"]))
            scene = scene.with_parameter("graph_seed", (seed + key[2]) % 10**6)
        return scene

    def values_at(self, key: Key) -> dict[str, Value]:
        values = {**self.scene.settings.spelled_out(), self.x: key[0], self.y: key[1]}
        return {name: value for name, value in values.items() if name != "size"}

    def measured(self, key: Key, compute: bool = True) -> SweepRun | None:
        """Return one run's figures. Without ``compute``, return ``None`` unless they are cached.

        All visitors share the cache, but an entry is found only by someone who has the same graph.
        """
        scene, values = self.scene_at(key), self.values_at(key)
        graph = scene.instance.digest if scene.source == OWN else (scene.source, scene.parameters)
        name = repr((graph, settings_of(values), values.get("start")))
        if not compute:
            return _cache.find(name)
        return _cache.get(
            name, lambda: measure_run(scene.instance.graph, values, scene.instance.partial)
        )

    def run(self, compute: bool = True) -> Iterator[tuple[Key, SweepRun]]:
        """Each run as it ends; without ``compute``, only those that are cached."""
        for key in self.keys():
            if run := self.measured(key, compute):
                yield key, run

    def grid(self, runs: Mapping[Key, SweepRun], scope: str, cause: str) -> Table:
        """A ``rate_row`` for each cell of the heat map."""
        xs, ys = self.axes
        return [
            {"x": link.as_text(x), "y": link.as_text(y)}
            | rate_row([run for key, run in runs.items() if key[:2] == (x, y)], scope, cause)
            for y in ys
            for x in xs
        ]

    def rows(self, runs: Mapping[Key, SweepRun]) -> Table:
        names = self.row(self.x).name, self.row(self.y).name
        return [
            row
            for (x, y, graph), run in runs.items()
            for row in round_rows({names[0]: x, names[1]: y, "graph": graph + 1}, run)
        ]

    def to_watch(self, key: Key) -> Scene:
        """Return the graph and the settings that open this run on the Watch page."""
        values = self.values_at(key)
        scene = self.scene_at(key).with_settings(settings_of(values))
        if values.get("start") == "crowded":
            instance = scene.instance
            start = crowded_start(instance.graph, scene.settings, instance.partial) or {}
            own = replace(instance, partial={str(v): color for v, color in start.items()})
            scene = scene.with_own(own).with_settings(scene.settings)
        return scene

    def commands(self, file: str) -> list[str]:
        """The commands that sweep one graph file as this experiment sweeps each of its graphs."""
        axes = dict(zip((self.x, self.y), self.axes, strict=True))
        axes.pop("size", None)
        hidden = ("vertex_hashes", "color_hashes") if "candidates" in axes else ()
        held = options(self.scene.settings, [*axes, *hidden], EXPERIMENT_PRESETS)
        words = ["detcolor sweep", file, *held]
        # A flag cannot be given as a list, so each of its values is a command.
        flags = [[option("prune", value)] for value in axes.pop("prune", ())] or [[]]
        words += [option(name, ",".join(map(link.as_text, row))) for name, row in axes.items()]
        return [" ".join([*words, *flag]) for flag in flags]

    def to_query(self) -> dict[str, str]:
        query = link.to_query(self.scene)
        axes = {"x": self.x, "xs": self.xs, "y": self.y, "ys": self.ys, "graphs": str(self.graphs)}
        spelled = self.scene.settings.spelled_out()
        call = link.texts_of({name: spelled[name] for name in PAPERS_CALL})
        return query | call | axes

    @classmethod
    def from_query(cls, query: link.Query, own: link.OwnGraphs | None = None) -> "Experiment":
        usual = link.version_of(query).queries
        full = {**usual["axes"], **({} if "graph" in query else usual["explore"]), **query}
        if full.get("mode") == "practical":
            full = link.texts_of(PAPERS_CALL) | full
        x, y = (str(_AXIS.parsed(full[name])) for name in "xy")
        graphs = int(str(GRAPHS.parsed(full["graphs"])))
        return cls(link.from_query(full, own), x, full["xs"], y, full["ys"], graphs)


# Not tuned for passes: every run enters with a third of the vertices, prunes, and splits far.
_BENCH: dict[str, Value] = {
    "mode": "practical",
    **PAPERS_CALL,
    "bins": 8,
    "memory": 4.0,
    "extend_at": 3.0,
    "hold_back": True,
    "prune_above": 0.0,
    "vertex_hashes": 8,
    "color_hashes": 8,
    "stop_size": 64.0,
}
_DENSE = Scene("gnp", {"n": 1500, "p": 0.3, "graph_seed": 1}, changes=_BENCH)
PRESETS = {
    "η and M": Experiment(_DENSE),
    "Δ and M": Experiment(_DENSE, y="size", ys="0.05,0.1,0.2,0.4"),
    "Candidates tried": Experiment(_DENSE, y="candidates", ys="1,2,4,16"),
    "Pruning on and off": Experiment(
        Scene("multipartite", {"n": 1200, "parts": 4}, changes={**_BENCH, "bins": 2, "rounds": 2}),
        "prune", "true,false", "start", "hashed,crowded",
    ),
    "Misra–Gries slots": Experiment(
        Scene("multipartite", {"n": 1200, "parts": 8}, changes={**_BENCH, "bins": 4, "rounds": 1}),
        "slots", "1,2,4,8", "start", "hashed,crowded",
    ),
}  # fmt: skip
