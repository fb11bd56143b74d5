"""What each version of links and saved runs means by a value that it leaves out.

Version N is the file N.json in this folder. Its values never change, so a stored run does not
depend on today's presets. A new setting gets a row in every file, with the values under which the
algorithm behaves as it did before the setting existed.
"""

import json
from collections.abc import Mapping
from dataclasses import dataclass
from pathlib import Path
from urllib.parse import parse_qsl

from detcolor.errors import InputError
from detcolor.scenes.scene import Defaults
from detcolor.settings import Value
from detcolor.support.wording import quoted


@dataclass(frozen=True)
class Version:
    number: int
    defaults: Defaults
    generators: Mapping[str, Mapping[str, Value]]
    """The parameters of each generator."""
    queries: Mapping[str, Mapping[str, str]]
    """What each view opens if its link names no graph, and under "axes" the axes of a sweep."""


def _load(path: Path) -> Version:
    data = json.loads(path.read_text(encoding="utf-8"))
    presets = {
        mode: {name: values[column] for name, values in data["settings"].items()}
        for column, mode in enumerate(data["modes"])
    }
    queries = {view: dict(parse_qsl(query)) for view, query in data["queries"].items()}
    defaults = Defaults(presets, data["mode"], data["examples"])
    return Version(int(path.stem), defaults, data["generators"], queries)


VERSIONS = {path.stem: _load(path) for path in Path(__file__).parent.glob("*.json")}
LATEST = VERSIONS[max(VERSIONS, key=int)]
"""What new links and saved runs are written against. They spell out whatever differs from it."""


def version_named(name: object) -> Version:
    """The version that a link or a file names, or an ``InputError`` if it is unknown."""
    if not isinstance(name, int | str) or str(name) not in VERSIONS:
        raise InputError(
            f"it is of version {quoted(name)}, and this detcolor reads up to {LATEST.number}."
        )
    return VERSIONS[str(name)]
