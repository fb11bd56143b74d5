"""The app's budget: every page stops at it, and the command that it gives makes the same run."""

import csv
import io
import shlex
from dataclasses import replace
from urllib.parse import parse_qsl

import pytest
from click.testing import CliRunner
from streamlit.runtime.scriptrunner import get_script_run_ctx
from streamlit.testing.v1 import AppTest

from detcolor.cli import commands
from detcolor.graphs.generators import gnp, regular
from detcolor.lab.comparison import Comparison
from detcolor.lab.experiment import Experiment
from detcolor.scenes.running import run_scene
from detcolor.scenes.scene import Scene
from detcolor.settings import resolve
from detcolor.sharing.link import from_query
from detcolor.sharing.offline import color_command, dimacs_text
from detcolor.support.budget import Budget, OverBudgetError, check_memory
from detcolor.support.paths import APP_ROOT
from detcolor.trace.recording import record
from detcolor.ui import limits
from detcolor.ui.watch import page as watch_page

GRAPH = "graph=gnp&n=90&p=0.5&graph_seed=77"


def query_of(text):
    return dict(parse_qsl(text))


def visit(page, query):
    app = AppTest.from_file(APP_ROOT / "app.py", default_timeout=300)
    app.switch_page(f"pages/{page}.py")
    app.query_params.update(query_of(query))
    app.run()
    assert not app.exception
    return app


@pytest.mark.parametrize(
    ("limit", "value", "words"), [("SECONDS", 0, "0 seconds"), ("MEGABYTES", 0.001, "0.001 MB")]
)
@pytest.mark.parametrize(
    ("page", "more", "command"),
    [
        ("watch", "&bins=4", "detcolor color graph.col --mode classroom --bins 4 -o"),
        ("compare", "&right.prune=false", "--no-prune"),
        ("compare", "&view=race", "--algorithm batch-greedy"),
        ("explore", "&xs=2,4", "detcolor sweep graph.col --mode classroom --bins 2,4 --eta"),
    ],
)
def test_each_page_stops_at_the_budget(monkeypatch, page, more, command, limit, value, words):
    monkeypatch.setattr(limits, limit, value)
    app = visit(page, GRAPH + more)
    assert words in app.error[0].value.replace("\\", "")
    assert command in app.code[0].value


def test_a_stopped_run_is_not_started_again_until_something_changes(monkeypatch):
    started = []
    monkeypatch.setattr(limits, "SECONDS", 0)
    monkeypatch.setattr(watch_page, "run_scene", lambda one: started.append(1) or run_scene(one))
    app = visit("watch", GRAPH).run()
    assert (len(started), len(app.error)) == (1, 1)
    monkeypatch.setattr(limits, "SECONDS", 300)
    app.selectbox(key="setting-mode").select("paper").run()
    assert (len(started), len(app.error)) == (2, 0)


def test_a_run_ends_when_streamlit_no_longer_wants_its_page(monkeypatch):
    seen = []

    def leave_and_run(scene):
        get_script_run_ctx().script_requests.request_stop()  # As for a closed tab.
        seen.append("started")
        run = run_scene(scene)
        seen.append("ended")
        return run

    monkeypatch.setattr(watch_page, "run_scene", leave_and_run)
    visit("watch", GRAPH)
    assert seen == ["started"]


def test_the_trace_and_a_copy_of_the_edges_count_as_memory():
    graph = gnp(200, 0.5, 1)
    with Budget(300, 1):
        assert run_scene(Scene("tour")).payload
        with pytest.raises(OverBudgetError, match="1 MB"):
            record(graph, resolve(mode="classroom"))
    with Budget(300, 0.1), pytest.raises(OverBudgetError):
        graph.in_order("sorted")


def test_memory_is_added_up_over_its_holders():
    with Budget(300, 1):
        for holder, size in (("trace", 900_000), ("trace", 600_000), ("tables", 400_000)):
            check_memory(holder, size)
        with pytest.raises(OverBudgetError):
            check_memory("edges", 1)


def test_generating_a_regular_graph_can_be_stopped():
    with Budget(0, 1), pytest.raises(OverBudgetError, match="0 seconds"):
        regular(100, 40, 1)


@pytest.fixture
def offline(tmp_path, monkeypatch):
    """Runs a command as the app prints it, beside the downloaded graph."""
    monkeypatch.chdir(tmp_path)

    def run(command, scene):
        (tmp_path / "graph.col").write_text(dimacs_text(scene.instance.graph))
        done = CliRunner().invoke(commands.app, shlex.split(command)[1:])
        assert done.exit_code == 0, done.output
        return done.stdout

    return run


@pytest.mark.parametrize(
    "query",
    [
        f"{GRAPH}&eta=0.1&order=shuffled&seed=5&prune=false",
        f"{GRAPH}&mode=practical&algorithm=batch-greedy&memory=2",
        f"{GRAPH}&bins=rule&epsilon=1e-07&hold_back=false",
        "graph=fallback",
    ],
)
def test_the_color_command_gives_the_apps_coloring(offline, tmp_path, query):
    scene = from_query(query_of(query))
    offline(color_command("graph.col", scene.settings) + " -o colors.csv", scene)
    rows = csv.DictReader(io.StringIO((tmp_path / "colors.csv").read_text()))
    assert [int(row["color"]) for row in rows] == run_scene(scene).result.color_array.tolist()


@pytest.mark.parametrize(
    "axes", ["xs=2,8&ys=0.1,0.5", "x=candidates&xs=1,3&y=prune&ys=true,false&vertex_hashes=2"]
)
def test_the_sweep_commands_give_the_apps_rows(offline, axes):
    experiment = Experiment.from_query(query_of(f"{GRAPH}&graphs=1&{axes}"))
    texts = [offline(command, experiment.scene) for command in experiment.commands("graph.col")]
    rows = [row for text in texts for row in csv.DictReader(io.StringIO(text))]
    columns = (experiment.x, experiment.y, "round", "entering", "bad", "passes")
    expected = experiment.rows(dict(experiment.run()))
    assert len(expected) >= 4
    assert sorted([row[name] for name in columns] for row in rows) == sorted(
        [str(row[name]) for name in columns] for row in expected
    )


def test_the_command_for_an_upload_reads_it_as_the_app_was_told_to(monkeypatch, offline, tmp_path):
    text = b"a;b;c\nd;b;e\n"
    app = visit("watch", "")
    app.file_uploader[0].set_value(("g.csv", text, "text/plain")).run()
    app.selectbox(key="header").select("an edge").run()
    app.text_input(key="columns").set_value("1,3").run()
    monkeypatch.setattr(limits, "SECONDS", 0)
    app.selectbox(key="setting-mode").select("paper").run()
    (tmp_path / "FILE").write_bytes(text)
    assert "vertices    4\n" in offline(app.code[0].value, Scene())


def test_a_comparison_has_a_command_for_each_of_its_runs():
    pair = Comparison()
    assert [len(replace(pair, view=view).commands("g")) for view in ("runs", "race")] == [2, 8]
