"""requirements.txt names every package that detcolor imports."""

import re
import sys
from pathlib import Path

ROOT = Path(__file__).parents[2]
IMPORT = re.compile(
    r"""^ *(?:import (\w+)[\w.]*(?: as \w+)?(?:$|  #)|from (\w+)[\w.]* import )"""
    r"""|import_module\("(\w+)""",
    re.MULTILINE,
)
PACKAGES = {"PIL": "pillow", "markdown_it": "markdown-it-py", "vl_convert": "vl-convert-python"}


def test_every_imported_package_is_required():
    sources = [ROOT / "app.py", *ROOT.glob("pages/*.py"), *ROOT.glob("detcolor/**/*.py")]
    found = {
        "".join(names) for path in sources for names in IMPORT.findall(path.read_text("utf-8"))
    }
    modules = found - sys.stdlib_module_names - {"detcolor"}
    assert {"numpy", "pandas", "pyarrow"} <= modules
    required = re.findall(r"^[\w-]+", (ROOT / "requirements.txt").read_text(), re.MULTILINE)
    assert {PACKAGES.get(name, name.replace("_", "-")) for name in modules} <= set(required)
