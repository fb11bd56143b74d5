"""Slides, figures and the worksheet, as the command and a notebook write them."""

import io
import re
from pathlib import Path
from xml.etree import ElementTree

import networkx as nx
import pytest
from PIL import Image
from pypdf import PdfReader

import detcolor
from detcolor.scenes.running import run_scene
from detcolor.scenes.scene import Place, Scene
from detcolor.sharing.figures import Figures
from detcolor.sharing.saved_run import dump_run
from tests.recorded_run import RecordedRun

SVG = "{http://www.w3.org/2000/svg}"
BOARD = "board.txt --partial start.csv --eta 0.75 --rounds 1 --slots 1 --vertex-hashes 1"
BOARD += " --color-hashes 2"
ODD = ["<b>", "$x$", "50%", "a&b", "Ωж", '"q"', "\x01"]


@pytest.fixture
def run(run):
    edges = [" ".join(edge) for edge in ["ac", "ae", "ag", "ah", "bd", "cd", "cf", "cg", "de"]]
    Path("board.txt").write_text("\n".join([*"abcdefgh", *edges]))
    Path("start.csv").write_text("vertex,color\ne,2\nf,3\ng,2\nh,0\na,\nb,-1\n")
    return run


def texts(svg):
    return ["".join(one.itertext()) for one in ElementTree.fromstring(svg).iter(f"{SVG}text")]


def work_tables(page):
    """The cells of each row of each table that a student fills in."""
    tables = re.findall(r'<table class="work">.*?</table>', page)
    rows = [re.findall(r"<tr>(.*?)</tr>", table)[1:] for table in tables]
    return [
        [[re.sub("<.*?>", "", cell) for cell in row.split("</td>")[:-1]] for row in table]
        for table in rows
    ]


def test_the_command_starts_from_the_colors_of_a_file(run):
    status, out, _ = run(f"color {BOARD} --mode classroom -o -")
    assert (status, out.split()[1:]) == (
        0,
        ["a,3", "b,0", "c,0", "d,1", "e,2", "f,3", "g,2", "h,0"],
    )


@pytest.mark.parametrize(
    ("start", "cause"),
    [
        ("a,2\ne,2", "'a' and 'e' are neighbors"),
        ("a,7", "the palette is 0 … 6"),
        ("a,1\nz,1\ny,0", "label 'z', which is not a vertex of the graph, and 1 more"),
        ("a,red", "'red' is not a whole number"),
    ],
)
def test_bad_starting_colors_are_refused_by_name(run, start, cause):
    Path("start.csv").write_text(f"vertex,color\n{start}\n")
    for command in ("color", "export"):
        status, _, errors = run(f"{command} {BOARD} -o out.svg")
        assert (status, cause in errors, Path("out.svg").exists()) == (2, True, False)


@pytest.mark.parametrize(
    ("options", "cause"),
    [
        ("-o start.csv", "would overwrite the starting colors"),
        ("-o f.svg --pass 6", "no pass 6: this run has 5 passes"),
        ("-o f.html --pass 3 --step 14", "its steps go from 0 to 13"),
        ("-o f.gif", "Cannot write .gif files"),
        ("-o f.pdf --step 1", "give --pass too"),
        ("-o f.pdf --worksheet", "end its name in .html"),
        ("-o f.html --worksheet --pass 1", "--pass does not apply to a worksheet"),
        ("-o f.html --part graph", "--part does not apply to a lesson file"),
        ("-o f.svg --algorithm two-stage --partial none.csv", "none.csv"),
    ],
)
def test_a_mistake_in_the_options_is_named(run, options, cause):
    status, _, errors = run(f"export {BOARD} {options}")
    assert (status, cause in errors, list(Path().glob("f.*"))) == (2, True, [])


def test_a_pdf_has_pages_of_one_size_with_real_text_and_no_image(run):
    status, out, _ = run(f"export {BOARD} -o f.pdf --pass 3")
    pages = PdfReader("f.pdf").pages
    assert (status, len(pages), "14 pages" in out) == (0, 14, True)
    assert {tuple(page.mediabox) for page in pages} == {(0, 0, 960, 540)}
    assert not any(page.images for page in pages)
    counts = [re.findall(r"3 − \d − \d", page.extract_text())[0] for page in pages]
    assert [*dict.fromkeys(counts)] == ["3 − 0 − 0", "3 − 1 − 0", "3 − 1 − 1", "3 − 1 − 2"]


def test_panels_of_different_heights_get_pages_of_one_size():
    figures = Figures(run_scene(Scene("blackboard")), Place())
    pages = PdfReader(io.BytesIO(figures.pdf([(3, 0), (5, 0)], "panel"))).pages
    assert len({(page.mediabox.width, page.mediabox.height) for page in pages}) == 1


def test_the_manuals_beamer_frame_names_the_pages_of_the_split():
    guide = (Path(__file__).parents[2] / "docs" / "teaching.md").read_text(encoding="utf-8")
    first, last = map(int, re.search(r"\{(\d+),\.\.\.,(\d+)\}", guide).groups())
    steps = Figures(run_scene(Scene("blackboard")), Place()).slide_steps(None, None)
    assert [page for page, at in enumerate(steps, 1) if at[0] == 3] == [*range(first, last + 1)]


def test_a_figure_of_a_saved_run_shows_its_step_and_its_chosen_bins(run):
    scene = Scene("blackboard", place=Place(3, 999))
    saved = dump_run(scene, run_scene(scene).result).replace(
        '"hashes": ""', '"hashes": "BAAA.AABBAAB"'
    )
    Path("run.json").write_text(saved, encoding="utf-8")
    assert run("export run.json -o f.svg")[1] == "Wrote f.svg: pass 3, step 12.\n"
    assert any("chosen by hand" in text for text in texts(Path("f.svg").read_bytes()))
    run("export run.json -o f.svg --part graph")
    assert sorted(texts(Path("f.svg").read_bytes())) == sorted("abcdefgh" + "2320" + "BAAA")


@pytest.mark.parametrize(
    "scene",
    [
        Scene("blackboard-uncolored"),
        Scene("fallback", changes={"vertex_hashes": 20}),
        Scene("bad-palette", place=Place(show="matrix")),
        Scene("star", {"n": 2}),
    ],
    ids=lambda scene: scene.source,
)
def test_each_kind_of_pass_stays_on_its_slide(scene):
    ran = run_scene(scene)
    figures, kinds = (
        Figures(ran, scene.place),
        [one["kind"] for one in ran.payload["trace"]["passes"]],
    )
    for pass_number in [None, *(kinds.index(kind) + 1 for kind in set(kinds))]:
        svg = figures.svg(pass_number, None)
        assert not re.search("NaN|undefined|Infinity|oklch", re.sub('href="[^"]*', "", svg))
        for text in ElementTree.fromstring(svg).iter(f"{SVG}text"):
            assert 0 < float(text.get("x")) < 955
            assert 0 < float(text.get("y")) < 536


def test_labels_stay_text_in_figures_slides_and_the_worksheet(tmp_path):
    graph = nx.relabel_nodes(nx.wheel_graph(len(ODD)), dict(enumerate(ODD)))
    player = detcolor.watch(graph, title="</title><script>")
    still = player.still(part="graph")
    assert {*ODD[:-1], "\ufffd"} <= set(texts(still.svg))
    still.save(tmp_path / "f.pdf")
    printed = PdfReader(tmp_path / "f.pdf").pages[0].extract_text()
    assert all(label in printed for label in ODD[:-1])
    for page in player._figures().worksheet():
        assert "&#60;b&#62;" in page
        assert "<b>" not in page
        assert "<script" not in page


def test_a_notebook_gets_a_still_picture_that_needs_no_script(tmp_path):
    player = detcolor.watch(nx.petersen_graph(), show="matrix")
    assert not hasattr(player.still(1), "_repr_html_")
    picture = Image.open(io.BytesIO(player._repr_png_()))
    assert picture.width / picture.height == pytest.approx(16 / 9, abs=0.01)
    assert len(picture.getcolors(10**6)) > 50
    for arguments, cause in (
        ((0,), "no pass 0"),
        ((None, 1), "name the pass"),
        ((1, 0, "x"), "part"),
    ):
        with pytest.raises(detcolor.InputError, match=cause):
            player.still(*arguments)
    with pytest.raises(detcolor.InputError, match=r"ends in \.svg"):
        player.still().save(tmp_path / "f.gif")


def test_the_key_has_the_examples_answers_and_the_sheet_has_none(run):
    assert run(f"export {BOARD} -o sheet.html --worksheet")[0] == 0
    sheet, key = (work_tables(Path(f"sheet{end}.html").read_text("utf-8")) for end in ("", "-key"))
    assert [row[3] for row in key[0]] == ["2", "none", "none", "2"]
    assert key[0][0][1:3] == ["2, 2, 0", "2×1 → 2×2 → 2×1"]
    assert key[1][2] == ["c", "B", "2, 3, 6", "3", "1", "2", "0", "bad"]
    assert [row[2] for row in key[2]] == ["3", "0", "none", "1"]
    assert sheet == [[[row[0], *[""] * len(row[1:])] for row in table] for table in key]
    Path("sheet-key.html").write_text("my notes")
    assert "not a key" in run(f"export {BOARD} -o sheet.html --worksheet")[2]


@pytest.mark.parametrize("source", ["tour", "no-prime"])
def test_the_key_equals_a_count_from_the_graph(source):
    recorded = RecordedRun(Scene(source))
    left, right, _, split = work_tables(Figures(run_scene(Scene(source)), Place()).worksheet()[1])[
        :4
    ]
    proposals = recorded.passes[recorded.of_kind("clash")[0]]["proposals"]
    for vertex, row in enumerate(left + right):
        alone = all(proposals[u] != proposals[vertex] for u in recorded.neighbors(vertex))
        assert (row[4] == "yes") == (alone and proposals[vertex] < recorded.result.palette_size)
    assert split
    for label, _, palette, *numbers, _, _ in split:
        test = recorded.goodness(recorded.of_kind("count")[0], recorded.labels.index(label))
        assert palette == ", ".join(map(str, test.palette))
        assert [*map(int, numbers)] == [
            len(test.palette) - len(test.pruned),
            len(test.rivals),
            test.used,
        ]


def test_a_graph_too_large_for_paper_is_refused_with_the_limit(run):
    Path("ring.txt").write_text("".join(f"v{v} v{(v + 1) % 31}\n" for v in range(31)))
    status, _, errors = run("export ring.txt -o sheet.html --worksheet")
    assert (status, list(Path().glob("sheet*"))) == (2, [])
    assert "30 vertices and 120 edges, but this graph has 31 vertices" in errors
