"""The names that the player shows for vertices."""

from detcolor.trace import bundle

FIELDS = ["Analysis", "Geometry", "Logic"]


def test_a_cut_name_keeps_the_whole_word_that_differs(new_page):
    page = new_page("data:text/html,")
    page.add_script_tag(content=bundle.script("names.js", with_vis=False))
    for form in (
        "https://en.wikipedia.org/wiki/{}",
        "Foundation {} for first-year students",
        "{} for students in their first year",
    ):
        for room in ("short", "long"):
            shorten = f"(labels) => entry.shortNames(labels, entry.ROOM.{room})"
            names = page.evaluate(shorten, [form.format(field) for field in FIELDS])
            assert all(field in name for field, name in zip(FIELDS, names, strict=True)), names
