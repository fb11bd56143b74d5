"""Links and saved runs keep their meaning, also after every default of today has changed.

Each folder of ``released`` holds what one release stored, and what that release's own code gave
for it. Those expected values never change.
"""

import csv
import hashlib
import json
import random
from dataclasses import replace
from pathlib import Path
from urllib.parse import parse_qsl

import networkx as nx
import pytest

from detcolor.colorings.csv_file import colors_csv
from detcolor.graphs.generators import GENERATORS, power_law, regular
from detcolor.lab.comparison import Comparison
from detcolor.lab.experiment import Experiment
from detcolor.scenes.catalog import examples
from detcolor.scenes.running import run_scene
from detcolor.scenes.scene import Place, Scene
from detcolor.settings import MODES, PRESETS, SETTINGS
from detcolor.sharing import link
from detcolor.sharing.saved_run import dump_run, load_run
from detcolor.sharing.versions import VERSIONS
from tests.conftest import SHARED

RELEASED = Path(__file__).parent / "released"


def manifest(path):
    with path.open(encoding="utf-8") as file:
        return list(csv.DictReader(file, delimiter="\t"))


CASES = [
    pytest.param(path.parent, row, id=row["stored"][:70])
    for path in sorted(RELEASED.glob("*/manifest.tsv"))
    for row in manifest(path)
]
PAGES = [
    pytest.param(address, expected, id=address)
    for path in sorted(RELEASED.glob("*/pages.json"))
    for address, expected in json.loads(path.read_text()).items()
]


@pytest.fixture(autouse=True)
def retuned(monkeypatch):
    """Other presets, examples' settings and generators' defaults than any release had."""
    for mode in MODES:
        changes = {"eta": 0.4, "memory": 24.0, "slots": 3, "rounds": 1, "vertex_hashes": 3}
        changes |= {"bins": None if mode == "classroom" else 16, "order": "reversed"}
        monkeypatch.setitem(PRESETS, mode, {**PRESETS[mode], **changes})
    for key, example in examples().items():
        monkeypatch.setitem(examples(), key, replace(example, settings={"eta": 0.9}))
    for key, generator in GENERATORS.items():
        rows = tuple(replace(row, defaults=(row.low,) * 3) for row in generator.parameters)
        monkeypatch.setitem(GENERATORS, key, replace(generator, parameters=rows))


def outcome(scene):
    result = run_scene(scene).result
    digest = hashlib.sha256(colors_csv(result).encode()).hexdigest()
    return [result.passes, result.colors_used, digest]


@pytest.mark.parametrize(("folder", "row"), CASES)
def test_a_stored_run_gives_its_whole_coloring_and_can_be_stored_again(folder, row):
    if row["stored"].startswith("?"):
        scene = link.from_query(dict(parse_qsl(row["stored"][1:])))
    else:
        scene = load_run((folder / row["stored"]).read_bytes(), row["stored"]).scene
    passes, *coloring = outcome(scene)
    assert coloring == [int(row["colors_used"]), row["colors_csv_sha256"]]
    if scene.settings.algorithm == "batch-greedy":  # Its batches may grow: the colors are the same.
        assert passes <= int(row["passes"])
    else:
        assert passes == int(row["passes"])
    if link.fits_in_link(scene):
        assert link.from_query(link.to_query(scene)).settings == scene.settings


@pytest.mark.parametrize(
    ("query", "expected"), json.loads((RELEASED / "f48d2ac" / "moments.json").read_text()).items()
)
def test_a_links_step_number_still_means_the_same_moment(query, expected):
    passes = run_scene(link.from_query(dict(parse_qsl(query)))).payload["trace"]["passes"]
    assert [" ".join(moment["name"] for moment in one["moments"]) for one in passes] == expected


def on_compare(query):
    opened = Comparison.from_query(query)
    scenes = [opened.raced] if opened.view == "race" else [opened.left, opened.right]
    return [outcome(scene) for scene in scenes]


def on_explore(query):
    rows = []
    for key, run in Experiment.from_query(query).run():
        bad = [detail.report.bad for detail in run.rounds]
        rows.append([*key, run.summary["passes"], run.summary["colors_used"], bad])
    return rows


@pytest.mark.parametrize(("address", "expected"), PAGES)
def test_a_link_to_another_page_opens_the_same_runs(address, expected):
    page, query = address.split("?")
    opened = {"compare": on_compare, "explore": on_explore}[page]
    assert opened(dict(parse_qsl(query))) == expected


@pytest.mark.skipif(not (SHARED / "released").is_dir(), reason="no cases beside the checkout")
def test_the_cases_beside_the_checkout_are_among_ours():
    theirs = [row for path in SHARED.glob("released/*/manifest.tsv") for row in manifest(path)]
    ours = [case.values[1] for case in CASES]
    assert theirs
    assert [row for row in theirs if row not in ours] == []


@pytest.mark.parametrize("mode", MODES)
@pytest.mark.parametrize("source", ["fallback", "karate"])
def test_what_is_stored_after_a_retuning_opens_as_it_was(source, mode):
    scene = Scene(source, changes={"mode": mode, "color_hashes": 2})
    assert scene.settings.memory == 24
    saved = dump_run(scene, run_scene(scene).result).encode()
    assert load_run(saved, "run.json").scene.settings == scene.settings
    assert link.from_query(link.to_query(scene)).settings == scene.settings
    pair = Comparison(left=scene).with_right("mode", "paper").with_left("bins", 4)
    opened = Comparison.from_query(pair.to_query())
    assert opened.left.settings == pair.left.settings
    assert opened.right.settings == pair.right.settings


def test_an_old_run_keeps_its_constants_until_a_mode_is_chosen():
    saved = (RELEASED / "f48d2ac" / "practical.json").read_bytes()
    for old in (link.from_query({"mode": "practical"}), load_run(saved, "run.json").scene):
        assert old.with_setting("eta", 0.1).with_source("karate").settings.slots == 4
        chosen = old.with_setting("mode", "classroom").settings
        assert (chosen.slots, chosen.hold_back) == (3, True)


def test_a_link_without_a_version_is_of_version_1(monkeypatch):
    later = replace(VERSIONS["1"], number=9, defaults=Scene().defaults)
    monkeypatch.setitem(VERSIONS, "9", later)
    monkeypatch.setattr(link, "LATEST", later)
    opened = [link.from_query({"mode": "practical", **v}) for v in ({}, {"v": "1"}, {"v": "9"})]
    assert [scene.settings.memory for scene in opened] == [32, 32, 24]
    assert link.from_query(link.to_query(opened[0])).settings == opened[0].settings


def test_every_version_has_a_value_for_every_setting():
    for version in VERSIONS.values():
        assert [list(preset) for preset in version.defaults.presets.values()] == [[*SETTINGS]] * 3


def test_a_saved_run_keeps_its_place_and_colors():
    opened = load_run((RELEASED / "f48d2ac" / "run-1.json").read_bytes(), "run-1.json")
    assert opened.scene.place == Place(2, 50, 3)
    assert run_scene(opened.scene).result.color_array.tolist() == opened.colors


def test_random_graphs_owe_nothing_to_how_other_libraries_draw(monkeypatch):
    def edges():
        return [build(30, 7, 5).edge_array.tolist() for build in (regular, power_law)]

    before = edges()
    for name in ("shuffle", "choice", "randrange", "sample"):
        monkeypatch.setattr(random.Random, name, None)
    for name in ("random_regular_graph", "barabasi_albert_graph"):
        monkeypatch.setattr(nx, name, None)
    assert edges() == before
