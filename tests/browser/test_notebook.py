"""The players of `detcolor.watch`, several to a page, as a notebook shows its outputs."""

from pathlib import Path

import nbformat
from nbclient import NotebookClient
from playwright.sync_api import expect

import detcolor

EXAMPLE = Path(__file__).resolve().parents[2] / "examples" / "coloring.ipynb"


def shown(new_page, tmp_path, outputs, **options):
    path = tmp_path / "outputs.html"
    path.write_text(f"<!doctype html><meta charset=utf-8>{''.join(outputs)}", encoding="utf-8")
    page = new_page(path.as_uri(), offline=True, **options)
    return page, [frame.content_frame for frame in page.locator("iframe").all()]


def test_the_example_runs_and_its_two_players_go_their_own_ways(new_page, tmp_path):
    notebook = nbformat.read(EXAMPLE, 4)
    NotebookClient(notebook).execute(cwd=tmp_path)
    outputs = [out for cell in notebook.cells for out in cell.get("outputs", [])]
    printed, *players, still, chart = outputs
    assert set(still.data) == {"image/png", "text/plain"}
    assert printed.text.startswith("vertices    34\n")
    assert chart.data["image/svg+xml"].count("%</text>") == 16
    # As narrow as marimo's column.
    page, (small, large) = shown(
        new_page, tmp_path, [one.data["text/html"] for one in players], width=720, height=1500
    )
    for player, view in ((small, "Graph"), (large, "Big picture")):
        expect(player.locator("[aria-pressed=true]")).to_have_text([view] * (player is small))
        expect(player.get_by_role("button", name="Play")).to_be_in_viewport(ratio=1)
    expect(small.locator(".memory")).to_be_in_viewport(ratio=1)
    expect(large.get_by_text("Memory, to scale")).to_be_in_viewport()
    large.get_by_role("button", name="Next pass").click()
    page.keyboard.press("Shift+ArrowRight")
    expect(large.locator(".status")).to_contain_text("Pass 3 of")
    expect(small.locator(".status")).to_contain_text("Pass 1 of")


def test_labels_and_titles_stay_text(new_page, tmp_path):
    first, second = '"><img src=x>&amp;', "</script></iframe><!--"
    player = detcolor.watch([(first, second), (second, "c")], title=first + second)
    page, [frame] = shown(new_page, tmp_path, [player._repr_html_()])
    expect(frame.locator("h1")).to_have_text(first + second)
    expect(page.locator("iframe")).to_have_attribute("title", first + second)
    frame.get_by_role("button", name="Next edge").click()
    expect(frame.locator(".sentence")).to_contain_text(first)
    assert page.locator("img").count() + frame.locator("img").count() == 0
