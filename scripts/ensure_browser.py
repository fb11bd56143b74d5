"""Makes sure that the tests have a Chromium: one on the PATH, Debian's, or Playwright's own."""

import os
import platform
import shutil
import subprocess
import sys

_NAMES = ("chromium-headless-shell", "chromium", "chromium-browser", "google-chrome", "chrome")


def system_browser() -> str | None:
    """DETCOLOR_BROWSER overrides the search. ``None`` leaves the choice to Playwright."""
    return os.environ.get("DETCOLOR_BROWSER") or next(filter(None, map(shutil.which, _NAMES)), None)


def _is_root() -> bool:
    return hasattr(os, "geteuid") and os.geteuid() == 0


def can_install() -> bool:
    """Whether this is root on Debian."""
    has_apt = _is_root() and shutil.which("apt-get") is not None
    return has_apt and platform.freedesktop_os_release()["ID"] == "debian"


def install(*packages: str) -> None:
    quiet = {**os.environ, "DEBIAN_FRONTEND": "noninteractive"}
    for step in (["update"], ["install", "--yes", *packages]):
        subprocess.run(["apt-get", "-qq", *step], check=True, env=quiet, stdout=subprocess.DEVNULL)


def main() -> None:
    if system_browser():
        return
    if can_install():
        install("chromium-headless-shell", "fonts-noto-core")
    else:
        libraries = ["--with-deps"] if _is_root() else []
        subprocess.run(
            [sys.executable, "-m", "playwright", "install", *libraries, "chromium"], check=True
        )


if __name__ == "__main__":
    main()
