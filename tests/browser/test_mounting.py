"""The components, mounted and cleaned up in the orders that Streamlit uses."""

import json

import pytest

from detcolor.course.chapters import course
from detcolor.scenes.running import run_scene
from detcolor.scenes.scene import Scene
from detcolor.trace import bundle

DATA = {
    "in_app.js": lambda: {"payloads": [run_scene(Scene()).payload], "options": {}},
    "course/in_app.js": lambda: {"course": course(1, ["recap"]), "linkFailed": False},
}
MOUNT_TWICE = """(text) => {
    const host = document.body.appendChild(document.createElement("div"));
    const parentElement = host.attachShadow({mode: "open"});
    const mount = () => entry.mount({parentElement, data: JSON.parse(text), setStateValue() {}});
    const [overtaken, last] = [mount(), mount()];
    overtaken();
    const whileShown = parentElement.childElementCount;
    host.remove();
    last();
    return [whileShown, parentElement.childElementCount];
}"""


@pytest.mark.parametrize("entry", DATA)
def test_the_cleanup_of_an_overtaken_mount_leaves_the_component_alone(new_page, tmp_path, entry):
    (blank := tmp_path / "blank.html").write_text("<body></body>")
    page = new_page(blank.as_uri())
    page.add_script_tag(content=bundle.script(entry))
    assert page.evaluate(MOUNT_TWICE, json.dumps(DATA[entry]())) == [1, 0]
