"""Makes sure of the programs that the drivers of Firefox and WebKit start."""

import shutil
import sys

from scripts.ensure_browser import can_install, install

_PACKAGES = {"firefox": "firefox-esr", "WebKitWebDriver": "webkit2gtk-driver", "Xvfb": "xvfb"}


def ensure_programs() -> None:
    """Root on Debian gets what is missing, and others are told what to install."""
    missing = {name: package for name, package in _PACKAGES.items() if not shutil.which(name)}
    if not missing:
        return
    if not can_install():
        sys.exit(
            f"Not on the PATH: {', '.join(missing)}. "
            f"On Debian: sudo apt-get install {' '.join(missing.values())}"
        )
    install(*missing.values())
