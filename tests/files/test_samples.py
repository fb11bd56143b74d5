"""Files as people download them, and small ones that other tools misread."""

from pathlib import Path

import pytest

import detcolor
from tests.conftest import SHARED
from tests.files.helpers import manifest, pairs, tiny_blocks

FOLDERS = (Path(__file__).parent / "traps", Path(__file__).parent / "inputs", SHARED / "graphs")
SAMPLES = [
    pytest.param(folder / row["file"], row, id=row["file"])
    for folder in FOLDERS
    for row in manifest(folder)
]
ABSENT = pytest.param(None, None, marks=pytest.mark.skip("the public graph files are absent"))


@pytest.mark.parametrize(("path", "row"), SAMPLES + [ABSENT] * (not FOLDERS[-1].is_dir()))
def test_a_sample_has_its_manifests_counts_and_is_colored_properly(path, row):
    graph = detcolor.read_graph(path)
    result = detcolor.color(graph)
    assert [result.n, result.m, result.max_degree] == [
        int(row[k]) for k in ("n", "m", "max_degree")
    ]
    colors = {str(label): color for label, color in result.colors.items()}
    assert len(colors) == result.n
    assert all(0 <= color < result.palette_size for color in colors.values())
    assert all(colors[u] != colors[v] for u, v in pairs(graph))
    if "self_loops" in row:
        assert any("self-loop" in notice for notice in result.notices) == (row["self_loops"] != "0")

    with tiny_blocks(block=4001, run=max(2, result.m // 3)):
        spooled = detcolor.read_graph(path)
    assert spooled.notices == graph.notices
    assert detcolor.color(spooled).colors == result.colors
